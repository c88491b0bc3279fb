"""The lifetime sum for one peso of exposure, before the LGD, the card and the scenarios.

It is made once for each kind of contract: loans that share a curve, a term, a way of repaying and
a rate share the sum. One month is in memory at a time.
"""

from dataclasses import fields

import numpy as np
import pandas as pd

from previsor.allowances.contracts import Contracts, future_months
from previsor.allowances.curves import YEAR, DefaultCurves
from previsor.domain.arrays import Ints
from previsor.scoring.bins import Floats

_IN_CACHE = 1 << 14  # contracts summed at once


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
