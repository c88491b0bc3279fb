"""Numbers as people write them: 1.234.567,89 or 1,234,567.89, $ 1.234,50, (15), 12 %."""

import re
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.intake.tables.cells import Cells, as_mask, bytes_of
from previsor.intake.tables.problems import Integers, Mask

# Gives the file's decimal mark, or None if nothing settles it. Finding out can take a pass over
# the file, so it is called only for cells that need it.
DecimalMark = Callable[[], str | None]
Floats = NDArray[np.float64]

MARKS = (".", ",")
MAX_DIGITS = 18  # what int64 always holds

# Each step runs only if the column has one of its bytes: (bytes, pattern, replacement).
_ORNAMENTS = (
    (b"\xc2\xe2 ", r"\p{Zs}+", " "),
    (b"\xe2", "[\u2212\u2013]", "-"),
    (b"\xe2", "\u2019", "'"),
    (b"'", "^'", ""),
    (b"$A", r"^([-+(]?) ?(?:AR\$|ARS|\$) ?", r"\1"),
    (b"$A", r"([0-9]) ?(?:ARS|\$)([-)]?)$", r"\1\2"),
    (b"(", r"^\( ?([0-9.,].*?) ?\)$", r"-\1"),
    (b"-", r"^(.*[0-9]) ?-$", r"-\1"),
    (b"+ \xc2\xe2", r"^(?:(-) |\+ ?)([0-9.,])", r"\1\2"),
    (b"%", " %$", "%"),
)


class Scaled(NamedTuple):
    values: Integers  # zero where not readable
    readable: Mask
    dropped: Integers  # the six digits after the last one kept, without sign


def floats(cells: Cells, mark: DecimalMark) -> Floats:
    """NaN where a cell is empty or unreadable."""
    if cells.values.type != pa.string():
        numbers = cells.values.cast(pa.float64(), safe=False)
    elif (numbers := _cast_directly(cells, mark, pa.float64())) is None:
        numbers = plain(cells, mark).cast(pa.float64())
    values: Floats = numbers.to_numpy(zero_copy_only=False)
    return np.where(np.isinf(values), np.nan, values)


def scaled(cells: Cells, mark: DecimalMark, places: int) -> Scaled:
    """Exact integers in units of 10**-places, cut toward zero. No float is involved."""
    nothing = np.zeros(len(cells), np.int64)
    if not cells.non_digits and cells.lengths.max(initial=0) <= MAX_DIGITS - places:
        return Scaled(_integers(_or_null(cells)) * 10**places, cells.filled, nothing)
    # Arrow's decimals take longer text without complaint, and overflow.
    if cells.lengths.max(initial=0) <= MAX_DIGITS:
        decimals = _cast_directly(cells, mark, pa.decimal128(MAX_DIGITS, places))
        if decimals is not None:
            low_words = np.frombuffer(decimals.buffers()[1], np.int64, 2 * len(cells))[::2]
            return Scaled(np.where(cells.filled, low_words, 0), cells.filled, nothing)
    pattern = rf"^(?P<sign>-?)0*(?P<whole>\d{{0,{MAX_DIGITS - places}}})(?:\.(?P<fraction>\d*))?$"
    parts = pc.extract_regex(plain(cells, mark), pattern)
    sign, whole, fraction = parts.flatten()
    digits = pc.utf8_slice_codeunits(pc.utf8_rpad(fraction, places + 6, "0"), 0, places + 6)
    kept, dropped = np.divmod(_integers(digits), 10**6)
    values = _integers(pc.utf8_lpad(whole, 1, "0")) * 10**places + kept
    negative = as_mask(pc.equal(sign, "-").fill_null(False))
    return Scaled(np.where(negative, -values, values), as_mask(parts.is_valid()), dropped)


