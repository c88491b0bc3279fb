"""Files to checked frames."""
