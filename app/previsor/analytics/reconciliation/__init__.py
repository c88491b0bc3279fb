"""Sets a run beside the figures of the lender's old system, and says why they differ."""
