"""Overrides of a debtor's category. They take effect in the next run."""

from dataclasses import dataclass
from datetime import date, timedelta

import pandas as pd

from previsor.domain.codes import CATEGORIES
from previsor.domain.debtors import debtor_key, normal_id
from previsor.domain.months import last_day
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Home, Workspace, read_only, writing
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store import closings, overrides, records, runs
from previsor.store.debtor_rows import debtor_result_of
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
    debtor, last = normal_id(debtor_id), as_day(expires_on)
    with writing(home) as ws:
        first = _start(ws, starts_on)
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
        terms = {"category": wanted, "computed_category": minimum, "expires_on": last}
        return _record(ws, debtor, first, reason, author, **terms)


def withdraw_override(
    debtor_id: str,
    *,
    reason: str,
    starts_on: Day | None = None,
    author: str | None = None,
    home: Home = None,
) -> OverrideSummary:
    """End a debtor's override from a date, with the same default as `add_override`."""
    debtor = normal_id(debtor_id)
    with writing(home) as ws:
        first = _start(ws, starts_on)
        if all(each.debtor_id != debtor for each in overrides.in_force(ws.db, first)):
            raise PrevisorError(
                say(
                    "That debtor has no override in force on {first}. See `previsor override"
                    " list`.",
                    first=first,
                )
            )
        return _record(ws, debtor, first, reason, author)


def list_overrides(*, home: Home = None) -> pd.DataFrame:
    """Every override and withdrawal, and whether it is in force for the next run."""
    with read_only(home) as ws:
        rows = records.all_rows(ws.db, override_table)
        live = {each.id for each in overrides.in_force(ws.db, _next_open_day(ws))} if rows else ()
    table = pd.DataFrame(rows, columns=override_table.columns.keys(), dtype=object)
    return table.drop(columns="debtor_key").assign(in_force=table["id"].isin(live))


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
    row = records.add(
        ws.db,
        override_table,
        debtor_key=debtor_key(debtor),
        debtor_id=debtor,
        starts_on=first,
        reason=required_text(reason, "--reason"),
        author=records.actor() if author is None else required_text(author, "--author"),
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
    return OverrideSummary(**{name: getattr(row, name) for name in OverrideSummary.__annotations__})
