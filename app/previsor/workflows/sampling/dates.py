"""Chooses the observation dates of a sample."""

from collections.abc import Callable, Iterable

from previsor.domain.months import months_between, parse_month
from previsor.scoring.history_options import HistoryOptions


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
