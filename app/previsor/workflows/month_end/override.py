"""Overrides of a debtor's category. They take effect in the next run."""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta

import pandas as pd

from previsor.domain.codes import CATEGORIES
from previsor.domain.debtors import debtor_key, normal_id
from previsor.domain.months import last_day
from previsor.engine.approvals import (
    Action,
    EffectInPesos,
    Proposal,
    refuse_other_names,
    supervised,
)
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.staleness import out_of_date
from previsor.engine.trials import with_override
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.store import closings, overrides, records, runs
from previsor.store.debtor_rows import debtor_result_of
from previsor.store.records import Record
from previsor.store.tables.closing import override as override_table
from previsor.workflows.arguments import Day, as_day, optional_day, required_text


@dataclass(frozen=True)
class OverrideSummary:
    id: int
    debtor_id: str
    category: str | None  # None for a withdrawal
    computed_category: str | None
    starts_on: date
    expires_on: date | None
    author: str
    reason: str
    notices: list[Notice] = field(default_factory=list)


def add_override(
    debtor_id: str,
    category: str,
    *,
    reason: str,
    expires_on: Day,
    starts_on: Day | None = None,
    author: str | None = None,
    home: Home = None,
) -> OverrideSummary:
    """Set a category no better than the computed one, from `starts_on` to `expires_on` inclusive.

    It starts by default on the date of the latest run, or just after it if that month is closed.
    """
    given: dict[str, object] = {"reason": reason, "starts_on": starts_on, "author": author}
    given |= {"category": category, "expires_on": expires_on}
    return supervised(OVERRIDE, home, debtor=normal_id(debtor_id), **given)


def withdraw_override(
    debtor_id: str,
    *,
    reason: str,
    starts_on: Day | None = None,
    author: str | None = None,
    home: Home = None,
) -> OverrideSummary:
    """End a debtor's override from a date, with the same default as `add_override`."""
    given = {"reason": reason, "starts_on": starts_on, "author": author}
    return supervised(OVERRIDE_WITHDRAWAL, home, debtor=normal_id(debtor_id), **given)


def list_overrides(*, home: Home = None) -> pd.DataFrame:
    """Every override and withdrawal, and whether it is in force for the next run."""
    with read_only(home) as ws:
        rows = records.all_rows(ws.db, override_table)
        live = {each.id for each in overrides.in_force(ws.db, _next_open_day(ws))} if rows else ()
    table = pd.DataFrame(rows, columns=override_table.columns.keys(), dtype=object)
    return table.drop(columns="debtor_key").assign(in_force=table["id"].isin(live))


def _add(
    ws: Workspace,
    debtor: str,
    category: str,
    expires_on: Day,
    reason: str,
    starts_on: Day | None,
    author: str | None = None,
) -> OverrideSummary:
    first, last = _start(ws, starts_on), as_day(expires_on)
    wanted, minimum = _categories(ws, debtor, category, first, last)
    terms = {"category": wanted, "computed_category": minimum, "expires_on": last}
    notices = _cut_short(ws, debtor, last)
    return replace(_record(ws, debtor, first, reason, author, **terms), notices=notices)


def _withdraw(
    ws: Workspace, debtor: str, reason: str, starts_on: Day | None, author: str | None = None
) -> OverrideSummary:
    first = _start(ws, starts_on)
    _require_standing(ws, debtor, first)
    return _record(ws, debtor, first, reason, author)


def _add_proposal(
    ws: Workspace,
    debtor: str,
    category: str,
    expires_on: Day,
    reason: str,
    starts_on: Day | None,
    author: str | None = None,
) -> Proposal:
    refuse_other_names(author, "--author")
    first, last = _start(ws, starts_on), as_day(expires_on)
    wanted, _minimum = _categories(ws, debtor, category, first, last)
    title = say("Override a debtor to category {category}", category=wanted)
    proposal = _proposal(ws, title, debtor, first, last, wanted, reason)
    return replace(
        proposal,
        arguments={**proposal.arguments, "category": wanted, "expires_on": str(last)},
        facts=[*proposal.facts, (say("Until"), say("{day}", day=last))],
        warnings=[*proposal.warnings, *_cut_short(ws, debtor, last)],
    )


def _withdrawal_proposal(
    ws: Workspace, debtor: str, reason: str, starts_on: Day | None, author: str | None = None
) -> Proposal:
    refuse_other_names(author, "--author")
    first = _start(ws, starts_on)
    standing = _require_standing(ws, debtor, first)
    title = say("Withdraw override {id}", id=standing.id)
    return _proposal(ws, title, debtor, first, standing.expires_on, None, reason)


OVERRIDE = Action("override", _add_proposal, _add)
OVERRIDE_WITHDRAWAL = Action("withdraw_override", _withdrawal_proposal, _withdraw)


