"""Scorecards, who deployed them, and what they saw in each run."""

from sqlalchemy import BigInteger, Column, Date, Double, ForeignKey, Integer, Table, Text

from previsor.store.tables import authorship, metadata, optional, requester, required

card = Table(
    "card",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("document", ForeignKey("document.sha256"), nullable=False, unique=True),
    *required(Text, "name", "purpose"),
    *required(Integer, "version"),  # counted within the purpose
    *authorship(),
)

# For a purpose and role, the last row in effect decides. One without a card retires the role.
deployment = Table(
    "deployment",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "purpose", "role", "action", "approved_by"),
    Column("card_id", ForeignKey("card.id")),
    *optional(Date, "effective_on"),  # none: any date that is run from now on
    *optional(Text, "reason"),
    Column("previous_id", ForeignKey("deployment.id")),  # where a rollback leads
    *authorship(),
    requester(),
)

run_card = Table(
    "run_card",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("purpose", Text, primary_key=True),
    Column("role", Text, primary_key=True),
    Column("card_id", ForeignKey("card.id"), nullable=False),
    *required(BigInteger, "debtors"),  # those of the card's population
    *optional(Double, "psi"),  # of the score, against the development sample
)

score_count = Table(
    "score_count",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("card_id", ForeignKey("card.id"), primary_key=True),
    Column("characteristic", Text, primary_key=True),
    Column("bin", Text, primary_key=True),
    *required(BigInteger, "count"),
    sqlite_with_rowid=False,
)

price_index = Table(
    "price_index",
    metadata,
    Column("month", Integer, primary_key=True, autoincrement=False),
    *required(Double, "value"),
    *authorship(),
)
