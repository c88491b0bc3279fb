"""A collateral's type and margin, for one loan (Garantías 3.1).

It loads no pandas, so that `explain` starts fast. `collateral` applies the same to a whole book.
"""

from dataclasses import dataclass
from datetime import date

from previsor.domain.codes import COLLATERAL_FAMILIES
from previsor.domain.money import WHOLE
from previsor.domain.months import month_of, months_between
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.rulebook.rules import CollateralType, Rules


@dataclass(frozen=True)
class CollateralCover:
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


def cover_of(
    name: str, value: int, start: date | None, end: date | None, rules: Rules
) -> CollateralCover:
    """A collateral covers its value times its type's margin, rounded down (Garantías 3.1)."""
    chosen, kind = type_for(name, rules)
    margin = kind.margin if _is_short(start, end, rules) else kind.for_long_loan
    amount = 0 if kind.preferred == "none" else value * margin // WHOLE
    return CollateralCover(chosen, kind.preferred, margin, amount)


def _is_short(start: date | None, end: date | None, rules: Rules) -> bool:
    """Some margins are lower on a loan of over a year, or of unknown term (Garantías 3.1.1)."""
    if start is None or end is None:
        return False
    term = months_between(month_of(start), month_of(end))
    return (term, end.day) <= (rules.collateral.short_term_months, start.day)
