"""Whom each purpose of card is about, and what counts as its bad outcome."""

import numpy as np
import pandas as pd

from previsor.domain.arrays import Mask, ranks
from previsor.regulation.categories import LEVEL
from previsor.regulation.discrepancy import caught, within_reach
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules

DEFAULT_LEVEL = 3
OUTCOME_MONTHS = 12


def in_default(debtors: pd.DataFrame) -> Mask:
    """By the debtor's own category: a downgrade by the discrepancy rule is no default."""
    return np.asarray(LEVEL[ranks(debtors["own_category"])] >= DEFAULT_LEVEL)


def is_bad(purpose: str, debtors: pd.DataFrame) -> Mask:
    return in_default(debtors) if purpose == "default" else caught(debtors)


def at_risk_of_reclassification(debtors: pd.DataFrame, ratings: Ratings, rules: Rules) -> Mask:
    """Not caught, within the rule's reach, and rated worse than we do by some other lender."""
    own, rule = LEVEL[ranks(debtors["own_category"])], rules.discrepancy
    worse = ~ratings.ours & (ratings.amount > 0) & (ratings.level > own[ratings.debtor])
    rated_worse = np.bincount(ratings.debtor[worse], minlength=len(debtors)) > 0
    reachable = within_reach(debtors) & (own + rule.level_gap <= rule.worst_level)
    return np.asarray(rated_worse & reachable & ~caught(debtors))


def population(purpose: str, debtors: pd.DataFrame, ratings: Ratings, rules: Rules) -> Mask:
    if purpose == "default":
        return ~in_default(debtors)
    return at_risk_of_reclassification(debtors, ratings, rules)
