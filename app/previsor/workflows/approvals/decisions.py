"""Approves, rejects and withdraws requests."""

from dataclasses import dataclass
from typing import Any

from previsor.domain.roles import ANALYST, APPROVER
from previsor.engine.approvals import require_user
from previsor.engine.workspace import Home, Workspace, writing
from previsor.errors import Notice, PrevisorError
from previsor.language import from_stored, say
from previsor.store import approvals, chain, records
from previsor.store.records import Record
from previsor.store.tables.access import decision
from previsor.workflows.approvals.requests import ACTIONS, ApprovalRequest, examined, stored_request
from previsor.workflows.arguments import required_text


@dataclass(frozen=True)
class Approval:
    request: ApprovalRequest
    result: Any  # what the workflow that was asked for returns
    notices: list[Notice]


def approve_request(request_id: int, *, home: Home = None) -> Approval:
    """Do what another user asked for, if its figures are still exactly those of the request."""
    with writing(home) as ws:
        stored = _anothers(ws, request_id)
        lapse = examined(ws, stored).reason
        if lapse is None:
            _decide(ws, stored, "approved")  # first, since a closing's seal must come last
            with records.at_request_of(stored.created_by):
                result = ACTIONS[stored.kind].perform(ws, **stored.arguments)
            chain.link_added(ws.db)
            decided = examined(ws, stored_request(ws, request_id))
            _record_lapses(ws)
            return Approval(decided, result, list(getattr(result, "notices", [])))
        _decide(ws, stored, "lapsed", lapse)
    raise PrevisorError(
        say("Request {id} has lapsed, and was not approved. {why}", id=request_id, why=lapse)
    )


def reject_request(request_id: int, *, reason: str, home: Home = None) -> ApprovalRequest:
    """Turn down another user's request. The reason is kept with it."""
    reason = required_text(reason, "--reason")
    with writing(home) as ws:
        _decide(ws, _anothers(ws, request_id), "rejected", reason)
        return examined(ws, stored_request(ws, request_id))


def withdraw_request(request_id: int, *, home: Home = None) -> ApprovalRequest:
    """Take back one's own request, or clear away anyone's that has lapsed."""
    with writing(home) as ws:
        name, stored = require_user(ws, ANALYST), _undecided(ws, request_id)
        lapse = examined(ws, stored).reason
        if not lapse and name != stored.created_by:
            raise PrevisorError(
                say("Only {name} can withdraw this request.", name=stored.created_by)
            )
        _decide(ws, stored, "lapsed" if lapse else "withdrawn", lapse)
        return examined(ws, stored_request(ws, request_id))


def _undecided(ws: Workspace, request_id: int) -> Record:
    stored = stored_request(ws, request_id)
    if stored.outcome:
        raise PrevisorError(say("Request {id} has already been decided.", id=request_id))
    return stored


def _anothers(ws: Workspace, request_id: int) -> Record:
    name, stored = require_user(ws, APPROVER), _undecided(ws, request_id)
    if name == stored.created_by:
        raise PrevisorError(say("Nobody decides their own request. Ask another approver."))
    return stored


def _record_lapses(ws: Workspace) -> None:
    """Such as that of another request for what has just been done."""
    for each in approvals.pending(ws.db):
        if lapse := examined(ws, each).reason:
            _decide(ws, each, "lapsed", lapse)


def _decide(ws: Workspace, stored: Record, outcome: str, reason: str | None = None) -> None:
    """The reason stays out of the log: it may well name a debtor."""
    records.add(ws.db, decision, request_id=stored.id, outcome=outcome, reason=reason)
    by = records.actor()
    action, what = {
        "approved": ("approve", say("approved by {name}", name=by)),
        "rejected": ("reject", say("rejected by {name}", name=by)),
        "withdrawn": ("withdraw_request", say("was withdrawn")),
        "lapsed": ("lapse", say("has lapsed")),
    }[outcome]
    summary = say(
        "Request {id} by {name} ({title}): {outcome}",
        id=stored.id,
        name=stored.created_by,
        title=from_stored(stored.terms["title"]),
        outcome=what,
    )
    records.log(ws.db, action, summary, request_id=stored.id)
    chain.link_added(ws.db)  # now, since what follows in this transaction checks the chain
