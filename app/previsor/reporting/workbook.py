"""Streams tables into an xlsx workbook, on further sheets past Excel's row limit.

The sheets are written here, a column at a time, because XlsxWriter takes one cell at a time. It
supplies the rest of the file: the styles, the list of sheets and the properties.
"""

import io
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

import pandas as pd
import pyarrow as pa
import xlsxwriter
from pandas.api.types import is_string_dtype
from xlsxwriter.utility import xl_range

from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.reporting.cells import STYLES, header_xml, rows_xml

SHEET_ROWS = 1_048_576
SHEET_COLUMNS = 16_384
CELL_LETTERS = 32_767  # counted in UTF-16, where an emoji is two
_TITLE_LETTERS = 31
# A part of 2 GiB needs the ZIP64 headers, which not every spreadsheet program reads.
_SHEET_BYTES = 2 * 10**9
_CELLS_AT_ONCE = 400_000
_BYTES_AT_ONCE = 20 * 10**6
_SHEETS = "xl/worksheets/"
_SHEET_START = (
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    '<sheetPr><pageSetUpPr fitToPage="{fits:d}"/></sheetPr>'
    '<sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
    "</sheetView></sheetViews><cols>{columns}</cols><sheetData>"
)
_SHEET_END = (
    '</sheetData><autoFilter ref="{area}"/>'
    '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>'
)
_WIDEST_ON_A_PAGE = 240  # in letters; a wider sheet would print too small to read


class WorkbookWriter:
    def __init__(self, file: ZipFile, cut_long_text: bool) -> None:
        self._file, self._cuts_long_text = file, cut_long_text
        self._sheets: list[tuple[str, int]] = []  # each one's title and number of columns
        self._cut: Counter[tuple[str, str]] = Counter()

    @property
    def notices(self) -> list[Notice]:
        return [
            Notice(
                "text_cut",
                say(
                    "In sheet {sheet} of the workbook, {count:,} text(s) of column {column} did not"
                    " fit a cell. They were cut, and start with […]. An export to .csv or .parquet"
                    " has them whole.",
                    sheet=sheet,
                    column=column,
                    count=count,
                ),
                {"sheet": sheet, "column": column, "count": count},
            )
            for (sheet, column), count in self._cut.items()
        ]

    def add_table(self, title: str, chunks: Iterable[pd.DataFrame]) -> None:
        with ExitStack() as open_sheet:
            sheet, sheets, rows_left, bytes_left = None, 0, 0, 0
            for rows, xml in _worded(self._pieces(title, chunks)):
                if sheet is None or len(rows) > rows_left or len(xml) > bytes_left:
                    open_sheet.close()
                    sheets, rows_left, bytes_left = sheets + 1, SHEET_ROWS - 1, _SHEET_BYTES
                    sheet = open_sheet.enter_context(self._sheet(title, sheets, rows))
                sheet.write(xml)
                rows_left, bytes_left = rows_left - len(rows), bytes_left - len(xml)

    def _pieces(self, title: str, chunks: Iterable[pd.DataFrame]) -> Iterator[pd.DataFrame]:
        """Small enough to word at once, and never across the last row of a sheet."""
        done, per_sheet = 0, SHEET_ROWS - 1
        for chunk in chunks:
            if len(chunk.columns) > SHEET_COLUMNS:
                raise PrevisorError(
                    say(
                        "A sheet holds {most:,} columns, and this table has {count:,}. Write it as"
                        " .csv or .parquet.",
                        most=SHEET_COLUMNS,
                        count=len(chunk.columns),
                    )
                )
            if chunk.empty:
                yield chunk
            while not chunk.empty:
                size = min(_CELLS_AT_ONCE // len(chunk.columns), per_sheet - done % per_sheet)
                while size > 1 and _bytes_of(chunk.iloc[:size]) > _BYTES_AT_ONCE:
                    size //= 2
                rows, chunk = chunk.iloc[:size], chunk.iloc[size:]
                yield self._fitted(title, rows, done)
                done += len(rows)

    def _fitted(self, title: str, rows: pd.DataFrame, done: int) -> pd.DataFrame:
        """With no text longer than a cell: Excel would call the file damaged."""
        for column, (name, values) in enumerate(rows.items()):
            for place, text in _too_long(values):
                if not self._cuts_long_text:
                    raise PrevisorError(
                        say(
                            "The workbook was not written: in row {row:,}, column {column} has"
                            " {letters:,} characters, and a cell holds {most:,}. Write it as .csv"
                            " or .parquet, or shorten that text.",
                            row=done + place + 2,
                            column=str(name),
                            letters=_letters(text),
                            most=CELL_LETTERS,
                        )
                    )
                self._cut[title, str(name)] += 1
                rows.isetitem(column, rows.iloc[:, column].astype(object).array)
                rows.iloc[place, column] = _cut(text)
        return rows

    @contextmanager
    def _sheet(self, title: str, number: int, sample: pd.DataFrame) -> Iterator[IO[bytes]]:
        suffix, count = f" ({number})" if number > 1 else "", max(len(sample.columns), 1)
        self._sheets.append((title[: _TITLE_LETTERS - len(suffix)] + suffix, count))
        widths = _widths(sample) or [10]
        columns = "".join(
            f'<col min="{place}" max="{place}" width="{width}" customWidth="1"/>'
            for place, width in enumerate(widths, 1)
        )
        names = [str(name) for name in sample.columns]
        header = self._fitted(title, pd.DataFrame([names], columns=names), -1)
        with self._file.open(f"{_SHEETS}sheet{len(self._sheets)}.xml", "w") as sheet:
            fits = sum(widths) <= _WIDEST_ON_A_PAGE
            sheet.write(_SHEET_START.format(columns=columns, fits=fits).encode())
            sheet.write(header_xml(header.iloc[0].tolist()))
            yield sheet
            sheet.write(_SHEET_END.format(area=xl_range(0, 0, SHEET_ROWS - 1, count - 1)).encode())

    def finish(self, created: datetime | None) -> None:
        """Take every other part from a workbook with the same sheets, but empty."""
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"in_memory": True}) as empty:
            if created:
                empty.set_properties({"created": created})
            for title, columns in self._sheets:
                sheet = empty.add_worksheet(title)
                sheet.autofilter(0, 0, SHEET_ROWS - 1, columns - 1)
                sheet.repeat_rows(0)
            # Styles are numbered in the order of their first use.
            for place, style in enumerate(STYLES.values()):
                empty.worksheets()[0].write_blank(0, place, None, empty.add_format(style))
        with ZipFile(content) as parts:
            for name in parts.namelist():
                if not name.startswith(_SHEETS):
                    with self._file.open(name, "w") as part:
                        part.write(parts.read(name))


