"""A characteristic before it is fitted: its fine bins, and the steps between them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from previsor.scoring.bins import MISSING, Floats, Indexes, Rule, assign
from previsor.scoring.development import cleaning
from previsor.scoring.development.binning import Candidate, Classes, fine_classes
from previsor.scoring.development.crosses import cross_name
from previsor.scoring.development.cuts import FEWEST_ROWS
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.rows import Rows

CROSS_CLASSES = 5
# More categories would have to be grouped by their outcomes, which would flatter the cross.
MOST_CROSSED_CATEGORIES = 8
# A term's parameters fall into groups, each with a penalty of its own.
STEPS, TREND, APART, SECOND_STEPS, INTERACTION = range(5)
# The spread in log odds that each group is first expected to have.
FIRST_SPREAD = np.array([0.1, 0.9, 0.7, 0.1, 0.1])
# In a cross, a missing or special value may differ this many times more than a neighbour does.
APART_STEPS = 4.0


@dataclass(frozen=True)
class Term:
    """`basis` turns parameters into the log odds of each bin, missing and unseen last.

    `signs` holds a parameter above or below zero, or is 0 to leave it free.
    """

    name: str
    variables: tuple[str, ...]
    rules: tuple[Rule, ...]
    positions: NDArray[np.uint16]
    basis: Floats
    groups: Indexes
    signs: Floats


@dataclass(frozen=True)
class Margin:
    """One variable of a cross. `basis` has a row for each rule; `trend` runs along the ranges."""

    name: str
    rules: list[Rule]
    positions: Indexes
    basis: Floats
    trend: Floats


def is_held(name: str, recipe: Recipe) -> bool:
    return recipe.shape(name) != "auto"


def single(coarse: Candidate, rows: Rows, recipe: Recipe) -> Term:
    """`coarse` is the variable's usual binning, which tells a held shape its direction."""
    name = coarse.variables[0]
    values, missing = rows[name], np.asarray(pd.isna(rows[name]))
    method = cleaning.imputation_of(name, recipe) if 0 < missing.sum() < rows.size else None
    if method:
        values = cleaning.filled(name, method, rows, recipe)
    classes = fine_classes(name, values, rows, recipe.variable(name))
    positions = assign(classes.rules, [values])
    basis, groups = _basis(classes, rows.count(positions, len(classes.rules) + 2).shares)
    signs = np.zeros(len(groups))
    if classes.is_range and is_held(name, recipe):
        signs[groups == STEPS] = _directions(classes, coarse, recipe.shape(name))
    elif classes.is_range and len(classes.ordered) > 2:
        basis = np.column_stack([basis, _trend(basis, groups)])
        groups, signs = np.append(groups, TREND), np.append(signs, 0)
    if method:
        # As in a fit on WOE, missing earns the mean of where the filled values fell.
        basis[-2] = basis[positions[missing]].mean(axis=0)
        positions[missing] = len(classes.rules)
    codes = positions.astype(np.uint16)
    return Term(name, (name,), tuple(classes.rules), codes, basis, groups, signs)


def margin(name: str, rows: Rows, recipe: Recipe) -> Margin | None:
    """None for a variable that a cross would free from its shape or its imputation."""
    if is_held(name, recipe) or cleaning.imputation_of(name, recipe):
        return None
    classes = _few_classes(name, rows, recipe)
    if len(classes.ordered) > MOST_CROSSED_CATEGORIES:
        return None
    positions = assign(classes.rules, [rows[name]])
    shares = rows.count(positions, len(classes.rules) + 2).shares
    rules = [*classes.rules, *([(MISSING,)] if shares[-2] else [])]
    basis, groups = _basis(classes, shares)
    trend = _trend(basis, groups) * classes.is_range
    basis[:, groups == APART] *= APART_STEPS
    return Margin(name, rules, positions, basis[: len(rules)], trend[: len(rules), None])


