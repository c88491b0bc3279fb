"""Whether the consumer book has worsened enough to owe an explanation (CLA 7.4)."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

import pandas as pd

from previsor.domain.codes import level_of
from previsor.domain.money import WHOLE
from previsor.domain.months import add_months
from previsor.rulebook.rules import Rules

Shares = tuple[Fraction | None, Fraction | None]


def deteriorated_share(debt_by_level: Mapping[int, int], rules: Rules) -> Fraction | None:
    """Debt in categories 3 to 5 is deteriorated (CLA 7.4). This gives its share of the whole."""
    total = sum(debt_by_level.values())
    level = rules.deterioration.from_level
    worse = sum(debt for each, debt in debt_by_level.items() if each >= level)
    return Fraction(worse, total) if total else None


@dataclass(frozen=True)
class Deterioration:
    """The deteriorated share now and in an earlier month, ours and the system's.

    Shares are fractions of one. The system's are None where the registry cannot give them.
    """

    span: str  # quarter or year
    since: int  # the month compared with
    limit: int  # basis points
    share: Fraction
    earlier_share: Fraction
    system_share: Fraction | None
    earlier_system_share: Fraction | None

    @property
    def net_rise(self) -> Fraction:
        """Any rise in the whole system's share is deducted from ours (CLA 7.4); a fall adds
        nothing.
        """
        rise = self.share - self.earlier_share
        if self.system_share is None or self.earlier_system_share is None:
            return rise
        return rise - max(self.system_share - self.earlier_system_share, Fraction(0))

    @property
    def explanation_owed(self) -> bool:
        """A net rise of more than the limit must be explained to the supervisor (CLA 7.4)."""
        return self.net_rise > Fraction(self.limit, WHOLE)


def consumer_share(by_portfolio: pd.DataFrame, rules: Rules) -> Fraction | None:
    """Only consumer and housing debt is measured (CLA 7.4). This takes a run's totals."""
    totals = by_portfolio[by_portfolio["value"] != "commercial"]
    debt: Counter[int] = Counter()
    for category, exposure in zip(totals["category"], totals["exposure"], strict=True):
        debt[level_of(category)] += int(exposure)
    return deteriorated_share(debt, rules)


def deteriorations(
    month: int, shares: Callable[[int], Shares], rules: Rules
) -> Iterator[Deterioration]:
    """The share may rise by 5 points in a calendar quarter, and by 10 in a year (CLA 7.4).

    `shares` gives ours and the system's for a month. A span is left out where ours is unknown.
    """
    limits, into_quarter = rules.deterioration.limits, (month % 100 - 1) % 3 + 1
    spans = {"quarter": (into_quarter, limits.quarter), "year": (12, limits.year)}
    ours, system = shares(month)
    for span, (months, limit) in spans.items():
        since = add_months(month, -months)
        ours_then, system_then = shares(since)
        if ours is not None and ours_then is not None:
            yield Deterioration(span, since, limit, ours, ours_then, system, system_then)
