"""Which book and which registry delivery should have arrived by now."""

from datetime import date, datetime, timedelta
from functools import cache
from typing import NamedTuple

import holidays

from previsor.domain.months import add_months, last_day, month_of
from previsor.scheduler.timetable import last_night, local_day, night_of
from previsor.settings import Settings
from previsor.settings.schedule import Schedule

_DAY = timedelta(days=1)


class Deadline(NamedTuple):
    as_of: date  # a file of this date or a later one meets it
    due_at: datetime


def book_deadline(settings: Settings, now: datetime) -> Deadline | None:
    """The last that has passed."""
    schedule = settings.schedule
    tonight = local_day(settings, last_night(settings, now))
    if schedule.books == "irregular":
        return None
    if schedule.books == "monthly":
        month, due_at = _last_month_due(settings, now, schedule.monthly_book_due_days)
        return Deadline(month_end_book(schedule, month), due_at)
    due_on = day = _book_day_up_to(schedule, tonight)
    for _ in range(schedule.daily_book_due_days):
        day = _book_day_up_to(schedule, day - _DAY)
    return Deadline(day, night_of(settings, due_on))


def registry_deadline(settings: Settings, now: datetime) -> Deadline | None:
    if not settings.schedule.registry_due_days:
        return None
    month, due_at = _last_month_due(settings, now, settings.schedule.registry_due_days)
    return Deadline(last_day(month), due_at)


def month_end_book(schedule: Schedule, month: int) -> date:
    """The earliest date of a book that can stand for the month's end."""
    return _book_day_up_to(schedule, last_day(month))


def _last_month_due(settings: Settings, now: datetime, days: int) -> tuple[int, datetime]:
    month = month_of(local_day(settings, now))
    while (due_at := night_of(settings, last_day(month) + days * _DAY)) > now:
        month = add_months(month, -1)
    return month, due_at


def _book_day_up_to(schedule: Schedule, day: date) -> date:
    while day in schedule.holidays or not (schedule.books == "daily" or _is_business_day(day)):
        day -= _DAY
    return day


def _is_business_day(day: date) -> bool:
    return day.weekday() < 5 and day not in _bank_holidays(day.year)


@cache
def _bank_holidays(year: int) -> frozenset[date]:
    return frozenset(holidays.country_holidays("AR", years=year, categories=("public", "bank")))
