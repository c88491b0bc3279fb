"""A month's figures, in no language, for every report that shows them. Money is centavos."""
