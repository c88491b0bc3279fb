"""The history of deployments, which cards and the allowance model share."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import pandas as pd
from sqlalchemy import Connection

from previsor.engine.workspace import Workspace
from previsor.errors import PrevisorError
from previsor.language import coded, joined, say
from previsor.store import cards, records
from previsor.store.records import Record
from previsor.store.tables.cards import card as card_table
from previsor.store.tables.cards import deployment
from previsor.workflows.arguments import Day, optional_day, required_text

Slot = tuple[str, str]  # a purpose and a role
Terms = Mapping[str, Any]  # see `terms_of`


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


def terms_of(
    slot: Slot, effective_on: Day | None, approved_by: str | None, reason: str | None
) -> Terms:
    """What every change is given, in JSON's types, since it may wait for approval."""
    start = optional_day(effective_on)
    return {
        "purpose": slot[0],
        "role": slot[1],
        "effective_on": str(start) if start else None,
        "approved_by": approved_by,
        "reason": None if reason is None else required_text(reason, "--reason"),
    }


def unchanged(db: Connection, terms: Terms, text: str) -> Deployment | None:
    """The deployment that stands, if it is of this very document and date."""
    standing, wanted = (
        in_place(db, terms),
        (records.digest(text), optional_day(terms["effective_on"])),
    )
    if standing and (standing.document, standing.effective_on) == wanted:
        return _summary(standing, changed=False)
    return None


def excused(terms: Terms, faults: Sequence[str]) -> Sequence[str]:
    """A card or a model with faults is deployed only with a reason."""
    if not faults or terms["reason"] is not None:
        return faults
    found = joined(say(" and "), faults)
    raise PrevisorError(
        say('The model {faults}. To deploy it all the same, say why: --reason "...".', faults=found)
        if _slot(terms) == cards.MODEL_SLOT
        else say(
            'The card {faults}. To deploy it all the same, say why: --reason "...".', faults=found
        )
    )


def deploy(db: Connection, terms: Terms, stored: Record) -> Deployment:
    standing = in_place(db, terms)
    return _record(db, "deploy", terms, stored.id, standing.id if standing else None)


def roll_back(ws: Workspace, terms: Terms) -> Deployment:
    earlier = replaced(ws.db, terms)
    return _record(ws.db, "rollback", terms, earlier.card_id, earlier.previous_id)


def retire(ws: Workspace, terms: Terms) -> Deployment:
    require_in_place(ws.db, terms)
    return _record(ws.db, "retire", terms)


def history(db: Connection, purposes: Collection[str]) -> pd.DataFrame:
    names = ["id", "purpose", "role", "action", "name", "version", "effective_on", "approved_by"]
    names += ["reason", "created_at", "created_by", "requested_by"]
    rows = [row._asdict() for row in cards.deployments(db) if row.purpose in purposes]
    table = pd.DataFrame(rows, columns=names, dtype=object)
    return table.assign(current=table["id"].isin({row.id for row in cards.in_effect(db).values()}))


def slot_name(terms: Terms) -> str:
    if _slot(terms) == cards.MODEL_SLOT:
        return say("allowance model")
    if terms["role"] == "champion":
        return say("{purpose} champion", purpose=coded(terms["purpose"]))
    return say("{purpose} challenger", purpose=coded(terms["purpose"]))


def in_place(db: Connection, terms: Terms) -> Record | None:
    return cards.in_effect(db).get(_slot(terms))


def require_in_place(db: Connection, terms: Terms) -> Record:
    if standing := in_place(db, terms):
        return standing
    raise PrevisorError(
        say("No allowance model is deployed. See `previsor ifrs9 list`.")
        if _slot(terms) == cards.MODEL_SLOT
        else say("No {slot} is deployed. See `previsor scorecard list`.", slot=slot_name(terms))
    )


def replaced(db: Connection, terms: Terms) -> Record:
    """The deployment that a rollback leads to."""
    standing = require_in_place(db, terms)
    if standing.previous_id is None:
        raise PrevisorError(
            say("The allowance model replaced no other. To stop, use `previsor ifrs9 retire`.")
            if _slot(terms) == cards.MODEL_SLOT
            else say(
                "The {purpose} champion replaced no other. To stop scoring, use `previsor"
                " scorecard retire`.",
                purpose=coded(terms["purpose"]),
            )
        )
    return next(each for each in cards.deployments(db) if each.id == standing.previous_id)


def _slot(terms: Terms) -> Slot:
    return terms["purpose"], terms["role"]


def _record(
    db: Connection,
    action: str,
    terms: Terms,
    card_id: int | None = None,
    previous_id: int | None = None,
) -> Deployment:
    records.add(
        db,
        deployment,
        purpose=terms["purpose"],
        role=terms["role"],
        action=action,
        effective_on=optional_day(terms["effective_on"]),
        approved_by=required_text(terms["approved_by"] or records.actor(), "--approved-by"),
        reason=terms["reason"],
        card_id=card_id,
        previous_id=previous_id,
    )
    row = cards.deployments(db)[-1]
    what = (
        say("{name}, version {version}", name=row.name, version=row.version)
        if row.card_id
        else say("none")
    )
    summary = say(
        "The {slot} is now {what}; approved by {approved_by}",
        slot=slot_name(terms),
        what=what,
        approved_by=row.approved_by,
    )
    records.log(db, action, summary, deployment_id=row.id)
    return _summary(row, changed=True)


def _summary(row: Record, changed: bool) -> Deployment:
    return Deployment(
        row.purpose, row.role, row.name, row.version, row.effective_on, row.approved_by, changed
    )
