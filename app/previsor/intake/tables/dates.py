"""Dates and months: day first, ISO, with the month's name, or as Excel serials."""

import re
from collections.abc import Callable
from datetime import date, timedelta
from functools import lru_cache

import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.months import month_of
from previsor.intake.tables.cells import Cells
from previsor.intake.tables.headers import normal_name

# Outside these years a date is a system's way of writing "none", or a slip of the hand.
FIRST_YEAR, LAST_YEAR = 1901, 2199

_EXCEL_DAY_ZERO = date(1899, 12, 30)
_MONTH_NAMES = (
    "enero january",
    "febrero february",
    "marzo march",
    "abril april",
    "mayo may",
    "junio june",
    "julio july",
    "agosto august",
    "septiembre setiembre september",
    "octubre october",
    "noviembre november",
    "diciembre december",
)
_MONTHS = {
    spelling: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for spelling in (name, name[:3], name[:4])
}
_TIME = (
    r"(?i)(?:,? +|T)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?"
    r"(?:[\pZ]?[ap]\.?[\pZ]?m\.?)? ?(?:Z|UTC|hs?\.?|[-+]\d\d(?::?\d\d)?)?$"
)
_GAP = r"(?:\s+de\s+|\.?[-/.\s]\s*)"
_YEAR_FIRST = re.compile(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})")
_COMPACT = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})(?:[.,]0+)?")
_DAY_FIRST = re.compile(
    rf"([0-9]{{1,2}}){_GAP}([0-9]{{1,2}}|[^\W\d_]+){_GAP}([0-9]{{4}}|[0-9]{{2}})"
)
_NAME_FIRST = re.compile(r"([^\W\d_]+)\.? ([0-9]{1,2}),? ([0-9]{4})")
_SERIAL = re.compile(r"([0-9]{5})(?:[.,][0-9]+)?")
_YEAR_MONTH = re.compile(r"([0-9]{4})(?:[-/]([0-9]{1,2})|\.?([0-9]{2})(?:[.,]0+)?)")
_MONTH_YEAR = re.compile(rf"([0-9]{{1,2}}|[^\W\d_]+){_GAP}([0-9]{{4}}|(?<=[^0-9][-/ ])[0-9]{{2}})")


def days(cells: Cells) -> pa.Array:
    """Null where a cell is empty or not a date. A time of day is dropped."""
    return _each_distinct(cells, parse_day, pa.date32()).cast(pa.timestamp("ms"))


def months(cells: Cells) -> pa.Array:
    """YYYYMM; null where a cell is empty or not a month."""
    return _each_distinct(cells, parse_period, pa.int32())


@lru_cache(maxsize=1 << 16)
def parse_day(text: str) -> date | None:
    if match := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text):
        return _day(match[1], match[2], match[3])
    if match := _DAY_FIRST.fullmatch(text):
        return _day(match[3], match[2], match[1])
    if match := _NAME_FIRST.fullmatch(text):
        return _day(match[3], match[1], match[2])
    if match := _SERIAL.fullmatch(text):
        day = _EXCEL_DAY_ZERO + timedelta(int(match[1]))
        return day if day.year >= FIRST_YEAR else None
    return None


def parse_period(text: str) -> int | None:
    """A month written as one, or as any of its days: Excel turns 2026-03 into a date."""
    if match := _YEAR_MONTH.fullmatch(text):
        day = _day(match[1], match[2] or match[3], "1")
    elif match := _MONTH_YEAR.fullmatch(text):
        day = _day(match[2], match[1], "1")
    else:
        day = parse_day(text)
    return month_of(day) if day else None


def _day(year: str, month: str, day: str) -> date | None:
    full_year = int(year)
    if len(year) == 2:
        full_year += 2000 if full_year < 50 else 1900
    number = int(month) if month.isdecimal() else _MONTHS.get(normal_name(month), 0)
    try:
        return date(full_year, number, int(day)) if FIRST_YEAR <= full_year <= LAST_YEAR else None
    except ValueError:
        return None


def _each_distinct(cells: Cells, parse: Callable[[str], object], kind: pa.DataType) -> pa.Array:
    """A million loans have a few thousand dates, so each is parsed once."""
    text = cells.text
    if b":" in cells.non_digits:
        text = pc.replace_substring_regex(text, _TIME, "")
    encoded = text.dictionary_encode()
    parsed = pa.array([parse(each) for each in encoded.dictionary.to_pylist()], kind)
    return parsed.take(encoded.indices)
