"""Gathering a month's figures and writing its reports."""