def plain(cells: Cells, mark: DecimalMark) -> pa.Array:
    """Each number as -1234.5, with no grouping, exponent or ornament; null if it is not one."""
    bare, stored = _bare(cells), cells.stored_numbers
    written = bare if stored is None else pc.if_else(pa.array(stored), "", bare)
    data = bytes_of(written)
    if decimal := (mark() if b"." in data or b"," in data else "."):
        numbers = _ungrouped(written, decimal)
    else:
        numbers = pc.if_else(pc.match_substring_regex(written, "[.,]"), None, written)
        numbers = _ungrouped(numbers, ".")
    if stored is not None:
        numbers = pc.if_else(pa.array(stored), _ungrouped(bare, "."), numbers)
    if not any(sign in cells.non_digits for sign in b"eE%"):
        return numbers
    unusual = pc.match_substring_regex(numbers, "[eE%]").fill_null(False)
    expanded = [_expanded(text) for text in numbers.filter(unusual).to_pylist()]
    return pc.replace_with_mask(numbers, unusual, pa.array(expanded, pa.string()))


def fitting_marks(cells: Cells) -> dict[str, Mask]:
    """For each decimal mark, the cells that are numbers with it. Stored numbers suit both."""
    bare = _bare(cells)
    fits = {mark: as_mask(pc.match_substring_regex(bare, _pattern(mark))) for mark in MARKS}
    if cells.stored_numbers is not None:
        fits[","] = np.where(cells.stored_numbers, fits["."], fits[","])
    return fits


def shortened_by_excel(cells: Cells) -> Mask:
    """Cells such as 2,01E+10, in which Excel has kept only the first digits."""
    shortened = np.zeros(len(cells), bool)
    if b"E+" in cells.non_digits:
        for index in np.flatnonzero(cells.matching(r"^-?\d([.,]\d+)?E\+\d{1,3}$")).tolist():
            mantissa, exponent = cells[index].split("E+")
            shortened[index] = len(re.sub(r"\D", "", mantissa)) <= int(exponent)
    return shortened


def _pattern(mark: str) -> str:
    group = "[.]" if mark == "," else ","
    whole = rf"\d+|[1-9]\d{{0,2}}(?:(?:{group}\d{{3}})+|(?: \d{{3}})+|(?:'\d{{3}})+)"
    return rf"^-?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d{{1,3}}|%)?$"


def _bare(cells: Cells) -> pa.Array:
    text = cells.text
    for signs, pattern, replacement in _ORNAMENTS:
        if any(sign in cells.non_digits for sign in signs):
            text = pc.replace_substring_regex(text, pattern, replacement)
    return text


def _ungrouped(text: pa.Array, mark: str) -> pa.Array:
    text = pc.if_else(pc.match_substring_regex(text, _pattern(mark)), text, None)
    data = bytes_of(text)
    for group in ("." if mark == "," else ",", " ", "'"):
        if group.encode() in data:
            text = pc.replace_substring(text, group, "")
    return pc.replace_substring(text, ",", ".") if mark == "," else text


def _expanded(text: str) -> str:
    return format(Decimal(text.replace("%", "e-2")), "f")


def _cast_directly(cells: Cells, mark: DecimalMark, kind: pa.DataType) -> pa.Array | None:
    """The quick way, for a column of nothing but digits, minus signs and the decimal mark."""
    others = cells.non_digits.translate(None, b"-")
    text = _or_null(cells)
    if others:
        if others.translate(None, b".,") or cells.stored_numbers is not None:
            return None
        decimal = mark()
        if decimal is None or others.translate(None, decimal.encode()):
            return None
        if decimal == ",":
            text = pc.replace_substring(text, ",", ".")
    with suppress(pa.ArrowInvalid):
        return text.cast(kind)
    return None


def _or_null(cells: Cells) -> pa.Array:
    """The text with empty cells as nulls, sharing its memory."""
    filled = cells.filled
    if filled.all():
        return cells.text
    text = cells.text
    bits = np.packbits(np.concatenate([np.zeros(text.offset, bool), filled]), bitorder="little")
    buffers = [pa.py_buffer(bits), *text.buffers()[1:]]
    return pa.Array.from_buffers(pa.string(), len(text), buffers, offset=text.offset)


def _integers(digits: pa.Array) -> Integers:
    values: Integers = digits.cast(pa.int64()).fill_null(0).to_numpy()
    return values
