"""Crosses of two variables: a few bins of the first, each split again by the second."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.special import expit

from previsor.scoring.bins import ANY, MISSING, Condition, Floats, Indexes, Rule, assign
from previsor.scoring.development.binning import Candidate, Classes, fine_classes, weighed
from previsor.scoring.development.cuts import coarse_classes
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.rows import Counts, Rows

CROSS_CLASSES = 20
VARIABLES_SEARCHED = 25
PAIRS_TRIED = 30
# The rise in twice the log-likelihood that an interaction must promise, for its cross to be built.
INTERACTION_NEEDED = 8.0
# The choice of the pair and of the first variable's cut, counted as estimates.
SEARCH_FREEDOM = 4


@dataclass(frozen=True)
class Side:
    """A variable's fine classes, and each row's class. Missing comes after the listed ones."""

    name: str
    classes: Classes
    positions: Indexes

    @property
    def size(self) -> int:
        return len(self.classes.rules) + 2


def cross_name(first: str, second: str) -> str:
    return f"{first} × {second}"


def find_crosses(
    searched: Sequence[str], log_odds: Floats, rows: Rows, recipe: Recipe
) -> list[Candidate]:
    """The recipe's pairs, and those whose interaction best explains what a model left over."""
    asked = recipe.crosses.pairs
    names = dict.fromkeys([*searched, *(name for pair in asked for name in pair)])
    sides = {name: _side(name, rows, recipe) for name in names}
    p = expit(log_odds)
    residual, weight = rows.fit_weight * (1 - rows.bad - p), rows.fit_weight * p * (1 - p)
    found = {
        pair: _interaction(sides[pair[0]], sides[pair[1]], residual, weight, rows, recipe)
        for pair in [*combinations(searched, 2), *asked]
    }
    best = sorted(found, key=lambda pair: -found[pair][0])[:PAIRS_TRIED]
    best = [pair for pair in best if found[pair][0] > INTERACTION_NEEDED * rows.repeats]
    crosses = {}
    for pair in [*best, *asked]:
        for (outer, inner), cut in zip([pair, pair[::-1]], found[pair][1:], strict=True):
            freedom = 1 if pair in asked else SEARCH_FREEDOM
            crosses[outer, inner] = _cross(sides[outer], cut, sides[inner], rows, recipe, freedom)
    return [each for each in crosses.values() if each and np.ptp(each.column()) > 0]


def _side(name: str, rows: Rows, recipe: Recipe) -> Side:
    values = rows[name]
    classes = fine_classes(name, values, rows, recipe.variable(name), CROSS_CLASSES)
    return Side(name, classes, assign(classes.rules, [values]))


def _interaction(
    first: Side, second: Side, residual: Floats, weight: Floats, rows: Rows, recipe: Recipe
) -> tuple[float, int, int]:
    """The score test of the best two-by-two interaction, and the class at which each side splits.

    Splitting after the last ordered class sets the missing and special values apart.
    """
    cells = first.positions * second.size + second.positions

    def quadrants(values: Floats) -> Floats:
        table = np.bincount(cells, values, first.size * second.size).reshape(first.size, -1)
        running = table.cumsum(axis=0).cumsum(axis=1)
        corner = running[: len(first.classes.ordered), : len(second.classes.ordered)]
        above, left = running[: len(corner), -1:], running[-1:, : corner.shape[1]]
        rest = running[-1, -1] - above - left + corner
        return np.array([corner, above - corner, left - corner, rest])

    weights = np.maximum(quadrants(weight), 1e-9)
    effects = quadrants(residual) / weights
    gain = (effects[0] - effects[1] - effects[2] + effects[3]) ** 2 / (1 / weights).sum(axis=0)
    gain[quadrants(rows.weight).min(axis=0) < recipe.binning.usual_share * rows.weight.sum()] = 0
    if not gain.size:
        return 0.0, 1, 1
    row, column = np.unravel_index(gain.argmax(), gain.shape)
    if gain[row, column] == 0:
        return 0.0, (gain.shape[0] + 1) // 2, (gain.shape[1] + 1) // 2
    return float(gain[row, column]), int(row) + 1, int(column) + 1


def _cross(
    outer: Side, cut: int, inner: Side, rows: Rows, recipe: Recipe, freedom: float
) -> Candidate | None:
    ordered = len(outer.classes.ordered)
    halves = outer.classes.joined([cut] if cut < ordered else [])
    conditions = [*halves, *outer.classes.apart, MISSING]
    parts = assign([(each,) for each in conditions], [rows[outer.name]])
    table = rows.count(parts * inner.size + inner.positions, len(conditions) * inner.size)
    rules: list[Rule] = []
    for index, condition in enumerate(conditions):
        within = table[index * inner.size : (index + 1) * inner.size]
        if within.rows.any():
            rules += [(condition, each) for each in _split(inner, within, recipe)]
    if all(rule[1] == ANY for rule in rules):
        return None
    names = outer.name, inner.name
    freedom += sum(len(s.classes.ordered) for s in (outer, inner) if not s.classes.is_range)
    positions = assign(rules, [rows[name] for name in names])
    return weighed(cross_name(*names), names, rules, positions, rows, recipe.binning, freedom)


def _split(inner: Side, counts: Counts, recipe: Recipe) -> list[Condition]:
    """The second variable's bins within one bin of the first."""
    binning, ordered, shape = recipe.binning, len(inner.classes.ordered), recipe.shape(inner.name)
    if shape == "auto" or not inner.classes.is_range:
        shape = "monotonic"
    starts = coarse_classes(counts[:ordered], shape, binning.usual_share, binning.most_bins // 2)
    outside = [*inner.classes.apart, MISSING]
    smaller = min(counts.shares[:ordered].sum(), counts.shares[ordered:].sum())
    if not starts and smaller < binning.usual_share:
        return [ANY]
    held = [each for each, size in zip(outside, counts.rows[ordered:], strict=False) if size]
    return [*inner.classes.joined(starts), *held]
