"""Measures of the portfolio and of the cards: frames in, frames out."""
