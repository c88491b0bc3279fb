"""The second pair of eyes: what needs approval is stored as a request instead of being done.

A workflow that needs it declares an `Action`, and passes its arguments to `supervised`.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, TypeVar

from previsor.domain.money import pesos
from previsor.domain.roles import ANALYST, APPROVER, may_act_as
from previsor.engine.workspace import Home, Workspace, writing
from previsor.errors import Notice, PrevisorError
from previsor.language import from_stored, say, to_stored
from previsor.store import approvals, records, runs, users
from previsor.store.records import Record
from previsor.store.tables.access import request as request_table

Done = TypeVar("Done")


@dataclass(frozen=True)
class EffectInPesos:
    """An amount that the action would move. Without `before`, one that it would only fix."""

    label: str
    before: Decimal | None
    after: Decimal | None

    @classmethod
    def of(cls, label: str, before: int | None, after: int | None) -> "EffectInPesos":
        """From centavos."""
        return cls(label, *(None if each is None else pesos(each) for each in (before, after)))

    @property
    def change(self) -> Decimal | None:
        return None if self.before is None or self.after is None else self.after - self.before


@dataclass(frozen=True)
class Proposal:
    """All that an approver agrees to. The request lapses if any of it changes."""

    title: str  # it goes in the log, so it names no debtor
    arguments: Mapping[str, Any]  # as JSON, with nothing left to a default
    facts: Sequence[tuple[str, str]]
    amounts: Sequence[EffectInPesos]
    basis: str = ""  # identifies whatever else the outcome or the estimates rest on
    warnings: Sequence[Notice] = ()  # for the approver to see; they are not compared

    def terms(self) -> dict[str, Any]:
        return {
            "title": to_stored(self.title),
            "facts": [list(map(to_stored, each)) for each in self.facts],
            "amounts": amounts_to_json(self.amounts),
            "basis": records.digest(records.canonical([self.arguments, self.basis])),
        }


@dataclass(frozen=True)
class Action(Generic[Done]):
    """Each function takes the open workspace and the arguments."""

    kind: str
    # Quick, and writes nothing. It raises what `perform` would; None if nothing would change.
    propose: Callable[..., Proposal | None]
    perform: Callable[..., Done]
    # Amounts that take a pass over the book. They are worked out once, when it is asked for.
    estimate: Callable[..., Sequence[EffectInPesos]] | None = None


class ApprovalNeededError(PrevisorError):
    """Nothing was done yet: request `request_id` awaits another person."""

    def __init__(self, request_id: int, title: str) -> None:
        super().__init__(request_id, title)
        self.request_id, self.title = request_id, title

    def __str__(self) -> str:
        return say(
            "This needs approval, so it is not done yet. Request {id} ({title}) awaits another"
            " person, in the browser or with `previsor --user NAME approval approve {id}`.",
            id=self.request_id,
            title=self.title,
        )


def supervised(action: Action[Done], home: Home, **arguments: Any) -> Done:
    """Do it, unless a named user is acting or the settings require approval: then ask for it."""
    with writing(home) as ws:
        is_needed = ws.settings.approvals.required or records.logged_in_user()
        proposal = action.propose(ws, **arguments) if is_needed else None
        if proposal is None:
            return action.perform(ws, **arguments)
        asked = _ask(ws, action, proposal)
    raise ApprovalNeededError(asked.id, proposal.title)


def require_user(ws: Workspace, role: str) -> str:
    """The name of the logged-in user, who has the role at this moment."""
    name = records.logged_in_user()
    if name is None:
        raise PrevisorError(
            say(
                "Asking for approval and giving it need a named user, so nothing was changed. Log"
                " in, or put --user NAME before the command. `previsor user add` makes users."
            )
        )
    if not has_role(ws, name, role):
        raise PrevisorError(
            say("{name} is not an approver, so nothing was changed.", name=name)
            if role == APPROVER
            else say("{name} is not an analyst, so nothing was changed.", name=name)
        )
    return name


def has_role(ws: Workspace, name: str, role: str) -> bool:
    user = users.named(ws.db, name)
    return bool(user and user.enabled and may_act_as(role, user.roles.split()))


def refuse_other_names(given: str | None, option: str) -> None:
    if given is not None:
        raise PrevisorError(
            say(
                "With approval, the names recorded are those of the two users. Leave {option} out.",
                option=option,
            )
        )


def run_text(run: Record) -> str:
    """Which run a proposal's amounts come from."""
    return say("Run {id} as of {day}", id=run.id, day=run.as_of) + f" ({runs.identity(run)})"


def amounts_to_json(amounts: Sequence[EffectInPesos]) -> list[list[Any]]:
    rows = ((each.label, each.before, each.after) for each in amounts)
    return [[None if each is None else to_stored(each) for each in row] for row in rows]


def amounts_from_json(stored: Sequence[Sequence[Any]]) -> list[EffectInPesos]:
    return [EffectInPesos(*map(from_stored, row)) for row in stored]


def _ask(ws: Workspace, action: Action[Any], proposal: Proposal) -> Record:
    name, terms = require_user(ws, ANALYST), proposal.terms()
    for each in approvals.pending(ws.db):
        if (each.kind, each.terms, each.created_by) == (action.kind, terms, name):
            return each
    estimates = action.estimate(ws, **proposal.arguments) if action.estimate else []
    stored = records.add(
        ws.db,
        request_table,
        kind=action.kind,
        arguments=proposal.arguments,
        terms=terms,
        estimates=amounts_to_json(estimates),
    )
    summary = say("Request {id} by {name}: {title}", id=stored.id, name=name, title=proposal.title)
    records.log(ws.db, "request", summary, request_id=stored.id)
    return stored
