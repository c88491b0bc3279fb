"""What a run measures of its cards and its portfolio, and the alerts that follow."""
