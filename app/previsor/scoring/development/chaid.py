"""CHAID: a tree whose splits have as many branches as chi-squared tests can tell apart."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from previsor.scoring.bins import Floats, Indexes

DEPTH = 5
SIGNIFICANCE = 0.05


@dataclass(frozen=True)
class Node:
    """A leaf has no branches. Otherwise `cuts`, right-closed on `column`, choose among them."""

    good_rate: float
    column: int = 0
    cuts: tuple[float, ...] = ()
    branches: tuple["Node", ...] = ()

    def predict(self, matrix: Floats) -> Floats:
        rates = np.full(len(matrix), self.good_rate)
        chosen = np.searchsorted(self.cuts, matrix[:, self.column])
        for index, branch in enumerate(self.branches):
            rates[chosen == index] = branch.predict(matrix[chosen == index])
        return rates


def grow(matrix: Floats, good: Floats, weight: Floats) -> Node:
    """Every column is taken as ordered, in deciles. A leaf holds at least 1% of the rows."""
    steps = np.arange(1, 10) / 10
    deciles = [np.unique(np.quantile(each, steps, method="lower")) for each in matrix.T]
    classes = [np.searchsorted(cuts, each) for cuts, each in zip(deciles, matrix.T, strict=True)]
    smallest = max(weight.sum() / 100, 10)

    def node(rows: Indexes, depth: int) -> Node:
        rate = float(np.average(good[rows], weights=weight[rows]))
        if depth == DEPTH or rate in (0, 1):
            return Node(rate)
        splits = [_merged(each[rows], good[rows], weight[rows], smallest) for each in classes]
        column = min(range(len(splits)), key=lambda each: splits[each][:2])
        p_value, _, ends = splits[column]
        if p_value > SIGNIFICANCE:
            return Node(rate)
        branch = np.searchsorted(ends, classes[column][rows])
        branches = tuple(node(rows[branch == each], depth + 1) for each in range(len(ends) + 1))
        return Node(rate, column, tuple(deciles[column][ends]), branches)

    return node(np.arange(len(good)), 0)


def _merged(
    classes: Indexes, good: Floats, weight: Floats, smallest: float
) -> tuple[float, float, list[int]]:
    """Joins the most alike neighbours until all differ.

    Gives the Bonferroni-adjusted p-value, minus the statistic to break ties, and the last class of
    every branch but the last.
    """
    sizes, goods = np.bincount(classes, weight), np.bincount(classes, weight * good)
    groups = [(int(at), float(sizes[at]), float(goods[at])) for at in np.flatnonzero(sizes)]
    started_with = len(groups)
    while len(groups) > 1:
        gaps = [_chi_squared(groups[at : at + 2]) for at in range(len(groups) - 1)]
        small = [at for at in range(len(gaps)) if min(groups[at][1], groups[at + 1][1]) < smallest]
        at = min(small or range(len(gaps)), key=gaps.__getitem__)
        if not small and chdtrc(1, gaps[at]) <= SIGNIFICANCE:
            statistic = _chi_squared(groups)
            ways = math.comb(started_with - 1, len(groups) - 1)
            p_value = float(chdtrc(len(groups) - 1, statistic)) * ways
            return p_value, -statistic, [each[0] for each in groups[:-1]]
        (_, size, count), (last, next_size, next_count) = groups[at : at + 2]
        groups[at : at + 2] = [(last, size + next_size, count + next_count)]
    return 1.0, 0.0, []


def _chi_squared(groups: list[tuple[int, float, float]]) -> float:
    rate = sum(goods for _, _, goods in groups) / sum(size for _, size, _ in groups)
    spread = sum((goods - size * rate) ** 2 / size for _, size, goods in groups)
    return spread / (rate * (1 - rate)) if 0 < rate < 1 else 0.0
