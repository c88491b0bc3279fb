"""Finds the overrides in force."""

from datetime import date

from sqlalchemy import Connection, select

from previsor.store.records import Record
from previsor.store.tables.closing import override


def in_force(db: Connection, day: date) -> list[Record]:
    """In debtor_key order. An override holds on its first and on its last day.

    From its start, a row ends the debtor's earlier override unless it is over before that begins.
    """
    started = select(override).where(override.c.starts_on <= day).order_by(override.c.id)
    latest: dict[int, Record] = {}
    for row in db.execute(started):
        earlier = latest.get(row.debtor_key)
        if earlier is None or (row.expires_on or row.starts_on) >= earlier.starts_on:
            latest[row.debtor_key] = row
    return [row for _key, row in sorted(latest.items()) if row.category and row.expires_on >= day]
