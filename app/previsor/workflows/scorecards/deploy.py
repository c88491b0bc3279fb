"""Which cards the runs use: deployment, rollback and retirement, all kept as history."""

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
from previsor.workflows.arguments import Day, optional_day
from previsor.workflows.scorecards import deployments
from previsor.workflows.scorecards.deployments import Deployment as Deployment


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
        if same := deployments.unchanged(ws.db, slot, stored, start):
            return same
        _require_reason(ws, loaded, reason)
        return deployments.deploy(ws.db, slot, stored, start, approved_by, reason)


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
        return deployments.roll_back(ws.db, slot, start, approved_by, reason)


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
        return deployments.retire(ws.db, slot, optional_day(effective_on), approved_by, reason)


def list_scorecards(*, home: Home = None) -> pd.DataFrame:
    """Every deployment, oldest first; `current` marks the last of each purpose and role."""
    with read_only(home) as ws:
        return deployments.history(ws.db, PURPOSES)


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
    return deployments.versioned(db, document, card.name, purpose)
