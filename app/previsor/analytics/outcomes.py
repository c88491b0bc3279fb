"""What became of debtors in the months after a date. Samples and back-tests share this."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, find, pick, ranks
from previsor.regulation.categories import LEVEL
from previsor.scoring.populations import is_bad

OUTCOME_COLUMNS = ("debtor_key", "own_category", "computed_category")
NOBODY: Ints = np.zeros(0, np.int64)
WRITTEN_OFF_LEVEL = 5


@dataclass(frozen=True)
class Outcomes:
    bad: Mask
    stayed: Mask  # in every later book
    worst_level: Ints  # of the own category; 0 for one never seen again

    @property
    def left(self) -> Mask:
        """Gone from the book without going bad: taken to have repaid."""
        return ~self.bad & ~self.stayed


def outcomes(
    purpose: str, keys: Ints, later: Iterable[pd.DataFrame], written_off: Ints = NOBODY
) -> Outcomes:
    """`later` has the results of each month of the window, with OUTCOME_COLUMNS.

    `written_off` has the keys of the debtors with a write-off in the window. They are bad even
    if no month end showed it, and must not pass for leavers who repaid.
    """
    bad, stayed = np.isin(keys, written_off), np.ones(len(keys), bool)
    worst = np.where(bad, WRITTEN_OFF_LEVEL, 0).astype(np.int8)
    for debtors in later:
        place = find(keys, debtors["debtor_key"].to_numpy())
        bad |= pick(is_bad(purpose, debtors), place, False)
        stayed &= place >= 0
        worst = np.maximum(worst, pick(LEVEL[ranks(debtors["own_category"])], place, 0))
    return Outcomes(bad, stayed, worst)
