"""Finds requests for approval, and what was decided of them."""

from sqlalchemy import Connection, func, select

from previsor.store.records import Record
from previsor.store.tables.access import decision, request

_IS_PENDING = request.c.id.not_in(select(decision.c.request_id))
_WITH_DECISION = select(
    request,
    decision.c.outcome,
    decision.c.reason,
    decision.c.created_by.label("decided_by"),
    decision.c.created_at.label("decided_at"),
).outerjoin(decision)


def pending(db: Connection) -> list[Record]:
    return list(db.execute(_WITH_DECISION.where(_IS_PENDING).order_by(request.c.id)))


def count_pending(db: Connection) -> int:
    return db.scalar(select(func.count()).select_from(request).where(_IS_PENDING)) or 0


def decided(db: Connection, last: int | None = None) -> list[Record]:
    """The latest first."""
    query = _WITH_DECISION.where(~_IS_PENDING).order_by(request.c.id.desc())
    return list(db.execute(query.limit(last)))


def numbered(db: Connection, request_id: int) -> Record | None:
    is_storable = 0 < request_id < 2**31
    return (
        db.execute(_WITH_DECISION.where(request.c.id == request_id)).first()
        if is_storable
        else None
    )
