"""The job that runs each open date whose run is missing or out of date, oldest first.

A new run always has the date of a book, so an old book never passes for today's.
"""

from datetime import date
from functools import partial

from sqlalchemy import Connection

from previsor import clock
from previsor.domain.months import month_of
from previsor.engine.choice import NoRegistryError
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.staleness import changes_since
from previsor.engine.workspace import Workspace, read_only
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.rulebook.dated import Rulebook
from previsor.scheduler import attempts, timetable
from previsor.scheduler.attempts import Done, Job, Turn, log
from previsor.store import books, closings, deliveries, jobs, records, runs
from previsor.store.records import Record
from previsor.store.tables.inputs import book, delivery
from previsor.workflows.month_end.run import run

_NO_REGISTRY = say(
    "No registry delivery is in force on that date. Drop one in the inbox's registry/ folder, or"
    " set without_registry = true under [schedule]."
)


def run_if_due(turn: Turn) -> None:
    with read_only(turn.home) as ws:
        last = jobs.last_attempts(ws.db)
        causes: list[object] = [timetable.last_night(turn.settings, clock.now()).isoformat()]
        causes.append(last["import", ""].id)
        if turn.settings.schedule.on_arrival:
            causes += [records.last_id(ws.db, table) for table in (book, delivery)]
        causes += books.withdrawals(ws.db)
    basis = " ".join(map(str, causes))
    if attempts.is_due(turn, last.get(("run", "")), basis):
        attempts.attempt(turn, Job("run", basis, partial(_run_all, turn)))


def _run_all(turn: Turn) -> Done:
    """A date that is refused does not hold back the later ones: they are run again after it."""
    rulebook = workspace_rulebook(turn.home)
    with read_only(turn.home) as ws:
        days = _open_days(ws.db, rulebook.starts_on, ws.today())
    created, refused = [], {}
    for day in days:
        turn.checkpoint()
        try:
            # The latest is always offered, to take in new cards and next month's registry.
            if _run_day(turn, day, rulebook, always=day == days[-1]):
                created.append(day)
        except PrevisorError as error:
            if attempts.is_passing(error):
                raise
            is_registry = isinstance(error, NoRegistryError)
            refused[day] = _NO_REGISTRY if is_registry else attempts.describe(error)
    if refused:
        raise PrevisorError(
            say(
                "Could not run {span}. {refused}",
                span=_span(list(refused)),
                refused=refused[min(refused)],
            )
        )
    return Done(
        say("Ran {span}.", span=_span(created)) if created else say("No date needed a run.")
    )


def _open_days(db: Connection, first: date, today: date) -> list[date]:
    """Before the last closed month, a month that was never run is left alone as mere history.

    So is a date before `first`, for which there are no rules.
    """
    closed, with_run = closings.closed_months(db), runs.month_runs(db)
    days = {each.as_of for each in (*books.current_books(db), *runs.current_runs(db))}
    return sorted(
        day
        for day in days
        if first <= day <= today
        and month_of(day) not in closed
        and (month_of(day) in with_run or month_of(day) > max(closed, default=0))
    )


def _run_day(turn: Turn, day: date, rulebook: Rulebook, always: bool) -> bool:
    with read_only(turn.home) as ws:
        found = runs.run_up_to(ws.db, day)
        last = found if found and found.as_of == day else None
        has_registry = bool(deliveries.in_force(ws.db, day))
        if not (always or _needs_run(ws, day, last, has_registry, rulebook)):
            return False
    may_lack = turn.settings.schedule.without_registry or bool(last and not last.delivery_id)
    summary = run(day, without_registry=may_lack and not has_registry, home=turn.home)
    if summary.created:
        log.info(say("Run {run_id} as of {day} is stored.", run_id=summary.run_id, day=day))
        for notice in summary.notices:
            log.warning(
                say("Run {run_id}: {message}", run_id=summary.run_id, message=notice.message)
            )
    return summary.created


def _needs_run(
    ws: Workspace, day: date, last: Record | None, has_registry: bool, rulebook: Rulebook
) -> bool:
    """What has been pruned is not brought back, unless a new book came for it."""
    stored = books.book_on(ws.db, day)
    if stored is None or stored.file is None:
        return False
    if last is None or last.book_id != stored.id:
        return True
    if last.debtors_file is None:
        return False
    return (has_registry and not last.delivery_id) or bool(changes_since(ws, last, rulebook))


def _span(days: list[date]) -> str:
    if len(days) == 1:
        return say("{day}", day=days[0])
    return say("{count} dates, {first} to {last}", count=len(days), first=days[0], last=days[-1])
