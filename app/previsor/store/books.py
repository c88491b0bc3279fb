"""Finds stored loan books. One that was withdrawn counts for no date."""

from datetime import date
from functools import partial

from sqlalchemy import Connection, func, select

from previsor.store import present
from previsor.store.records import Record
from previsor.store.tables.inputs import book
from previsor.store.tables.withdrawals import withdrawal

WITHDRAWN = select(withdrawal.c.book_id)
_COUNTS = book.c.id.not_in(WITHDRAWN)


def book_on(db: Connection, day: date | None = None) -> Record | None:
    """The last version of the latest book dated up to `day`, or else of the present's."""
    if day is None:
        return present.latest(partial(book_on, db))
    query = select(book).where(_COUNTS).order_by(book.c.as_of.desc(), book.c.id.desc()).limit(1)
    return db.execute(query.where(book.c.as_of <= day)).first()


def current_books(db: Connection) -> list[Record]:
    """The last version for each date, oldest first."""
    latest = select(func.max(book.c.id)).where(_COUNTS).group_by(book.c.as_of)
    return list(db.execute(select(book).where(book.c.id.in_(latest)).order_by(book.c.as_of)))


def versions_of(db: Connection, day: date) -> list[Record]:
    """The books of that very date, oldest first."""
    return list(db.execute(select(book).where(_COUNTS, book.c.as_of == day).order_by(book.c.id)))


def withdrawals(db: Connection) -> dict[int, Record]:
    """By book."""
    return {row.book_id: row for row in db.execute(select(withdrawal))}
