"""The one reader of tables: CSV and its kin, workbooks and Parquet, however they were saved.

It gives the cells between the header and the footer, in batches. `columns` and `data` give them
their meaning.
"""

import math
import re
import threading
from collections import deque
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from previsor import progress
from previsor.errors import Notice, PrevisorError, Problem
from previsor.intake.tables import footer, number_format, numbers
from previsor.intake.tables.cells import Batch, Cells, Source
from previsor.intake.tables.delimited import open_delimited
from previsor.intake.tables.number_format import MARK_NAMES, NumberFormat
from previsor.intake.tables.problems import Mask, Problems, quoted, refusal
from previsor.language import joined, say
from previsor.pipeline import ahead

_PREVIEW_BYTES = 600 * 10**6
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_PACKED = (b"7z\xbc\xaf", b"\x1f\x8b", b"Rar!", b"%PDF")
_MARKUP = re.compile(
    rb"(?:\xef\xbb\xbf)?\s*<(?:!doctype|!--|\?xml|html|head|body|table|meta)", re.I
)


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

    def __init__(self, path: Path, options: ReadOptions, known: Collection[str] = ()) -> None:
        self.path = path
        self.problems = Problems(str(path))
        self.notices: list[Notice] = []
        self.roles = ColumnRoles()
        self.totals_row: int | None = None
        self._source = _open(path, options, known)
        self._footer: footer.Footer | None = None
        self._format = NumberFormat(options.decimal) if options.decimal else None
        self._previewed: deque[Batch] = deque()
        self._deciding = threading.Lock()
        self.headers = [header.strip().strip("\ufeff\u200b") for header in self._source.headers]
        self.titles = self._source.titles
        self.header_row = self._source.header_row

    @property
    def description(self) -> str:
        parts = [self._source.description]
        if self._format and self._format.mark:
            parts.append(MARK_NAMES[self._format.mark])
        if self.totals_row:
            parts.append(say("totals checked on row {totals_row}", totals_row=self.totals_row))
        return joined(", ", parts)

    def batches(self) -> Iterator[Batch]:
        """The rows, once: reports ill-formed lines and checks the totals row on the way."""
        unnamed = {index for index, header in enumerate(self.headers) if not header}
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
        if self._footer and self._footer.totals and not self.problems.count:
            self._check_totals(self._footer.totals)
        if self._footer and self._footer.note_rows:
            row = self._footer.note_rows[0]
            message = say("The text from row {row} on was taken for a note, and left out.", row=row)
            self.notices.append(Notice("footnote", message, {"row": row}))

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
                yield held
                held = batch
        if held:
            self._footer = found = footer.find_footer(held, self.roles.identifying)
            yield held.where(np.arange(len(held)) < found.first)

    def _check_totals(self, totals: Batch) -> None:
        """Each summed column must agree; where none is declared, any one column."""
        self.totals_row = int(totals.rows[0])
        stated = {
            index: float(numbers.floats(totals.columns[index], self.decimal_mark)[0])
            for index in self.roles.summed or range(len(self.headers))
            if totals.columns[index].matching(r"\d|^#")[0]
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
                message = say(
                    "the totals row says {stated}, but the rows add up to {total:.2f}.",
                    stated=quoted(totals.columns[index][0]),
                    total=total,
                )
                remedy = say("Look for missing or filtered rows, or remove the totals row.")
                self.problems.add(Problem(message, remedy, self.totals_row, self.headers[index]))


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
    if _MARKUP.match(start):
        raise refusal(
            path,
            say("it is an HTML or XML page, which is what a failed download leaves."),
            say("Download it again; if Excel opens it, save it from there as xlsx."),
        )
    return start


def _open(path: Path, options: ReadOptions, known: Collection[str]) -> Source:
    start = start_of(path)
    if start.startswith(_WORKBOOKS):
        from previsor.intake.tables.workbook import open_workbook

        return open_workbook(path, start.startswith(b"PK"), options.sheet, known)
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
