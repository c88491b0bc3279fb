"""Decides whether a job is due, does it, and records how it ended."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from previsor import clock
from previsor.engine.workspace import read_only, writing
from previsor.errors import InputError, PrevisorError
from previsor.files import InUseError
from previsor.language import coded, joined, recognised, say
from previsor.scheduler import timetable
from previsor.settings import Settings
from previsor.store import jobs
from previsor.store.database import BusyError, DatabaseError
from previsor.store.records import Record
from previsor.store.scheduler_lock import Check

log = logging.getLogger("previsor.scheduler")


class StopRequested(BaseException):
    """Raised between two steps. No handler of failures may swallow it."""


@dataclass(frozen=True)
class JobOutcome:
    name: str
    target: str
    status: jobs.Ending
    summary: str


@dataclass(frozen=True)
class Turn:
    """One scheduler's turn at the work, for which it holds the lock."""

    home: Path
    settings: Settings
    forced: bool
    is_stopping: Callable[[], bool]
    check_lock: Check
    outcomes: list[JobOutcome] = field(default_factory=list)
    set_aside: list[str] = field(default_factory=list)

    def checkpoint(self) -> None:
        if self.is_stopping():
            raise StopRequested
        self.check_lock()


@dataclass(frozen=True)
class Done:
    summary: str
    again_at: datetime | None = None


@dataclass(frozen=True)
class Job:
    name: str
    basis: str  # a job is done once for each basis
    work: Callable[[], Done]
    target: str = ""


def job_line(job: JobOutcome) -> str:
    name = joined(" ", filter(None, [coded(job.name), job.target]))
    return say(
        "{name}: {status}. {summary}", name=name, status=coded(job.status), summary=job.summary
    )


def last_attempt(turn: Turn, name: str, target: str = "") -> Record | None:
    with read_only(turn.home) as ws:
        return jobs.last_attempts(ws.db).get((name, target))


def is_due(turn: Turn, last: Record | None, basis: str) -> bool:
    if last is None or last.basis != basis:
        return True
    return last.retry_at is not None and (turn.forced or last.retry_at <= clock.now())


def attempt(turn: Turn, job: Job) -> None:
    """A failure of the work is recorded and goes no further."""
    turn.checkpoint()
    with writing(turn.home) as ws:
        last = jobs.last_attempts(ws.db).get((job.name, job.target))
        started = jobs.start(ws.db, job.name, job.target, job.basis, _number(last, job.basis))
    try:
        done = job.work()
    except StopRequested:
        _finish(turn, started, "stopped", say("Stopped on request."), clock.now())
        raise
    except Exception as error:
        log.debug(say("The failure's trace"), exc_info=True)
        retry_at = timetable.next_night(turn.settings, clock.now())
        if is_passing(error) or not isinstance(error, PrevisorError):
            retry_at = timetable.retry_time(turn.settings, started.attempt, clock.now())
        _finish(turn, started, "failed", describe(error), retry_at)
    else:
        _finish(turn, started, "done", done.summary, done.again_at)


def nightly(turn: Turn, name: str, work: Callable[[], Done], *, wanted: bool) -> None:
    """A job that the settings can ask for once each night."""
    last = last_attempt(turn, name)
    night = timetable.last_night(turn.settings, clock.now()).isoformat()
    if not wanted:
        give_up(turn, last, say("It is switched off."))
    elif is_due(turn, last, night):
        attempt(turn, Job(name, night, work))


def give_up(turn: Turn, last: Record | None, reason: str) -> None:
    """For work that is no longer wanted, whose last failure would otherwise stand for ever."""
    if last and last.status != "done":
        attempt(turn, Job(last.name, "off", lambda: Done(reason), last.target))


def take_over(turn: Turn) -> None:
    """A job still marked as running has lost its scheduler, since this one holds the lock."""
    with read_only(turn.home) as ws:
        orphans = [row for row in jobs.last_attempts(ws.db).values() if row.status == "running"]
    for row in orphans:
        if row.attempt == 1:
            _finish(
                turn, row, "interrupted", say("Its process ended; it is taken over."), clock.now()
            )
        else:
            retry_at = timetable.retry_time(turn.settings, row.attempt - 1, clock.now())
            summary = say("Its process ended again. Check the machine's memory and its system log.")
            _finish(turn, row, "failed", summary, retry_at)


def is_passing(error: Exception) -> bool:
    """Whether the same inputs may well succeed a little later."""
    return isinstance(error, BusyError | DatabaseError | InUseError | OSError)


def describe(error: Exception) -> str:
    """For logs and alerts. A refused file's problems, and a stray error's text, can quote data."""
    if isinstance(error, InputError):
        return say(
            "{source} was refused. Repeat the step by hand to see its problems.",
            source=error.source,
        )
    if isinstance(error, PrevisorError):
        return str(error)
    if isinstance(error, MemoryError):
        return say("There was not enough memory.")
    if isinstance(error, OSError):
        place = f" ({error.filename})" if error.filename else ""
        return recognised(error.strerror or type(error).__name__) + f"{place}."
    return say(
        "Previsor failed unexpectedly ({kind}); PREVISOR_DEBUG=1 shows where.",
        kind=type(error).__name__,
    )


def _number(last: Record | None, basis: str) -> int:
    is_retry = last and last.basis == basis and last.status in ("failed", "interrupted")
    return int(last.attempt) + 1 if last and is_retry else 1


def _finish(
    turn: Turn, row: Record, status: jobs.Ending, summary: str, retry_at: datetime | None
) -> None:
    level = logging.ERROR if status == "failed" else logging.INFO
    log.log(level, job_line(JobOutcome(row.name, row.target, status, summary)))
    with writing(turn.home) as ws:
        jobs.finish(ws.db, row.id, status, summary, retry_at)
    turn.outcomes.append(JobOutcome(row.name, row.target, status, summary))
