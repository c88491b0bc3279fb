"""Stores and reads the journal's entries."""

from collections.abc import Mapping, Sequence

from sqlalchemy import Connection, select

from previsor.store import records
from previsor.store.records import Record
from previsor.store.tables.closing import closing, reopening
from previsor.store.tables.journal import journal_entry

FIRST_REVISION = "0004"  # of the schema that has a journal


def entries(db: Connection) -> list[Record]:
    return records.all_rows(db, journal_entry)


def add_entries(db: Connection, rows: Sequence[Mapping[str, object]]) -> None:
    if rows:
        db.execute(journal_entry.insert(), rows)


def every_closing(db: Connection) -> list[Record]:
    """In the order in which they were made, with `reopened_at` and `reopened_because`."""
    reopened = (
        reopening.c.created_at.label("reopened_at"),
        reopening.c.reason.label("reopened_because"),
    )
    query = select(closing, *reopened).select_from(closing.outerjoin(reopening))
    return list(db.execute(query.order_by(closing.c.id)))