def crossed(first: Margin, second: Margin) -> Term:
    """A grid: each variable's own steps and trend, and a step at each inner corner."""
    down, across = np.ones((len(first.rules), 1)), np.ones((len(second.rules), 1))
    trends = (first.trend, across), (down, second.trend), (first.trend, 2 * second.trend)
    parts = {
        STEPS: np.kron(first.basis, across),
        SECOND_STEPS: np.kron(down, second.basis),
        INTERACTION: np.kron(first.basis, second.basis),
        TREND: np.hstack([np.kron(*each) for each in trends]),
    }
    groups = np.repeat(list(parts), [each.shape[1] for each in parts.values()])
    return Term(
        cross_name(first.name, second.name),
        (first.name, second.name),
        tuple(a + b for a in first.rules for b in second.rules),
        (first.positions * len(second.rules) + second.positions).astype(np.uint16),
        np.vstack([np.hstack(list(parts.values())), np.zeros((2, len(groups)))]),
        groups,
        np.zeros(len(groups)),
    )


def _few_classes(name: str, rows: Rows, recipe: Recipe) -> Classes:
    """Ranges of about equal size, by joining the smallest to its smaller neighbour."""
    values, options = rows[name], recipe.variable(name)
    classes = fine_classes(name, values, rows, options)
    if options.cuts is not None or not classes.is_range:
        return classes
    counts = rows.count(assign(classes.rules, [values]), len(classes.rules) + 2)
    shares, starts = list(counts.shares[: len(classes.ordered)]), list(range(len(classes.ordered)))
    least = recipe.binning.min_share or FEWEST_ROWS / rows.size
    while len(shares) > 2 and (len(shares) > CROSS_CLASSES or min(shares) < least):
        at = int(np.argmin(shares))
        if at == len(shares) - 1 or (at and shares[at - 1] < shares[at + 1]):
            at -= 1
        shares[at] += shares.pop(at + 1)
        del starts[at + 1]
    return Classes(classes.joined(starts[1:]), classes.apart, is_range=True)


def _basis(classes: Classes, shares: Floats) -> tuple[Floats, Indexes]:
    """Ranges are tied by the steps between them. Any other bin is tied only to the mean."""
    ordered, levels = len(classes.ordered), np.eye(len(shares))
    own = levels[:, :ordered]
    if classes.is_range:
        sizes = (shares[:ordered] + 1e-12) / (shares[:ordered] + 1e-12).sum()
        # Beside a crowded value, such as no arrears, a larger step is to be expected.
        strides = np.sqrt(np.maximum((sizes[1:] + sizes[:-1]) * ordered / 2, 1))
        own = own @ np.tri(ordered)[:, 1:] * strides
        own[:ordered] -= sizes @ own[:ordered]
    apart = levels[:, ordered:][:, shares[ordered:] > 0]
    return np.hstack([own, apart]), np.repeat([STEPS, APART], [own.shape[1], apart.shape[1]])


def _trend(basis: Floats, groups: Indexes) -> Floats:
    """Every step at once, rising by 1 in all: what the steps are drawn towards."""
    line: Floats = basis[:, groups == STEPS].sum(axis=1)
    line /= float(np.ptp(line)) or 1.0
    return line


def _directions(classes: Classes, coarse: Candidate, shape: str) -> Floats:
    """Of the log odds of good, at each step."""
    cuts = np.array([each.high for each in classes.ordered[:-1]], dtype=float)
    highs = [rule[0].high for rule in coarse.rules if rule[0].kind == "range"]
    woe = coarse.woe[: len(highs)]
    if shape == "one_turn" and coarse.turns:
        first = float(np.sign(woe[1] - woe[0]))
        return np.where(cuts < (highs[int((first * woe).argmax())] or 0), first, -first)
    overall = {"rising": -1.0, "falling": 1.0}.get(shape, 1.0 if woe[-1] >= woe[0] else -1.0)
    return np.full(len(cuts), overall)
