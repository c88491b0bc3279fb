"""Calendar months, held as the registry writes its periods: the integer YYYYMM."""

import calendar
import re
from datetime import date

from previsor.errors import PrevisorError


def month_of(day: date) -> int:
    return day.year * 100 + day.month


def parse_month(text: str) -> int:
    match = re.fullmatch(r"([12][0-9]{3})-?(0[1-9]|1[0-2])", text.strip())
    if not match:
        raise PrevisorError(f"{text!r} is not a month. Write it as YYYY-MM, such as 2026-03.")
    return int(match[1] + match[2])


def month_text(month: int) -> str:
    return f"{month // 100}-{month % 100:02}"


def add_months(month: int, count: int) -> int:
    year, index = divmod(month // 100 * 12 + month % 100 - 1 + count, 12)
    return year * 100 + index + 1


def months_between(earlier: int, later: int) -> int:
    return (later // 100 - earlier // 100) * 12 + later % 100 - earlier % 100


def first_day(month: int) -> date:
    return date(month // 100, month % 100, 1)


def last_day(month: int) -> date:
    year, number = divmod(month, 100)
    return date(year, number, calendar.monthrange(year, number)[1])
