"""The steps of screening applicants."""
