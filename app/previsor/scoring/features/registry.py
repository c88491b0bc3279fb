"""Features from the registry. "Lenders" are the others; shares are of all the debtor's rows."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, find, is_, ranks, sum_by
from previsor.domain.codes import LENDER_TYPES
from previsor.domain.money import WHOLE
from previsor.regulation.categories import LEVEL
from previsor.regulation.lenders import Ratings, lender_types
from previsor.rulebook.rules import Rules
from previsor.scoring.features import series
from previsor.scoring.features.series import MONTHS, Features, Floats

_TYPES = ("bank", "financial_company", "financial_trust", "card_issuer", "other_provider")
_LEVELS = (1, 2, 3, 4, 5)

CURRENT = (
    "own_level",
    "lenders",
    "lenders_that_count",
    "lenders_level_2_plus",
    "lenders_level_3_plus",
    "worst_level",
    "our_share",
    "troubled_share",
    *(f"share_level_{level}" for level in _LEVELS),
    *(f"share_{kind}" for kind in _TYPES),
    "group_lenders",
    "gap_to_discrepancy",
    "worse_lenders_that_count",
    "worse_share_that_counts",
)
HISTORY = (
    "months_in_registry_12m",
    "worst_level_3m",
    "worst_level_6m",
    "worst_level_12m",
    "months_level_2_plus_12m",
    "months_level_3_plus_12m",
    "months_since_level_2_plus",
    "troubled_share_mean_12m",
    "troubled_share_change_3m",
    "troubled_share_change_6m",
    "lenders_change_6m",
    "new_lenders_6m",
    "debt_growth_6m",
)
_NEW_LENDERS_MONTHS = 6


@dataclass(frozen=True)
class Period:
    """What one delivery says of each debtor."""

    age: int  # months before the period in force
    debt: Floats  # over the period's median, so that inflation is no growth
    troubled: Floats
    worst: Floats
    lenders: Ints
    # Each other lender's row, as its debtor's place and its code, where new lenders need them.
    pairs: tuple[Ints, "pd.Series[str]"] | None


def worst_level(debtor: Ints, level: Ints, rows: Mask, debtors: int) -> Ints:
    """Among `rows`; 0 where the debtor has none."""
    worst = np.zeros(debtors, level.dtype)
    np.maximum.at(worst, debtor[rows], level[rows])
    return worst


def current(
    debtors: pd.DataFrame, positions: pd.DataFrame, ratings: Ratings, rules: Rules
) -> Features:
    """A debtor absent from the registry has no lenders, and missing levels and shares."""
    size, level = len(debtors), ratings.level
    total = sum_by(ratings.debtor, ratings.amount, size)
    others = ~ratings.ours & (ratings.amount > 0)
    own, kind = LEVEL[ranks(debtors["own_category"])], lender_types(positions, rules)
    worse = ratings.counts & (level > own[ratings.debtor])

    def count(rows: Mask) -> Ints:
        return np.bincount(ratings.debtor[rows], minlength=size)

    def share(rows: Mask) -> Floats:
        return series.ratio(sum_by(ratings.debtor, ratings.amount * rows, size), total)

    group_share = series.ratio(debtors["group_debt"].to_numpy(), ratings.total)
    return {
        "own_level": own,
        "lenders": count(others),
        "lenders_that_count": count(ratings.counts),
        "lenders_level_2_plus": count(others & (level >= 2)),
        "lenders_level_3_plus": count(others & (level >= 3)),
        "worst_level": np.where(total, worst_level(ratings.debtor, level, others, size), np.nan),
        "our_share": share(ratings.ours),
        "troubled_share": share(others & (level >= 2)),
        **{f"share_level_{n}": share(others & (np.minimum(level, 5) == n)) for n in _LEVELS},
        **{f"share_{name}": share(others & (kind == LENDER_TYPES.index(name))) for name in _TYPES},
        "group_lenders": debtors["group_lenders"].to_numpy(),
        "gap_to_discrepancy": rules.discrepancy.min_share / WHOLE - group_share,
        "worse_lenders_that_count": count(worse),
        "worse_share_that_counts": share(worse),
        "registry_debt": total / 100,
    }


def period(keys: Ints, rows: pd.DataFrame, age: int, median_debt: int, institution: str) -> Period:
    """`rows` are the positions of `keys`, and of nobody else."""
    size, debtor = len(keys), find(rows["debtor_key"].to_numpy(), keys)
    amount, level = rows["amount"].to_numpy(), rows["level"].to_numpy()
    others = ~is_(rows["lender"], institution) & (amount > 0)
    total = sum_by(debtor, amount, size)
    return Period(
        age=age,
        debt=np.where(total, series.ratio(total, median_debt), np.nan),
        troubled=series.ratio(sum_by(debtor, amount * (others & (level >= 2)), size), total),
        worst=np.where(total, worst_level(debtor, level, others, size), np.nan),
        lenders=np.bincount(debtor[others], minlength=size),
        pairs=(debtor[others], rows["lender"][others]) if age in (0, _NEW_LENDERS_MONTHS) else None,
    )


def history(size: int, periods: Iterable[Period]) -> Features:
    """From the twelve periods up to the one in force, for `size` debtors."""
    debt, troubled, worst, lenders = np.full((4, MONTHS, size), np.nan)
    pairs: dict[int, Ints] = {}
    numbers: dict[str, int] = {}
    for each in periods:
        debt[each.age], troubled[each.age] = each.debt, each.troubled
        worst[each.age], lenders[each.age] = each.worst, each.lenders
        if each.pairs:
            debtor, lender = each.pairs
            codes = [numbers.setdefault(code, len(numbers)) for code in lender.cat.categories]
            pairs[each.age] = np.array(codes, np.int64)[ranks(lender)] * size + debtor
    new_lenders = np.full(size, np.nan)
    if len(pairs) == 2:
        now, before = np.sort(pairs[0]), np.sort(pairs[_NEW_LENDERS_MONTHS])
        new_lenders[:] = np.bincount(now[find(now, before) < 0] % size, minlength=size)
    return {
        "months_in_registry_12m": series.known_months(worst),
        **{f"worst_level_{span}m": series.highest(worst, span) for span in (3, 6, 12)},
        **{f"months_level_{n}_plus_12m": (worst >= n).sum(axis=0) for n in (2, 3)},
        "months_since_level_2_plus": series.months_since(worst >= 2),
        "troubled_share_mean_12m": series.mean(troubled),
        **{f"troubled_share_change_{span}m": troubled[0] - troubled[span] for span in (3, 6)},
        "lenders_change_6m": lenders[0] - lenders[6],
        "new_lenders_6m": new_lenders,
        "debt_growth_6m": series.ratio(debt[0], debt[6]) - 1,
    }
