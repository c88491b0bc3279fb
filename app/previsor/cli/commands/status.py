"""status"""

from collections.abc import Iterator
from datetime import datetime
from typing import TYPE_CHECKING

import typer

from previsor.cli.groups import Json, home, root
from previsor.cli.output import SYNTHETIC, show, table, worded
from previsor.errors import PrevisorError
from previsor.language import coded, joined, say

if TYPE_CHECKING:
    from previsor.scheduler.status import Status


@root.command("status")
def status_command(context: typer.Context, as_json: Json = False) -> None:
    """What the workspace holds, its jobs and its open alerts. Fails if an operator is needed."""
    from previsor.scheduler.status import status

    found = status(home=home(context))
    show(found, _lines(found), as_json, found.notices)
    if not found.healthy:
        raise PrevisorError(
            joined("\n  ", [say("The scheduler needs attention."), *found.problems])
        )


def _lines(found: "Status") -> Iterator[str]:
    if found.synthetic:
        yield SYNTHETIC
    yield say(
        "Workspace: {home}, institution {institution}",
        home=found.home,
        institution=found.institution,
    )
    yield say("Database:  {database}", database=found.database)
    books, registry, runs = (
        say("{count:,}", count=n) for n in (found.books, found.registry_periods, found.runs)
    )
    if book := found.latest_book:
        books += say(
            "; latest as of {as_of}: {loans:,} loans, {debtors:,} debtors, ARS {exposure:,}",
            as_of=book.as_of,
            loans=book.loans,
            debtors=book.debtors,
            exposure=book.exposure,
        )
    if delivery := found.latest_delivery:
        registry += say(
            "; latest period {period}: {rows:,} rows, available on {available_on}",
            period=delivery.period,
            rows=delivery.rows,
            available_on=delivery.available_on,
        )
    if run := found.latest_run:
        runs += say(
            "; latest as of {as_of} ({identity}): provision ARS {provision:,}",
            as_of=run.as_of,
            identity=run.identity,
            provision=run.provision,
        )
    yield say("Books:     {books}", books=books)
    yield say("Registry:  {registry}", registry=registry)
    yield say("Runs:      {runs}", runs=runs)
    closed = found.closed_months
    yield (
        say("Closed:    {count}; latest {month}", count=len(closed), month=closed[-1])
        if closed
        else say("Closed:    no month")
    )
    cards = [
        say(
            "{purpose} {role} {name}, version {version}",
            purpose=coded(c.purpose),
            role=coded(c.role),
            name=c.name,
            version=c.version,
        )
        for c in found.cards
    ]
    yield (
        say("Cards:     {cards}", cards=joined("; ", cards))
        if cards
        else say("Cards:     none deployed")
    )
    if model := found.allowance_model:
        yield say("IFRS 9:    {name}, version {version}", name=model.name, version=model.version)
    yield from _alert_lines(found)
    yield from _job_lines(found)


def _alert_lines(found: "Status") -> Iterator[str]:
    yield (
        say("Alerts:    {alerts} open", alerts=len(found.alerts))
        if found.alerts
        else say("Alerts:    none open")
    )
    for each in found.alerts:
        seen = (
            say(" (acknowledged by {acknowledged_by})", acknowledged_by=each.acknowledged_by)
            if each.acknowledged_at
            else ""
        )
        yield (
            "  "
            + say(
                "{id}, {state} since {as_of}: {text}",
                id=each.id,
                state=coded(each.state),
                as_of=each.as_of,
                text=worded(each.notice),
            )
            + seen
        )


def _job_lines(found: "Status") -> Iterator[str]:
    if not found.jobs:
        yield say("Scheduler: never started")
        return
    yield say("Scheduler: healthy") if found.healthy else say("Scheduler: needs attention")
    if found.heartbeat_at:
        yield "  " + say("Last sign of life: {moment:%Y-%m-%d %H:%M}", moment=found.heartbeat_at)
    rows = [
        (
            coded(j.name),
            _minute(j.last_started_at),
            _minute(j.next_at),
            j.last_status and coded(j.last_status),
            j.last_summary,
        )
        for j in found.jobs
    ]
    yield from (
        f"  {line}"
        for line in table([say("Job"), say("Last"), say("Next"), say("Result"), ""], rows, left=5)
    )


def _minute(moment: datetime | None) -> str | None:
    return format(moment, "%Y-%m-%d %H:%M") if moment else None
