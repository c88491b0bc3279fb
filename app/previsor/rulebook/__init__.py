"""The dated values that the rules use."""
