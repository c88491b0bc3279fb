"""The scheduler: what is due, the jobs that do it, and what is watched."""
