"""The history of deployments, which cards and the allowance model share."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

import pandas as pd
from sqlalchemy import Connection

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store import cards, records
from previsor.store.records import Record
from previsor.store.tables.cards import card as card_table
from previsor.store.tables.cards import deployment
from previsor.workflows.arguments import required_text

Slot = tuple[str, str]  # a purpose and a role


@dataclass(frozen=True)
class Deployment:
    purpose: str
    role: str
    name: str | None  # None once the role is retired
    version: int | None
    effective_on: date | None
    approved_by: str
    changed: bool


def versioned(db: Connection, document: str, name: str, purpose: str) -> Record:
    """A stored document's row, under the purpose's next version if it is new."""
    version = cards.next_version(db, purpose)
    return cards.card_with(db, document) or records.add(
        db, card_table, document=document, name=name, purpose=purpose, version=version
    )


def unchanged(db: Connection, slot: Slot, stored: Record, start: date | None) -> Deployment | None:
    """The deployment that stands, if it is this very one."""
    standing = cards.in_effect(db).get(slot)
    if standing and (standing.card_id, standing.effective_on) == (stored.id, start):
        return _summary(standing, changed=False)
    return None


def deploy(
    db: Connection,
    slot: Slot,
    stored: Record,
    start: date | None,
    approved_by: str | None,
    reason: str | None,
) -> Deployment:
    standing = cards.in_effect(db).get(slot)
    terms = {"card_id": stored.id, "previous_id": standing.id if standing else None}
    return _record(db, slot, "deploy", start, approved_by, reason, **terms)


def roll_back(
    db: Connection, slot: Slot, start: date | None, approved_by: str | None, reason: str
) -> Deployment:
    standing = _standing(db, slot)
    if standing.previous_id is None:
        raise PrevisorError(
            say("The allowance model replaced no other. To stop, use `previsor ifrs9 retire`.")
            if slot == cards.MODEL_SLOT
            else say(
                "The {purpose} champion replaced no other. To stop scoring, use `previsor"
                " scorecard retire`.",
                purpose=slot[0],
            )
        )
    earlier = records.by_id(db, deployment, standing.previous_id)
    terms = {"card_id": earlier.card_id, "previous_id": earlier.previous_id}
    return _record(db, slot, "rollback", start, approved_by, reason, **terms)


def retire(
    db: Connection, slot: Slot, start: date | None, approved_by: str | None, reason: str
) -> Deployment:
    _standing(db, slot)
    return _record(db, slot, "retire", start, approved_by, reason)


def history(db: Connection, purposes: Collection[str]) -> pd.DataFrame:
    names = ["id", "purpose", "role", "action", "name", "version", "effective_on", "approved_by"]
    names += ["reason", "created_at", "created_by"]
    rows = [row._asdict() for row in cards.deployments(db) if row.purpose in purposes]
    table = pd.DataFrame(rows, columns=names, dtype=object)
    return table.assign(current=table["id"].isin({row.id for row in cards.in_effect(db).values()}))


def _slot_name(purpose: str, role: str) -> str:
    if (purpose, role) == cards.MODEL_SLOT:
        return say("allowance model")
    if role == "champion":
        return say("{purpose} champion", purpose=purpose)
    return say("{purpose} challenger", purpose=purpose)


def _standing(db: Connection, slot: Slot) -> Record:
    if standing := cards.in_effect(db).get(slot):
        return standing
    raise PrevisorError(
        say("No allowance model is deployed. See `previsor ifrs9 list`.")
        if slot == cards.MODEL_SLOT
        else say("No {slot} is deployed. See `previsor scorecard list`.", slot=_slot_name(*slot))
    )


def _record(
    db: Connection,
    slot: Slot,
    action: str,
    start: date | None,
    approved_by: str | None,
    reason: str | None,
    **terms: object,
) -> Deployment:
    records.add(
        db,
        deployment,
        purpose=slot[0],
        role=slot[1],
        action=action,
        effective_on=start,
        approved_by=required_text(approved_by or records.actor(), "--approved-by"),
        reason=None if reason is None else required_text(reason, "--reason"),
        **terms,
    )
    row = cards.deployments(db)[-1]
    what = (
        say("{name}, version {version}", name=row.name, version=row.version)
        if row.card_id
        else say("none")
    )
    summary = say(
        "The {slot} is now {what}; approved by {approved_by}",
        slot=_slot_name(*slot),
        what=what,
        approved_by=row.approved_by,
    )
    records.log(db, action, summary, deployment_id=row.id)
    return _summary(row, changed=True)


def _summary(row: Record, changed: bool) -> Deployment:
    return Deployment(
        row.purpose, row.role, row.name, row.version, row.effective_on, row.approved_by, changed
    )
