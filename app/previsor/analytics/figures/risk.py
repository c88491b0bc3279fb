"""Where the portfolio's risk lies, and how it moves. All of it comes from stored totals."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

import pandas as pd

from previsor.analytics.figures.movement import Flows, Migration
from previsor.analytics.figures.position import Position, ratio
from previsor.domain.codes import CATEGORIES
from previsor.domain.measures import ABSENT, IN_DEFAULT
from previsor.rulebook.rules import Rules

GROUPS_LISTED = 10


@dataclass(frozen=True)
class Groups:
    """The values of a dimension that are listed, and the rest as one."""

    listed: Mapping[str, Position]
    others: Position | None = None
    others_count: int = 0

    @property
    def is_given(self) -> bool:
        """Whether the book has this column at all."""
        return any(self.listed)

    @property
    def exposure(self) -> int:
        return sum(each.total.exposure for each in (*self.listed.values(), self.others) if each)


class RollRates(Migration):
    """Debtors by the category that their days past due gave, a month ago and now."""

    def shares(self, origin: str) -> dict[str, Fraction | None]:
        """Of the debtors who were in `origin`. Categories sort as text from best to worst."""
        moves = {
            "better": self.where(
                lambda old, new: old == origin and new in CATEGORIES and new < old
            ),
            "same": self.between(origin, origin),
            "worse": self.where(lambda old, new: old == origin and new in CATEGORIES and new > old),
            "gone": self.between(origin, ABSENT),
        }
        return {way: ratio(move.count, self.between(origin).count) for way, move in moves.items()}


@dataclass(frozen=True)
class RiskView:
    ratings: Groups
    products: Groups
    branches: Groups
    product_changes: Sequence[tuple[str, int]]  # of the provision, the largest first
    rating_migration: Flows | None  # None unless the same champion scored both runs
    rating_order: Sequence[str]
    roll_rates: RollRates
    vintage_years: Groups
    vintage_curves: Mapping[tuple[int, int], Mapping[int, float]]
    largest: pd.DataFrame


def largest_groups(as_of: date, totals: pd.DataFrame, rules: Rules) -> Groups:
    """By exposure."""
    sizes = totals.groupby("value")["exposure"].sum().sort_values(ascending=False, kind="stable")
    # One value left over would take a row anyway, so it keeps its name.
    listed = len(sizes) if len(sizes) <= GROUPS_LISTED + 1 else GROUPS_LISTED
    return groups(as_of, totals, list(sizes.index[:listed]), rules)


def vintage_years(as_of: date, totals: pd.DataFrame, rules: Rules) -> Groups:
    """The latest years of origination, newest first."""
    by_year = totals.assign(value=totals["value"].str[:4])
    years = sorted((year for year in set(by_year["value"]) if year.isdigit()), reverse=True)
    return groups(as_of, by_year, years[:5], rules)


def groups(as_of: date, totals: pd.DataFrame, order: Sequence[str], rules: Rules) -> Groups:
    parts = {value: totals[totals["value"] == value] for value in order}
    rest = totals[~totals["value"].isin(order)]
    return Groups(
        listed={
            value: Position.of(as_of, rows, rules) for value, rows in parts.items() if len(rows)
        },
        others=Position.of(as_of, rest, rules) if len(rest) else None,
        others_count=rest["value"].nunique(),
    )


def rating_order(ratings: Sequence[str]) -> list[str]:
    return [*ratings, IN_DEFAULT] if ratings else []


def provision_changes(now: pd.DataFrame, before: pd.DataFrame) -> list[tuple[str, int]]:
    """Of each named value of a dimension, the largest first whatever its sign."""
    both = pd.concat([now, before.assign(provision=-before["provision"])])
    changes = both.groupby("value")["provision"].sum()
    named = [(str(value), int(change)) for value, change in changes.items() if value and change]
    return sorted(named, key=lambda each: -abs(each[1]))
