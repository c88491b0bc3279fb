"""The categories that the other readings of the discrepancy rule would give."""

from collections.abc import Iterator, Mapping
from itertools import combinations

import numpy as np
import pandas as pd

from previsor.analytics.reconciliation.sides import Sides
from previsor.domain.arrays import Ints, find, ranks
from previsor.regulation.categories import LEVEL
from previsor.regulation.discrepancy import after_discrepancy, worse_group
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules

TOGETHER = " + "
TALLIES = ("gained", "lost", "provision_change")
_FACTS = ["debtor_key", "commercial_rules", "own_category", "own_reason", "override_category"]

Changes = Mapping[str, object]


def other_readings(rules: Rules) -> dict[str, object]:
    """For each key of `discrepancy` that is a reading, the value that the run did not use."""
    rule = rules.discrepancy
    issuers = {"card_issuer"} ^ {*rule.consumer_lenders}
    return {
        "total_includes_own_row": not rule.total_includes_own_row,
        "loans_only": not rule.loans_only,
        "each_lender_needs_gap": not rule.each_lender_needs_gap,
        "recategorised_rows_count": not rule.recategorised_rows_count,
        "consumer_lenders": tuple(sorted(issuers)),
        "peak": "largest_lender" if rule.peak == "level_sum" else "level_sum",
        "tie": "better" if rule.tie == "worse" else "worse",
    }


def categories_by_reading(sides: Sides) -> Iterator[tuple[tuple[str, ...], Ints]]:
    """For the keys of each reading and of each combination of them, the final categories."""
    rules, rows = sides.rules, sides.case.positions
    debtors, others = sides.results.debtors[_FACTS], other_readings(rules)
    # Under any reading, the rule needs enough lenders that rate the debtor worse than we do.
    of_row = find(rows["debtor_key"].to_numpy(), sides.results.by_debtor.keys)
    worse = rows["level"].to_numpy() > LEVEL[ranks(debtors["own_category"])][of_row]
    near = np.bincount(of_row[worse], minlength=len(debtors)) >= rules.discrepancy.min_lenders
    debtors, rows = debtors[near], rows[near[of_row]]
    for size in range(1, len(others) + 1):
        for keys in combinations(others, size):
            rule = rules.discrepancy.model_copy(update={key: others[key] for key in keys})
            category = sides.category.copy()
            category[near] = final_category(
                debtors,
                rows,
                sides.case.institution,
                rules.model_copy(update={"discrepancy": rule}),
            )
            yield keys, category


def final_category(
    debtors: pd.DataFrame, positions: pd.DataFrame, institution: str, rules: Rules
) -> Ints:
    """From the stored own categories and overrides, with other registry rows or other rules."""
    ratings = Ratings.of(positions, debtors, institution, rules)
    group = worse_group(ratings, ranks(debtors["own_category"]), rules)
    computed = after_discrepancy(debtors, group, rules)
    return np.maximum(computed, ranks(debtors["override_category"]))


def tried(sides: Sides) -> tuple[pd.DataFrame, "pd.Series[str]"]:
    """TALLIES by reading; and for each debtor the first that would bring it into agreement."""
    agrees, provision = sides.fits(sides.category), sides.ours("provision")
    mending, tallies = np.full(len(agrees), "", object), {}
    unmended = ~agrees
    for keys, category in categories_by_reading(sides):
        name, moved = TOGETHER.join(keys), category != sides.category
        if not moved.any():
            tallies[name] = (0, 0, 0)
            continue
        fits = sides.fits(category)
        change = (sides.provision_in(category) - provision)[moved].sum()
        tallies[name] = ((fits & ~agrees).sum(), (agrees & ~fits).sum(), change)
        mending[fits & unmended] = name
        unmended &= ~fits
    table = pd.DataFrame.from_dict(tallies, "index", columns=list(TALLIES))
    return table, pd.Series(mending, dtype="str")


def ranked(tallies: pd.DataFrame) -> pd.DataFrame:
    """Each single reading, best first; and before them the best combination, if it beats them."""
    table = tallies.assign(net=tallies["gained"] - tallies["lost"]).rename_axis("reading")
    # The sort is stable, and smaller combinations come first.
    table = table.reset_index().sort_values("net", ascending=False, kind="stable")
    single = ~table["reading"].str.contains(TOGETHER, regex=False).to_numpy()
    single[0] |= table["net"].iloc[0] > 0
    return table[single].reset_index(drop=True)[["reading", "net", *TALLIES]]
