"""Listing and acknowledging alerts, and taking them to people."""
