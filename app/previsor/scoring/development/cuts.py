"""Finds cuts: fine classes by quantile, then the best coarse classes by dynamic programming."""

import math
from decimal import ROUND_CEILING, Decimal

import numpy as np
from scipy.special import xlogy

from previsor.scoring.bins import Floats
from previsor.scoring.development.recipe import Shape
from previsor.scoring.development.rows import Counts

FINE_CLASSES = 40
# Risk often changes sharply in the last few rows, so each tail has cuts of its own.
TAILS = (0.004, 0.008, 0.015)
FEWEST_ROWS = 12
# What one more bin must add to the log-likelihood.
BIN_PRICE = 0.1
# What a bin under the usual share must add besides. Chance gives it about once in two thousand.
SMALL_BIN_PRICE = 6.0
# A bin outside the size limit (missing, special, small) needs this many of the scarcer outcome,
# seen or expected, for a WOE of its own.
EVIDENCE_NEEDED = 5
# Under shape "auto", a turn must add this much to the log-likelihood, and this share of what the
# best monotonic bins explain.
TURN_PRICE = 8.0
TURN_SHARE = 0.25

_RISING, _FALLING, _PEAK, _VALLEY = range(4)
# Each state follows itself or the state before its turn, as the bad rate goes this way.
_BEFORE = np.array([_RISING, _FALLING, _RISING, _FALLING])
_DIRECTION = np.array([1.0, -1.0, -1.0, 1.0])


def fine_cuts(values: Floats, classes: int = FINE_CLASSES) -> list[float]:
    """Round numbers near the quantiles. A value that fills a class has a cut on each side."""
    ordered = np.sort(values[np.isfinite(values)])
    if not len(ordered):
        return []
    places = np.arange(1, classes) * len(ordered) // classes
    tails = (np.array(TAILS) * len(ordered)).astype(int)
    tails = tails[tails >= FEWEST_ROWS]
    quantiles = np.unique(ordered[np.concatenate([places, tails - 1, len(ordered) - tails - 1])])
    starts = np.searchsorted(ordered, quantiles, side="left")
    ends = np.searchsorted(ordered, quantiles, side="right")
    ranks = np.union1d(ends, starts[(ends - starts) * classes >= len(ordered)])
    ranks = ranks[(ranks > 0) & (ranks < len(ordered))]
    room = np.minimum(len(ordered) // classes, np.minimum(ranks, len(ordered) - ranks))
    slack = np.minimum(ranks + room // 5, len(ordered) - 1)
    pairs = zip(ordered[ranks - 1].tolist(), ordered[slack].tolist(), strict=True)
    return sorted({roundest(low, high) for low, high in pairs})


def roundest(low: float, high: float) -> float:
    """The number with the fewest digits that is at least `low` and under `high`."""
    if low <= 0 < high:
        return 0.0
    exact = Decimal(repr(low))
    largest = math.floor(math.log10(max(abs(low), abs(high))))
    for exponent in range(largest, largest - 17, -1):
        cut = float(exact.quantize(Decimal(1).scaleb(exponent), ROUND_CEILING))
        if cut < high:
            return cut
    return low


def coarse_classes(
    fine: Counts, shape: Shape, min_share: float, max_bins: int, small_price: float = np.inf
) -> list[int]:
    """The fine classes at which a new bin starts, for the highest penalised likelihood.

    The search is exact over all ways to join neighbours that respect the shape and the limits.
    A bin under `min_share` is allowed at `small_price`, and is barred without one.
    """
    value, rate = _joined(fine, min_share, small_price)
    classes = len(fine.goods)
    if classes < 2 or not np.isfinite(value[0, classes]):
        return []
    best = _best_partitions(value, rate, min(max_bins, classes))
    totals = best[..., classes].max(axis=(1, 2))
    state = _state_for(shape, totals - value[0, classes])
    return _trace(best, rate, state)


def _joined(fine: Counts, min_share: float, small_price: float) -> tuple[Floats, Floats]:
    """The worth and the bad rate of a bin of classes i to j - 1, at [i, j]."""

    def between(counts: Floats) -> Floats:
        running = np.append(0.0, np.cumsum(counts))
        return np.asarray(np.maximum(running[None, :] - running[:, None], 0))

    goods, bads, shares = between(fine.goods), between(fine.bads), between(fine.shares)
    rate = bads / np.maximum(goods + bads, 1e-12)
    # A bin that lacks an outcome is ordered by the rate that its WOE will stand for.
    smoothed = np.where(np.minimum(goods, bads) < 1e-9, (bads + 0.5) / (goods + bads + 1), rate)
    likelihood = xlogy(bads, rate) + xlogy(goods, goods / np.maximum(goods + bads, 1e-12))
    scarcer = bads if bads[0, -1] <= goods[0, -1] else goods
    expected = (goods + bads) * scarcer[0, -1] / max(goods[0, -1] + bads[0, -1], 1e-12)
    telling = (np.maximum(scarcer, expected) >= EVIDENCE_NEEDED) & (goods + bads >= FEWEST_ROWS)
    price = np.where(shares >= min_share - 1e-12, 0, np.where(telling, small_price, np.inf))
    return likelihood - BIN_PRICE - price, smoothed


def _best_partitions(value: Floats, rate: Floats, max_bins: int) -> Floats:
    """At [state, k, i, j], the best worth of k + 1 bins of which the last is classes i to j - 1."""
    size = len(value)
    best = np.full((4, max_bins, size, size), -np.inf)
    best[:, 0, 0] = value[0]
    for start in range(1, size - 1):
        earlier = np.flatnonzero(np.isfinite(value[:start, start]))
        ends = np.flatnonzero(np.isfinite(value[start]))
        if not len(earlier) or not len(ends):
            continue
        before = best[:, :-1, earlier, start]
        before = np.maximum(before, before[_BEFORE])
        change = rate[start, ends][None, :] - rate[earlier, start][:, None]
        barred = np.where(_DIRECTION[:, None, None] * change > 0, 0.0, -np.inf)
        reached = (before[..., None] + barred[:, None]).max(axis=2)
        best[:, 1:, start, ends] = reached + value[start, ends]
    return best


def _state_for(shape: Shape, gains: Floats) -> int:
    straight = _RISING if gains[_RISING] >= gains[_FALLING] else _FALLING
    turned = _PEAK if gains[_PEAK] >= gains[_VALLEY] else _VALLEY
    extra = gains[turned] - gains[straight]
    if shape == "auto":
        return turned if extra > max(TURN_PRICE, TURN_SHARE * gains[straight]) else straight
    if shape == "one_turn":
        return turned if extra > 0 else straight
    return {"rising": _RISING, "falling": _FALLING, "monotonic": straight}[shape]


def _trace(best: Floats, rate: Floats, state: int) -> list[int]:
    end = best.shape[-1] - 1
    last = best[state, :, :, end]
    joins, start = map(int, np.unravel_index(last.argmax(), last.shape))
    starts: list[int] = []
    for remaining in range(joins - 1, -1, -1):
        starts.insert(0, start)
        states = [state, int(_BEFORE[state])]
        allowed = _DIRECTION[state] * (rate[start, end] - rate[:, start]) > 0
        options = np.where(allowed, best[states, remaining, :, start], -np.inf)
        which, earlier = np.unravel_index(options.argmax(), options.shape)
        state, start, end = states[which], int(earlier), start
    return starts
