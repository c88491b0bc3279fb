"""A card spreads the PD among the debtors of a band, and leaves the band's total as it is.

That takes the whole book, so a first pass over the partitions adds up each band's expected
defaults by the card's PD. A card has few distinct PDs, and the sums are integers.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Self

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import least_with, ratio
from previsor.allowances.curves import YEAR, DefaultCurves
from previsor.domain.arrays import Ints
from previsor.scoring.bins import Floats

_WEIGHT_UNIT = 1e10
_LEAST_PD = 1e-9  # a card's PD is stored with nine decimals
_KEYS = ["curve", "card_pd"]


def band_totals(curve: Ints, card_pd: Floats, pd_12m: Floats) -> pd.DataFrame:
    """Loans that the card did not score keep their band's PD, and are left out."""
    weight = np.rint(pd_12m * _WEIGHT_UNIT).astype(np.int64)
    rows = pd.DataFrame({"curve": curve, "card_pd": card_pd, "weight": weight})
    return rows[weight > 0].groupby(_KEYS)[["weight"]].sum().reset_index()


@dataclass(frozen=True)
class CardSpread:
    """For each curve, what turns the card's PD into a factor on the band's."""

    scales: Mapping[int, float] = field(default_factory=dict)

    @classmethod
    def of(cls, totals: Iterable[pd.DataFrame], curves: DefaultCurves) -> Self:
        parts = list(totals)
        if not parts:
            return cls()
        rows = pd.concat(parts).groupby(_KEYS)[["weight"]].sum().reset_index()
        curve, weight = rows["curve"].to_numpy(), rows["weight"].to_numpy(float)
        card_pd, ceilings = np.maximum(rows["card_pd"].to_numpy(), _LEAST_PD), _ceilings(curves)
        return cls(
            {
                each: _scale(card_pd[curve == each], weight[curve == each], ceilings[each])
                for each in np.unique(curve).tolist()
            }
        )

    def factors(self, curve: Ints, card_pd: Floats, curves: DefaultCurves) -> Floats:
        ceilings = _ceilings(curves)
        scales = np.array([self.scales.get(each, np.nan) for each in range(len(ceilings))])
        factor = np.minimum(np.maximum(card_pd, _LEAST_PD) * scales[curve], ceilings[curve])
        return np.where(np.isnan(factor), 1, factor)


def _ceilings(curves: DefaultCurves) -> Floats:
    """The factor at which a band's twelve-month PD becomes a certainty, at its riskiest term."""
    return np.maximum(ratio(np.ones(1), curves.defaulted[:, YEAR].max(axis=0), 1), 1)


def _scale(card_pd: Floats, weight: Floats, ceiling: float) -> float:
    """What the worst debtors cannot take, at their ceiling, goes to the others."""
    total = math.fsum(weight.tolist())

    def keeps_total(scale: float) -> bool:
        return math.fsum((weight * np.minimum(card_pd * scale, ceiling)).tolist()) >= total

    return least_with(keeps_total, 1 / float(card_pd.min()))
