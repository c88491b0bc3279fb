"""The scorecard, its features and its development."""
