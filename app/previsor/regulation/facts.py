"""What a book says of each debtor. Where its loans disagree, the worst holds."""

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import ByDebtor, Ints, Mask, is_, labelled, ranks
from previsor.domain.money import WHOLE
from previsor.rulebook.rules import Rules


def exposure_of(loans: pd.DataFrame) -> Ints:
    """A loan is provisioned on its principal plus accrued interest, at least zero (PRE 2.1)."""
    owed = loans["principal"].to_numpy() + loans["accrued_interest"].to_numpy()
    return np.asarray(np.maximum(owed, 0))


def collateral_class(book: pd.DataFrame) -> Ints:
    """Each loan's place in COLLATERAL_CLASSES."""
    has_a, has_b = book["collateral_a"].to_numpy() > 0, book["collateral_b"].to_numpy() > 0
    return np.select([has_a & ~has_b, has_a, has_b], [0, 1, 2], 3)


def debtor_facts(loans: pd.DataFrame, debtor: ByDebtor, rules: Rules) -> pd.DataFrame:
    """One category covers all of a debtor's loans, so its arrears are those of the loan most
    overdue (CLA 6.5, 7.2), and any commercial loan makes it commercial (CLA 5.1).
    """
    exposure = exposure_of(loans)
    total = debtor.sum(exposure)
    commercial = debtor.any(is_(loans["portfolio"], "commercial"))
    uncovered = loans["collateral_a"].to_numpy() < exposure
    return pd.DataFrame(
        {
            "debtor_key": debtor.keys,
            "debtor_id": loans["debtor_id"].array.take(debtor.starts),
            "portfolio": labelled(debtor.max(ranks(loans["portfolio"])), frames.PORTFOLIO),
            "commercial_rules": commercial & ~_treated_as_consumer(loans, debtor, rules),
            "legal_status": labelled(debtor.max(ranks(loans["legal_status"])), frames.LEGAL_STATUS),
            "loans": np.diff(debtor.starts, append=len(loans)).astype(np.int32),
            "days_past_due": debtor.max(loans["days_past_due"].to_numpy()),
            "exposure": total,
            "wholly_preferred_a": (total > 0) & ~debtor.any(uncovered),
        },
        copy=False,
    )


def _treated_as_consumer(loans: pd.DataFrame, debtor: ByDebtor, rules: Rules) -> Mask:
    """A bank may treat a small commercial debtor as a consumer (CLA 5.1).

    Debt with preferred collateral counts half toward the limit, and the limit itself is included.
    """
    option = rules.consumer_treatment
    if not option.opted:
        return np.zeros(len(debtor.keys), bool)
    exposure = exposure_of(loans)
    collateral = loans["collateral_a"].to_numpy() + loans["collateral_b"].to_numpy()
    covered = debtor.sum(np.minimum(exposure, collateral))
    # Python's integers, since a debtor's total times a rate can pass int64.
    uncovered = (debtor.sum(exposure) - covered).astype(object)
    weighted = uncovered * WHOLE + covered.astype(object) * option.covered_weight
    return np.asarray(weighted <= rules.reference.amount * option.limit, bool)
