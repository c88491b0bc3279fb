"""Finds stored loan books."""

from datetime import date

from sqlalchemy import Connection, func, select

from previsor.store.records import Record
from previsor.store.tables.inputs import book


def book_on(db: Connection, day: date | None = None) -> Record | None:
    """The last version of the latest book dated up to `day`."""
    query = select(book).order_by(book.c.as_of.desc(), book.c.id.desc()).limit(1)
    return db.execute(query.where(book.c.as_of <= day) if day else query).first()


def current_books(db: Connection) -> list[Record]:
    """The last version for each date, oldest first."""
    latest = select(func.max(book.c.id)).group_by(book.c.as_of)
    return list(db.execute(select(book).where(book.c.id.in_(latest)).order_by(book.c.as_of)))
