"""Raises and resolves the alerts about operation: late files, files set aside, failed jobs.

Each is read off the present state, so a crash between an event and its alert loses nothing.
"""

import re
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from pathlib import Path

from previsor import clock
from previsor.domain.months import add_months, last_day, month_of, month_text
from previsor.engine.rulebooks import first_ruled_day
from previsor.engine.workspace import Workspace, read_only, writing
from previsor.errors import Notice
from previsor.language import Message, coded, joined, recognised, say
from previsor.scheduler import deadlines
from previsor.scheduler.attempts import log
from previsor.scheduler.health import OPERATION
from previsor.store import alerts, books, closings, deliveries, jobs
from previsor.store.alerts import State
from previsor.store.inbox import Inbox

Observation = tuple[str, State, Notice]

_FILE = f"{OPERATION}file:"
# An options file may come a little before its data.
_STRAY_AFTER = timedelta(hours=1)
# Dates, counts and temporary names differ between two failures of one cause.
_INCIDENTAL = re.compile(r"\.previsor-[\w-]+|[0-9]+")


def watch(home: Path) -> None:
    with read_only(home) as ws:
        observations = [*_lateness(ws), *_jobs(ws), *_files(ws), _strays(ws)]
    _store_changes(home, observations)


def watch_files(home: Path) -> None:
    with read_only(home) as ws:
        observations = list(_files(ws))
    _store_changes(home, observations)


def _store_changes(home: Path, observations: list[Observation]) -> None:
    """With no change it does not ask to write, so an idle scheduler is in no one's way."""
    with read_only(home) as ws:
        known = alerts.states(ws.db, OPERATION)
        causes = {each.subject: _cause(each.notice) for each in alerts.open_alerts(ws.db)}
    for subject, state, notice in observations:
        is_other = notice.code == "job_failed" and causes.get(subject) != _cause(notice)
        if is_other or state != known.get(subject, "green"):
            with writing(home) as ws:
                raised = alerts.set_state(
                    ws.db, subject, state, notice, as_of=ws.today(), anew=is_other
                )
            if raised:
                log.info(
                    say(
                        "Alert {id}, {state}: {message}",
                        id=raised.id,
                        state=coded(state),
                        message=notice.message,
                    )
                )


def _cause(notice: Notice) -> str:
    return _INCIDENTAL.sub("", notice.message)


def _observed(subject: str, state: State, code: str, message: Message) -> Observation:
    return f"{OPERATION}{subject}", state, Notice.of(code, message)


def _lateness(ws: Workspace) -> Iterator[Observation]:
    """Until the first file of its kind, only a deadline after the first start counts."""
    now = clock.now()
    since = jobs.first_start(ws.db) or now
    due = deadlines.book_deadline(ws.settings, now)
    if due and (missing := _missing_book(ws, due, since)):
        yield _observed(
            "book",
            "red",
            "book_late",
            say(
                "The book as of {as_of} is late. That date has no figures until it is imported.",
                as_of=missing,
            ),
        )
    else:
        yield _observed("book", "green", "book_on_time", say("No book is late."))

    periods = [each.period for each in deliveries.current_deliveries(ws.db)]
    due = deadlines.registry_deadline(ws.settings, now)
    is_wanted = not ws.settings.schedule.without_registry
    if due and (periods[-1] < month_of(due.as_of) if periods else is_wanted and due.due_at > since):
        yield _observed(
            "registry",
            "red",
            "registry_late",
            say(
                "The registry of {period} is late. Runs go on with the last one in force.",
                period=month_text(month_of(due.as_of)),
            ),
        )
    else:
        yield _observed(
            "registry", "green", "registry_on_time", say("No registry delivery is late.")
        )


def _missing_book(ws: Workspace, due: deadlines.Deadline, since: datetime) -> date | None:
    """A later book makes up for a missing day, but not for the missing end of an open month."""
    first = first_ruled_day(ws)

    def last_book(day: date) -> date | None:
        found = books.book_on(ws.db, day)
        return found.as_of if found and found.as_of >= first else None

    latest = last_book(ws.today())
    if latest < due.as_of if latest else due.due_at > since:
        return due.as_of
    for month in (add_months(month_of(due.as_of), -1), month_of(due.as_of)):
        end = deadlines.month_end_book(ws.settings.schedule, month)
        last = last_book(last_day(month))
        if last and last < end <= due.as_of and month not in closings.closed_months(ws.db):
            return end
    return None


def _jobs(ws: Workspace) -> Iterator[Observation]:
    last = jobs.last_attempts(ws.db).values()
    for name in dict.fromkeys(row.name for row in last):
        rows = [row for row in last if row.name == name]
        if failed := [row for row in rows if row.status == "failed"]:
            reasons = dict.fromkeys(row.summary for row in sorted(failed, key=lambda r: r.target))
            yield _observed(
                f"job:{name}",
                "red",
                "job_failed",
                say(
                    "The job {job} failed: {error}",
                    job=coded(name),
                    error=joined(" ", map(recognised, reasons)),
                ),
            )
        elif all(row.status == "done" for row in rows):
            yield _observed(
                f"job:{name}",
                "green",
                "job_recovered",
                say("The job {job} works again.", job=coded(name)),
            )


def _files(ws: Workspace) -> Iterator[Observation]:
    inbox = Inbox.of(ws.home, ws.settings)
    if not inbox.root.is_dir():
        return
    failed, held, retried = (
        inbox.submissions("failed"),
        inbox.submissions("held"),
        inbox.submissions("working"),
    )
    for submission in failed:
        yield _observed(
            f"file:{submission.name}",
            "red",
            "file_failed",
            say(
                "{name} was not imported. See the reason with `previsor inbox list`.",
                name=submission.name,
            ),
        )
    for submission in held:
        yield _observed(
            f"file:{submission.name}",
            "amber",
            "file_held",
            say(
                "{name} is held, because it has a doubt, or its size or amounts look wrong. See"
                " `previsor inbox list`.",
                name=submission.name,
            ),
        )
    present = {submission.name for submission in (*failed, *held, *retried)}
    for subject in alerts.states(ws.db, _FILE):
        if (name := subject.removeprefix(_FILE)) not in present:
            yield _observed(
                f"file:{name}",
                "green",
                "file_cleared",
                say("{name} is no longer set aside.", name=name),
            )


def _strays(ws: Workspace) -> Observation:
    inbox = Inbox.of(ws.home, ws.settings)
    long_ago = (clock.now() - _STRAY_AFTER).timestamp()
    if any(
        path.parent == inbox.root or path.lstat().st_ctime < long_ago for path in inbox.strays()
    ):
        return _observed(
            "inbox",
            "amber",
            "inbox_strays",
            say(
                "The inbox holds files that will not be imported from where they are. See"
                " `previsor inbox list`."
            ),
        )
    return _observed("inbox", "green", "inbox_tidy", say("The inbox holds no misplaced file."))
