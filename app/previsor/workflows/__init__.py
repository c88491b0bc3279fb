"""The use cases, one transaction each, grouped by what a user is doing."""
