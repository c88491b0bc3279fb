"""What became of debtors in the months after a date. Samples and back-tests share this."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, find, pick, ranks
from previsor.regulation.categories import LEVEL
from previsor.scoring.populations import is_bad

OUTCOME_COLUMNS = ("debtor_key", "own_category", "computed_category")


@dataclass(frozen=True)
class Outcomes:
    bad: Mask
    stayed: Mask  # in every later book; a leaver who was never bad has an incomplete window
    worst_level: Ints  # of the own category; 0 for one never seen again

    @property
    def known(self) -> Mask:
        return self.bad | self.stayed


def outcomes(purpose: str, keys: Ints, later: Iterable[pd.DataFrame]) -> Outcomes:
    """`later` has the results of each month of the window, with OUTCOME_COLUMNS."""
    bad, stayed = np.zeros(len(keys), bool), np.ones(len(keys), bool)
    worst = np.zeros(len(keys), np.int8)
    for debtors in later:
        place = find(keys, debtors["debtor_key"].to_numpy())
        bad |= pick(is_bad(purpose, debtors), place, False)
        stayed &= place >= 0
        worst = np.maximum(worst, pick(LEVEL[ranks(debtors["own_category"])], place, 0))
    return Outcomes(bad, stayed, worst)
