"""Chooses the observation dates of a sample."""

from collections.abc import Callable, Iterable

from previsor.domain.months import add_months, months_between, parse_month
from previsor.errors import PrevisorError
from previsor.scoring.history_options import HistoryOptions
from previsor.scoring.populations import OUTCOME_MONTHS


class NoMonthError(PrevisorError):
    """What is stored gives no month with enough history before it and outcomes after."""


def outcome_window(month: int) -> list[int]:
    return [add_months(month, later) for later in range(1, OUTCOME_MONTHS + 1)]


def observation_months(
    months: Iterable[int], fault: Callable[[int], str | None], options: HistoryOptions
) -> tuple[list[int], dict[int, str]]:
    """The months to observe, oldest first, and why each unusable one is so."""
    first, last = parse_month(options.first or "1900-01"), parse_month(options.last or "2999-12")
    chosen: list[int] = []
    faults = {}
    for month in sorted((each for each in months if first <= each <= last), reverse=True):
        if found := fault(month):
            faults[month] = found
        elif not chosen or months_between(month, chosen[-1]) >= options.every:
            chosen.append(month)
    return chosen[::-1], faults
