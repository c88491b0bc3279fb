"""The IFRS 9 allowance model: estimating it, documenting it and deploying it."""
