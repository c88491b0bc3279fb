"""How far each debtor is from the discrepancy rule, and what it would cost to get there.

The distance is the fewest levels that other lenders must drop, in all, for the rule to trip. A plan
gives each registry row the number of levels that it drops.
"""

from dataclasses import dataclass, replace
from itertools import combinations_with_replacement
from math import comb

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, ranks, reaches_share, sum_by
from previsor.domain.money import WHOLE
from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.case import Case
from previsor.regulation.categories import LEVEL
from previsor.regulation.discrepancy import (
    Group,
    after_discrepancy,
    caught,
    within_reach,
    worse_group,
)
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules
from previsor.scoring.features.series import ratio

# The search stops for a debtor when plans of one size number more than this.
MOST_PLANS = 5_000
_ROWS_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class Drops:
    levels: Ints  # one item for each row of the registry
    proven: Mask  # for each debtor: no smaller plan exists


def fewest_drops(debtors: pd.DataFrame, ratings: Ratings, wanted: Mask, rules: Rules) -> Drops:
    """For the `wanted` debtors, none of them caught. One that no plan trips gets no drops."""
    rule, own = rules.discrepancy, ranks(debtors["own_category"])
    # A peak short of this either fails the rule or leaves the category as it is.
    distance = max(rule.level_gap, rule.levels_above_peak + 1)
    peak = LEVEL[own].astype(np.int64) + distance
    wanted = wanted & (peak <= rule.worst_level)
    levels = _all_to_peak(ratings, worse_group(ratings, own, rules), peak, wanted, rules)
    if rule.each_lender_needs_gap and distance == rule.level_gap:
        return Drops(levels, np.ones(len(own), bool))
    return _searched(debtors, ratings, levels, rules)


def _all_to_peak(ratings: Ratings, group: Group, peak: Ints, wanted: Mask, rules: Rules) -> Ints:
    """The smallest plan that leaves every member at the peak or worse.

    Lenders equally far from the peak form a tier, within which a larger one always serves as well
    as a smaller. So only how many to take from the top of each tier has to be tried.
    """
    rule, debtor = rules.discrepancy, ratings.debtor
    short = (peak[debtor] - ratings.level) * (ratings.counts & wanted[debtor])
    free = np.flatnonzero((short > 0) & ~group.members)
    free = free[np.lexsort((-ratings.amount[free], debtor[free], short[free]))]
    tiers = [free[short[free] == far] for far in np.unique(short[free])]

    who = np.flatnonzero(wanted)
    tried = {"who": who, "levels": who * 0, "lenders": group.lenders[who], "debt": group.debt[who]}
    taken: list[Ints] = []
    for rows in tiers:
        sizes = np.bincount(debtor[rows], minlength=len(peak))
        running = np.concatenate([[0], np.cumsum(ratings.amount[rows])])
        origin = np.repeat(np.arange(len(tried["who"])), sizes[tried["who"]] + 1)
        tried = {name: values[origin] for name, values in tried.items()}
        count, start = _place_in_run(origin), (np.cumsum(sizes) - sizes)[tried["who"]]
        tried["levels"] += count * short[rows[0]]
        tried["lenders"] += count
        tried["debt"] += running[start + count] - running[start]
        taken = [*(each[origin] for each in taken), count]

    enough = tried["lenders"] >= max(rule.min_lenders, 1)
    enough &= reaches_share(tried["debt"], group.total[tried["who"]], rule.min_share)
    order = np.lexsort((-tried["debt"], tried["lenders"], tried["levels"], tried["who"]))
    order = order[enough[order]]
    best = order[_place_in_run(tried["who"][order]) == 0]

    drops = group.members & np.isin(debtor, tried["who"][best]) & (short > 0)
    for rows, count in zip(tiers, taken, strict=True):
        chosen = sum_by(tried["who"][best], count[best], len(peak))
        drops[rows] = _place_in_run(debtor[rows]) < chosen[debtor[rows]]
    return np.asarray(short * drops)


