"""Makes a card from a sample. Imported only to train."""
