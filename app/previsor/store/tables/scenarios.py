"""The results of standing scenarios, and those that each closing froze."""

from sqlalchemy import JSON, BigInteger, Column, ForeignKey, Table, Text

from previsor.store.tables import metadata, optional, required

scenario_total = Table(
    "scenario_total",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    # The shocks, with the hash of any other rulebook, as canonical JSON.
    Column("scenario", ForeignKey("document.sha256"), primary_key=True),
    Column("category", Text, primary_key=True),
    *required(BigInteger, "debtors", "exposure", "provision", "expected_loss"),
    sqlite_with_rowid=False,
)

# Each has a scenario or, where it could not be worked out, the notice that says why.
closing_scenario = Table(
    "closing_scenario",
    metadata,
    Column("closing_id", ForeignKey("closing.id"), primary_key=True),
    Column("name", Text, primary_key=True),
    Column("scenario", ForeignKey("document.sha256")),
    *optional(JSON, "fault"),
)
