"""Looking ahead: the watchlist, scenarios, and the screening of applicants."""
