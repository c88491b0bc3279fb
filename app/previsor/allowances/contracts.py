"""What one peso of a contract will owe in each future month, and is then worth today."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from previsor.allowances.arithmetic import monthly_growth, power
from previsor.allowances.curves import DefaultCurves
from previsor.domain.codes import REPAYMENTS
from previsor.domain.vectors import Floats, Ints

FRENCH, GERMAN, BULLET, REVOLVING = map(
    REPAYMENTS.index, ("french", "german", "bullet", "revolving")
)


@dataclass(frozen=True)
class Contracts:
    """All that the sum depends on."""

    horizon: Ints  # the last month that counts
    curve: Ints
    months: Ints
    profile: Ints
    instalments: Ints
    first_paid: Ints  # the first month whose defaulters will have paid an instalment
    rate: Floats

    def take(self, rows: Ints | slice) -> Self:
        return type(self)(*(getattr(self, each.name)[rows] for each in fields(self)))


@dataclass(frozen=True)
class FutureMonth:
    """For the leading contracts, whose horizon reaches it. The next month overwrites it."""

    number: int
    defaults: Floats
    balance: Floats  # at default, as a share of today's
    discount: Floats


def future_months(contracts: Contracts, curves: DefaultCurves) -> Iterator[FutureMonth]:
    """`contracts` must have the longest horizon first."""
    shrink = 1 / monthly_growth(contracts.rate)
    french, count = (contracts.profile == FRENCH) & (shrink != 1), contracts.instalments
    # Today's worth of the instalments left gives a French balance without losing digits.
    worth_after_all = power(np.where(french, shrink, 1), count)
    level = np.where(french, 1 - worth_after_all, 1)
    straight = (contracts.profile == GERMAN) | ((contracts.profile == FRENCH) & ~french)
    each = np.where(straight, 1 / count, 0)
    growth = np.where(french, 1 / shrink, 1)
    repaid = np.where(french, worth_after_all * (growth - 1) / level, each)  # by the next one
    # Whoever defaults has left the last instalment unpaid, at the least.
    first, last = contracts.first_paid, contracts.first_paid + count - 1

    balance, discount = np.ones(len(count)), np.ones(len(count))
    numbers = np.arange(1, contracts.horizon.max(initial=0) + 1)
    reaching = np.searchsorted(-contracts.horizon, -numbers, "right")
    _, length, width = curves.defaults.shape
    table, soonest = curves.defaults.ravel(), contracts.months.min(initial=length)
    for number, n in zip(numbers.tolist(), reaching.tolist(), strict=True):
        pays = (first[:n] <= number) & (number < last[:n])
        np.subtract(balance[:n], repaid[:n], out=balance[:n], where=pays)
        np.multiply(repaid[:n], growth[:n], out=repaid[:n], where=pays)
        discount[:n] *= shrink[:n]
        place = contracts.curve[:n] + number * width
        if number > soonest:
            place += np.maximum(number - contracts.months[:n], 0) * (length * width)
        yield FutureMonth(number, table[place], balance[:n], discount[:n])
