"""Reads requests for approval, and tells whether their figures still hold."""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

import pandas as pd

from previsor.domain.roles import ANALYST
from previsor.engine.approvals import Action, EffectInPesos, amounts_from_json, has_role
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice, PrevisorError
from previsor.language import from_stored, recognised, say, translated
from previsor.store import approvals
from previsor.store.records import Record
from previsor.workflows.allowances.deploy import MODEL_DEPLOYMENT
from previsor.workflows.month_end.close import CLOSE, REOPEN
from previsor.workflows.month_end.override import OVERRIDE, OVERRIDE_WITHDRAWAL
from previsor.workflows.scorecards.deploy import DEPLOYMENT
from previsor.workflows.scorecards.proposals import RETIREMENT, ROLLBACK

# A kind is stored with its requests, so it is never renamed.
ACTIONS: dict[str, Action[Any]] = {
    each.kind: each
    for each in (
        OVERRIDE,
        OVERRIDE_WITHDRAWAL,
        CLOSE,
        REOPEN,
        DEPLOYMENT,
        MODEL_DEPLOYMENT,
        ROLLBACK,
        RETIREMENT,
    )
}


@dataclass(frozen=True)
class ApprovalRequest:
    id: int
    kind: str
    title: str
    state: str  # pending, approved, rejected, withdrawn or lapsed
    requested_by: str
    requested_at: datetime
    decided_by: str | None  # none while pending, and for a lapse that nobody has come upon yet
    decided_at: datetime | None
    reason: str | None  # why it was rejected, or lapsed
    month: str | None  # of a close or a reopening
    debtor_id: str | None  # of an override
    facts: list[tuple[str, str]]
    amounts: list[EffectInPesos]
    notices: list[Notice]


def show_request(request_id: int, *, home: Home = None) -> ApprovalRequest:
    """A request with its effect in pesos, as it was asked for."""
    with read_only(home) as ws:
        return examined(_for_looking(ws), stored_request(ws, request_id))


def latest_requests(
    decided: int | None = None, *, month: str | None = None, home: Home = None
) -> list[ApprovalRequest]:
    """All that are undecided, and then the last that were decided."""
    with read_only(home) as ws:
        rows = [*approvals.pending(ws.db), *approvals.decided(ws.db, decided)]
        return [
            examined(_for_looking(ws), each)
            for each in rows
            if month in (None, each.arguments.get("month"))
        ]


def list_requests(*, history: bool = False, lang: str = "en", home: Home = None) -> pd.DataFrame:
    """The requests that await a decision; with `history`, all of them."""
    found = latest_requests(None if history else 0, home=home)
    names = ["id", "kind", "title", "state", "requested_by", "requested_at"]
    rows = [vars(each) | {"title": translated(each.title, lang)} for each in found]
    return pd.DataFrame(rows, columns=[*names, "decided_by", "decided_at"], dtype=object)


def stored_request(ws: Workspace, request_id: int) -> Record:
    if stored := approvals.numbered(ws.db, request_id):
        return stored
    raise PrevisorError(
        say("There is no request {id}. See `previsor approval list`.", id=request_id)
    )


def examined(ws: Workspace, stored: Record) -> ApprovalRequest:
    """An undecided request is worked out again, and is lapsed unless it comes out the same."""
    state, reason, notices = stored.outcome, stored.reason, list[Notice]()
    if state is None:
        reason, notices = _lapse(ws, stored)
        state = "lapsed" if reason else "pending"
    return ApprovalRequest(
        id=stored.id,
        kind=stored.kind,
        title=from_stored(stored.terms["title"]),
        state=state,
        requested_by=stored.created_by,
        requested_at=stored.created_at,
        decided_by=stored.decided_by,
        decided_at=stored.decided_at,
        reason=recognised(reason) if reason and state == "lapsed" else reason,
        month=stored.arguments.get("month"),
        debtor_id=stored.arguments.get("debtor"),
        facts=[(from_stored(label), from_stored(value)) for label, value in stored.terms["facts"]],
        amounts=amounts_from_json([*stored.terms["amounts"], *stored.estimates]),
        notices=notices,
    )


def _lapse(ws: Workspace, stored: Record) -> tuple[str | None, list[Notice]]:
    """Why it no longer holds; or else the warnings that its approver should see."""
    if not has_role(ws, stored.created_by, ANALYST):
        return say("The user who asked for it may no longer do so."), []
    try:
        proposal = ACTIONS[stored.kind].propose(ws, **stored.arguments)
    except PrevisorError as refusal:
        return str(refusal), []
    if proposal is None:
        return say("It has already been done."), []
    if proposal.terms() != stored.terms:
        return say("Its figures have changed since it was asked for."), []
    return None, list(proposal.warnings)


def _for_looking(ws: Workspace) -> Workspace:
    return replace(ws, archive=ws.archive.for_lookups())