def _proposal(
    ws: Workspace,
    title: str,
    debtor: str,
    first: date,
    last: date,
    category: str | None,
    reason: str,
) -> Proposal:
    """On the latest run within the override's dates. Only this debtor's figures make it lapse."""
    reason = required_text(reason, "--reason")
    run = runs.run_up_to(ws.db, last) or runs.require_run(ws.db, first)
    standing, key = _standing(ws, debtor, max(first, run.as_of)), debtor_key(debtor)
    before = with_override(ws, run, key, standing.category if standing else None)
    after = with_override(ws, run, key, category)
    change = say("from {before} to {after}", before=before.category, after=after.category)
    return Proposal(
        title=title,
        arguments={"debtor": debtor, "starts_on": str(first), "reason": reason},
        facts=[
            (say("Debtor"), f"{debtor} {after.name}".strip()),
            (say("Category"), change if after.category else say("Not in the latest book")),
            (say("Reason"), reason),
            (say("From"), say("{day}", day=first)),
        ],
        amounts=[
            EffectInPesos.of(say("Minimum provision"), before.provision, after.provision),
            EffectInPesos.of(say("Exposure"), before.exposure, after.exposure),
        ],
        basis=str(standing.id if standing else ""),
        warnings=list(out_of_date(ws, run)),
    )


def _categories(
    ws: Workspace, debtor: str, category: str, first: date, last: date
) -> tuple[str, str]:
    """The one wanted, once it is checked, and the one computed."""
    if last < first:
        raise PrevisorError(
            say(
                "The override would expire on {last}, before it starts on {first}.",
                last=last,
                first=first,
            )
        )
    existing = workspace_rulebook(ws.home).on(first).edition.categories
    wanted = "2a" if str(category) == "2" else str(category).lower()
    if wanted not in existing:
        raise PrevisorError(
            say(
                "{category!r} is not a category. Use one of {existing}.",
                category=category,
                existing=" ".join(existing),
            )
        )
    run = runs.run_up_to(ws.db, first) or runs.require_run(ws.db, first)
    minimum = debtor_result_of(ws.archive, run, debtor).computed_category
    if CATEGORIES.index(wanted) < CATEGORIES.index(minimum):
        raise PrevisorError(
            say(
                "Category {wanted} is below the regulatory minimum: the rules give {minimum}"
                " as of {as_of}. An override can only keep or worsen it; see `previsor"
                " explain`.",
                wanted=wanted,
                minimum=minimum,
                as_of=run.as_of,
            )
        )
    return wanted, minimum


def _standing(ws: Workspace, debtor: str, day: date) -> Record | None:
    return next((each for each in overrides.in_force(ws.db, day) if each.debtor_id == debtor), None)


def _cut_short(ws: Workspace, debtor: str, last: date) -> list[Notice]:
    """The warning for an override that replaces one which would have outlasted it."""
    older = _standing(ws, debtor, last)
    if older is None or older.expires_on <= last:
        return []
    message = say(
        "This replaces override {id}, to category {category} until {expires_on}, which will not"
        " hold again after {last}. Add it again for those days if it should.",
        id=older.id,
        category=older.category,
        expires_on=older.expires_on,
        last=last,
    )
    return [Notice.of("override_cut_short", message)]


def _require_standing(ws: Workspace, debtor: str, first: date) -> Record:
    if standing := _standing(ws, debtor, first):
        return standing
    raise PrevisorError(
        say(
            "That debtor has no override in force on {first}. See `previsor override list`.",
            first=first,
        )
    )


def _start(ws: Workspace, given: Day | None) -> date:
    day = optional_day(given) or _next_open_day(ws)
    closings.require_open(ws.db, day)
    return day


def _next_open_day(ws: Workspace) -> date:
    latest: date = runs.require_run(ws.db, None).as_of
    after_closed = (last_day(month) + timedelta(1) for month in closings.closed_months(ws.db))
    return max([latest, *after_closed])


def _record(
    ws: Workspace, debtor: str, first: date, reason: str, author: str | None, **terms: object
) -> OverrideSummary:
    own = records.requester() or records.actor()
    row = records.add(
        ws.db,
        override_table,
        debtor_key=debtor_key(debtor),
        debtor_id=debtor,
        starts_on=first,
        reason=required_text(reason, "--reason"),
        author=own if author is None else required_text(author, "--author"),
        **terms,
    )
    summary = (
        say(
            "Override {id} by {author}, from {first}: category {category} until {expires_on}",
            id=row.id,
            author=row.author,
            first=first,
            category=row.category,
            expires_on=row.expires_on,
        )
        if row.category
        else say(
            "Override {id} by {author}, from {first}: withdrawal",
            id=row.id,
            author=row.author,
            first=first,
        )
    )
    records.log(ws.db, "override", summary, override_id=row.id)
    stored = OverrideSummary.__annotations__.keys() - {"notices"}
    return OverrideSummary(**{name: getattr(row, name) for name in stored})
