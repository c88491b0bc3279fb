"""One debtor: why it has its category, and how it got there."""

from dataclasses import dataclass
from datetime import date

from previsor.analytics.figures.portfolio import TREND_MONTHS
from previsor.domain.debtors import debtor_key, normal_id
from previsor.domain.months import month_of
from previsor.domain.stored import StoredRow
from previsor.engine.integrity import HISTORY_RUNS
from previsor.engine.workspace import Home, read_only
from previsor.reporting.explanation import Explanation
from previsor.store import records, runs
from previsor.store.debtor_rows import optional_result_of, standing_of
from previsor.store.tables.inputs import book
from previsor.workflows.browsing.shown_run import ShownRun, When, shown_run
from previsor.workflows.month_end.explained_debtor import explained, stored_debtor

# Each month is another file to open. Past so many debtors, two years of them make a slow page.
_LARGE_BOOK = 250_000


@dataclass(frozen=True)
class MonthStanding:
    run_id: int
    as_of: date
    standing: StoredRow | None  # None where it was not in the book, or the detail was pruned
    is_pruned: bool

    @property
    def month(self) -> int:
        return month_of(self.as_of)


@dataclass(frozen=True)
class DebtorFile:
    debtor_id: str
    run: ShownRun
    history: list[MonthStanding]  # newest first, back to the first month that has it
    result: StoredRow | None = None  # None where this run lacks the debtor
    explanation: Explanation | None = None
    loans: tuple[StoredRow, ...] = ()  # row for row with the explanation's


def debtor_file(debtor_id: str, when: When, *, lang: str, home: Home = None) -> DebtorFile:
    debtor = normal_id(debtor_id)
    key = debtor_key(debtor)
    with read_only(home) as ws:
        run = when.run(ws.db)
        is_large = records.by_id(ws.db, book, run.book_id).debtors > _LARGE_BOOK
        history = [
            MonthStanding(
                each.id,
                each.as_of,
                standing_of(ws.archive, each, key) if each.debtors_file else None,
                is_pruned=not each.debtors_file,
            )
            for each in runs.lineage(ws.db, run, TREND_MONTHS if is_large else HISTORY_RUNS)[::-1]
        ]
        while history and history[-1].standing is None:
            history.pop()
        if (result := optional_result_of(ws.archive, run, debtor)) is None:
            return DebtorFile(debtor, shown_run(ws, run), history)
        stored = stored_debtor(ws, run, result)
        told, loans = explained(ws, stored, run, lang), tuple(stored.loans)
        return DebtorFile(debtor, shown_run(ws, run), history, result, told, loans)
