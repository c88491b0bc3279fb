"""The one reader of tables: CSV and its kin, workbooks and Parquet, however they were saved.

It gives the cells between the header and the footer, in batches. `columns` and `data` give them
their meaning.
"""

import math
import threading
from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from previsor import progress
from previsor.errors import InputError, Notice, PrevisorError, Problem
from previsor.intake.tables import footer, markup, number_format, numbers, totals
from previsor.intake.tables.cells import Batch, Cells, Source
from previsor.intake.tables.delimited import open_delimited
from previsor.intake.tables.headers import is_header
from previsor.intake.tables.number_format import MARK_NAMES, NumberFormat
from previsor.intake.tables.problems import Mask, Problems, refusal, second_table
from previsor.language import joined, say
from previsor.pipeline import ahead

if TYPE_CHECKING:
    from previsor.intake.tables.workbook import Workbook

_PREVIEW_BYTES = 600 * 10**6
_PROBLEMS_SEARCHED, _TITLE_ROWS = 50, 4  # for the header of a second table
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_PACKED = (b"7z\xbc\xaf", b"\x1f\x8b", b"Rar!", b"%PDF")


@dataclass(frozen=True)
class ReadOptions:
    """What a file may leave unsaid. `decimal` is "." or ","; `sheet` is a name or a number."""

    decimal: str | None = None
    sheet: str | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        if self.decimal not in (None, *numbers.MARKS):
            raise PrevisorError(
                say("{decimal!r} is not a decimal mark. Use '.' or ','.", decimal=self.decimal)
            )


@dataclass(frozen=True)
class ColumnRoles:
    """What the caller knows of the columns, by position."""

    numeric: Collection[int] = ()
    summed: Collection[int] = ()  # a totals row must agree with each of these
    text: Collection[int] = ()  # their content says nothing of the number format
    identifying: Collection[int] = ()  # every real row fills these, and a totals row does not


