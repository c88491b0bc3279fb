"""status"""

from collections.abc import Iterator
from datetime import datetime
from typing import TYPE_CHECKING

import typer

from previsor.cli.groups import Json, home, root
from previsor.cli.output import SYNTHETIC, show, table
from previsor.errors import PrevisorError

if TYPE_CHECKING:
    from previsor.scheduler.status import Status


@root.command("status")
def status_command(context: typer.Context, as_json: Json = False) -> None:
    """What the workspace holds, its jobs and its open alerts. Fails if an operator is needed."""
    from previsor.scheduler.status import status

    found = status(home=home(context))
    show(found, _lines(found), as_json, found.notices)
    if not found.healthy:
        raise PrevisorError("\n  ".join(["The scheduler needs attention.", *found.problems]))


def _lines(found: "Status") -> Iterator[str]:
    if found.synthetic:
        yield SYNTHETIC
    yield f"Workspace: {found.home}, institution {found.institution}"
    yield f"Database:  {found.database}"
    books, registry, runs = (f"{n:,}" for n in (found.books, found.registry_periods, found.runs))
    if book := found.latest_book:
        books += (
            f"; latest as of {book.as_of}: {book.loans:,} loans, {book.debtors:,} debtors,"
            f" ARS {book.exposure:,}"
        )
    if delivery := found.latest_delivery:
        registry += (
            f"; latest period {delivery.period}: {delivery.rows:,} rows, available on"
            f" {delivery.available_on}"
        )
    if run := found.latest_run:
        runs += f"; latest as of {run.as_of} ({run.identity}): provision ARS {run.provision:,}"
    yield f"Books:     {books}"
    yield f"Registry:  {registry}"
    yield f"Runs:      {runs}"
    closed = found.closed_months
    yield f"Closed:    {f'{len(closed)}; latest {closed[-1]}' if closed else 'no month'}"
    cards = [f"{c.purpose} {c.role} {c.name}, version {c.version}" for c in found.cards]
    yield f"Cards:     {'; '.join(cards) or 'none deployed'}"
    yield from _alert_lines(found)
    yield from _job_lines(found)


def _alert_lines(found: "Status") -> Iterator[str]:
    yield f"Alerts:    {len(found.alerts) or 'none'} open"
    for each in found.alerts:
        seen = f" (acknowledged by {each.acknowledged_by})" if each.acknowledged_at else ""
        yield f"  {each.id}, {each.state} since {each.as_of}: {each.notice.message}{seen}"


def _job_lines(found: "Status") -> Iterator[str]:
    if not found.jobs:
        yield "Scheduler: never started"
        return
    yield f"Scheduler: {'healthy' if found.healthy else 'needs attention'}"
    rows = [
        (j.name, _minute(j.last_started_at), _minute(j.next_at), j.last_status, j.last_summary)
        for j in found.jobs
    ]
    yield from (f"  {line}" for line in table(["Job", "Last", "Next", "Result", ""], rows, left=5))


def _minute(moment: datetime | None) -> str | None:
    return f"{moment:%Y-%m-%d %H:%M}" if moment else None
