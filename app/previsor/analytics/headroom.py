"""How far each debtor is from the discrepancy rule, and what it would cost to get there."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from previsor.analytics.lender_drops import fewest_drops
from previsor.domain.money import WHOLE
from previsor.regulation.arrays import LEVEL, Ints, Mask, ranks, reaches_share, sum_by
from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.discrepancy import Group, within_reach, worse_group
from previsor.regulation.lenders import Ratings
from previsor.regulation.situation import Situation
from previsor.rulebook.rules import Rules
from previsor.scoring.features.series import ratio
from previsor.scoring.populations import caught


@dataclass(frozen=True)
class Headroom:
    debtors: pd.DataFrame  # row for row with the assessment's
    drops: pd.DataFrame  # debtor (its row), lender, level and to_level, in debtor order


def headroom(situation: Situation, results: Assessment, rules: Rules) -> Headroom:
    """There are two ways in, each measured alone: lenders drop levels, or other debt is repaid."""
    rule, debtors, rows = rules.discrepancy, results.debtors, situation.positions
    own = ranks(debtors["own_category"])
    ratings = Ratings.of(rows, debtors, situation.institution, rules)
    group = worse_group(ratings, own, rules)
    reachable = within_reach(debtors) & (LEVEL[own] + rule.level_gap <= rule.worst_level)
    reachable &= rule.applies
    free = reachable & ~caught(debtors)

    drops = fewest_drops(debtors, ratings, free, rules)
    dropped = rows.assign(level=(ratings.level + drops.levels).astype(np.int8))
    levels = sum_by(ratings.debtor, drops.levels, len(own))
    by_drop = _outcome(
        "drop", "levels", levels, replace(situation, positions=dropped), results, rules
    )

    repayment = _repayment(group, free, rules)
    repaid = rows.assign(amount=_after_repaying(repayment, ratings, group, rules))
    by_repayment = _outcome(
        "repayment", "amount", repayment, replace(situation, positions=repaid), results, rules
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
    way: str, unit: str, size: Ints, changed: Situation, results: Assessment, rules: Rules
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
