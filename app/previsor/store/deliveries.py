"""Finds stored registry deliveries and lenders' names."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime

from sqlalchemy import Connection, func, select

from previsor.domain.months import add_months, first_day, month_of
from previsor.store import records
from previsor.store.records import Record
from previsor.store.tables.inputs import (
    delivery,
    delivery_period,
    delivery_total,
    lender_decision,
    lender_name,
)


def current_deliveries(db: Connection) -> list[Record]:
    """All but those whose date was corrected, by period; within one, the preferred comes last.

    A monthly file or table wins over a history file, and then the latest reissue.
    """
    replaced = select(delivery.c.replaces_id).where(delivery.c.replaces_id.is_not(None))
    rows = db.execute(select(delivery).where(delivery.c.id.not_in(replaced)))
    return sorted(
        rows, key=lambda row: (row.period, row.kind != "history", row.available_on, row.id)
    )


def in_force(db: Connection, day: date) -> list[Record]:
    """For each period, newest first, the delivery that counts on `day`.

    A delivery counts from the first day of the month after the one in which it became available.
    """
    start = first_day(month_of(day))
    by_period = {row.period: row for row in current_deliveries(db) if row.available_on < start}
    return list(reversed(by_period.values()))


def has_lender(db: Connection, delivery_id: int, lender: str) -> bool:
    totals = delivery_total.c
    query = select(totals.lender).where(totals.delivery_id == delivery_id, totals.lender == lender)
    return db.scalar(query.limit(1)) is not None


def carried_lenders(db: Connection, stored: Record) -> tuple[str, ...]:
    """Those that a history file's newest month wholly lacks, and that the month before has."""
    if stored.block != 0:
        return ()
    totals = delivery_total.c
    month_before = select(delivery.c.id).filter_by(file=stored.file, block=1)
    present = select(totals.lender).filter_by(delivery_id=stored.id)
    query = select(totals.lender).where(
        totals.delivery_id.in_(month_before), totals.lender.not_in(present)
    )
    return tuple(sorted(db.scalars(query.distinct())))


def late_filers(
    db: Connection, stored: Record, carried: Sequence[str]
) -> frozenset[tuple[str, int]]:
    """The lender and period of the rows that are older than their delivery."""
    periods = delivery_period.c
    query = select(periods.lender, periods.period).filter_by(delivery_id=stored.id)
    late = [
        (row.lender, row.period) for row in db.execute(query.where(periods.period < stored.period))
    ]
    return frozenset([*late, *((lender, add_months(stored.period, -1)) for lender in carried)])


def without_periods(db: Connection) -> list[Record]:
    """The monthly files that release 0.1.0 stored, until their lenders' periods are noted."""
    noted = set(db.scalars(select(delivery_period.c.delivery_id).distinct()))
    return [row for row in current_deliveries(db) if row.kind == "monthly" and row.id not in noted]


def names_ever_used(db: Connection) -> list[tuple[str, str]]:
    """Each lender's code with each name that it has had."""
    return [(row.lender, row.name) for row in records.all_rows(db, lender_name)]


def lender_decisions(db: Connection) -> list[tuple[str, str]]:
    """Each name with the code or type that the user gave it, oldest first."""
    return [(row.name, row.meaning) for row in records.all_rows(db, lender_decision)]


def add_lender_decisions(db: Connection, decided: Mapping[str, str]) -> None:
    for name, meaning in decided.items():
        records.add(db, lender_decision, name=name, meaning=meaning)


def lender_names(db: Connection, known_at: datetime | None = None) -> dict[str, str]:
    query = select(lender_name.c.lender, lender_name.c.name).order_by(lender_name.c.id)
    if known_at:
        query = query.where(lender_name.c.created_at <= known_at)
    return {row.lender: row.name for row in db.execute(query)}


def add_lender_names(db: Connection, names: Mapping[str, str]) -> int:
    """Store the names that are new or changed, and count them."""
    known = lender_names(db)
    changed = {lender: name for lender, name in names.items() if known.get(lender) != name}
    for lender, name in changed.items():
        records.add(db, lender_name, lender=lender, name=name)
    return len(changed)


def debt_of_persons(db: Connection, delivery_id: int) -> dict[int, int]:
    """What all persons owe in a delivery, by level."""
    totals = delivery_total.c
    query = select(totals.level, func.sum(totals.amount)).group_by(totals.level)
    rows = db.execute(query.filter_by(delivery_id=delivery_id, company=False))
    return {level: int(amount) for level, amount in rows}


def rows_of_lender(db: Connection, delivery_id: int, lender: str) -> int:
    query = select(func.sum(delivery_total.c.rows))
    return int(db.scalar(query.filter_by(delivery_id=delivery_id, lender=lender)) or 0)
