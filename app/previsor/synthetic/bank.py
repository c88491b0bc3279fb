"""What a caller chooses about the synthetic bank, and the economy that it lives in."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from previsor.domain.months import add_months, month_text, months_between
from previsor.errors import PrevisorError
from previsor.language import say

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Levels = NDArray[np.int8]
Mask = NDArray[np.bool_]

CODE = "00999"
NAME = "Banco Sintético de Haberes"

# Simulated before the first book, so that it has loans of every age and arrears of every depth.
EARLIER_MONTHS = 24
MONTHLY_INFLATION = 0.02
PRICES_OF = 202609
PESOS_PER_DOLLAR = 1450


@dataclass(frozen=True)
class Bank:
    """The same values always give the same files. Months are integers, YYYYMM."""

    debtors: int = 2_000  # in the last book; earlier books hold slightly fewer
    months: int = 13  # how many month-end books there are
    last_month: int = 202611
    registry_lines: int = 0  # pads each delivery to about this size, with other lenders' debtors
    drift_from: int | None = None  # from this month, `debt_service_ratio` is 30% higher
    seed: int = 0

    def __post_init__(self) -> None:
        if self.debtors < 1 or self.months < 1:
            raise PrevisorError(say("A synthetic bank needs at least one debtor and one month."))

    @property
    def book_months(self) -> list[int]:
        return self._last(self.months)

    @property
    def timeline(self) -> list[int]:
        """Every month for which a book or a delivery can be written."""
        return self._last(self.months + EARLIER_MONTHS)

    def checked(self, months: Iterable[int]) -> list[int]:
        """The months in order, each of them on the timeline."""
        chosen = sorted(set(months))
        if not chosen or not set(chosen) <= set(self.timeline):
            raise PrevisorError(
                say(
                    "Choose months of this synthetic bank, from {first} to {last}.",
                    first=month_text(self.timeline[0]),
                    last=month_text(self.last_month),
                )
            )
        return chosen

    def _last(self, count: int) -> list[int]:
        return [add_months(self.last_month, back) for back in range(1 - count, 1)]


def serial(month: int) -> int:
    """Months since January 1970, which is how NumPy counts them."""
    return months_between(197001, month)


def price_level(serials: Ints | int) -> Floats:
    return np.asarray((1 + MONTHLY_INFLATION) ** (serials - serial(PRICES_OF)))


def usd_rate(month: int) -> Decimal:
    """Pesos for a dollar, which importing that month's book needs."""
    return Decimal(f"{PESOS_PER_DOLLAR * float(price_level(serial(month))):.2f}")
