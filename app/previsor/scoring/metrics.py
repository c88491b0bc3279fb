"""Discrimination and calibration. A higher score is a better risk.

Every measure works on a `Tally`, the goods and bads at each score, which can be built from rows
or from counts kept in a database.
"""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from previsor.language import say
from previsor.scoring.bins import Floats, Indexes

Z_95 = 1.959963984540054


@dataclass(frozen=True)
class Tally:
    """Goods and bads at each distinct score, from the lowest score up."""

    scores: Floats
    goods: Floats
    bads: Floats

    @property
    def counts(self) -> Floats:
        return self.goods + self.bads

    @property
    def has_both_outcomes(self) -> bool:
        """Without both, no measure of discrimination exists."""
        return bool(self.goods.sum() > 0 and self.bads.sum() > 0)


@dataclass(frozen=True)
class Estimate:
    """A value with its 95% interval."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class Significance:
    statistic: float
    p_value: float


def tally(scores: ArrayLike, bad: ArrayLike, weights: ArrayLike | None = None) -> Tally:
    """`bad` is 1 or 0. A weight counts its row that many times, so it can be a count."""
    distinct, position = np.unique(np.asarray(scores, dtype=float), return_inverse=True)
    outcome = np.asarray(bad, dtype=float)
    times = np.ones(len(outcome)) if weights is None else np.asarray(weights, dtype=float)
    goods = np.bincount(position, times * (1 - outcome), len(distinct)).astype(float)
    bads = np.bincount(position, times * outcome, len(distinct)).astype(float)
    held = goods + bads > 0
    return Tally(distinct[held], goods[held], bads[held])


def auc(counted: Tally) -> Estimate:
    """The chance that a good outscores a bad, ties counting half, with DeLong's interval."""
    goods, bads = _shares(counted)
    bads_below = np.cumsum(bads) - bads / 2
    goods_above = 1 - np.cumsum(goods) + goods / 2
    area = float(goods @ bads_below)
    variance = goods @ (bads_below - area) ** 2 / max(counted.goods.sum() - 1, 1)
    variance += bads @ (goods_above - area) ** 2 / max(counted.bads.sum() - 1, 1)
    margin = Z_95 * math.sqrt(variance)
    return Estimate(area, max(area - margin, 0.0), min(area + margin, 1.0))


def gini(counted: Tally) -> float:
    return 2 * auc(counted).value - 1


def ks(counted: Tally) -> tuple[float, float]:
    """The widest gap between the shares of bads and goods at or under a score, and that score."""
    goods, bads = _shares(counted)
    gaps = np.abs(np.cumsum(bads) - np.cumsum(goods))
    return float(gaps.max()), float(counted.scores[gaps.argmax()])


def curves(counted: Tally) -> pd.DataFrame:
    """Shares of all rows, goods and bads at or under each score: the ROC, KS and CAP curves."""
    goods, bads = _shares(counted)
    rows = counted.counts / counted.counts.sum()
    shares = {"rows": rows.cumsum(), "goods": goods.cumsum(), "bads": bads.cumsum()}
    return pd.DataFrame({"score": counted.scores, **shares})


def trade_off(counted: Tally) -> pd.DataFrame:
    """For each score as the cut-off: the share accepted, and the bad rate among them."""
    rows, bads = (np.cumsum(each[::-1])[::-1] for each in (counted.counts, counted.bads))
    shares = {"accepted": rows / rows[0], "bad_rate": bads / rows}
    return pd.DataFrame({"score": counted.scores, **shares})


def accuracy_ratio(counted: Tally) -> float:
    """The CAP curve's area over the diagonal, as a share of a perfect model's."""
    curve = curves(counted)
    area = np.trapezoid(np.append(0, curve["bads"]), np.append(0, curve["rows"]))
    return float((2 * area - 1) / (counted.goods.sum() / counted.counts.sum()))


def lift(counted: Tally, share: float = 0.1) -> float:
    """The bad rate of the worst-scored `share` of rows over that of all rows."""
    curve = curves(counted)
    return float(np.interp(share, np.append(0, curve["rows"]), np.append(0, curve["bads"])) / share)


