"""Tells of what needs no mending: a report is ready, or a month's provision has changed.

Like the alerts, each is read off what is stored, so a crash loses none and repeats none.
"""

from collections.abc import Iterator
from datetime import datetime
from itertools import pairwise
from pathlib import Path

from previsor import clock
from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.engine.workspace import Workspace, read_only, writing
from previsor.errors import Notice
from previsor.language import coded, recognised, say
from previsor.scheduler import timetable
from previsor.store import alerts, jobs, records, runs
from previsor.store.alerts import NEWS, NEWS_LASTS
from previsor.store.tables.runs import run


def announce(home: Path) -> None:
    since = clock.now() - NEWS_LASTS
    with read_only(home) as ws:
        told = alerts.states(ws.db, NEWS)
        found = dict([*_provisions(ws, since), *_reports(ws, since)])
    if fresh := [subject for subject in found if subject not in told]:
        with writing(home) as ws:
            for subject in fresh:
                alerts.add_news(ws.db, subject, found[subject], as_of=ws.today())


def _reports(ws: Workspace, since: datetime) -> Iterator[tuple[str, Notice]]:
    for row in jobs.last_attempts(ws.db).values():
        if row.name in timetable.REPORTS and row.status == "done" and row.finished_at > since:
            message = say(
                "The {report} report of {month} is ready in the workspace's reports folder."
                " {summary}",
                report=coded(row.name),
                month=row.target,
                summary=recognised(row.summary),
            )
            yield f"{NEWS}report:{row.id}", Notice.of("report_ready", message)


def _provisions(ws: Workspace, since: datetime) -> Iterator[tuple[str, Notice]]:
    """Between the versions of the run that stands for a month. A later date is no correction."""
    recent = {m: last for m, last in runs.month_runs(ws.db).items() if last.created_at > since}
    stored = records.all_rows(ws.db, run) if recent else []
    for month, last in recent.items():
        versions = [each for each in stored if each.as_of == last.as_of and each.id <= last.id]
        for old, new in pairwise(versions):
            before, now = (runs.provision_of(ws.db, each.id) for each in (old, new))
            if new.created_at > since and before != now:
                message = say(
                    "The provision of {month} changed from ARS {before:,} to ARS {now:,}, when"
                    " {as_of} was run again with changed inputs (run {run_id}).",
                    month=month_text(month),
                    before=pesos(before),
                    now=pesos(now),
                    as_of=new.as_of,
                    run_id=new.id,
                )
                yield f"{NEWS}provision:{new.id}", Notice.of("provision_changed", message)
