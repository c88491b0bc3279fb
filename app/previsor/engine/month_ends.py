"""The stored month ends as the allowance's estimation reads them, whether or not they were run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from previsor.allowances.stages import MonthEnd
from previsor.domain.debtors import KeyRange
from previsor.domain.months import is_month_end, month_of
from previsor.engine.allowances import month_end
from previsor.engine.in_force import dated
from previsor.engine.job import DayInputs, in_force
from previsor.engine.rulebooks import rules_of_run, workspace_rulebook
from previsor.engine.workspace import Workspace
from previsor.regulation.assessment import assess
from previsor.regulation.case import Case, Prior
from previsor.regulation.collateral import with_cover
from previsor.rulebook.rules import Rules
from previsor.store import books, closings, runs
from previsor.store.book_rows import read_loans
from previsor.store.positions import read_positions
from previsor.store.records import Record
from previsor.store.results import RunFiles, run_files


@dataclass(frozen=True)
class RunMonth:
    files: RunFiles
    rules: Rules


@dataclass(frozen=True)
class UnrunMonth:
    """It is classified as a run would, with the registry where a delivery is in force."""

    institution: str
    book: Path
    day: DayInputs


StoredMonth = RunMonth | UnrunMonth


def ended_months(ws: Workspace, until: int | None = None) -> dict[int, Record]:
    """Each month's last book. A month has ended once it has one on its last day, or is closed, or
    a later month has a book. A book in the future counts only if `until` reaches its month."""
    present = books.book_on(ws.db)
    reach = max(month_of(present.as_of) if present else 0, until or 0)
    stored = (each for each in books.current_books(ws.db) if month_of(each.as_of) <= reach)
    last = {month_of(each.as_of): each for each in stored if each.file}
    closed, latest = closings.closed_months(ws.db), max(last, default=0)
    return {
        month: book
        for month, book in last.items()
        if month < latest or month in closed or is_month_end(book.as_of)
    }


def stored_months(ws: Workspace, chosen: Sequence[Record]) -> list[StoredMonth]:
    by_month, rulebook = runs.month_runs(ws.db), workspace_rulebook(ws.home)
    found: list[StoredMonth] = []
    for book in chosen:
        run = by_month.get(month_of(book.as_of))
        if run and run.book_id == book.id and run.debtors_file:
            files = replace(run_files(ws.archive, run), as_of=book.as_of)
            found.append(RunMonth(files, rules_of_run(ws.db, run)))
            continue
        # A book older than the rulebook is classified by its first rules.
        then = dated(ws.db, book.as_of)
        then = then.model_copy(update={"as_of": max(book.as_of, rulebook.starts_on)})
        day = replace(in_force(ws.archive, then, rulebook), as_of=book.as_of)
        found.append(UnrunMonth(ws.settings.institution.code, ws.archive.path(book.file), day))
    return found


def month_by_month(months: Sequence[StoredMonth], keys: KeyRange) -> Iterator[MonthEnd]:
    prior = Prior()
    for place, month in enumerate(months):
        if isinstance(month, RunMonth):
            yield month_end(month.files, month.rules, keys)
            continue
        if place and isinstance(before := months[place - 1], RunMonth):
            prior = Prior(before.files.as_of, before.files.debtors(keys), before.files.loans(keys))
        day = month.day
        loans = with_cover(read_loans(month.book, keys), day.rules)
        positions = read_positions(day.delivery, loans["debtor_key"].unique())
        case = Case(day.as_of, month.institution, loans, positions, None, day.overrides, prior)
        results = assess(case, day.rules)
        prior = Prior(day.as_of, results.debtors, results.loans)
        yield MonthEnd(day.as_of, loans, results.debtors)
