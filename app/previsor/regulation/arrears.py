"""Days past due and categories (CLA 6.5, 7.2). A limit is the last day of its category."""

import numpy as np

from previsor.regulation.arrays import LEVEL, RANK, Ints
from previsor.rulebook.rules import Rules


def arrears_category(days: Ints, rules: Rules) -> Ints:
    band = np.searchsorted(list(rules.arrears.limits.values()), days, side="left")
    return _bands(rules)[band]


def first_day_of(category: Ints, rules: Rules) -> Ints:
    """The fewest days past due that give the category's level."""
    first_days = np.array([0, *(limit + 1 for limit in rules.arrears.limits.values())])
    band = np.searchsorted(LEVEL[_bands(rules)], LEVEL[category])
    return np.asarray(first_days[np.minimum(band, len(first_days) - 1)])


def _bands(rules: Rules) -> Ints:
    return np.array([RANK[category] for category in (*rules.arrears.limits, "5")])
