"""The jobs that write a month's reports, and write them again when the month changes."""

from collections.abc import Callable, Iterator
from functools import partial

from previsor import clock
from previsor.domain.months import month_of, month_text
from previsor.engine.month import report_settings
from previsor.engine.workspace import Workspace, read_only
from previsor.language import say
from previsor.layout import REPORTS_FOLDER
from previsor.scheduler import attempts, deadlines, timetable
from previsor.scheduler.attempts import Done, Job, Turn, log
from previsor.store import closings, jobs, records, runs
from previsor.store.records import Record


def report_if_due(turn: Turn) -> None:
    with read_only(turn.home) as ws:
        last = jobs.last_attempts(ws.db)
        wanted = [job for report in timetable.REPORTS for job in _jobs(turn, ws, report)]
    for job in sorted(wanted, key=lambda job: job.target):
        if attempts.is_due(turn, last.get((job.name, job.target)), job.basis):
            attempts.attempt(turn, job)


def _jobs(turn: Turn, ws: Workspace, report: str) -> Iterator[Job]:
    """Of the months that fell due before the scheduler's first start, only the last is written."""
    by_month = {
        month: run for month, run in runs.month_runs(ws.db).items() if month <= month_of(ws.today())
    }
    closed, now = closings.closed_months(ws.db), clock.now()
    known, since = jobs.last_attempts(ws.db), jobs.first_start(ws.db) or now
    due = {
        month: due_at
        for month, run in by_month.items()
        if (due_at := timetable.report_due(ws.settings, report, month))
        and due_at <= now
        and (month in closed or month < max(by_month) or _has_ended(ws, month, run))
    }
    last_before = max((month for month, due_at in due.items() if due_at <= since), default=0)
    languages = ws.settings.schedule.languages or (ws.settings.institution.language,)
    draft = f"draft {records.digest(report_settings(ws.settings))[:12]}"
    for month, run in by_month.items():
        target = month_text(month)
        if (month in due and month >= last_before) or (report, target) in known:
            state = f"closing {closed[month].id}" if month in closed else draft
            basis = f"run {run.id}, {state}, {' '.join(languages)}"
            yield Job(report, basis, partial(_write, turn, report, target, languages), target)


def _has_ended(ws: Workspace, month: int, run: Record) -> bool:
    """A report waits for the month's last book."""
    schedule = ws.settings.schedule
    return schedule.books == "irregular" or run.as_of >= deadlines.month_end_book(schedule, month)


def _write(turn: Turn, report: str, month: str, languages: tuple[str, ...]) -> Done:
    names = {language: f"{report}-{month}-{language}.pdf" for language in languages}
    for language, name in names.items():
        turn.checkpoint()
        log.info(say("Writing {name}", name=name))
        output = turn.home / REPORTS_FOLDER / name
        _writer(report)(month, output=output, lang=language, home=turn.home)
    return Done(say("Wrote {names}.", names=", ".join(names.values())))


def _writer(report: str) -> Callable[..., object]:
    # Imported late: the PDF libraries are heavy, and most turns write nothing.
    from previsor.workflows.reports.monitoring import report_committee, report_monitoring
    from previsor.workflows.reports.provisioning import report_provisioning

    writers: dict[str, Callable[..., object]] = {
        "provisioning": report_provisioning,
        "monitoring": report_monitoring,
        "committee": report_committee,
    }
    return writers[report]
