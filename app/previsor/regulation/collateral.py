"""What a collateral covers once its margin is applied (Garantías 3.1)."""

import numpy as np
import pandas as pd

from previsor.domain.arrays import Mask, months_later, ranks
from previsor.domain.money import WHOLE
from previsor.regulation.margins import type_for
from previsor.rulebook.rules import Rules

# The columns of a book that `with_cover` reads.
COLLATERAL = ("collateral_type", "collateral_value", "originated_on", "matures_on")


def with_cover(loans: pd.DataFrame, rules: Rules) -> pd.DataFrame:
    """A collateral covers its value times its type's margin, rounded down (Garantías 3.1).

    Loans that give no type and value keep their collateral_a and collateral_b.
    """
    valued = loans["collateral_value"].fillna(0).to_numpy(np.int64)
    if not valued.any():
        return loans
    kinds = loans["collateral_type"].where(valued > 0).cat.remove_unused_categories()
    types = [type_for(name, rules)[1] for name in kinds.cat.categories]
    place = ranks(kinds)
    short = np.array([*(each.margin for each in types), 0])[place]
    long = np.array([*(each.for_long_loan for each in types), 0])[place]
    preferred = np.array([*(each.preferred for each in types), ""])[place]
    cover = valued * np.where(_is_short(loans, rules), short, long) // WHOLE
    return loans.assign(
        **{
            name: np.where(place < 0, loans[name].to_numpy(), cover * (preferred == letter))
            for name, letter in (("collateral_a", "A"), ("collateral_b", "B"))
        }
    )


def _is_short(loans: pd.DataFrame, rules: Rules) -> Mask:
    """Some margins are lower on a loan of over a year, or of unknown term (Garantías 3.1.1)."""
    start = loans["originated_on"].to_numpy().astype("datetime64[D]")
    last_day = months_later(start, rules.collateral.short_term_months)
    return np.asarray(loans["matures_on"].to_numpy() <= last_day)
