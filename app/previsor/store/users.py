"""Finds and changes named users."""

from sqlalchemy import Connection, select

from previsor.store.records import Record
from previsor.store.tables.access import user


def all_users(db: Connection) -> list[Record]:
    return list(db.execute(select(user).order_by(user.c.name)))


def named(db: Connection, name: str) -> Record | None:
    return db.execute(select(user).filter_by(name=name)).first()


def change(db: Connection, stored: Record, **values: object) -> Record:
    """Any change ends the user's logins."""
    changed = {**values, "revision": stored.revision + 1}
    return db.execute(user.update().filter_by(id=stored.id).values(changed).returning(user)).one()
