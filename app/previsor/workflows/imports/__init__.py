"""Bringing files in: loan books, the registry and prices."""
