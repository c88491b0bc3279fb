"""The best category that a refinanced loan allows (CLA 6.5, 7.2)."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from previsor.domain.arrays import NONE, ByDebtor, Ints, Mask, is_, ranks
from previsor.regulation.arrears import arrears_category, first_day_of
from previsor.regulation.categories import BEST_AT_LEVEL, LEVEL, RANK
from previsor.rulebook.rules import Rules


def refinanced_category(loans: pd.DataFrame, days: Ints, commercial: Mask, rules: Rules) -> Ints:
    """A refinanced debtor can be no better than the category that its payments have earned. When
    the refinanced loan is over 31 days late, those days are added to the first day of that category
    (CLA 6.5, 7.2.2.1, 7.2.3, 7.2.4).

    `days` are the debtor's. A loan that is not refinanced gives NONE.
    """
    if rules.refinancing.own_arrears_only:
        days = loans["days_past_due"].to_numpy()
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


def repeated_category(
    loans: pd.DataFrame, debtor: ByDebtor, commercial: Mask, rules: Rules
) -> Ints:
    """A consumer with more than two refinancings in twelve months is no better than 2a (CLA 7.2.1).

    Any other debtor gives NONE.
    """
    if (rule := rules.refinancing.repeated) is None:
        return np.full(len(debtor.keys), NONE)
    often = debtor.any(loans["refinancings_12m"].to_numpy(np.int32, na_value=0) > rule.more_than)
    return np.where(often & ~commercial, RANK[rule.category], NONE)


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
            _commercial_reached(start, capital, rules),
            _improved(start, instalments, steps.consumer_instalments),
        ],
        _improved(start, capital, steps.consumer_capital),
    )


def _commercial_reached(start: Ints, capital: Ints, rules: Rules) -> Ints:
    """The bank may let a commercial debtor's step out of category 3 reach 1 (CLA 6.5.3.5).

    One refinanced in level 2 then reaches 1 by that same step, or it would fare worse for having
    started better.
    """
    steps = rules.refinancing.commercial_capital
    if not rules.refinancing.commercial_reaches_1 or "3" not in steps:
        return _improved(start, capital, steps)
    from_3 = _improved(np.maximum(start, RANK["3"]), capital, steps)
    return np.where(from_3 < RANK["3"], RANK["1"], _improved(start, capital, steps))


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
