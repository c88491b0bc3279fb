"""Whether the open months under a run are up to date, and the commands that bring them so."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from sqlalchemy import Connection

from previsor.domain.months import last_day, month_of
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.staleness import changes_since, open_lineage
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.language import joined, say
from previsor.rulebook.dated import Rulebook
from previsor.store import books, closings, deliveries, runs
from previsor.store.records import Record


@dataclass(frozen=True)
class StaleRun:
    run: Record
    unrun_book: date | None  # a later book of the same month
    changes: list[str]
    remedy: str  # the commands, in order


def first_stale(ws: Workspace, run: Record, rulebook: Rulebook) -> StaleRun | None:
    """The oldest that is out of date, of a run and those under it since the last closed month."""
    chain = open_lineage(ws.db, run)
    for place, each in enumerate(chain):
        day = _day_to_run(ws.db, each)
        changes = changes_since(ws, each, rulebook)
        if changes or day > each.as_of:
            remedy = _remedy(ws.db, chain[place:])
            return StaleRun(each, day if day > each.as_of else None, changes, remedy)
    return None


def stale_below(ws: Workspace, run: Record) -> Iterator[Notice]:
    """The warning for a run that is itself up to date, over an earlier one that is not."""
    stale = first_stale(ws, run, workspace_rulebook(ws.home))
    if stale and stale.run.id != run.id:
        message = say(
            "These figures rest on the run as of {as_of}, which is out of date. Use {remedy}"
            " before using them.",
            as_of=stale.run.as_of,
            remedy=stale.remedy,
        )
        yield Notice("earlier_run_out_of_date", message, {"as_of": str(stale.run.as_of)})


def _day_to_run(db: Connection, run: Record) -> date:
    book = books.book_on(db, last_day(month_of(run.as_of)))
    day: date = max(run.as_of, book.as_of) if book else run.as_of
    return day


def _remedy(db: Connection, stale: Sequence[Record]) -> str:
    def command(dates: str, run: Record) -> str:
        return f"`previsor run {dates}{'' if run.delivery_id else ' --without-registry'}`"

    if len(stale) > 1 and _all_run_alike(db):
        return command("--all", stale[0])
    each = (command(f"--as-of {_day_to_run(db, run)}", run) for run in stale)
    return joined(say(", then "), each)


def _all_run_alike(db: Connection) -> bool:
    """Whether `run --all` can take every open month with the registry, or every one without."""
    closed = closings.closed_months(db)
    open_runs = [run for month, run in runs.month_runs(db).items() if month not in closed]
    if not any(run.delivery_id for run in open_runs):
        return True
    days = [each.as_of for each in books.current_books(db) if month_of(each.as_of) not in closed]
    return all(run.delivery_id for run in open_runs) and all(
        deliveries.in_force(db, day) for day in days[:1]
    )
