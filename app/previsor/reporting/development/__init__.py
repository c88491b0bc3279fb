"""The view model of a card's development document."""
