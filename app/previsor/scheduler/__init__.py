"""The timetable, the inbox, and the jobs that call workflows unattended."""
