"""The job that verifies one closed month each night, the one that has waited longest."""

from datetime import date
from functools import partial

from previsor import clock
from previsor.domain.months import month_text
from previsor.engine.workspace import read_only
from previsor.errors import AlteredError
from previsor.language import say
from previsor.scheduler import attempts, timetable
from previsor.scheduler.attempts import Done, Job, Turn
from previsor.store import closings, jobs, records
from previsor.store.tables.runs import run
from previsor.workflows.month_end.verify import verify


def verify_if_due(turn: Turn) -> None:
    """A month that failed is tried again each night besides, so it holds back no other."""
    with read_only(turn.home) as ws:
        last = {
            row.target: row for row in jobs.last_attempts(ws.db).values() if row.name == "verify"
        }
        closed = closings.closed_months(ws.db) if turn.settings.schedule.verify_closed else {}
        days = {
            month_text(month): records.by_id(ws.db, run, closing.run_id).as_of
            for month, closing in closed.items()
        }
    for month, row in last.items():
        if month not in days:
            attempts.give_up(turn, row, say("It is no longer to be verified."))
        elif attempts.is_due(turn, row, row.basis):
            attempts.attempt(turn, _job(turn, month, days[month], row.basis))
    night = timetable.last_night(turn.settings, clock.now()).isoformat()
    waiting = [month for month in days if month not in last or last[month].status == "done"]
    if waiting and all(row.basis != night for row in last.values()):
        month = min(waiting, key=lambda month: last[month].id if month in last else 0)
        attempts.attempt(turn, _job(turn, month, days[month], night))


def _job(turn: Turn, month: str, day: date, basis: str) -> Job:
    return Job("verify", basis, partial(_verify, turn, month, day), month)


def _verify(turn: Turn, month: str, day: date) -> Done:
    """The findings stay out of the summary, which reaches logs and alerts."""
    if not verify(day, home=turn.home).matches:
        raise AlteredError(
            say(
                "The closed month {month} no longer matches what was stored. See `previsor verify"
                " --as-of {day!s}`, and keep the present backups.",
                month=month,
                day=day,
            )
        )
    return Done(say("The closed month {month} matches.", month=month))
