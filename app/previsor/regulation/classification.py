"""The debtor's own category (CLA 4.5, 6.5, 7.2), with the outcome of each step."""

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import NONE, ByDebtor, Ints, Mask, is_, labelled, ranks
from previsor.domain.codes import REASONS
from previsor.regulation.arrears import arrears_category
from previsor.regulation.categories import RANK, as_category, in_edition
from previsor.regulation.refinancing import refinanced_category, repeated_category
from previsor.rulebook.rules import Rules

WHY = {reason: np.int8(rank) for rank, reason in enumerate(REASONS)}


def own_category(
    loans: pd.DataFrame, debtor: ByDebtor, facts: pd.DataFrame, review_overdue: Mask, rules: Rules
) -> pd.DataFrame:
    """A debtor's own category follows from its arrears and its circumstances (CLA 6.5, 7.2).

    A legal status replaces the category by arrears, and other circumstances can then only worsen
    it. Being unrecoverable on technical grounds (CLA 6.5.5, 7.2.5), or wholly covered by preferred
    A collateral (CLA 4.5), decides alone.
    """
    by_arrears = in_edition(arrears_category(facts["days_past_due"].to_numpy(), rules), rules)
    by_status, status = _replacement(loans, debtor, facts, rules)
    replaced = by_status != NONE
    category = np.where(replaced, by_status, by_arrears)
    reason = np.where(replaced, status, WHY["arrears"])

    floors = _floors(loans, debtor, facts, review_overdue, rules)
    for name, floor in floors.items():
        reason = np.where(floor > category, WHY[name], reason)
        category = np.maximum(category, floor)

    # These two decide alone, and the first of them wins.
    alone = [is_(facts["legal_status"], "technical"), facts["wholly_preferred_a"].to_numpy()]
    outcomes = [RANK[rules.status.technical], RANK[rules.status.preferred_a]]
    category = in_edition(np.select(alone, outcomes, category), rules)
    reason = np.select(alone, [WHY["technical"], WHY["preferred_a"]], reason)
    return pd.DataFrame(
        {
            "arrears_category": as_category(by_arrears),
            "status_category": as_category(by_status),
            **{f"{name}_floor": as_category(floor) for name, floor in floors.items()},
            "own_category": as_category(category),
            "own_reason": labelled(reason, frames.REASON),
        }
    )


def _replacement(
    loans: pd.DataFrame, debtor: ByDebtor, facts: pd.DataFrame, rules: Rules
) -> tuple[Ints, Ints]:
    """Bankruptcy, creditor protection, a lawsuit or a negotiation replaces the category by arrears,
    for better or worse (CLA 6.5.2 to 6.5.5, 7.2.4, 7.2.5).

    The first that fits decides. This gives its category and its reason, or NONE.
    """
    status, legal = rules.status, facts["legal_status"]
    days, commercial = facts["days_past_due"].to_numpy(), facts["commercial_rules"].to_numpy()
    proceedings = np.where(
        days <= status.proceedings.up_to_days,
        RANK[status.proceedings.category],
        RANK[status.proceedings.beyond],
    )
    lawsuit = np.where(
        commercial & (days <= status.commercial_lawsuit.up_to_days),
        RANK[status.commercial_lawsuit.category],
        proceedings,
    )
    negotiating = (
        debtor.any(is_(loans["refinancing"], "negotiating"))
        & commercial
        & (days <= status.negotiating.up_to_days)
    )
    cases: dict[str, tuple[Mask, Ints | np.int8]] = {
        "bankrupt": (is_(legal, "bankrupt"), RANK[status.bankrupt]),
        "creditor_protection": (is_(legal, "creditor_protection"), proceedings),
        "lawsuit": (is_(legal, "lawsuit"), lawsuit),
        "negotiating": (negotiating, RANK[status.negotiating.category]),
    }
    fits, categories = zip(*cases.values(), strict=True)
    category = in_edition(np.select(fits, categories, NONE), rules)
    return category, np.select(fits, [WHY[name] for name in cases], NONE)


def _floors(
    loans: pd.DataFrame, debtor: ByDebtor, facts: pd.DataFrame, review_overdue: Mask, rules: Rules
) -> dict[str, Ints]:
    """The bank's assessment, a court agreement, special treatment, a refinancing, repeated ones and
    an overdue review each set the best category that the debtor can have (CLA 6.5, 7.2).

    A circumstance that is absent gives NONE.
    """
    agreement = rules.status.court_agreement
    repaid = loans["capital_repaid_share"].to_numpy(np.int64, na_value=0) >= agreement.repaid_share
    agreed = np.where(repaid, RANK[agreement.once_repaid], RANK[agreement.category])
    special = debtor.any(is_(loans["refinancing"], "special_treatment"))
    days = facts["days_past_due"].to_numpy()[debtor.of_row]
    commercial = facts["commercial_rules"].to_numpy()[debtor.of_row]
    floors = {
        "assessed": debtor.max(ranks(loans["assessed_category"])),
        "court_agreement": debtor.max(
            np.where(is_(loans["legal_status"], "court_agreement"), agreed, NONE)
        ),
        "special_treatment": np.where(special, RANK[rules.status.special_treatment], NONE),
        "refinanced": debtor.max(refinanced_category(loans, days, commercial, rules)),
        "repeated_refinancing": repeated_category(
            loans, debtor, facts["commercial_rules"].to_numpy(), rules
        ),
        "review_overdue": np.where(review_overdue, RANK[rules.review.overdue_category], NONE),
    }
    return {name: in_edition(floor, rules) for name, floor in floors.items()}
