"""Streams tables into an xlsx workbook, on further sheets past Excel's row limit."""

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import pandas as pd
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from previsor.files import scratch_folder

SHEET_ROWS = 1_048_576
# Excel keeps fifteen digits, so from here on it would drop centavos.
_EXACT_BELOW = 10**13
_TITLE_LETTERS = 31
_ROWS_AT_ONCE = 20_000


class Workbook:
    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self._book = book
        self._header = book.add_format(
            {"bold": True, "font_color": "white", "bg_color": "#14304f", "text_wrap": True}
        )
        self._money = book.add_format({"num_format": "#,##0.00"})
        self._long_money = book.add_format({"align": "right"})
        self._day = book.add_format({"num_format": "dd/mm/yyyy"})

    def add_table(self, title: str, chunks: Iterable[pd.DataFrame]) -> None:
        sheet, row, sheets = None, SHEET_ROWS, 0
        for chunk in chunks:
            if sheet is None:
                sheet, row, sheets = self._new_sheet(title, "", chunk), 1, 1
            for values in _rows(chunk):
                if row == SHEET_ROWS:
                    sheets += 1
                    sheet, row = self._new_sheet(title, f" ({sheets})", chunk), 1
                for column, value in enumerate(values):
                    if value is not None:
                        self._write(sheet, row, column, value)
                row += 1

    def _new_sheet(self, title: str, suffix: str, sample: pd.DataFrame) -> Any:
        sheet = self._book.add_worksheet(title[: _TITLE_LETTERS - len(suffix)] + suffix)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, SHEET_ROWS - 1, len(sample.columns) - 1)
        for column, (name, values) in enumerate(sample.head(200).items()):
            widest = max((len(str(each)) for each in values), default=0)
            sheet.set_column(column, column, min(max(len(str(name)) + 4, widest + 6), 60))
            sheet.write_string(0, column, _literal(str(name)), self._header)
        return sheet

    def _write(self, sheet: Any, row: int, column: int, value: object) -> None:
        if isinstance(value, str):
            if value:
                sheet.write_string(row, column, _literal(value))
        elif isinstance(value, Decimal):
            if abs(value) < _EXACT_BELOW:
                sheet.write_number(row, column, float(value), self._money)
            else:
                sheet.write_string(row, column, f"{value:f}", self._long_money)
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value)
        elif isinstance(value, int | float) and math.isfinite(value):
            sheet.write_number(row, column, value)
        elif isinstance(value, date) and not (isinstance(value, datetime) and value.tzinfo):
            sheet.write_datetime(row, column, value, self._day)
        else:
            sheet.write_string(row, column, _literal(str(value)))


def _rows(chunk: pd.DataFrame) -> Iterator[tuple[object, ...]]:
    """As Python values, a stretch at a time to bound the memory."""
    for start in range(0, len(chunk), _ROWS_AT_ONCE):
        rows = chunk.iloc[start : start + _ROWS_AT_ONCE]
        yield from rows.astype(object).where(rows.notna(), None).itertuples(index=False, name=None)


def _literal(text: str) -> str:
    """XlsxWriter would copy text between <r> and </r> into the file as raw XML."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


@contextmanager
def workbook(path: Path, created: datetime | None = None) -> Iterator[Workbook]:
    """With `created` given, the same tables give the same bytes."""
    with scratch_folder() as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        book = xlsxwriter.Workbook(path, options)
        if created:
            book.set_properties({"created": created})
        yield Workbook(book)
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
