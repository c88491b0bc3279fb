"""A search, or the debtors behind a total: a page at a time, or whole in a workbook."""

import threading
from dataclasses import dataclass
from pathlib import Path

from previsor.domain.money import pesos
from previsor.domain.selection import NEXT_BY_RULE, Selection
from previsor.engine.inputs import RunInputs
from previsor.engine.movements import movements_of, overrides_hide_the_rule
from previsor.engine.rulebooks import rules_of_run
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.reporting import lists
from previsor.reporting.formats import notice_text
from previsor.reporting.wording import Wording
from previsor.store.debtor_lists import DebtorList
from previsor.store.debtor_lists import Movements as Movements
from previsor.store.records import Record
from previsor.store.run_columns import RunColumns
from previsor.workflows.browsing.paging import Page, Paging
from previsor.workflows.browsing.shown_run import ShownRun, When, book_values, prior_of, shown_run

_WORKBOOK_CHUNK = 100_000
# However many people ask at once, only so many lists are in memory.
_TURNS = threading.Semaphore(2)


@dataclass(frozen=True)
class DebtorsPage:
    run: ShownRun
    selection: Selection
    page: Page
    totals: dict[str, int]  # of the whole list, in centavos
    offered: dict[str, list[str]]  # the values of the filters that depend on the book


def run_to_work_out(selection: Selection, when: When, *, home: Home = None) -> int | None:
    """The run whose `movements` the selection needs, if it needs any."""
    if not (selection.cause or selection.next in NEXT_BY_RULE):
        return None
    with read_only(home) as ws:
        run = when.run(ws.db)
        return int(run.id) if _needs_movements(selection, RunInputs.of(ws.db, run)) else None


def movements(run_id: int, *, home: Home = None) -> Movements:
    """It takes about as long as the run's rules did, so keep the result."""
    with read_only(home) as ws:
        return movements_of(ws, When(run_id).run(ws.db))


def list_debtors(
    selection: Selection,
    when: When,
    paging: Paging,
    *,
    moved: Movements | None = None,
    home: Home = None,
) -> DebtorsPage:
    with _TURNS, read_only(home) as ws:
        run = when.run(ws.db)
        found, names = _selected(ws, run, selection, moved), _columns(selection)
        totals, paging = _totals(found, names), _settled(paging, found, selection)
        rows = found.ordered(paging.sort, paging.descending, paging.start, paging.stop)
        page = Page(found.table(rows, names), len(found), paging)
        return DebtorsPage(shown_run(ws, run), selection, page, totals, book_values(ws.db, run))


def export_debtors(
    selection: Selection,
    when: When,
    paging: Paging,
    *,
    output: Path,
    lang: str,
    moved: Movements | None = None,
    home: Home = None,
) -> None:
    words = Wording(lang, *lists.CATALOGUES)
    with read_only(home) as ws:
        run = when.run(ws.db)
        found, names = _selected(ws, run, selection, moved), _columns(selection)
        paging, shown = _settled(paging, found, selection), shown_run(ws, run)
        rows = found.ordered(paging.sort, paging.descending, 0, len(found))
        chunks = (
            lists.readable(found.table(rows[start : start + _WORKBOOK_CHUNK], names), words)
            for start in range(0, max(len(rows), 1), _WORKBOOK_CHUNK)
        )
        sums = {n: pesos(v) if n in lists.MONEY else v for n, v in _totals(found, names).items()}
        facts = {"as_of": run.as_of, "run": shown.identity, "debtors": len(found), **sums}
        remarks = [
            *lists.described(selection, words).values(),
            *(notice_text(each, lang) for each in shown.notices),
            words("lists.personal"),
        ]
        lists.write_list(output, chunks, facts, remarks, words, synthetic=shown.synthetic)


def _needs_movements(selection: Selection, inputs: RunInputs) -> bool:
    by_rule = selection.next in NEXT_BY_RULE
    return bool(selection.cause) or (by_rule and overrides_hide_the_rule(inputs))


def _selected(
    ws: Workspace, run: Record, selection: Selection, moved: Movements | None
) -> DebtorList:
    def columns(of: Record) -> RunColumns:
        return RunColumns(ws.archive, of, rules_of_run(ws.db, of))

    inputs, prior = RunInputs.of(ws.db, run), prior_of(ws.db, run)
    if selection.looks_back and prior is None:
        raise PrevisorError(
            say("No month before {as_of} was run, so nothing has moved yet.", as_of=run.as_of)
        )
    moved = (moved or movements_of(ws, run)) if _needs_movements(selection, inputs) else None
    before = columns(prior) if prior and selection.looks_back else None
    return DebtorList(selection, columns(run), before, moved, inputs.first_definitions)


def _columns(selection: Selection) -> list[str]:
    back, ahead = selection.looks_back, bool(selection.next)
    return [
        *("debtor_id", "debtor_name", "branch"),
        *(["prior_category"] * back),
        "category",
        *(["next_category"] * ahead),
        *("reason", "days_past_due", "loans", "exposure", "provision"),
        *(["change"] * back),
        *(["next_change"] * ahead),
    ]


def _totals(found: DebtorList, names: list[str]) -> dict[str, int]:
    return {name: found.total(name) for name in ("loans", *lists.MONEY) if name in names}


def _settled(paging: Paging, found: DebtorList, selection: Selection) -> Paging:
    """By default, those who weigh most in the total come first."""
    usual = "change" if selection.looks_back else "next_change" if selection.next else "provision"
    return paging.settled(len(found), _columns(selection), usual, found.total(usual) >= 0)
