"""A synthetic bank, taken from its files to its reports."""
