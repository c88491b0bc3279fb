"""Cards to and from other systems: points tables and SQL."""
