"""The month in which the write-offs on file really start.

A file of recent recoveries needs the old write-offs that they follow. In the months of those few,
every other loss would pass for a default that was paid.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import ratio
from previsor.allowances.experience import OPEN, Experience
from previsor.scoring.bins import Floats

_CLEAR = 3  # standard deviations


def later_start(cases: pd.DataFrame) -> int | None:
    """The month before which defaults that left had a write-off less than half as often as since.

    They must also have left as paid clearly faster, which tells missing records from a bank that
    writes off in batches. Of several such months, it is the one at which the change is sharpest.
    """
    by_month = cases[cases["state"] == OPEN].groupby("month")[["loans", "leavers", "paid"]].sum()
    counts = by_month.to_numpy(float)
    before = counts.cumsum(axis=0)[:-1]
    (loans, left, paid), (loans_on, left_on, paid_on) = before.T, (counts.sum(axis=0) - before).T
    sharpness = _excess(paid, left, paid_on, left_on)
    fits = (
        (2 * ratio(left - paid, left) < ratio(left_on - paid_on, left_on))
        & (sharpness > _CLEAR)
        & (_excess(paid, loans, paid_on, loans_on) > _CLEAR)
    )
    return int(by_month.index[1:][int(np.argmax(sharpness * fits))]) if fits.any() else None


def losses_since(experience: Experience, month: int) -> Experience:
    """Earlier write-offs go too: they are on file because something of them was recovered."""
    cases, recoveries = experience.cases, experience.recoveries
    return replace(
        experience,
        cases=cases[cases["month"] >= month],
        recoveries=recoveries[recoveries["month"] >= month],
    )


def _excess(hits: Floats, trials: Floats, other_hits: Floats, other_trials: Floats) -> Floats:
    """By how many standard deviations one share exceeds another."""
    pooled = ratio(hits + other_hits, trials + other_trials)
    variance = pooled * (1 - pooled) * ratio(trials + other_trials, trials * other_trials)
    return ratio(ratio(hits, trials) - ratio(other_hits, other_trials), np.sqrt(variance))
