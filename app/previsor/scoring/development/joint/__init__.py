"""Fits the points of every bin at once, with a penalty that keeps neighbouring bins close."""
