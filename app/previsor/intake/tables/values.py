"""Reads one column of a batch as its declared kind, and says what is wrong with each bad cell."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.money import MAX_LOAN, MILLIONTHS, WHOLE, pesos
from previsor.errors import Notice
from previsor.intake.tables import dates, ids, limits, numbers
from previsor.intake.tables.cells import Cells, as_mask
from previsor.intake.tables.headers import match_key
from previsor.intake.tables.inference import no_value
from previsor.intake.tables.problems import Mask, quoted
from previsor.intake.tables.table import Table
from previsor.language import joined, say

Kind = Literal[
    "text",
    "id",
    "debtor",
    "money",
    "count",
    "days",
    "share",
    "rate",
    "number",
    "date",
    "month",
    "coded",
]
NUMERIC_KINDS = ("money", "count", "days", "share", "rate", "number")

_TYPES = {
    "money": pa.int64(),
    "count": pa.int32(),
    "days": pa.int32(),
    "share": pa.int32(),
    "rate": pa.int32(),
    "number": pa.float64(),
    "date": pa.timestamp("ms"),
    "month": pa.int32(),
}
_MAX_COUNT = 2**31 - 1
_MAX_RATE = 10 * MILLIONTHS  # above any lender's, and below most rates typed without their %
_HALF = 500_000  # of the six dropped digits
# How core systems write an empty date.
_NO_DATE = (
    r"^[-0/. :]+$|^(?:0?1[-/]0?1[-/](?:1900|0001)|(?:1900|0001)-?01-?01"
    r"|3[01][-/]12[-/](?:1899|9999)|(?:1899|9999)-?12-?3[01])(?:[ T][0:.]+)?$"
)
_NUMBERED = re.compile(r"([0-9]{1,3}) *[-–:] *([^\W\d_]{2}.*)")
_NOT_AN_ID = r"(?i)^(?:#[A-Z/_¡¿]+0?[!?]|#N/[AD]|null|\\N)$"


@dataclass(frozen=True)
class Column:
    """A column that a table may have.

    Kinds: `text`; `id`, text that is refused if Excel has shortened it; `debtor`, an id as
    `normal_id` writes it; `money`, in centavos; `count`, a whole number from zero; `days`, one of
    either sign; `share`, from 0 to 1, in basis points rounded down; `rate`, in millionths;
    `number`, a float; `date`; `month`, as YYYYMM; `coded`, one of the keys of `codes`, which gives
    each its other spellings.

    `aliases` are headers read as this column. `lookalikes` are headers that often mean something
    else, so that they only draw a warning.
    """

    name: str
    kind: Kind
    required: bool = False
    aliases: tuple[str, ...] = ()
    codes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    lookalikes: tuple[str, ...] = ()


Explain = Callable[[Cells], list[tuple[str, str]]]  # each cell's message and remedy


class Fault(NamedTuple):
    where: Mask
    explain: Explain


class Values(NamedTuple):
    array: pa.Array  # null where empty or faulty
    faults: list[Fault]
    rounded: int = 0  # amounts that had a fraction of a centavo


def read_values(column: Column, cells: Cells, table: Table) -> Values:
    if column.kind in ("text", "id", "debtor"):
        return _text(column, cells)
    if column.kind == "coded":
        return _coded(column, cells)
    if column.kind in ("date", "month"):
        return _calendar(column, cells)
    if column.kind == "number":
        array = pa.array(numbers.floats(cells, table.decimal_mark), from_pandas=True)
        return Values(array, [Fault(_unread(cells, as_mask(array.is_valid())), table.not_numbers)])
    read = {"money": _money, "count": _count, "days": _days, "share": _share, "rate": _rate}[
        column.kind
    ]
    return read(cells, table)


def no_values(column: Column, count: int) -> pa.Array:
    """What `read_values` would give for a column of empty cells."""
    if column.kind == "coded":
        positions = pa.nulls(count, pa.int8())
        return pa.DictionaryArray.from_arrays(positions, list(column.codes), ordered=True)
    return pa.nulls(count, _TYPES.get(column.kind, pa.string()))


def clean_text(cells: Cells) -> pa.Array:
    """Text that looks the same is the same, so that one branch is not counted as two."""
    text = cells.text
    if b"\xa0" in cells.non_digits:
        text = pc.replace_substring(text, "\xa0", " ")
    if b"\xcc" in cells.non_digits:  # an accent apart from its letter, as macOS writes it
        text = pa.array([unicodedata.normalize("NFC", each) for each in text.to_pylist()])
    return text


def rounding_notice(count: int) -> Notice:
    message = say(
        "{count:,} amount(s) had more than two decimals, and were rounded half up to the centavo."
        " If values such as 1.234 are meant as thousands, write them in the file's number format.",
        count=count,
    )
    return Notice("fraction_of_centavo", message, {"count": count})


def always(message: str, remedy: str) -> Explain:
    return lambda cells: [(message, remedy)] * len(cells)


def _says(reason: str, remedy: str) -> Explain:
    return lambda cells: [(joined(" ", [quoted(text), reason]), remedy) for text in cells.texts()]


def _unread(cells: Cells, readable: Mask) -> Mask:
    unread = cells.filled & ~readable
    return unread & ~no_value(cells) if unread.any() else unread


def _having(cells: Cells, signs: bytes, pattern: str) -> Mask:
    if any(sign in cells.non_digits for sign in signs):
        return cells.matching(pattern)
    return np.zeros(len(cells), bool)


def _text(column: Column, cells: Cells) -> Values:
    text = ids.normal_ids(cells) if column.kind == "debtor" else clean_text(cells)
    too_long = say("it is longer than the limit of {limit:,} bytes.", limit=limits.TEXT_LENGTH)
    faults = [Fault(cells.lengths > limits.TEXT_LENGTH, always(too_long, say("Shorten it.")))]
    if column.kind != "text":
        # A loan may well be numbered 12E45, so a sign or a decimal mark must be there too.
        exponent = r"^\d(?:[.,]\d+[eE]\+?|[eE]\+)\d+$"
        remedy = say("Format the column as text in Excel, and fill it again from the source.")
        faults += [
            Fault(
                _having(cells, b"+.,", exponent), _says(say("has lost digits in Excel."), remedy)
            ),
            Fault(
                _having(cells, b"#\\Uu", _NOT_AN_ID),
                _says(say("is not an id."), say("Fill it in.")),
            ),
        ]
    filled = cells.filled
    return Values(text if filled.all() else pc.if_else(pa.array(filled), text, None), faults)


def _coded(column: Column, cells: Cells) -> Values:
    known = {
        code_key(spelling): position
        for position, (code, spellings) in enumerate(column.codes.items())
        for spelling in (code, *spellings)
    }
    encoded = cells.text.dictionary_encode()
    distinct = [_position(text, known, column) for text in encoded.dictionary.to_pylist()]
    positions = pa.array(distinct, pa.int8()).take(encoded.indices)
    array = pa.DictionaryArray.from_arrays(positions, list(column.codes), ordered=True)
    unknown = _unread(cells, as_mask(positions.is_valid()))
    if unknown.any():
        unknown &= ~cells.matching("^-+$")
    remedy = say("Use one of {names}.", names=", ".join(column.codes))
    return Values(array, [Fault(unknown, _says(say("is not a known value."), remedy))])


def _position(text: str, known: Mapping[str, int], column: Column) -> int | None:
    """In "3 - Quiebra" the number may be the system's own, so it counts only if it is a code."""
    numbered = _NUMBERED.fullmatch(text)
    if code_key(text) in known or not numbered:
        return known.get(code_key(text))
    number, label = map(code_key, numbered.groups())
    meant = {known.get(label), known[number] if number in column.codes else None} - {None}
    return meant.pop() if len(meant) == 1 else None