def divergence(counted: Tally) -> float | None:
    """The squared gap between the mean scores of goods and bads over their mean variance."""
    goods, bads = _shares(counted)
    good_mean, bad_mean = goods @ counted.scores, bads @ counted.scores
    spread = goods @ (counted.scores - good_mean) ** 2 + bads @ (counted.scores - bad_mean) ** 2
    return float((good_mean - bad_mean) ** 2 / (spread / 2)) if spread > 1e-12 else None


def gains(counted: Tally, pds: ArrayLike, groups: int = 10) -> pd.DataFrame:
    """Bands of about equal size from the lowest score up; `pds` is the PD at each score."""
    columns = {"count": counted.counts, "bads": counted.bads}
    columns["expected"] = counted.counts * np.asarray(pds, dtype=float)
    by_score = pd.DataFrame({"low": counted.scores, "high": counted.scores, **columns})
    bands = by_score.groupby(_equal_groups(counted, groups))
    table = bands.agg({"low": "min", "high": "max", **dict.fromkeys(columns, "sum")})
    table["bad_rate"] = table["bads"] / table["count"]
    table["mean_pd"] = table["expected"] / table["count"]
    table["rows_so_far"] = table["count"].cumsum() / table["count"].sum()
    table["bads_so_far"] = table["bads"].cumsum() / (table["bads"].sum() or np.nan)
    table["lift"] = table["bads_so_far"] / table["rows_so_far"]
    return table.reset_index(drop=True)


def brier(counted: Tally, pds: ArrayLike) -> float:
    p = np.asarray(pds, dtype=float)
    return float((counted.bads @ (1 - p) ** 2 + counted.goods @ p**2) / counted.counts.sum())


def hosmer_lemeshow(
    counted: Tally, pds: ArrayLike, *, groups: int = 10, fitted_here: bool = False
) -> Significance:
    """Two degrees of freedom are lost only on the rows that the model was fitted to."""
    from scipy.special import chdtrc

    table = gains(counted, pds, groups)
    variance = (table["expected"] * (1 - table["mean_pd"])).clip(lower=1e-12)
    statistic = float(((table["bads"] - table["expected"]) ** 2 / variance).sum())
    freedom = max(len(table) - 2 * fitted_here, 1)
    return Significance(statistic, float(chdtrc(freedom, statistic)))


def spiegelhalter(counted: Tally, pds: ArrayLike) -> Significance:
    """Two-sided: whether the Brier score is what the PDs themselves imply."""
    p = np.asarray(pds, dtype=float)
    variance = counted.counts @ ((1 - 2 * p) ** 2 * p * (1 - p))
    excess = (counted.bads - counted.counts * p) @ (1 - 2 * p)
    z = float(excess / math.sqrt(variance)) if variance > 0 else 0.0
    return Significance(z, math.erfc(abs(z) / math.sqrt(2)))


def binomial_test(bads: int, count: int, pd: float) -> float:
    """The chance of at least this many bads if the PD is right: small when it is too low."""
    from scipy.special import bdtrc

    return float(bdtrc(bads - 1, count, pd)) if bads > 0 else 1.0


def bad_rate(bads: float, count: float, z: float = Z_95) -> Estimate:
    """With Wilson's interval, which holds for few bads or none."""
    rate = bads / count
    centre = (bads + z * z / 2) / (count + z * z)
    margin = z * math.sqrt(count * rate * (1 - rate) + z * z / 4) / (count + z * z)
    return Estimate(rate, max(centre - margin, 0.0), min(centre + margin, 1.0))


def _shares(counted: Tally) -> tuple[Floats, Floats]:
    if not counted.has_both_outcomes:
        raise ValueError(say("discrimination needs both goods and bads"))
    return counted.goods / counted.goods.sum(), counted.bads / counted.bads.sum()


def _equal_groups(counted: Tally, groups: int) -> Indexes:
    """Rows with one score are never parted."""
    middles = (np.cumsum(counted.counts) - counted.counts / 2) / counted.counts.sum()
    bands: Indexes = np.minimum((middles * groups).astype(np.intp), groups - 1)
    return bands
