"""What it would cost if the discrepancy rule caught a debtor."""

from dataclasses import replace

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, ranks
from previsor.regulation.assessment import Assessment
from previsor.regulation.categories import BEST_AT_LEVEL, LEVEL
from previsor.regulation.lenders import Ratings
from previsor.regulation.nonperforming import at_full_rate
from previsor.regulation.provisions import Standing, provisions
from previsor.rulebook.rules import Rules
from previsor.scoring.features.registry import worst_level


def extra_provision(book: pd.DataFrame, results: Assessment, category: Ints, rules: Rules) -> Ints:
    """For each debtor, the rise of its provision if it were at least in `category`."""
    debtor = results.by_debtor
    standing = Standing.of(results.debtors, debtor.of_row)
    worse = replace(standing, category=np.maximum(standing.category, category[debtor.of_row]))
    adjustment = at_full_rate(book, results.loans["adjustment"])
    total = debtor.sum(provisions(book, adjustment, worse, rules)["provision"])
    return np.asarray(total - results.debtors["provision"].to_numpy())


def provision_at_stake(
    book: pd.DataFrame, results: Assessment, ratings: Ratings, rules: Rules
) -> Ints:
    """Takes as the peak the worst level among the lenders that count, or the least that trips."""
    rule, own = rules.discrepancy, LEVEL[ranks(results.debtors["own_category"])]
    worst = worst_level(ratings.debtor, ratings.level, ratings.counts, len(own))
    peak = np.minimum(np.maximum(worst, own + rule.level_gap), rule.worst_level)
    level = np.maximum(peak.astype(np.int64) - rule.levels_above_peak, 1)
    return extra_provision(book, results, BEST_AT_LEVEL[level], rules)