class Table:
    """An opened table. `known` holds the match keys of the headers that the caller expects."""

    def __init__(
        self,
        path: Path,
        options: ReadOptions,
        known: Collection[str] = (),
        source: Source | None = None,
    ) -> None:
        self.path, self.known = path, known
        self.problems = Problems(str(path))
        self.notices: list[Notice] = []
        self.roles = ColumnRoles()
        self.totals_row: int | None = None
        self.usual_decimal: str | None = None  # for a file whose own numbers do not settle it
        self._source = source or _open(path, options, known)
        self._subtotals: dict[int, Batch] = {}  # by first row, since each pass finds them again
        self._footer: footer.Footer | None = None
        self._format = NumberFormat(options.decimal) if options.decimal else None
        self._previewed: deque[Batch] = deque()
        self._deciding = threading.Lock()
        self.headers = [header.strip().strip("\ufeff\u200b") for header in self._source.headers]
        self.titles = self._source.titles
        self.header_row = self._source.header_row
        self.single_precision = self._source.single_precision
        self.has_uncalculated = self._source.has_uncalculated

    def label(self, index: int) -> str:
        """What a user calls a column: its header, unless it has none of its own."""
        header = self.headers[index]
        if header and self.headers.index(header) == index:
            return header
        return f"{header} #{index + 1}".lstrip()

    @property
    def description(self) -> str:
        parts = [self._source.description]
        if self._format and self._format.mark:
            parts.append(MARK_NAMES[self._format.mark])
        if self.totals_row:
            parts.append(say("totals checked on row {totals_row}", totals_row=self.totals_row))
        if count := sum(map(len, self._subtotals.values())):
            parts.append(say("{count:,} subtotal(s) checked", count=count))
        return joined(", ", parts)

    @property
    def notes(self) -> tuple[str, ...]:
        """The text under the table, once its rows have been read."""
        return self._footer.notes if self._footer else ()

    def batches(self) -> Iterator[Batch]:
        """The rows, once: reports ill-formed lines and checks the totals row on the way."""
        unnamed = {index for index, header in enumerate(self.headers) if not header}
        unnamed -= {*self.roles.numeric, *self.roles.text}
        with progress.step(
            say("Reading {name}", name=self.path.name), self._source.size
        ) as advance:
            for batch in _emptying(self._previewed) if self._previewed else self._body():
                for row in batch.rows[_misfits(batch)].tolist():
                    remedy = say("Look for a missing cell, or a separator or quote inside one.")
                    self.problems.add(Problem(batch.misfits[row], remedy, row))
                for index in [each for each in unnamed if batch.columns[each].filled.any()]:
                    unnamed.remove(index)
                    message = say(
                        "Column {index} has values but no header, and was left out.",
                        index=index + 1,
                    )
                    self.notices.append(Notice("unnamed_column", message, {"column": index + 1}))
                yield batch.where(~_misfits(batch))
                advance(batch.progress)
        if self._subtotals and not self.problems.count:
            self._check_subtotals()
        elif self._footer and self._footer.totals and not self.problems.count:
            self._check_totals(self._footer.totals)
        if self._footer and self._footer.note_rows:
            row = self._footer.note_rows[0]
            message = say("The text from row {row} on was taken for a note, and left out.", row=row)
            self.notices.append(Notice("footnote", message, {"row": row}))

    def refuse_second_table(self) -> None:
        """If another header stands among the faulty rows, what is wrong under it is no news."""
        problems = self.problems.in_order()
        faulty = [each.row for each in problems[:_PROBLEMS_SEARCHED] if each.row]
        near = [row + below for row in faulty for below in range(_TITLE_ROWS + 1)]
        for batch in self._source.read() if faulty else ():
            found = batch.where(np.isin(batch.rows, near))
            start = None  # of the titles right above
            for at, row in enumerate(found.rows.tolist()):
                cells = [each[at] for each in found.columns]
                if sum(map(bool, cells)) <= 1:
                    start = start or row
                elif not is_header(cells, self.known) or (cells == self.headers and not start):
                    start = None
                elif row in faulty or any(start <= each < row for each in faulty if start):
                    above = [each for each in problems if (each.row or 0) < (start or row)]
                    raise InputError(self.problems.source, [*above, second_table(row)])
            if len(batch) and batch.rows[-1] >= max(near):
                return

    def sample(self) -> Batch | None:
        """The first rows, as they stand."""
        batches = (_without_blank_rows(batch) for batch in self._source.read())
        first = next((batch for batch in batches if len(batch)), None)
        return first and first.where(~_misfits(first))

    def scan(self) -> Iterator[Batch]:
        """The same rows, as often as needed and with no reporting."""
        return (batch.where(~_misfits(batch)) for batch in self._body())

    def preview(self) -> Iterator[Batch]:
        """A scan before `batches`, which then need not parse a file of ordinary size again."""
        kept: deque[Batch] | None = deque()
        size = 0
        for batch in ahead(self._body(), 2):
            size += sum(cells.values.nbytes for cells in batch.columns)
            if kept is not None and size <= _PREVIEW_BYTES:
                kept.append(batch)
            else:
                kept = None
            yield batch.where(~_misfits(batch))
        self._previewed = kept or deque()

    def decimal_mark(self) -> str | None:
        with self._deciding:
            if self._format is None:
                taken = {*self.roles.numeric, *self.roles.text}
                others = [at for at, name in enumerate(self.headers) if name and at not in taken]
                self._format = number_format.decide(self.scan(), self.roles.numeric, others)
                if self._format.mark is None:
                    self._format = NumberFormat(self.usual_decimal)
            return self._format.mark

    def not_numbers(self, cells: Cells) -> list[tuple[str, str]]:
        """Why each of these cells could not be read as a number, and the remedy."""
        self.decimal_mark()
        return number_format.explain(cells, self._format or NumberFormat(None))

    def _body(self) -> Iterator[Batch]:
        held: Batch | None = None
        for raw in self._source.read():
            batch = _without_blank_rows(raw)
            if held is None:
                held = batch
            elif min(len(held), len(batch)) <= footer.ROWS_SEARCHED:
                held = held.followed_by(batch)
            else:
                yield self._without_subtotals(held)
                held = batch
        if held:
            self._footer = found = footer.find_footer(held, self.roles.identifying)
            yield self._without_subtotals(held.where(np.arange(len(held)) < found.first))

    def _without_subtotals(self, batch: Batch) -> Batch:
        ids = self.roles.identifying
        if not (ids and self.roles.summed and len(batch)):
            return batch
        batch = batch.where(~totals.repeated_headers(batch, self.headers, ids))
        batch = batch.where(~totals.headings(batch, ids))
        found = totals.subtotal_rows(batch, ids, self.roles.summed)
        if found.all():  # then there is nothing that they could add up
            return batch
        if found.any():
            self._subtotals[int(batch.rows[0])] = batch.where(found)
        return batch.where(~found)

    def _check_subtotals(self) -> None:
        found = [self._subtotals[row] for row in sorted(self._subtotals)]
        if self._footer and self._footer.totals:
            self.totals_row = int(self._footer.totals.rows[0])
            found.append(self._footer.totals)
        summed = {index: self.label(index) for index in self.roles.summed}
        rows = reduce(Batch.followed_by, found)
        for problem in totals.wrong_subtotals(rows, self.scan, summed, self.decimal_mark):
            self.problems.add(problem)

    def _check_totals(self, row: Batch) -> None:
        """Each summed column must agree; where none is declared, any one column."""
        self.totals_row = int(row.rows[0])
        stated = {
            index: float(numbers.floats(row.columns[index], self.decimal_mark)[0])
            for index in self.roles.summed or range(len(self.headers))
            if row.columns[index].matching(r"\d|^#")[0]
        }
        parts: dict[int, list[float]] = {index: [] for index in stated}
        count = 0
        for batch in self.scan():
            count += len(batch)
            for index, sums in parts.items():
                values = numbers.floats(batch.columns[index], self.decimal_mark)
                sums.append(math.fsum(values[~np.isnan(values)].tolist()))
        wrong = {
            index: total
            for index, sums in parts.items()
            if not math.isclose(
                total := math.fsum(sums), stated[index], rel_tol=1e-15, abs_tol=0.006
            )
        }
        if self.roles.summed or (len(wrong) == len(stated) and count not in stated.values()):
            for index, total in wrong.items():
                said, header = row.columns[index][0], self.headers[index]
                self.problems.add(totals.wrong_total(said, total, self.totals_row, header))


