"""How a development sample is drawn from stored history."""
