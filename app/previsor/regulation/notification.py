"""Which debtors must be told of their category (CLA 3.4.2)."""

import numpy as np
import pandas as pd

from previsor.domain.arrays import Mask, ranks
from previsor.domain.codes import CATEGORIES, level_of
from previsor.domain.measures import ABSENT
from previsor.rulebook.rules import Rules


def must_be_notified(before: str, now: str, rules: Rules) -> bool:
    """A debtor downgraded to category 3 or worse must be told within 45 days (CLA 3.4.2).

    A new debtor who starts there is included.
    """
    if now == ABSENT or level_of(now) < rules.notification.from_level:
        return False
    return before == ABSENT or now > before


def debtors_to_notify(debtors: pd.DataFrame, rules: Rules) -> Mask:
    """The same rule (CLA 3.4.2) for each row of a run's debtors."""
    # A new debtor's prior category has the rank -1, which picks the last row.
    befores = (*CATEGORIES, ABSENT)
    table = np.array([[must_be_notified(old, new, rules) for new in CATEGORIES] for old in befores])
    return np.asarray(table[ranks(debtors["prior_category"]), ranks(debtors["category"])])