def start_of(path: Path) -> bytes:
    """A file's first bytes, which tell what it is better than its name does."""
    if path.exists() and not path.is_file():
        raise refusal(
            path, say("it is a folder or a pipe, not a file."), say("Name the file itself.")
        )
    try:
        with path.open("rb") as file:
            start = file.read(4096)
    except OSError as error:
        if isinstance(error, FileNotFoundError):
            message = say(
                "Cannot read {path}: No such file or directory. Check the path.", path=path
            )
            raise PrevisorError(message) from error
        raise PrevisorError(
            say(
                "Cannot read {path}: {strerror}. Check the path.",
                path=path,
                strerror=error.strerror,
            )
        ) from error
    if markup.is_markup(start) and not markup.has_table(path):
        raise markup.failed_download(path)
    return start


def open_workbook(path: Path, encoding: str | None) -> "Workbook | None":
    """None for a file that has no sheets."""
    start = start_of(path)
    if not (start.startswith(_WORKBOOKS) or markup.is_markup(start)):
        return None
    from previsor.intake.tables.workbook import Workbook

    return Workbook(path, start, encoding)


def _open(path: Path, options: ReadOptions, known: Collection[str]) -> Source:
    if workbook := open_workbook(path, options.encoding):
        return workbook.source(workbook.only_table(options.sheet, known), known)
    start = start_of(path)
    if start.startswith(b"PAR1"):
        from previsor.intake.tables.parquet import open_parquet

        return open_parquet(path)
    if start.startswith(_PACKED):
        raise refusal(
            path, say("it is an archive or a PDF."), say("Give a CSV, xlsx, xls or Parquet file.")
        )
    return open_delimited(path, start, options.encoding, known)


def _emptying(batches: deque[Batch]) -> Iterator[Batch]:
    while batches:
        yield batches.popleft()


def _misfits(batch: Batch) -> Mask:
    return np.isin(batch.rows, list(batch.misfits))


def _without_blank_rows(batch: Batch) -> Batch:
    blank = np.flatnonzero(~_misfits(batch))
    for cells in batch.columns:
        if not len(blank):
            return batch
        blank = blank[~(cells if len(blank) == len(cells) else cells.take(blank)).filled]
    return batch.where(~np.isin(np.arange(len(batch)), blank))