def _worded(pieces: Iterable[pd.DataFrame]) -> Iterator[tuple[pd.DataFrame, pa.Buffer]]:
    """Each piece with its XML, which another thread makes while the last one is compressed."""
    with ThreadPoolExecutor(1) as pool:
        waiting: deque[tuple[pd.DataFrame, Future[pa.Buffer]]] = deque()
        for piece in chain(pieces, [None]):
            if piece is not None:
                waiting.append((piece, pool.submit(rows_xml, piece)))
            while len(waiting) > (0 if piece is None else 2):
                rows, xml = waiting.popleft()
                yield rows, xml.result()


def _bytes_of(rows: pd.DataFrame) -> int:
    return int(rows.memory_usage(deep=True).sum())


def _too_long(values: "pd.Series[Any]") -> list[tuple[int, str]]:
    """The texts that do not fit a cell, with their places."""
    if isinstance(values.dtype, pd.CategoricalDtype):
        if not _too_long(pd.Series(values.cat.categories)):
            return []
    elif values.dtype != object and not (
        is_string_dtype(values) and (values.str.len() > CELL_LETTERS // 2).any()
    ):
        return []
    texts = ((place, each) for place, each in enumerate(values) if isinstance(each, str))
    return [(place, text) for place, text in texts if _letters(text) > CELL_LETTERS]


def _letters(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def _cut(text: str) -> str:
    """The mark goes first, since nobody would scroll to the end of such a cell."""
    return f"[…] {text}".encode("utf-16-le")[: 2 * CELL_LETTERS].decode("utf-16-le", "ignore")


def _widths(sample: pd.DataFrame) -> list[int]:
    return [
        min(max(len(str(name)) + 4, *(len(str(each)) + 6 for each in values), 0), 60)
        for name, values in sample.head(200).items()
    ]


@contextmanager
def workbook(
    path: Path, created: datetime | None = None, *, cut_long_text: bool = False
) -> Iterator[WorkbookWriter]:
    """With `created` given, the same tables give the same bytes.

    Text too long for a cell is refused. With `cut_long_text` it is cut, and told in `notices`.
    """
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as file:
        book = WorkbookWriter(file, cut_long_text)
        yield book
        book.finish(created)
