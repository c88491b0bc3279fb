"""Dates, months and reasons as a Python caller may give them."""

from datetime import date, datetime
from pathlib import Path

from previsor.domain.months import month_of, parse_day, parse_month
from previsor.errors import PrevisorError
from previsor.language import say

Day = date | str
Month = date | str


def as_day(value: Day) -> date:
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    return parse_day(value)


def optional_day(value: Day | None) -> date | None:
    return None if value is None else as_day(value)


def optional_month(value: Month | None) -> int | None:
    if value is None:
        return None
    return month_of(value) if isinstance(value, date) else parse_month(str(value))


def pdf_path(output: Path | str) -> Path:
    path = Path(output)
    if path.suffix.lower() != ".pdf":
        raise PrevisorError(
            say("Cannot write a report as {path}. End the name in .pdf.", path=path)
        )
    return path


def required_text(value: str, option: str) -> str:
    """On one line, as it will stand in the log."""
    text = " ".join(value.split())
    if not text:
        raise PrevisorError(
            say("{option} cannot be empty: it is kept for the auditor.", option=option)
        )
    return text
