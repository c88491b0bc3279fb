"""Counts what the rules accepted but someone should know of."""

from collections import Counter

import numpy as np

from previsor.domain.arrays import NONE, is_, ranks
from previsor.domain.codes import CATEGORIES
from previsor.regulation.assessment import Assessment
from previsor.regulation.case import Case
from previsor.regulation.nonperforming import to_derive
from previsor.rulebook.rules import Rules

UNKNOWN_LENDER = "unknown_lender:"


def count_caveats(case: Case, results: Assessment, rules: Rules) -> Counter[str]:
    """Count the debtors and loans behind each warning of a run.

    Each lender of no known type is counted under UNKNOWN_LENDER and its code.
    """
    loans, debtors, debtor = case.loans, results.debtors, results.by_debtor
    lacking = [each for each in CATEGORIES if each not in rules.edition.categories]
    stand_in = loans["assessed_category"].isin(lacking) | loans["refinanced_from"].isin(lacking)
    stand_in |= is_(loans["refinancing"], "special_treatment") & (
        rules.status.special_treatment in lacking
    )
    override = ranks(debtors["override_category"])
    unstated = np.isnat(debtor.earliest(loans["impaired_since"].to_numpy()))
    unstated &= debtor.any(loans["collateral_b"].to_numpy() > 0)  # the count matters only then
    since = debtors["nonperforming_since"].to_numpy()[debtor.of_row]
    unseen = debtors["performing_on"].isna().to_numpy()[debtor.of_row]
    # Where nothing is left at less than 100%, a larger adjustment would change nothing.
    can_rise = (results.loans["provision"] < results.loans["exposure"]).to_numpy() & (
        (results.loans["part_b"] > 0) | (results.loans["part_rest"] > 0)
    ).to_numpy()
    cases = {
        "adjustment_unknown": to_derive(loans, since) & unseen & can_rise,
        "credit_balances": loans["principal"] < 0,
        "category_stand_in": debtor.any(stand_in.to_numpy()),
        "override_overtaken": (override != NONE) & (override < ranks(debtors["computed_category"])),
        "commercial": is_(debtors["portfolio"], "commercial"),
        "review_date_unknown": debtors["commercial_rules"] & debtors["last_reviewed_on"].isna(),
        "counter_without_opening": (
            debtors["impaired_since"].notna() & debtors["prior_category"].isna() & unstated
        ),
        "in_registry": np.diff(case.positions["debtor_key"].to_numpy(), prepend=0) != 0,
    }
    found = Counter({name: int(np.count_nonzero(rows)) for name, rows in cases.items()})
    untyped = case.positions.loc[case.positions["lender_type"].isna(), "lender"]
    found.update(
        f"{UNKNOWN_LENDER}{lender}"
        for lender in untyped.unique()
        if lender != case.institution and not rules.lenders.known_type(lender)
    )
    return found
