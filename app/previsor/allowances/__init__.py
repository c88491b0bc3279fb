"""The IFRS 9 allowance: its model, the sum for each loan, and estimation from history."""
