"""Days past due and categories (CLA 6.5, 7.2). A limit is the last day of its category."""

import numpy as np

from previsor.domain.arrays import Ints
from previsor.regulation.categories import LEVEL, RANK
from previsor.rulebook.rules import Rules


def arrears_category(days: Ints, rules: Rules) -> Ints:
    """A debtor's days past due give its category (CLA 6.5.1 to 6.5.5, 7.2.1 to 7.2.5).

    Each limit is the last day of its category: day 31 is still category 1.
    """
    band = np.searchsorted(list(rules.arrears.limits.values()), days, side="left")
    return _bands(rules)[band]


def first_day_of(category: Ints, rules: Rules) -> Ints:
    """Each level starts on the day after the limit of the one before (CLA 6.5, 7.2).

    This gives that first day for the level of each category.
    """
    first_days = np.array([0, *(limit + 1 for limit in rules.arrears.limits.values())])
    band = np.searchsorted(LEVEL[_bands(rules)], LEVEL[category])
    return np.asarray(first_days[np.minimum(band, len(first_days) - 1)])


def _bands(rules: Rules) -> Ints:
    """The categories that arrears alone can give, from best to worst."""
    return np.array([RANK[category] for category in (*rules.arrears.limits, "5")])
