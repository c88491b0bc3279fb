"""The pesos for one unit of each foreign currency or UVA, as the stored books gave them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from previsor.domain.money import MILLIONTHS


@dataclass(frozen=True)
class ExchangeRates:
    """Rates are millionths of a peso. To suppose a devaluation, change `now` and leave `books`."""

    book_on: date | None = None  # the date of the book being assessed
    now: Mapping[str, int] = field(default_factory=dict)
    # For each currency, the books that gave it a rate, oldest first. That book is the last.
    books: Mapping[str, Mapping[date, int]] = field(default_factory=dict)


def in_millionths(rate: str) -> int:
    return int(Decimal(rate) * MILLIONTHS)


def pesos_per_unit(millionths: int) -> Decimal:
    """Without trailing zeros."""
    return Decimal(int(millionths)) / MILLIONTHS
