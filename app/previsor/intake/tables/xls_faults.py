"""Looks in an xls for what the workbook library hides or cannot survive, as for an xlsx."""

import io
import re
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import xlrd
from xlrd.compdoc import CompDoc

from previsor.intake.tables import limits
from previsor.intake.tables.cells import UNCALCULATED, Failed
from previsor.intake.tables.problems import too_much_text, unopenable

_FORMULA, _END, _SHEET = 0x06, 0x0A, 0x85
_EMPTY_TEXT, _NOT_A_NUMBER = 3, b"\xff\xff"
_VOLATILE, _ON_OPENING = 0b01, 0b10
# A formula's tokens come operands first, so the last one tells whether it can only give a number.
_ARITHMETIC = re.compile(
    rb"(?s)(?:[\x03-\x16]|\x1d.|[\x1e\x21\x41\x61].{2}|[\x19\x22\x42\x62].{3}|[\x24\x44\x64].{4}"
    rb"|[\x3a\x5a\x7a].{6}|[\x1f\x25\x45\x65].{8}|[\x3b\x5b\x7b].{10})*"
    rb"(?:[\x03-\x07\x13\x14]|\x19\x10.."  # an operator, or SUM of one range
    rb"|(?:[\x21\x41\x61]|[\x22\x42\x62].)[\x04\x06\x07\x18\x19\x1b\xdc]\x00"  # MAX, ROUND...
    rb")\x15*"
)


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


class _Formula(NamedTuple):
    at: tuple[int, int]
    is_empty: bool
    is_zero: bool
    flags: int
    tokens: bytes

    @property
    def may_be_unworked(self) -> bool:
        return self.is_empty or (self.is_zero and bool(self.flags & (_VOLATILE | _ON_OPENING)))


def _uncalculated(stream: bytes) -> list[Failed]:
    """A formula always has a result here, so a missing one is told by its stand-in.

    Programs that do not calculate write an empty text, or a zero marked to be worked out later.
    Beside real results those may be real too, unless the text comes from arithmetic, or no real
    result has that mark.
    """
    sheets = [
        list(_formulas(stream, int.from_bytes(body[:4], "little")))
        for kind, body in _records(stream, 0)
        if kind == _SHEET and body[5] == 0
    ]
    real = [each for sheet in sheets for each in sheet if not each.may_be_unworked]
    mark_tells = not any(each.flags & _ON_OPENING for each in real)

    def is_unworked(formula: _Formula) -> bool:
        if not (real and formula.may_be_unworked):
            return formula.may_be_unworked
        if formula.is_empty:
            return bool(_ARITHMETIC.fullmatch(formula.tokens))
        return mark_tells and bool(formula.flags & _ON_OPENING)

    return [{each.at: UNCALCULATED for each in sheet if is_unworked(each)} for sheet in sheets]


def _formulas(stream: bytes, start: int) -> Iterator[_Formula]:
    for kind, body in _records(stream, start):
        if kind == _FORMULA:
            row, column, _style, result, flags, size = struct.unpack_from("<HHH8sH4xH", body)
            is_empty = result[0] == _EMPTY_TEXT and result.endswith(_NOT_A_NUMBER)
            yield _Formula((row, column), is_empty, not any(result), flags, body[22 : 22 + size])


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        if kind == _END:
            return
        if kind in (_FORMULA, _SHEET):
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