def code_key(text: str) -> str:
    """Digits keep their signs and marks, so that neither -1 nor 1.1 passes for another code."""
    if any(letter.isalpha() for letter in text):
        return match_key(text)
    whole, _, fraction = text.replace(",", ".").partition(".")
    return (whole.lstrip("0") or whole[:1]) if fraction in ("", "0", "00") else text


def _calendar(column: Column, cells: Cells) -> Values:
    if column.kind == "date":
        array = dates.days(cells)
        explain = _says(
            say("is not a date."), say("Write it day first, as 31/08/2026, or as 2026-08-31.")
        )
    else:
        array = dates.months(cells)
        explain = _says(say("is not a month."), say("Write it as 202608 or 2026-08."))
    unread = _unread(cells, as_mask(array.is_valid()))
    if unread.any():
        unread &= ~cells.matching(_NO_DATE)
    return Values(array, [Fault(unread, explain)])


def _money(cells: Cells, table: Table) -> Values:
    values, readable, dropped = numbers.scaled(cells, table.decimal_mark, 2)
    if dropped.any():
        sign = np.where(cells.matching(r"^[^0-9]*[-(−–]|-$"), -1, 1)
        values = values + sign * (dropped >= _HALF)
    if (cells.filled & ~readable).any():
        readable = readable | cells.matching(r"^\$?\pZ*[-–]\pZ*$")  # accounting's zero
    limit = say("is over the limit of {limit:,}.", limit=pesos(MAX_LOAN))
    shortened = _says(
        say("has lost digits in Excel."), say("Format the column as a number and save again.")
    )
    faults = [
        Fault(_unread(cells, readable), table.not_numbers),
        Fault(np.abs(values) > MAX_LOAN, _says(limit, say("Check the amount and its units."))),
        Fault(numbers.shortened_by_excel(cells), shortened),
        Fault(
            _having(cells, b"%", "%$"), _says(say("is not an amount."), say("Write it in pesos."))
        ),
    ]
    # A millionth of a centavo either way is a float's noise, not a fraction that was meant.
    rounded = (dropped > 0) & (dropped < 999_999)
    # 150.000 loses nothing as 150.00, but may well have been meant as thousands.
    typed_marks = cells.stored_numbers is None and any(each in cells.non_digits for each in b".,")
    if typed_marks and (mark := table.decimal_mark()):
        rounded |= (cells.byte_from_end(4) == ord(mark)) & (cells.byte_from_end(1) == ord("0"))
    return Values(pa.array(values, mask=~readable), faults, int(rounded.sum()))


