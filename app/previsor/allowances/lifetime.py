"""The lifetime sum for one peso of exposure, before the LGD, the card and the scenarios.

It is made once for each kind of contract: loans that share a curve, a term, a way of repaying and
a rate share the sum. One month is in memory at a time.
"""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Self

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import monthly_growth, power
from previsor.allowances.curves import YEAR, DefaultCurves
from previsor.allowances.terms import FRENCH, GERMAN
from previsor.domain.arrays import Ints
from previsor.scoring.bins import Floats

_IN_CACHE = 1 << 14  # contracts summed at once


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


def unit_losses(contracts: Contracts, curves: DefaultCurves) -> tuple[Floats, Floats]:
    """For each contract, from the defaults of the first year and from the later ones."""
    kind, examples = _kinds(contracts)
    order = np.argsort(-contracts.horizon[examples].astype(np.int16), kind="stable")
    sums = np.zeros((2, len(order)))
    for start in range(0, len(order), _IN_CACHE):
        part = order[start : start + _IN_CACHE]
        total = np.zeros((2, len(part)))
        for month in future_months(contracts.take(examples[part]), curves):
            loss = month.defaults * month.balance * month.discount
            total[int(month.number > YEAR), : len(loss)] += loss
        sums[:, part] = total
    return sums[0][kind], sums[1][kind]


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


def _kinds(contracts: Contracts) -> tuple[Ints, Ints]:
    """Each contract's kind, and one contract of each kind."""
    kind, size = pd.factorize(contracts.rate)[0], len(contracts.rate)
    for name in (each.name for each in fields(contracts) if each.name != "rate"):
        values = getattr(contracts, name)
        span = int(values.max(initial=0)) + 1
        if size * span >= 1 << 62:
            kind, size = pd.factorize(kind)[0], len(kind)
        kind, size = kind * span + values, size * span
    kind, distinct = pd.factorize(kind)
    examples = np.zeros(len(distinct), np.intp)
    examples[kind] = np.arange(len(kind))
    return kind, examples
