"""A stored run's totals, as the figures that reports and monitoring share."""

from collections.abc import Sequence

from sqlalchemy import Connection

from previsor.analytics.figures.position import Position
from previsor.engine.rulebooks import rules_of_run
from previsor.store.records import Record
from previsor.store.totals import read_totals


def position(db: Connection, run: Record) -> Position:
    return Position.of(run.as_of, read_totals(db, run.id, "all"), rules_of_run(db, run))


def breakdown(
    db: Connection, run: Record, dimension: str, order: Sequence[str]
) -> dict[str, Position]:
    """The position of each value of `order` that has loans."""
    totals, rules = read_totals(db, run.id, dimension), rules_of_run(db, run)
    parts = {value: totals[totals["value"] == value] for value in order}
    return {name: Position.of(run.as_of, rows, rules) for name, rows in parts.items() if len(rows)}


def caught_position(db: Connection, run: Record) -> Position:
    """Of the debtors that the discrepancy rule caught. Release 0.1.0 counted them by reason."""
    totals = read_totals(db, run.id, "discrepancy")
    if totals.empty:
        reasons = read_totals(db, run.id, "reason")
        totals = reasons[reasons["value"] == "discrepancy"]
    return Position.of(run.as_of, totals, rules_of_run(db, run))
