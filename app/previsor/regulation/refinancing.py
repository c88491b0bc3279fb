"""The best category that a refinanced loan allows (CLA 6.5, 7.2)."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from previsor.domain.arrays import NONE, Ints, Mask, is_, ranks
from previsor.regulation.arrears import arrears_category, first_day_of
from previsor.regulation.categories import BEST_AT_LEVEL, LEVEL
from previsor.rulebook.rules import Rules


def refinanced_category(loans: pd.DataFrame, days: Ints, commercial: Mask, rules: Rules) -> Ints:
    """A refinanced debtor can be no better than the category that its payments have earned. When it
    is over 31 days late, those days are added to the first day of that category (CLA 6.5, 7.2.2.1,
    7.2.3, 7.2.4).

    A loan that is not refinanced gives NONE.
    """
    floor = np.full(len(loans), NONE)
    rows = np.flatnonzero(is_(loans["refinancing"], "refinanced"))
    reached = _reached(
        loans[["refinanced_from", "instalments_paid", "capital_repaid_share"]].take(rows),
        commercial[rows],
        rules,
    )
    with_arrears = arrears_category(first_day_of(reached, rules) + days[rows], rules)
    late = days[rows] > rules.refinancing.punctual_days
    floor[rows] = np.where(late, np.maximum(reached, with_arrears), reached)
    return floor


def _reached(loans: pd.DataFrame, commercial: Mask, rules: Rules) -> Ints:
    """A consumer improves by instalments paid, or else by capital repaid (CLA 7.2). A commercial
    debtor improves by capital repaid (CLA 6.5).
    """
    start, steps = ranks(loans["refinanced_from"]), rules.refinancing
    instalments = loans["instalments_paid"].to_numpy(np.int64, na_value=0)
    capital = loans["capital_repaid_share"].to_numpy(np.int64, na_value=0)
    return np.select(
        [commercial, loans["instalments_paid"].notna().to_numpy()],
        [
            _improved(start, capital, steps.commercial_capital),
            _improved(start, instalments, steps.consumer_instalments),
        ],
        _improved(start, capital, steps.consumer_capital),
    )


def _improved(start: Ints, paid: Ints, cost_from_level: Mapping[str, int]) -> Ints:
    """A debtor improves one level at a time, and each step uses up its payments (CLA 6.5, 7.2).

    Category 6 improves as 5 does.
    """
    category = start
    for level in (5, 4, 3, 2):
        if (cost := cost_from_level.get(str(level))) is not None:
            climbs = (np.minimum(LEVEL[category], 5) == level) & (paid >= cost)
            category = np.where(climbs, BEST_AT_LEVEL[level - 1], category)
            paid = paid - cost * climbs
    return category
