"""The registry's rows, set beside the debtors that they concern."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, find, is_, ranks, sum_by
from previsor.domain.codes import LENDER_TYPES
from previsor.rulebook.rules import Rules


def lender_types(positions: pd.DataFrame, rules: Rules) -> Ints:
    """Which lenders count depends on their type (CLA 6.6, 7.3), which the BCRA does not publish.

    The bank's word holds first, then the file's, then the range of the code. This gives each row's
    place in LENDER_TYPES.
    """
    lenders, stated = positions["lender"].cat.categories, ranks(positions["lender_type"])
    by_code = np.array([LENDER_TYPES.index(rules.lenders.type_of(each)) for each in lenders], int)
    set_by_bank = lenders.isin(list(rules.lenders.types))
    lender = ranks(positions["lender"])
    return np.where((stated < 0) | set_by_bank[lender], by_code[lender], stated)


@dataclass(frozen=True)
class Ratings:
    """One item for each row of the registry."""

    debtor: Ints  # its place among the debtors
    level: Ints
    amount: Ints
    ours: Mask
    counts: Mask  # another lender, owed something, of a type that counts for this debtor
    total: Ints  # one item for each debtor

    @classmethod
    def of(
        cls, positions: pd.DataFrame, debtors: pd.DataFrame, institution: str, rules: Rules
    ) -> Self:
        """Banks, financial companies and financial trusts count (CLA 6.6), and for a consumer so do
        card issuers (CLA 7.3). Every lender's debt is in the total.

        `debtors` has debtor_key and commercial_rules, and holds every debtor of `positions`.
        """
        rule = rules.discrepancy
        debtor = find(positions["debtor_key"].to_numpy(), debtors["debtor_key"].to_numpy())
        if (debtor < 0).any():
            raise ValueError("positions must concern the given debtors only")
        debt = "loans" if rule.loans_only and "loans" in positions else "amount"
        amount, kind = positions[debt].to_numpy(), lender_types(positions, rules)
        ours = is_(positions["lender"], institution)
        type_counts = np.where(
            debtors["commercial_rules"].to_numpy()[debtor],
            np.isin(LENDER_TYPES, rule.commercial_lenders)[kind],
            np.isin(LENDER_TYPES, rule.consumer_lenders)[kind],
        )
        counts = type_counts & ~ours & (amount > 0)
        if not rule.recategorised_rows_count:
            counts &= ~positions["recategorised"].to_numpy()
        in_total = amount if rule.total_includes_own_row else amount * ~ours
        total = sum_by(debtor, in_total, len(debtors))
        return cls(debtor, positions["level"].to_numpy(), amount, ours, counts, total)
