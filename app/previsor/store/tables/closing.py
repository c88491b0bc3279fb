"""Overrides of a debtor's category, and closed months."""

from sqlalchemy import BigInteger, Column, Date, ForeignKey, Integer, Table, Text

from previsor.store.tables import authorship, metadata, optional, requester, required

# `overrides.in_force` says which holds on a date. A row without a category is a withdrawal.
override = Table(
    "category_override",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("debtor_key", BigInteger, nullable=False, index=True),
    *required(Text, "debtor_id", "author", "reason"),
    *optional(Text, "category", "computed_category"),
    *required(Date, "starts_on"),
    *optional(Date, "expires_on"),
    *authorship(),
    requester(),
)

# A month is closed while it has a closing without a reopening.
closing = Table(
    "closing",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Integer, "month", "version"),
    Column("run_id", ForeignKey("run.id"), nullable=False),
    Column("settings", ForeignKey("document.sha256"), nullable=False),
    *authorship(),
    requester(),
)

reopening = Table(
    "reopening",
    metadata,
    Column("closing_id", ForeignKey("closing.id"), primary_key=True),
    *required(Text, "reason"),
    *authorship(),
    requester(),
)
