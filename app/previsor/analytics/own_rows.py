"""A past book rebuilt from the rows that the bank itself reported to the registry.

A row gives the final category, so it may already hold a downgrade by the discrepancy rule. Taken
as the own category, it would hide exactly the debtors that the rule caught.
"""

from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import Ints, Mask, find
from previsor.domain.codes import PESO
from previsor.domain.debtors import FIRST_COMPANY_KEY
from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.case import Case
from previsor.regulation.categories import BEST_AT_LEVEL, LEVEL, as_category
from previsor.regulation.discrepancy import after_discrepancy, worse_group
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules

_ZERO = ("accrued_interest", "nonperforming_interest", "collateral_a", "collateral_b")


@dataclass(frozen=True)
class Rebuilt:
    case: Case
    results: Assessment
    ratings: Ratings
    presumed: Mask  # the reported level was put down to the rule


def plain_loans(keys: Ints, principal: Ints) -> pd.DataFrame:
    """An unsecured peso loan, up to date, for each key; a company's is commercial."""
    loans = pd.DataFrame({"debtor_key": keys, "principal": principal})
    loans = loans.assign(
        loan_id=loans.index.astype("str"),
        debtor_id=loans["debtor_key"].astype("str"),
        portfolio=np.where(keys >= FIRST_COMPANY_KEY, "commercial", "consumer"),
        currency=PESO,
        hedged=False,
        **dict.fromkeys((*_ZERO, "days_past_due"), 0),
        **dict.fromkeys(("debtor_name", "product", "branch"), ""),
        **dict.fromkeys(("legal_status", "refinancing", "exemption"), "none"),
    )
    return frames.filled(loans, frames.BOOK)


def rebuilt(
    day: date, own: pd.DataFrame, before: Ints, in_force: pd.DataFrame, code: str, rules: Rules
) -> Rebuilt:
    """`own` is the bank's rows for the month, and `before` each one's last own level, or 1.

    A level that worsened to exactly what the rule would force is presumed to be its work.
    """
    keys, reported = own["debtor_key"].to_numpy(), own["level"].to_numpy()
    loans = _at_level(plain_loans(keys, own["amount"].to_numpy()), reported)
    positions = in_force[find(in_force["debtor_key"].to_numpy(), keys) >= 0]
    case = Case(day, code, loans, positions)
    debtors = assess(case, rules).debtors
    ratings = Ratings.of(positions, debtors, code, rules)

    level = reported
    for better in range(rules.discrepancy.worst_level - rules.discrepancy.level_gap, 0, -1):
        rank = np.full(len(keys), BEST_AT_LEVEL[better])
        supposed = debtors.assign(own_category=as_category(rank))
        forced = after_discrepancy(supposed, worse_group(ratings, rank, rules), rules)
        explains = (LEVEL[forced] == reported) & (before <= better) & (better < reported)
        level = np.where(explains, better, level)
    case = replace(case, loans=_at_level(loans, level))
    return Rebuilt(case, assess(case, rules), ratings, level < reported)


def _at_level(loans: pd.DataFrame, level: Ints) -> pd.DataFrame:
    return loans.assign(assessed_category=as_category(BEST_AT_LEVEL[level]))
