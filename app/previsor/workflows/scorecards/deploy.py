"""Which cards the runs use: deployment, rollback and retirement, all kept as history."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pandas as pd
from sqlalchemy import Connection

from previsor.domain.codes import PURPOSES
from previsor.engine.card_inputs import lacking
from previsor.engine.workspace import Home, Workspace, read_only, writing
from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.scoring.card import Card, card_text, load_card
from previsor.store import books, cards, records
from previsor.store.records import Record
from previsor.store.tables.cards import card as card_table
from previsor.store.tables.cards import deployment
from previsor.workflows.arguments import Day, optional_day, required_text


@dataclass(frozen=True)
class Deployment:
    purpose: str
    role: str
    name: str | None  # None once the role is retired
    version: int | None
    effective_on: date | None
    approved_by: str
    changed: bool


def deploy_scorecard(
    card: Path | str,
    *,
    purpose: str,
    challenger: bool = False,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    reason: str | None = None,
    home: Home = None,
) -> Deployment:
    """Store a card and score with it in every run from now on, or in those from `effective_on`."""
    loaded, slot, start = load_card(card), _slot(purpose, challenger), optional_day(effective_on)
    with writing(home) as ws:
        _require_inputs(ws, loaded, str(card))
        stored = _stored(ws.db, loaded, purpose)
        standing = cards.deployed(ws.db).get(slot)
        if standing and (standing.card_id, standing.effective_on) == (stored.id, start):
            return _summary(standing, changed=False)
        _require_reason(ws, loaded, reason)
        terms = {"card_id": stored.id, "previous_id": standing.id if standing else None}
        return _record(ws.db, slot, "deploy", start, approved_by, reason, **terms)


def roll_back_scorecard(
    *,
    purpose: str,
    reason: str,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    home: Home = None,
) -> Deployment:
    """Return to the champion that the present one replaced."""
    slot, start = _slot(purpose, challenger=False), optional_day(effective_on)
    with writing(home) as ws:
        standing = _standing(ws.db, slot)
        if standing.previous_id is None:
            raise PrevisorError(
                say(
                    "The {purpose} champion replaced no other. To stop scoring, use `previsor"
                    " scorecard retire`.",
                    purpose=purpose,
                )
            )
        earlier = records.by_id(ws.db, deployment, standing.previous_id)
        terms = {"card_id": earlier.card_id, "previous_id": earlier.previous_id}
        return _record(ws.db, slot, "rollback", start, approved_by, reason, **terms)


def retire_scorecard(
    *,
    purpose: str,
    reason: str,
    challenger: bool = False,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    home: Home = None,
) -> Deployment:
    """Stop scoring with the champion, or with the challenger."""
    slot = _slot(purpose, challenger)
    with writing(home) as ws:
        _standing(ws.db, slot)
        return _record(ws.db, slot, "retire", optional_day(effective_on), approved_by, reason)


def list_scorecards(*, home: Home = None) -> pd.DataFrame:
    """Every deployment, oldest first; `current` marks the last of each purpose and role."""
    names = ["id", "purpose", "role", "action", "name", "version", "effective_on", "approved_by"]
    names += ["reason", "created_at", "created_by"]
    with read_only(home) as ws:
        rows, current = cards.deployments(ws.db), {row.id for row in cards.deployed(ws.db).values()}
    table = pd.DataFrame([row._asdict() for row in rows], columns=names, dtype=object)
    return table.assign(current=table["id"].isin(current))


def _slot(purpose: str, challenger: bool) -> tuple[str, str]:
    if purpose not in PURPOSES:
        raise PrevisorError(
            say(
                "{purpose!r} is not a purpose. Use {names}.",
                purpose=purpose,
                names=joined(say(" or "), PURPOSES),
            )
        )
    return purpose, "challenger" if challenger else "champion"


def _slot_name(purpose: str, role: str) -> str:
    if role == "champion":
        return say("{purpose} champion", purpose=purpose)
    return say("{purpose} challenger", purpose=purpose)


def _standing(db: Connection, slot: tuple[str, str]) -> Record:
    if standing := cards.deployed(db).get(slot):
        return standing
    raise PrevisorError(
        say("No {slot} is deployed. See `previsor scorecard list`.", slot=_slot_name(*slot))
    )


def _require_inputs(ws: Workspace, card: Card, source: str) -> None:
    book = books.book_on(ws.db)
    path = ws.archive.path(book.file) if book else None
    if faults := lacking(card, path, has_registry=True, has_prices=bool(cards.prices(ws.db))):
        raise PrevisorError(
            say(
                "{source} was not deployed, since a run cannot supply: {names}. Import a book with"
                " those columns, or train on `previsor scorecard sample`.",
                source=source,
                names=joined("; ", faults),
            )
        )


def _require_reason(ws: Workspace, card: Card, reason: str | None) -> None:
    faults = (
        [say("failed the gates {names}", names=", ".join(card.failed_gates))]
        if card.failed_gates
        else []
    )
    if card.synthetic and not ws.settings.institution.synthetic:
        faults.append(say("was trained on synthetic data"))
    if faults and reason is None:
        raise PrevisorError(
            say(
                'The card {faults}. To deploy it all the same, say why: --reason "...".',
                faults=joined(say(" and "), faults),
            )
        )


def _stored(db: Connection, card: Card, purpose: str) -> Record:
    document = records.keep_document(db, "card", card_text(card))
    known = cards.card_with(db, document)
    if (own := known.purpose if known else card.purpose) not in (None, purpose):
        raise PrevisorError(
            say(
                "This is a {own} card, and the two purposes are never mixed. Use --purpose {own}.",
                own=own,
            )
        )
    version = cards.next_version(db, purpose)
    return known or records.add(
        db, card_table, document=document, name=card.name, purpose=purpose, version=version
    )


def _record(
    db: Connection,
    slot: tuple[str, str],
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
