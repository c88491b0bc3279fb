"""What a collateral covers once its margin is applied (Garantías 3.1)."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.domain.arrays import Mask, months_later, ranks
from previsor.domain.codes import COLLATERAL_FAMILIES
from previsor.domain.money import WHOLE
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.rulebook.rules import CollateralType, Rules

# The columns of a book that `with_cover` reads.
COLLATERAL = ("collateral_type", "collateral_value", "originated_on", "matures_on")


@dataclass(frozen=True)
class Cover:
    type: str  # the one that stands for a family
    preferred: str
    margin: int
    amount: int


def type_for(name: str, rules: Rules) -> tuple[str, CollateralType]:
    """A mortgage or a pledge of no stated kind takes its family's lowest margin (Garantías 3.1)."""
    types = rules.collateral.types
    family = [name] if name in types else []
    if not family and name in COLLATERAL_FAMILIES:
        family = sorted(each for each in types if each.startswith(f"{name}_"))
    if not family:
        raise PrevisorError(
            say(
                "The book has collateral of type {name}, which the rulebook lacks on this date. Add"
                " it to collateral.types, or import the book again with another type.",
                name=name,
            )
        )
    lowest = min(family, key=lambda each: types[each].margin)
    return lowest, types[lowest]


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


def cover_of(name: str, value: int, start: object, end: object, rules: Rules) -> Cover:
    """The same rule for one loan, with its workings (Garantías 3.1)."""
    chosen, kind = type_for(name, rules)
    term = pd.DataFrame({"originated_on": [start], "matures_on": [end]}, dtype="datetime64[ms]")
    margin = kind.margin if _is_short(term, rules)[0] else kind.for_long_loan
    amount = 0 if kind.preferred == "none" else value * margin // WHOLE
    return Cover(chosen, kind.preferred, margin, amount)


def _is_short(loans: pd.DataFrame, rules: Rules) -> Mask:
    """Some margins are lower on a loan of over a year, or of unknown term (Garantías 3.1.1)."""
    start = loans["originated_on"].to_numpy().astype("datetime64[D]")
    last_day = months_later(start, rules.collateral.short_term_months)
    return np.asarray(loans["matures_on"].to_numpy() <= last_day)
