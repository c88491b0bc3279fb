"""Finds the stored rectification files."""

from collections.abc import Collection
from datetime import date

from sqlalchemy import Connection, select

from previsor.domain.months import first_day, month_of
from previsor.store.records import Record
from previsor.store.tables.inputs import rectification, rectification_total


def current_rectifications(db: Connection) -> list[Record]:
    """All but those that were corrected, as they apply: full before partial, then oldest first."""
    replaced = select(rectification.c.replaces_id).where(rectification.c.replaces_id.is_not(None))
    rows = db.execute(select(rectification).where(rectification.c.id.not_in(replaced)))
    return sorted(rows, key=lambda row: (row.kind == "partial", row.available_on, row.id))


def in_force(db: Connection, day: date, periods: Collection[int]) -> list[Record]:
    """Those with lines of these periods that became available before the month of `day`."""
    totals, start = rectification_total.c, first_day(month_of(day))
    bearing = set(db.scalars(select(totals.rectification_id).where(totals.period.in_(periods))))
    return [
        row for row in current_rectifications(db) if row.id in bearing and row.available_on < start
    ]
