"""When a delivery became available, which decides from when it counts."""

from datetime import date
from typing import Literal, NamedTuple

from previsor.domain.months import add_months, first_day, last_day, month_of, month_text
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store.records import Record

# From the least trusted to the most.
SOURCES = ("assumed", "archive", "given")


class Availability(NamedTuple):
    day: date
    source: Literal["assumed", "archive", "given"]

    @property
    def in_force_from(self) -> date:
        return first_day(add_months(month_of(self.day), 1))

    def corrects(self, stored: Record) -> bool:
        """Whether it should replace the date of the same data, already stored."""
        is_better = SOURCES.index(self.source) > SOURCES.index(stored.availability)
        return self.day != stored.available_on and (is_better or self.source == "given")


def availability(period: int, given: date | None, found: date | None, today: date) -> Availability:
    """The date given; else the archive's, unless it cannot be this period's; else assumed."""
    if given:
        chosen = Availability(given, "given")
    elif found and found >= last_day(period):
        chosen = Availability(found, "archive")
    else:
        chosen = assumed(period, today)
    if chosen.day < first_day(period):
        raise PrevisorError(
            say(
                "The registry of {month} cannot have been available on {day}, before that month"
                " began. Check the file's periods, and --available-on.",
                month=month_text(period),
                day=chosen.day,
            )
        )
    return chosen


def assumed(period: int, latest: date) -> Availability:
    return Availability(min(last_day(add_months(period, 1)), latest), "assumed")
