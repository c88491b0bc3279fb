"""Looking around: from a search or a total to the debtors behind it. Nothing here writes."""