def _count(cells: Cells, table: Table) -> Values:
    values, readable, dropped = numbers.scaled(cells, table.decimal_mark, 0)
    wrong = (values < 0) | (values > _MAX_COUNT) | (dropped > 0) | _having(cells, b"%", "%$")
    faults = [
        Fault(_unread(cells, readable), table.not_numbers),
        Fault(wrong, _says(say("is not a whole number of 0 or more."), say("Correct it."))),
    ]
    return Values(pa.array(values.astype(np.int32), mask=~readable), faults)


def _days(cells: Cells, table: Table) -> Values:
    values, readable, dropped = numbers.scaled(cells, table.decimal_mark, 0)
    wrong = (np.abs(values) > _MAX_COUNT) | (dropped > 0) | _having(cells, b"%", "%$")
    if (unread := _unread(cells, readable)).any():
        unread &= ~cells.matching("^[-–]+$")
    faults = [
        Fault(unread, table.not_numbers),
        Fault(wrong, _says(say("is not a whole number of days."), say("Correct it."))),
    ]
    return Values(pa.array(values.astype(np.int32), mask=~readable), faults)


def _rate(cells: Cells, table: Table) -> Values:
    values, readable, dropped = numbers.scaled(cells, table.decimal_mark, 6)
    most = np.where(_having(cells, b"%", "%$"), 100 * _MAX_RATE, _MAX_RATE)
    faults = [
        Fault(_unread(cells, readable), table.not_numbers),
        Fault(
            (values < 0) | (values > most),
            _says(say("is not an annual rate."), say("Write 45% as 0.45, or with its % sign.")),
        ),
    ]
    return Values(pa.array((values + (dropped >= _HALF)).astype(np.int32), mask=~readable), faults)


def _share(cells: Cells, table: Table) -> Values:
    values, readable, dropped = numbers.scaled(cells, table.decimal_mark, 4)
    noise = dropped == 999_999  # a float's 0.15 can be written 0.14999999999999999
    values = np.where(noise & (values >= 0), values + 1, values)
    wrong = (values < 0) | (values + ((dropped > 0) & ~noise) > WHOLE)
    faults = [
        Fault(_unread(cells, readable), table.not_numbers),
        Fault(
            wrong,
            _says(
                say("is not a share from 0 to 1."), say("Write 15% as 0.15, or with its % sign.")
            ),
        ),
    ]
    return Values(pa.array(values.astype(np.int32), mask=~readable), faults)
