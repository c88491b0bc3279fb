"""The downgrade that other lenders' ratings force (CLA 6.6, 7.3)."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, ranks, reaches_share, sum_by
from previsor.regulation.categories import BEST_AT_LEVEL, LEVEL, in_edition
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules

_LEVELS = 7  # 0 stands for no level


@dataclass(frozen=True)
class Group:
    """For each debtor, the lenders that count and rate it far enough below our own level."""

    members: Mask  # one item for each row of the registry
    lenders: Ints
    debt: Ints
    total: Ints
    peak: Ints  # 0 for an empty group
    stands: Mask  # enough lenders, far enough below: all but the share

    def holds(self, share: int) -> Mask:
        """The group must hold at least this share of the debtor's debt (CLA 6.6, 7.3).

        The share itself is enough: exactly 40% trips the rule.
        """
        return self.stands & reaches_share(self.debt, self.total, share)


def worse_group(ratings: Ratings, own: Ints, rules: Rules) -> Group:
    """The lenders that weigh against a debtor are those that count and rate it at least two levels
    worse than we do (CLA 6.6, 7.3).
    """
    rule, count = rules.discrepancy, len(own)
    gap = rule.level_gap if rule.each_lender_needs_gap else 1
    members = (
        ratings.counts
        & (ratings.level >= LEVEL[own][ratings.debtor] + gap)
        & (ratings.level <= rule.worst_level)
    )
    debtor, amount = ratings.debtor[members], ratings.amount[members]
    lenders = np.bincount(debtor, minlength=count)
    peak = _peak(debtor, ratings.level[members], amount, count, rules)
    stands = (lenders >= rule.min_lenders) & (peak >= LEVEL[own] + rule.level_gap)
    return Group(members, lenders, sum_by(debtor, amount, count), ratings.total, peak, stands)


def _peak(debtor: Ints, level: Ints, amount: Ints, count: int, rules: Rules) -> Ints:
    """The group's rating is the level at which it is owed most (CLA 6.6, 7.3)."""
    with_group, place = np.unique(debtor, return_inverse=True)
    owed = np.zeros((len(with_group), _LEVELS), np.int64)
    gather = np.add if rules.discrepancy.peak == "level_sum" else np.maximum
    gather.at(owed, (place, level), amount)
    peak = np.zeros(count, np.int8)
    # argmax takes the first of equals.
    if rules.discrepancy.tie == "worse":
        peak[with_group] = _LEVELS - 1 - owed[:, ::-1].argmax(axis=1)
    else:
        peak[with_group] = owed.argmax(axis=1)
    return peak


def within_reach(debtors: pd.DataFrame) -> Mask:
    """The rule does not reach a debtor that is wholly covered by preferred A (CLA 4.5), or one that
    is unrecoverable on technical grounds (CLA 6.5.5, 7.2.5).
    """
    return ~debtors["own_reason"].isin(["technical", "preferred_a"]).to_numpy()


def after_discrepancy(debtors: pd.DataFrame, group: Group, rules: Rules) -> Ints:
    """When two or more such lenders hold 40% of its debt, the debtor must be placed no better than
    one level above the group's rating (CLA 6.6, 7.3).
    """
    rule, own = rules.discrepancy, ranks(debtors["own_category"])
    trips = group.holds(rule.min_share) & within_reach(debtors) & rule.applies
    level = np.maximum(group.peak.astype(np.int64) - rule.levels_above_peak, 1)
    return np.where(trips, np.maximum(own, in_edition(BEST_AT_LEVEL[level], rules)), own)


def caught(debtors: pd.DataFrame) -> Mask:
    """A debtor is caught when the rule places it below its own category (CLA 6.6, 7.3).

    An override neither catches a debtor nor frees one, though it may leave the rule no cost.
    """
    return np.asarray(ranks(debtors["computed_category"]) > ranks(debtors["own_category"]))
