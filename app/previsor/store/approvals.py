"""Finds requests for approval, and what was decided of them."""

from sqlalchemy import Connection, select

from previsor.store.records import Record
from previsor.store.tables.access import decision, request


def pending(db: Connection) -> list[Record]:
    decided = select(decision.c.request_id)
    return list(db.execute(select(request).where(request.c.id.not_in(decided)).order_by("id")))
