"""Default bands of scores, for ratings and for PSI, that spread a card's own scores."""

import numpy as np

from previsor.scoring.bins import Floats, Indexes
from previsor.scoring.scale import Rating, ScoreBands

RATINGS = "ABCDE"
PSI_BANDS = 10


def quantile_cuts(scores: Indexes, weights: Floats, bands: int) -> tuple[int, ...]:
    """Right-closed cuts for bands of about equal weight, none of them empty."""
    distinct, position = np.unique(scores, return_inverse=True)
    so_far = np.cumsum(np.bincount(position, weights))[:-1] / weights.sum()
    if not len(so_far):
        return ()
    nearest = {int(np.abs(so_far - step / bands).argmin()) for step in range(1, bands)}
    return tuple(int(distinct[each]) for each in sorted(nearest))


def default_ratings(scores: Indexes, weights: Floats) -> tuple[Rating, ...]:
    floors = [*(cut + 1 for cut in reversed(quantile_cuts(scores, weights, len(RATINGS)))), None]
    return tuple(Rating(label=RATINGS[at], lowest=floor) for at, floor in enumerate(floors))


def score_bands(scores: Indexes, weights: Floats) -> ScoreBands:
    cuts = quantile_cuts(scores, weights, PSI_BANDS)
    counts = ScoreBands(cuts=cuts).count(scores, weights / weights.mean())
    return ScoreBands(cuts=cuts, counts=tuple(counts.round(4).tolist()))
