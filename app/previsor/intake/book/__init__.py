"""A lender's loan book, as checked chunks of loans."""
