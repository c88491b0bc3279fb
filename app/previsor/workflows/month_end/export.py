"""A run's results as tables, and as files."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Literal

import pandas as pd

from previsor.engine.headroom import headroom_tables, prepare_measuring
from previsor.engine.outlook import outlook_tables
from previsor.engine.staleness import run_warnings
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice
from previsor.reporting import exports
from previsor.reporting.headings import for_people
from previsor.reporting.tables import check_format, write_chunks
from previsor.store import runs
from previsor.store.allowances import allowance_detail, allowances_path
from previsor.store.records import Record, notices_from_json
from previsor.store.results import run_files
from previsor.workflows.arguments import Day, optional_day

Kind = Literal["debtors", "loans", "outlook", "headroom", "allowances"]
Tables = tuple[Iterator[pd.DataFrame], list[Notice]]


@dataclass(frozen=True)
class ExportSummary:
    output: Path
    as_of: date
    run_id: int
    rows: int
    notices: list[Notice]


def debtors(as_of: Day | None = None, *, home: Home = None) -> pd.DataFrame:
    """One row for each debtor of the run of a date, by default the latest."""
    return _whole("debtors", as_of, home)


def loans(as_of: Day | None = None, *, home: Home = None) -> pd.DataFrame:
    """One row for each loan of the run of a date, by default the latest."""
    return _whole("loans", as_of, home)


def outlook(as_of: Day | None = None, *, home: Home = None) -> pd.DataFrame:
    """Each debtor's category and provision now and on the first of next month."""
    return _whole("outlook", as_of, home)


def headroom(as_of: Day | None = None, *, home: Home = None) -> pd.DataFrame:
    """For each debtor not yet caught, the smallest change that would trip the discrepancy rule."""
    return _whole("headroom", as_of, home)


def loan_allowances(as_of: Day | None = None, *, home: Home = None) -> pd.DataFrame:
    """Each loan's stage and IFRS 9 allowance, in a run that had a model."""
    return _whole("allowances", as_of, home)


def export(
    kind: Kind,
    as_of: Day | None = None,
    *,
    output: Path | str,
    lang: str | None = None,
    home: Home = None,
) -> ExportSummary:
    """Write one of those tables as .csv, .xlsx or .parquet, in bounded memory.

    With `lang`, headers and coded values are words for people, which no script should rely on.
    """
    path, sizes = Path(output), []
    check_format(path)
    with read_only(home) as ws:
        run = runs.require_run(ws.db, optional_day(as_of))
        tables, notices = _tables(kind, ws, run)

        def counted(table: pd.DataFrame) -> pd.DataFrame:
            sizes.append(len(table))
            return for_people(table, lang) if lang else table

        write_chunks(map(counted, tables), path)
    return ExportSummary(path, run.as_of, run.id, sum(sizes), notices)


def _whole(kind: Kind, as_of: Day | None, home: Home) -> pd.DataFrame:
    with read_only(home) as ws:
        tables, _notices = _tables(kind, ws, runs.require_run(ws.db, optional_day(as_of)))
        return pd.concat(tables, ignore_index=True)


def _headroom(ws: Workspace, run: Record) -> Tables:
    measuring, notices = prepare_measuring(ws, run)
    return headroom_tables(ws, measuring), notices


def _allowances(ws: Workspace, run: Record) -> Tables:
    path = allowances_path(ws.archive, run)
    notices = [e for e in notices_from_json(run.notices) if e.code.startswith("allowance_")]
    return allowance_detail(run_files(ws.archive, run), path), notices


def _tables(kind: Kind, ws: Workspace, run: Record) -> Tables:
    notices = run_warnings(ws, run)
    source, columns = _KINDS[kind]
    tables, more = source(ws, run)
    synthetic = ws.settings.institution.synthetic
    return (exports.shaped(each, columns, run.as_of, synthetic) for each in tables), notices + more


_KINDS: dict[Kind, tuple[Callable[[Workspace, Record], Tables], tuple[str, ...]]] = {
    "debtors": (lambda ws, run: (run_files(ws.archive, run).named_debtors(), []), exports.DEBTORS),
    "loans": (lambda ws, run: (run_files(ws.archive, run).loan_detail(), []), exports.LOANS),
    "outlook": (outlook_tables, exports.OUTLOOK),
    "headroom": (_headroom, exports.HEADROOM),
    "allowances": (_allowances, exports.ALLOWANCES),
}
