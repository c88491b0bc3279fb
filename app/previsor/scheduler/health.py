"""How the scheduler's jobs stand, and whether an operator is needed. It loads no heavy library."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from previsor import clock
from previsor.engine.workspace import Workspace
from previsor.language import bilingual, recognised, say
from previsor.reporting.formats import notice_text
from previsor.scheduler import timetable
from previsor.scheduler.heartbeat import last_heartbeat
from previsor.store import dispatches, jobs
from previsor.store.alerts import Alert
from previsor.store.inbox import DROP_FOLDERS, Inbox
from previsor.store.records import Record

# How the subjects of the scheduler's own alerts start.
OPERATION = "operation:"


@dataclass(frozen=True)
class JobStatus:
    """Times are in the bank's zone."""

    name: str
    last_started_at: datetime | None
    last_status: str | None
    last_summary: str | None
    next_at: datetime | None


def job_statuses(ws: Workspace) -> list[JobStatus]:
    """Empty where the scheduler has never worked."""
    last = list(jobs.last_attempts(ws.db).values())
    names = ["import", "run", *timetable.REPORTS]
    names += ["verify"] if ws.settings.schedule.verify_closed else []
    names += ["backup"] if ws.settings.schedule.backups_kept else []
    names += ["prune"] if ws.settings.retention.automatic else []
    return [_job(ws, name, [row for row in last if row.name == name]) for name in names if last]


def problems(ws: Workspace, open_alerts: Sequence[Alert]) -> Iterator[str]:
    """A model's alert is for an analyst, and says nothing of the scheduler's health."""
    since = jobs.first_start(ws.db)
    if since is None:
        return
    yield from _silent(ws)
    yield from _overdue(ws, since)
    for each in open_alerts:
        if each.subject.startswith(OPERATION) and not each.acknowledged_at:
            message = bilingual(each.notice.message, notice_text(each.notice, "es"))
            yield say("Alert {id}: {message}", id=each.id, message=message)
    for recipient in ws.settings.alerts.recipients:
        if error := dispatches.backlog(ws.db, recipient).error:
            yield say(
                "Alerts could not be sent by {channel}: {error}",
                channel=recipient.label,
                error=recognised(error),
            )


def _job(ws: Workspace, name: str, rows: Sequence[Record]) -> JobStatus:
    # A report has a row for each month, and one that failed must not hide behind a later one.
    shown = max(rows, key=lambda row: (row.status != "done", row.id), default=None)
    if name in timetable.REPORTS:
        regular = timetable.next_report(ws.settings, name, clock.now())
    else:
        regular = timetable.next_night(ws.settings, shown.created_at if shown else clock.now())
    next_at = min(filter(None, [regular, *(row.retry_at for row in rows)]), default=None)
    return JobStatus(
        name=name,
        last_started_at=_local(ws, shown.created_at) if shown else None,
        last_status=shown.status if shown else None,
        last_summary=recognised(shown.summary) if shown else None,
        next_at=_local(ws, next_at) if next_at else None,
    )


def last_sign_of_life(ws: Workspace) -> datetime | None:
    beat = last_heartbeat(ws.home)
    return _local(ws, beat.at) if beat else None


def _silent(ws: Workspace) -> Iterator[str]:
    """`schedule --once` may be called seldom on purpose, so it is missed only when a file waits."""
    beat, schedule = last_heartbeat(ws.home), ws.settings.schedule
    limit = timedelta(minutes=schedule.heartbeat_minutes)
    if not (beat and limit and clock.now() - beat.at > limit):
        return
    inbox = Inbox.of(ws.home, ws.settings)
    if beat.resident or (schedule.on_arrival and any(map(inbox.dropped, DROP_FOLDERS))):
        yield say(
            "The scheduler has given no sign of life since {moment:%Y-%m-%d %H:%M}. Start"
            " `previsor schedule`.",
            moment=_local(ws, beat.at),
        )


def _overdue(ws: Workspace, since: datetime) -> Iterator[str]:
    if not ws.settings.schedule.overdue_hours:
        return
    last = jobs.last_completed(ws.db, "run")
    due = [timetable.next_night(ws.settings, last.created_at) if last else since]
    for row in jobs.last_attempts(ws.db).values():
        due += filter(None, [row.created_at if row.status == "running" else row.retry_at])
    if clock.now() - min(due) > timedelta(hours=ws.settings.schedule.overdue_hours):
        yield (
            say(
                "The work due at {moment:%Y-%m-%d %H:%M} has not been done. Check that `previsor"
                " schedule` is running.",
                moment=_local(ws, min(due)),
            )
        )


def _local(ws: Workspace, moment: datetime) -> datetime:
    return moment.astimezone(ZoneInfo(ws.settings.institution.timezone))
