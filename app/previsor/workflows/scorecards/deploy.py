"""Which cards the runs use: deployment, rollback and retirement, all kept as history."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from previsor.domain.codes import PURPOSES
from previsor.engine.approvals import Action, Proposal, supervised
from previsor.engine.card_inputs import lacking
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.scoring.card import Card, card_text, load_card, parse_card
from previsor.store import books, cards, records
from previsor.store.records import Record
from previsor.workflows.arguments import Day
from previsor.workflows.scorecards import deployments
from previsor.workflows.scorecards.deployments import Deployment as Deployment
from previsor.workflows.scorecards.deployments import Terms, terms_of
from previsor.workflows.scorecards.proposals import (
    RETIREMENT,
    ROLLBACK,
    deployment_proposal,
    forecasts,
)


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
    terms = terms_of(_slot(purpose, challenger), effective_on, approved_by, reason)
    return supervised(
        DEPLOYMENT, home, terms=terms, text=card_text(load_card(card)), source=str(card)
    )


def roll_back_scorecard(
    *,
    purpose: str,
    reason: str,
    effective_on: Day | None = None,
    approved_by: str | None = None,
    home: Home = None,
) -> Deployment:
    """Return to the champion that the present one replaced."""
    terms = terms_of(_slot(purpose, challenger=False), effective_on, approved_by, reason)
    return supervised(ROLLBACK, home, terms=terms)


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
    terms = terms_of(_slot(purpose, challenger), effective_on, approved_by, reason)
    return supervised(RETIREMENT, home, terms=terms)


def list_scorecards(*, home: Home = None) -> pd.DataFrame:
    """Every deployment, oldest first; `current` marks the last of each purpose and role."""
    with read_only(home) as ws:
        return deployments.history(ws.db, PURPOSES)


def _deploy(ws: Workspace, terms: Terms, text: str, source: str = "") -> Deployment:
    card = _checked(ws, terms, text, source)
    if same := deployments.unchanged(ws.db, terms, text):
        return same
    deployments.excused(terms, _faults(ws, card))
    document = records.keep_document(ws.db, "card", text)
    stored = deployments.versioned(ws.db, document, card.name, terms["purpose"])
    return deployments.deploy(ws.db, terms, stored)


def _proposal(ws: Workspace, terms: Terms, text: str, source: str = "") -> Proposal | None:
    card = _checked(ws, terms, text, source)
    if deployments.unchanged(ws.db, terms, text):
        return None
    faults = deployments.excused(terms, _faults(ws, card))
    return deployment_proposal(ws, terms, card.name, text, faults)


DEPLOYMENT = Action("deploy", _proposal, _deploy, forecasts)


def _checked(ws: Workspace, terms: Terms, text: str, source: str) -> Card:
    card = parse_card(text, source)
    _require_inputs(ws, card, source or card.name)
    _require_purpose(cards.card_with(ws.db, records.digest(text)), card, terms["purpose"])
    return card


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


def _faults(ws: Workspace, card: Card) -> Sequence[str]:
    faults = (
        [say("failed the gates {names}", names=", ".join(card.failed_gates))]
        if card.failed_gates
        else []
    )
    if card.synthetic and not ws.settings.institution.synthetic:
        faults.append(say("was trained on synthetic data"))
    return faults


def _require_purpose(known: Record | None, card: Card, purpose: str) -> None:
    if (own := known.purpose if known else card.purpose) not in (None, purpose):
        raise PrevisorError(
            say(
                "This is a {own} card, and the two purposes are never mixed. Use --purpose {own}.",
                own=own,
            )
        )
