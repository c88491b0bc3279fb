"""Any file to cells, and cells to typed columns."""
