"""Where a month stands on its way from the book to the close, and the runs that it still needs."""

from dataclasses import dataclass
from datetime import date, timedelta

from previsor.domain.doubts import unsettled
from previsor.domain.months import add_months, first_day, last_day, month_of
from previsor.domain.stored import StoredRow
from previsor.engine.choice import require_book
from previsor.engine.foundations import first_stale
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.store import books, closings, deliveries, records, runs, write_offs
from previsor.workflows.arguments import Month, optional_month
from previsor.workflows.month_end.run import run
from previsor.workflows.month_end.run_summary import RunSummary


@dataclass(frozen=True)
class Checklist:
    month: int
    months: list[int]  # those to choose among, the latest first
    book: StoredRow | None
    doubts: int  # the book's, unsettled
    delivery: StoredRow | None  # in force
    write_offs: int  # events dated in the month
    run: StoredRow | None
    to_run: list[date]  # its own date, after those of any open months under it
    without_registry: list[date]  # those of them on which no delivery is in force
    changes: list[str]  # what has changed since a run was made
    closing: StoredRow | None

    @property
    def next_step(self) -> str:
        if self.closing:
            return "reports"
        if not (self.book or self.run):
            return "book"
        if self.to_run:
            return "run" if self.delivery or self.run else "registry"
        return "close"


def checklist(month: Month | None = None, *, home: Home = None) -> Checklist:
    """By default, of the latest month that has a book or a run."""
    with read_only(home) as ws:
        db, days = ws.db, _days_to_run_on(ws)
        last_ended = add_months(month_of(ws.today()), -1)
        number = optional_month(month) or max(days, default=last_ended)
        closed, first, last = closings.closed_months(db), first_day(number), last_day(number)
        following = [add_months(max(days), 1)] if days else []
        book, stored = books.book_on(db, last), runs.month_runs(db).get(number)
        book = book if book and book.as_of >= first else None
        to_run, changes = ([], []) if number in closed else _needed(ws, number, days)
        return Checklist(
            month=number,
            months=sorted({number, *days, *following}, reverse=True),
            book=book,
            doubts=len(unsettled(records.notices_from_json(book.notices))) if book else 0,
            delivery=next(iter(deliveries.in_force(db, last)), None),
            write_offs=len(write_offs.events(db, first - timedelta(1), last)),
            run=stored,
            to_run=to_run,
            without_registry=[day for day in to_run if not deliveries.in_force(db, day)],
            changes=changes,
            closing=closed.get(number),
        )


def month_to_upload(*, home: Home = None) -> int:
    """The latest month while it is open, and after that the next."""
    latest = checklist(home=home)
    return add_months(latest.month, 1) if latest.closing else latest.month


def run_month(month: Month, *, without_registry: bool = False, home: Home = None) -> RunSummary:
    """Run a month, after any open months under it that need it.

    `without_registry` applies only to the dates on which no delivery is in force.
    """
    with read_only(home) as ws:
        number, days = optional_month(month), _days_to_run_on(ws)
        assert number is not None
        own = days.get(number, last_day(number))
        require_book(ws.db, own)
        planned = sorted({*_needed(ws, number, days)[0], own})
        lacking = {day for day in planned if not deliveries.in_force(ws.db, day)}
    done = [
        run(day, without_registry=without_registry and day in lacking, home=home) for day in planned
    ]
    return done[-1]


def _days_to_run_on(ws: Workspace) -> dict[int, date]:
    """Each month's latest date with a book or a run."""
    stored = sorted(each.as_of for each in (*books.current_books(ws.db), *runs.current_runs(ws.db)))
    return {month_of(day): day for day in stored}


def _needed(ws: Workspace, month: int, days: dict[int, date]) -> tuple[list[date], list[str]]:
    """From the first open month whose run is missing or out of date, and what has changed."""
    if month not in days:
        return [], []
    rulebook, stored = workspace_rulebook(ws.home), runs.month_runs(ws.db)
    closed = closings.closed_months(ws.db)
    floor = max((each for each in closed if each < month), default=0)
    under = [
        each for each, day in days.items() if floor < each < month and day >= rulebook.starts_on
    ]
    behind = [m for m in (*under, month) if m not in stored or stored[m].as_of < days[m]]
    latest = runs.run_up_to(ws.db, days[month])
    is_open = latest is not None and month_of(latest.as_of) not in closed
    stale = first_stale(ws, latest, rulebook) if latest and is_open else None
    behind += [month_of(stale.run.as_of)] if stale else []
    start = min(behind, default=add_months(month, 1))
    return [days[each] for each in (*under, month) if each >= start], stale.changes if stale else []
