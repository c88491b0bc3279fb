"""Excel workbooks, xlsx and xls: picks the sheet and turns its cells into text."""

from collections.abc import Collection, Sequence
from datetime import date, datetime
from pathlib import Path

import numpy as np
import pyarrow as pa
from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from previsor.intake.tables import limits
from previsor.intake.tables.cells import Batch, Cells, Source
from previsor.intake.tables.excel_faults import Failed, failed_formulas, unopenable
from previsor.intake.tables.headers import ROWS_SEARCHED, find_header, known_count, normal_name
from previsor.intake.tables.problems import refusal, too_many_columns
from previsor.language import say

_BATCH_CELLS = 1_000_000


def open_workbook(path: Path, is_zip: bool, sheet: str | None, known: Collection[str]) -> Source:
    failed = failed_formulas(path, is_zip)
    try:
        # Opened as a stream, so that its content decides the format, not its extension.
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as workbook:
            name = _named(path, workbook, sheet) if sheet else _only_table(path, workbook, known)
            chosen = workbook.get_sheet_by_name(name)
            grid, merged = _grid(chosen), chosen.merged_cell_ranges or []
    except CalamineError:
        raise unopenable(path) from None
    _square_up(path, grid, failed.get(name, {}))
    header = find_header(_head(grid), known)
    if header is None:
        raise refusal(
            path, say("sheet {name!r} is empty.", name=name), say("Name another with --sheet.")
        )
    for (top, _left), (bottom, _right) in merged:
        if header < top < min(bottom, len(grid) - 1) and any(cell != "" for cell in grid[top + 1]):
            message = say("a merged cell spans several rows, and only the first holds its value.")
            raise refusal(path, message, say("Unmerge it and fill in each row."), top + 1)
    step = _BATCH_CELLS // len(grid[0])
    batches = [_batch(grid[at : at + step], at + 1) for at in range(header + 1, len(grid), step)]
    headers = [_text(value) for value in grid[header]]
    size = len(grid) - header - 1
    return Source(
        say("sheet {name!r}", name=name),
        headers,
        header + 1,
        _head(grid[:header]),
        size,
        lambda: iter(batches),
    )


def _square_up(path: Path, grid: list[list[object]], failed: Failed) -> None:
    """Put the failed formulas in their places, and give all rows one width."""
    for (row, column), text in failed.items():
        grid += [[] for _ in range(row + 1 - len(grid))]
        grid[row] += [""] * (column + 1 - len(grid[row]))
        grid[row][column] = text
    width = max(map(len, grid), default=0)
    if width > limits.COLUMNS:
        raise too_many_columns(path)
    for cells in grid:
        cells += [""] * (width - len(cells))


def _grid(sheet: CalamineSheet, rows: int | None = None) -> list[list[object]]:
    return [list(row) for row in sheet.to_python(skip_empty_area=False, nrows=rows)]


def _head(grid: Sequence[Sequence[object]]) -> list[list[str]]:
    return [[_text(value) for value in row] for row in grid[:ROWS_SEARCHED]]


def _named(path: Path, workbook: CalamineWorkbook, wanted: str) -> str:
    names = workbook.sheet_names
    alike = [name for name in names if normal_name(name) == normal_name(wanted)]
    if wanted in names:
        return wanted
    if len(alike) == 1:
        return alike[0]
    if wanted.isdecimal() and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    raise refusal(
        path,
        say("it has no sheet {wanted!r}.", wanted=wanted),
        say("Give --sheet one of {names}.", names=names),
    )


def _only_table(path: Path, workbook: CalamineWorkbook, known: Collection[str]) -> str:
    """The one visible sheet that holds such a table. A guess could drop half a book."""
    names = [
        sheet.name
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
    ]
    if len(names) == 1:
        return names[0]
    heads = {name: _head(_grid(workbook.get_sheet_by_name(name), ROWS_SEARCHED)) for name in names}
    merits = {name: _merit(head, known) for name, head in heads.items()}
    best = max(merits.values(), default=0)
    tables = [name for name, merit in merits.items() if merit >= min(best, 4)]
    if len(tables) != 1:
        raise refusal(
            path,
            say(
                "it is not clear which sheet to read: {tables}.",
                tables=tables or workbook.sheet_names,
            ),
            say("Name one with --sheet."),
        )
    return tables[0]


def _merit(head: list[list[str]], known: Collection[str]) -> int:
    """How many expected headers a sheet has; with none expected, whether it holds a table."""
    if known:
        return max((known_count(row, known) for row in head), default=0)
    return int(sum(sum(map(bool, row)) > 1 for row in head) > 1)


def _batch(rows: Sequence[Sequence[object]], first_row: int) -> Batch:
    columns = [
        Cells(
            pa.array([_text(value) for value in values], pa.string()),
            np.array([type(value) in (int, float) for value in values]),
        )
        for values in zip(*rows, strict=True)
    ]
    return Batch(np.arange(first_row, first_row + len(rows)), columns, len(rows))


def _text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, float):
        # Excel keeps 15 digits; the rest is binary noise, as in 0.1 + 0.2.
        return f"{value:.15g}"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return value.isoformat() if isinstance(value, date) else str(value)
