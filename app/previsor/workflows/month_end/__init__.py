"""Running a date, overriding, explaining, exporting, closing and verifying."""
