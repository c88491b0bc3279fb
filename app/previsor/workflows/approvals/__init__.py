"""Requests for approval: reading them, and deciding them."""
