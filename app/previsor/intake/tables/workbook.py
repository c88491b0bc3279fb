"""Workbooks, and what passes for one: picks a sheet and turns its cells into text."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path

import numpy as np
import pyarrow as pa
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from previsor.intake.tables import limits, markup, xlsx_faults
from previsor.intake.tables.cells import UNCALCULATED, Batch, Cells, Failed, Grid, Source
from previsor.intake.tables.headers import ROWS_SEARCHED, find_header, known_count, normal_name
from previsor.intake.tables.problems import (
    merged_down,
    no_such_sheet,
    refusal,
    too_many_cells,
    too_many_columns,
    unopenable,
)
from previsor.language import say

_BATCH_CELLS = 1_000_000
_ENOUGH_HEADERS = 4


class Workbook:
    """An xlsx, an xls, or markup that Excel opens as one. `start` is the file's first bytes."""

    def __init__(self, path: Path, start: bytes, encoding: str | None) -> None:
        self.path = path
        self._failed: dict[str, Failed] = {}
        self._grids: dict[str, Grid] = {}
        self._heads: dict[str, list[list[str]]] = {}
        if markup.is_markup(start):
            self._grids = markup.markup_grids(path, encoding)
            self.names = self.sheets = self.visible = list(self._grids)
            return
        if start.startswith(b"PK"):
            self._failed = xlsx_faults.failed_formulas(path)
        else:
            from previsor.intake.tables import xls_faults

            self._failed = xls_faults.failed_formulas(path)
        with self._opened() as workbook:
            self.names = workbook.sheet_names
            sheets = [
                each for each in workbook.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet
            ]
        self.sheets = [each.name for each in sheets]
        self.visible = [each.name for each in sheets if each.visible == SheetVisibleEnum.Visible]

    def head(self, name: str) -> list[list[str]]:
        """A sheet's first rows, as text."""
        if not self._heads:
            grids = self._grids
            if not grids:
                with self._opened() as workbook:
                    grids = {each: _grid(workbook, each, ROWS_SEARCHED)[0] for each in self.sheets}
            self._heads = {each: _head(grid) for each, grid in grids.items()}
        return self._heads.get(name, [])

    def named(self, wanted: str) -> str | None:
        alike = [name for name in self.names if normal_name(name) == normal_name(wanted)]
        if wanted in self.names:
            return wanted
        if len(alike) == 1:
            return alike[0]
        if wanted.isdecimal() and 1 <= int(wanted) <= len(self.names):
            return self.names[int(wanted) - 1]
        return None

    def likeliest(self, known: Collection[str], among: list[str]) -> list[str]:
        """The sheets that have most claim to be the table with these headers."""
        if len(among) == 1:
            return among
        merits = {name: _merit(self.head(name), known) for name in among}
        best = max(merits.values(), default=0)
        return [name for name, merit in merits.items() if merit >= min(best, _ENOUGH_HEADERS)]

    def only_table(self, wanted: str | None, known: Collection[str]) -> str:
        """The sheet that was named, or the only one that fits: a guess could drop half a table."""
        if wanted:
            if (name := self.named(wanted)) is None:
                raise no_such_sheet(self.path, wanted, self.names)
            return name
        if len(tables := self.likeliest(known, self.visible)) != 1:
            message = say(
                "it is not clear which sheet to read: {tables}.", tables=tables or self.names
            )
            raise refusal(self.path, message, say("Name one with --sheet."))
        return tables[0]

    def source(self, name: str, known: Collection[str]) -> Source:
        path, failed = self.path, self._failed.get(name, {})
        if self._grids:
            grid, merged = self._grids[name], list[tuple[int, int]]()
        else:
            with self._opened() as workbook:
                grid, merged = _grid(workbook, name)
        _square_up(path, grid, failed)
        header = find_header(_head(grid), known)
        if not name and (header is None or len(grid[0]) < 2):
            raise markup.failed_download(path)
        if header is None:
            message = say("sheet {name!r} is empty.", name=name)
            raise refusal(path, message, say("Name another with --sheet."))
        for top, bottom in merged:
            if header < top < min(bottom, len(grid) - 1) and any(c != "" for c in grid[top + 1]):
                raise merged_down(path, top + 1)
        step = _BATCH_CELLS // len(grid[0])
        batches = [
            _batch(grid[at : at + step], at + 1) for at in range(header + 1, len(grid), step)
        ]
        return Source(
            say("sheet {name!r}", name=name) if name else say("an HTML table"),
            [_text(value) for value in grid[header]],
            header + 1,
            _head(grid[:header]),
            len(grid) - header - 1,
            lambda: iter(batches),
            has_uncalculated=bool(self._grids) or UNCALCULATED in failed.values(),
        )

    @contextmanager
    def _opened(self) -> Iterator[CalamineWorkbook]:
        try:
            # Opened as a stream, so that its content decides the format, not its extension.
            with self.path.open("rb") as file, CalamineWorkbook.from_filelike(file) as workbook:
                yield workbook
        except CalamineError:
            raise unopenable(self.path) from None


def _square_up(path: Path, grid: Grid, failed: Failed) -> None:
    """Put the failed formulas in their places, and give all rows one width."""
    for (row, column), text in failed.items():
        grid += [[] for _ in range(row + 1 - len(grid))]
        grid[row] += [""] * (column + 1 - len(grid[row]))
        grid[row][column] = text
    width = max(map(len, grid), default=0)
    if width > limits.COLUMNS:
        raise too_many_columns(path)
    if width * len(grid) > limits.WORKBOOK_CELLS:
        raise too_many_cells(path)
    for cells in grid:
        cells += [""] * (width - len(cells))


def _grid(
    workbook: CalamineWorkbook, name: str, rows: int | None = None
) -> tuple[Grid, list[tuple[int, int]]]:
    """With the first and last row of each merged cell."""
    sheet = workbook.get_sheet_by_name(name)
    merged = [(top, bottom) for (top, _), (bottom, _) in sheet.merged_cell_ranges or []]
    return [list(row) for row in sheet.to_python(skip_empty_area=False, nrows=rows)], merged


def _head(grid: Sequence[Sequence[object]]) -> list[list[str]]:
    return [[_text(value) for value in row] for row in grid[:ROWS_SEARCHED]]


def _merit(head: list[list[str]], known: Collection[str]) -> int:
    """How many expected headers a sheet has; with none expected, whether it holds a table."""
    if known:
        return max((known_count(row, known) for row in head), default=0)
    return int(sum(sum(map(bool, row)) > 1 for row in head) > 1)


def _batch(rows: Sequence[Sequence[object]], first_row: int) -> Batch:
    columns = [_cells(values) for values in zip(*rows, strict=True)]
    return Batch(np.arange(first_row, first_row + len(rows)), columns, len(rows))


def _cells(values: Sequence[object]) -> Cells:
    """A column of nothing but text, or of whole numbers, needs no look at each cell."""
    types = set(map(type, values))
    if types == {str}:
        return Cells(pa.array(values, pa.string()), np.zeros(len(values), bool))
    if types == {float}:
        numbers = np.array(values)
        if ((numbers == np.floor(numbers)) & (np.abs(numbers) < 1e15)).all():
            text = pa.array(numbers.astype(np.int64)).cast(pa.string())
        else:
            text = pa.array(map("{:.15g}".format, values), pa.string())
        return Cells(text, np.ones(len(values), bool))
    return Cells(
        pa.array([_text(value) for value in values], pa.string()),
        np.array([type(value) in (int, float) for value in values]),
    )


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
