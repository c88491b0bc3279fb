"""The watchlist with filters: a page at a time, or as its usual workbook."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.engine.headroom import measuring_day
from previsor.engine.in_force import dated
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Home, read_only
from previsor.reporting.watchlist import CERTAIN, Watchlist, advice, write_workbook
from previsor.store import names, records
from previsor.workflows.browsing.paging import Page, Paging, in_order, page_of, searchable
from previsor.workflows.browsing.shown_run import ShownRun, When, book_values, shown_run


@dataclass(frozen=True)
class WatchBasis:
    run: ShownRun
    branches: list[str]
    has_registry: bool
    version: str  # the list is the same for as long as this is


@dataclass(frozen=True)
class WatchFilter:
    movers: bool = False  # those certain to change category, instead of those at risk
    status: str | None = None
    branch: str | None = None
    text: str | None = None  # a name, CUIT or DNI


@dataclass(frozen=True)
class WatchPage:
    found: Watchlist  # those of the branch and the text, whatever their status
    page: Page


def watch_basis(when: When, *, home: Home = None) -> WatchBasis:
    with read_only(home) as ws:
        run = when.run(ws.db)
        known = dated(ws.db, measuring_day(ws, run))
        facts = [run.id, known.model_dump_json(), workspace_rulebook(ws.home).to_json()]
        version, branches = records.digest(str(facts)), book_values(ws.db, run)["branch"]
        return WatchBasis(shown_run(ws, run), branches, known.delivery is not None, version)


def watch_page(whole: Watchlist, wanted: WatchFilter, paging: Paging) -> WatchPage:
    found = replace(whole, debtors=_of_customers(whole.debtors, wanted))
    rows = _of_status(found.debtors, wanted)
    page = page_of(rows, paging, "provision_change" if wanted.movers else "rank", wanted.movers)
    advised = page.rows.assign(advice=advice(page.rows, whole.words))
    return WatchPage(found, replace(page, rows=advised))


def export_watched(whole: Watchlist, wanted: WatchFilter, paging: Paging, *, output: Path) -> None:
    """It has a sheet for each kind of debtor, so only a `status` leaves any kind out."""
    rows = _of_customers(whole.debtors, wanted)
    rows = _of_status(rows, wanted) if wanted.status else rows
    order = paging.settled(len(rows), list(rows.columns), "rank", False)
    write_workbook(replace(whole, debtors=in_order(rows, order, 0, len(rows))), output)


def _of_customers(rows: pd.DataFrame, wanted: WatchFilter) -> pd.DataFrame:
    if wanted.branch is not None:
        rows = rows[rows["branch"] == wanted.branch]
    if wanted.text is None:
        return rows
    found = np.isin(rows["debtor_key"], names.keys_meant(wanted.text))
    found[names.with_words(searchable(rows["debtor_name"]), wanted.text)] = True
    return rows[found]


def _of_status(rows: pd.DataFrame, wanted: WatchFilter) -> pd.DataFrame:
    if not wanted.movers:
        return rows[rows["provision_at_stake"].notna()]
    return rows[rows["status"].isin({*CERTAIN} & {wanted.status} if wanted.status else CERTAIN)]