def _searched(debtors: pd.DataFrame, ratings: Ratings, levels: Ints, rules: Rules) -> Drops:
    """Where a lender can join short of the peak, put each smaller plan to the rule itself."""
    levels, count = levels.copy(), len(debtors)
    movable = np.flatnonzero(ratings.counts & (ratings.level <= rules.discrepancy.worst_level))
    lenders = np.bincount(ratings.debtor[movable], minlength=count)
    first = np.cumsum(lenders) - lenders
    known, proven = sum_by(ratings.debtor, levels, count), np.ones(count, bool)
    for size in range(1, int(known.max(initial=0))):
        for width in np.unique(lenders[proven & (known > size)]).tolist():
            who = np.flatnonzero(proven & (known > size) & (lenders == width))
            if comb(width + size - 1, size) > MOST_PLANS:
                proven[who] = False
                continue
            plans = _plans(width, size)
            for some in np.array_split(who, len(who) * plans.size // _ROWS_AT_ONCE + 1):
                rows = movable[first[some, None] + np.arange(width)]
                works = _outcomes(debtors, ratings, some, rows, plans, rules)
                found = works.any(axis=1)
                levels[rows[found]] = plans[works.argmax(axis=1)[found]]
                known[some[found]] = size
    return Drops(levels, proven)


def _plans(lenders: int, levels: int) -> Ints:
    """Every way to share out so many levels, one way a row."""
    ways = np.array(list(combinations_with_replacement(range(lenders), levels)))
    return np.asarray((ways[:, :, None] == np.arange(lenders)).sum(axis=1))


def _outcomes(
    debtors: pd.DataFrame, ratings: Ratings, who: Ints, rows: Ints, plans: Ints, rules: Rules
) -> Mask:
    """Whether each plan (a column) trips each debtor (a row), tried on a copy of the debtor."""
    copies, source = np.repeat(who, len(plans)), np.repeat(rows, len(plans), axis=0).ravel()
    changed = Ratings(
        debtor=np.repeat(np.arange(len(copies)), plans.shape[1]),
        level=(ratings.level[rows][:, None, :] + plans).ravel(),
        amount=ratings.amount[source],
        ours=ratings.ours[source],
        counts=ratings.counts[source],
        total=ratings.total[copies],
    )
    copied = debtors[["own_category", "own_reason"]].take(copies)
    own = ranks(copied["own_category"])
    trips = after_discrepancy(copied, worse_group(changed, own, rules), rules) > own
    return np.asarray(trips).reshape(len(who), len(plans))


def _place_in_run(ordered: Ints) -> Ints:
    """0, 1, 2 and so on, starting again at each new value."""
    return np.arange(len(ordered)) - np.searchsorted(ordered, ordered)


@dataclass(frozen=True)
class Headroom:
    debtors: pd.DataFrame  # row for row with the assessment's
    drops: pd.DataFrame  # debtor (its row), lender, level and to_level, in debtor order


def headroom(case: Case, results: Assessment, rules: Rules) -> Headroom:
    """There are two ways in, each measured alone: lenders drop levels, or other debt is repaid."""
    rule, debtors, rows = rules.discrepancy, results.debtors, case.positions
    own = ranks(debtors["own_category"])
    ratings = Ratings.of(rows, debtors, case.institution, rules)
    group = worse_group(ratings, own, rules)
    reachable = within_reach(debtors) & (LEVEL[own] + rule.level_gap <= rule.worst_level)
    reachable &= rule.applies
    free = reachable & ~caught(debtors)

    drops = fewest_drops(debtors, ratings, free, rules)
    dropped = rows.assign(level=(ratings.level + drops.levels).astype(np.int8))
    levels = sum_by(ratings.debtor, drops.levels, len(own))
    by_drop = _outcome("drop", "levels", levels, replace(case, positions=dropped), results, rules)

    repayment = _repayment(group, free, rules)
    left = _after_repaying(repayment, ratings, group, rules)
    repaid = rows.assign(amount=left, loans=left)
    by_repayment = _outcome(
        "repayment", "amount", repayment, replace(case, positions=repaid), results, rules
    )

    has_way = by_drop.notna().any(axis=1) | by_repayment.notna().any(axis=1)
    listed = np.bincount(ratings.debtor, minlength=len(own)) > 0
    cases = {"caught": caught(debtors), "out_of_reach": ~reachable, "absent": ~listed}
    table = pd.DataFrame(
        {
            "status": np.select([*cases.values(), has_way], [*cases, "open"], "no_route"),
            "levels_met": group.peak >= LEVEL[own] + rule.level_gap,
            "lenders_met": group.lenders >= rule.min_lenders,
            "share_met": (group.debt > 0) & reaches_share(group.debt, group.total, rule.min_share),
            "group_share": ratio(group.debt, group.total),
            "drop_is_smallest": pd.Series(drops.proven, dtype="boolean"),
        }
    ).join([by_drop, by_repayment])
    table["drop_is_smallest"] = table["drop_is_smallest"].where(table["drop_levels"].notna())
    moves = rows[["lender", "level"]].assign(debtor=ratings.debtor, to_level=dropped["level"])
    works = table["drop_levels"].notna().to_numpy()[ratings.debtor]
    return Headroom(table, moves[(drops.levels > 0) & works])


def _repayment(group: Group, free: Mask, rules: Rules) -> Ints:
    """What the total must fall by for the group to hold the share, where only that is missing."""
    needed = np.zeros(len(free), np.int64)
    who = np.flatnonzero(free & group.stands & ~group.holds(rules.discrepancy.min_share))
    # Python's integers, since a debt times a rate can pass int64.
    most = group.debt[who].astype(object) * WHOLE // rules.discrepancy.min_share
    needed[who] = group.total[who] - most.astype(np.int64)
    return needed


def _after_repaying(repayment: Ints, ratings: Ratings, group: Group, rules: Rules) -> Ints:
    """Any debt outside the group serves alike, so rows are paid off in their order."""
    in_total = ~ratings.ours | rules.discrepancy.total_includes_own_row
    other = ratings.amount * (in_total & ~group.members)
    before = np.cumsum(other) - other
    before -= before[np.searchsorted(ratings.debtor, ratings.debtor)]
    return np.asarray(ratings.amount - np.clip(repayment[ratings.debtor] - before, 0, other))


def _outcome(
    way: str, unit: str, size: Ints, changed: Case, results: Assessment, rules: Rules
) -> pd.DataFrame:
    """Missing unless the rules, given the changed registry, do catch the debtor."""
    after = assess(changed, rules).debtors
    table = pd.DataFrame(
        {
            unit: pd.array(size, dtype="Int64"),
            "category": after["category"],
            "extra_provision": (after["provision"] - results.debtors["provision"]).astype("Int64"),
        }
    )
    return table[caught(after) & (size > 0)].reindex(table.index).add_prefix(f"{way}_")
