"""Which book or run is "the latest", where a mistyped date has put one in the future."""

from collections.abc import Callable
from datetime import date, timedelta

from previsor import clock
from previsor.domain.months import month_of
from previsor.store.records import Record

# A month's end is often worked on a few days early.
_MOST_DAYS_EARLY = 31


def is_ahead(stored: Record) -> bool:
    """Whether it is dated after this month, or was stored long before its date came."""
    days_early: int = (stored.as_of - stored.created_at.date()).days
    return month_of(stored.as_of) > month_of(clock.today()) or days_early > _MOST_DAYS_EARLY


def latest(up_to: Callable[[date], Record | None]) -> Record | None:
    """The last that is not ahead or, if they all are, the last."""
    last = found = up_to(date.max)
    while found and is_ahead(found):
        found = up_to(found.as_of - timedelta(days=1))
    return found or last
