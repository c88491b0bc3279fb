"""Looks in an xls for what the workbook library hides or cannot survive, as for an xlsx."""

import io
import struct
from collections.abc import Iterator
from pathlib import Path

import xlrd
from xlrd.compdoc import CompDoc

from previsor.intake.tables import limits
from previsor.intake.tables.cells import UNCALCULATED, Failed
from previsor.intake.tables.problems import too_much_text, unopenable

_FORMULA, _END, _SHEET = 0x06, 0x0A, 0x85
_EMPTY_TEXT, _NOT_A_NUMBER = 3, b"\xff\xff"
_CALCULATE_ON_OPENING = 0b11


def failed_formulas(path: Path) -> dict[str, Failed]:
    """By sheet. Refuses a workbook that would not fit in memory."""
    try:
        data = path.read_bytes()
        book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)
        document = CompDoc(data, logfile=io.StringIO())
        stream = document.get_named_stream("Workbook") or document.get_named_stream("Book")
        sheets = list(zip(book.sheets(), _uncalculated(stream), strict=True))
    except Exception:  # on a damaged file xlrd raises whatever its parser happens to meet
        raise unopenable(path) from None
    found = {}
    for sheet, failed in sheets:
        text_bytes = 0
        for row in range(sheet.nrows):
            for column, value in enumerate(sheet.row_values(row)):
                if isinstance(value, str):
                    text_bytes += len(value)
                elif isinstance(value, int) and sheet.cell_type(row, column) == xlrd.XL_CELL_ERROR:
                    failed[row, column] = xlrd.error_text_from_code.get(value, "#ERROR!")
        if text_bytes > limits.WORKBOOK_TEXT_BYTES:
            raise too_much_text(path)
        found[sheet.name] = failed
    return found


def _uncalculated(stream: bytes) -> list[Failed]:
    """A formula always has a result here, so one is doubted only if none in the workbook is real.

    Programs that do not calculate write an empty text, or a zero marked to be worked out later.
    """
    starts = [
        int.from_bytes(body[:4], "little")
        for kind, body in _records(stream, 0)
        if kind == _SHEET and body[5] == 0
    ]
    sheets: list[Failed] = [{} for _ in starts]
    for failed, start in zip(sheets, starts, strict=True):
        for kind, body in _records(stream, start):
            if kind == _FORMULA:
                row, column, _style, result, flags = struct.unpack_from("<HHH8sH", body)
                is_empty = result[0] == _EMPTY_TEXT and result.endswith(_NOT_A_NUMBER)
                if not (is_empty or (not any(result) and flags & _CALCULATE_ON_OPENING)):
                    return [{} for _ in starts]
                failed[row, column] = UNCALCULATED
    return sheets


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _END:
            return
        if kind in (_FORMULA, _SHEET):
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
