"""Previsor."""
