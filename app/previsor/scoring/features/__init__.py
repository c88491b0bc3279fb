"""What is known of each debtor on a date, as inputs for cards. Samples and runs share this code."""
