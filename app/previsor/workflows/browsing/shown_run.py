"""The run that a page is about, and the others that it could be about."""

from dataclasses import dataclass
from datetime import date

from sqlalchemy import Connection

from previsor.domain.months import month_of
from previsor.engine.staleness import run_warnings
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice
from previsor.language import say
from previsor.store import runs
from previsor.store.records import Record
from previsor.store.totals import values_of
from previsor.workflows.arguments import Day, Month, optional_day, optional_month

_RECENT_NIGHTS = 31


@dataclass(frozen=True)
class When:
    """By number, by date or by month. With none of them, the latest."""

    run_id: int | None = None
    as_of: Day | None = None
    month: Month | None = None

    def run(self, db: Connection) -> Record:
        if self.month and self.run_id is None:
            return runs.require_month(db, optional_month(self.month))
        return runs.chosen_run(db, optional_day(self.as_of), self.run_id)


@dataclass(frozen=True)
class ShownRun:
    id: int
    as_of: date
    identity: str
    prior_as_of: date | None
    synthetic: bool
    notices: list[Notice]
    others: dict[int, date]  # this one, the recent nights and each month's last, newest first

    @property
    def when(self) -> When:
        return When(self.id)

    @property
    def is_superseded(self) -> bool:
        return any(each.code == "run_superseded" for each in self.notices)


def has_runs(*, home: Home = None) -> bool:
    with read_only(home) as ws:
        return runs.run_up_to(ws.db) is not None


def shown_run(ws: Workspace, run: Record) -> ShownRun:
    current = [each for each in runs.current_runs(ws.db) if each.debtors_file]
    of_months = {month_of(each.as_of): each for each in current}
    offered = [*of_months.values(), *current[-_RECENT_NIGHTS:], run]
    notices = run_warnings(ws, run)
    if any(each.as_of == run.as_of and each.id > run.id for each in current):
        message = say("Run {run_id} was superseded by a later run of the same date.", run_id=run.id)
        notices = [Notice.of("run_superseded", message)]
    return ShownRun(
        id=run.id,
        as_of=run.as_of,
        identity=runs.identity(run),
        prior_as_of=prior.as_of if (prior := prior_of(ws.db, run)) else None,
        synthetic=ws.settings.institution.synthetic,
        notices=notices,
        others={e.id: e.as_of for e in sorted(offered, key=lambda e: (e.as_of, e.id))[::-1]},
    )


def prior_of(db: Connection, run: Record) -> Record | None:
    return runs.chosen_run(db, None, run.prior_run_id) if run.prior_run_id else None


def book_values(db: Connection, run: Record) -> dict[str, list[str]]:
    """What a run has of each filter whose values are the lender's own."""
    return {
        name: values_of(db, run.id, name) for name in ("branch", "product", "currency", "rating")
    }
