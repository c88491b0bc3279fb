"""Finds stored registry deliveries and lenders' names."""

from collections.abc import Mapping
from datetime import date, datetime

from sqlalchemy import Connection, func, select

from previsor.domain.months import first_day, month_of
from previsor.store import records
from previsor.store.records import Record
from previsor.store.tables.inputs import delivery, delivery_total, lender_name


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
