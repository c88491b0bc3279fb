"""Calendar months, held as the registry writes its periods: the integer YYYYMM."""

import calendar
import re
from datetime import date

from previsor.errors import PrevisorError
from previsor.language import say


def month_of(day: date) -> int:
    return day.year * 100 + day.month


def parse_month(text: str) -> int:
    """From 2026-03, 202603 or 03/2026."""
    typed = re.fullmatch(r"([0-9]{1,2})/([0-9]{4})", text.strip())
    year_first = f"{typed[2]}{typed[1]:0>2}" if typed else text.strip()
    match = re.fullmatch(r"([12][0-9]{3})-?(0[1-9]|1[0-2])", year_first)
    if not match:
        raise PrevisorError(
            say("{text!r} is not a month. Write it as YYYY-MM, such as 2026-03.", text=text)
        )
    return int(match[1] + match[2])


def parse_day(text: str) -> date:
    """From 2026-03-31 or 31/03/2026. The day comes before the month, and the year is whole."""
    typed = re.fullmatch(r"([0-9]{1,2})/([0-9]{1,2})/([12][0-9]{3})", text.strip())
    try:
        if typed:
            return date(int(typed[3]), int(typed[2]), int(typed[1]))
        return date.fromisoformat(text)
    except ValueError:
        raise PrevisorError(
            say("{text!r} is not a date. Write it as YYYY-MM-DD.", text=text)
        ) from None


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


def is_month_end(day: date) -> bool:
    return day == last_day(month_of(day))
