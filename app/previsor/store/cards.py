"""Finds stored cards and their deployments. The allowance model is stored as one of them."""

from datetime import date

from sqlalchemy import Connection, func, select

from previsor.domain.codes import IFRS9
from previsor.store.records import Record
from previsor.store.tables.cards import card, deployment, price_index, run_card

MODEL_SLOT = IFRS9, "champion"


def deployments(db: Connection) -> list[Record]:
    """The whole history, oldest first, each with its card's name, version and document."""
    query = select(deployment, card.c.name, card.c.version, card.c.document)
    return list(db.execute(query.outerjoin(card).order_by(deployment.c.id)))


def deployed(db: Connection, day: date | None = None) -> dict[tuple[str, str], Record]:
    """The scorecards among those `in_effect`."""
    return {slot: row for slot, row in in_effect(db, day).items() if slot != MODEL_SLOT}


def in_effect(db: Connection, day: date | None = None) -> dict[tuple[str, str], Record]:
    """By purpose and role, the deployment in effect on `day`; without one, the last made."""
    latest = {
        (row.purpose, row.role): row
        for row in deployments(db)
        if not (day and row.effective_on and row.effective_on > day)
    }
    return {slot: row for slot, row in sorted(latest.items()) if row.card_id is not None}


def cards_of_run(db: Connection, run_id: int) -> dict[tuple[str, str], Record]:
    query = select(run_card, card.c.name, card.c.version, card.c.document).join(card)
    rows = db.execute(query.where(run_card.c.run_id == run_id))
    return dict(sorted(((row.purpose, row.role), row) for row in rows))


def approvals_of_run(db: Connection, run: Record) -> dict[tuple[str, str], Record]:
    """Of the deployments in effect when a run was made, those that a second person approved."""
    latest = {
        (row.purpose, row.role): row
        for row in deployments(db)
        if row.created_at <= run.created_at and (row.effective_on or run.as_of) <= run.as_of
    }
    return {slot: row for slot, row in latest.items() if row.requested_by}


def prices(db: Connection) -> dict[int, float]:
    rows = db.execute(select(price_index).order_by(price_index.c.month))
    return {row.month: row.value for row in rows}


def card_with(db: Connection, document: str) -> Record | None:
    return db.execute(select(card).filter_by(document=document)).first()


def next_version(db: Connection, purpose: str) -> int:
    return (db.scalar(select(func.count()).where(card.c.purpose == purpose)) or 0) + 1


def add_run_cards(db: Connection, run_id: int, rows: list[dict[str, object]]) -> None:
    db.execute(run_card.insert().values(run_id=run_id), rows)
