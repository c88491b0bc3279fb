"""Streams tables into an xlsx workbook, on further sheets past Excel's row limit."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

import pandas as pd
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

SHEET_ROWS = 1_048_576


class Workbook:
    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self._book = book
        self._header = book.add_format(
            {"bold": True, "font_color": "white", "bg_color": "#14304f", "text_wrap": True}
        )
        self._money = book.add_format({"num_format": "#,##0.00"})
        self._day = book.add_format({"num_format": "dd/mm/yyyy"})

    def add_table(self, title: str, chunks: Iterable[pd.DataFrame]) -> None:
        sheet, row, sheets = None, SHEET_ROWS, 0
        for chunk in chunks:
            if sheet is None:
                sheet, row, sheets = self._new_sheet(title, chunk), 1, 1
            cells = chunk.astype(object).where(chunk.notna(), None)
            for values in cells.itertuples(index=False, name=None):
                if row == SHEET_ROWS:
                    sheets += 1
                    sheet, row = self._new_sheet(f"{title} ({sheets})", chunk), 1
                for column, value in enumerate(values):
                    self._write(sheet, row, column, value)
                row += 1

    def _new_sheet(self, title: str, sample: pd.DataFrame) -> Any:
        sheet = self._book.add_worksheet(title)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, SHEET_ROWS - 1, len(sample.columns) - 1)
        for column, name in enumerate(sample.columns):
            widest = max((len(str(each)) for each in sample[name].head(200)), default=0)
            sheet.set_column(column, column, min(max(len(str(name)) + 4, widest + 6), 60))
            sheet.write_string(0, column, str(name), self._header)
        return sheet

    def _write(self, sheet: Any, row: int, column: int, value: object) -> None:
        if value is None or value == "":
            return
        if isinstance(value, Decimal):
            sheet.write_number(row, column, value, self._money)
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value)
        elif isinstance(value, int | float):
            sheet.write_number(row, column, value)
        elif isinstance(value, date) and not (isinstance(value, datetime) and value.tzinfo):
            sheet.write_datetime(row, column, value, self._day)
        else:
            sheet.write_string(row, column, _literal(str(value)))


def _literal(text: str) -> str:
    """XlsxWriter would copy text between <r> and </r> into the file as raw XML."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


@contextmanager
def workbook(path: Path) -> Iterator[Workbook]:
    with tempfile.TemporaryDirectory() as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "nan_inf_to_errors": True}
        book = xlsxwriter.Workbook(path, options | {"use_zip64": True})
        yield Workbook(book)
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
