"""Coarse classes for one variable, and their weights of evidence."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.special import rel_entr

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.bins import (
    INFINITE,
    Condition,
    Floats,
    Indexes,
    Rule,
    Values,
    assign,
    ranges,
    value_text,
)
from previsor.scoring.categories import category_key
from previsor.scoring.development.cuts import (
    EVIDENCE_NEEDED,
    FINE_CLASSES,
    SMALL_BIN_PRICE,
    coarse_classes,
    fine_cuts,
)
from previsor.scoring.development.recipe import Binning, Recipe, Shape, Variable
from previsor.scoring.development.rows import Counts, Rows

# A category with less than this share of the rows is pooled with the other rare ones.
RARE_SHARE = 0.01
_CODE = re.compile(r"-?9{2,}[5-9]?(\.9+)?|-[1-9]")


@dataclass(frozen=True)
class Candidate:
    """A binned variable or cross. Arrays by bin end with missing and unseen.

    `freedom` counts the bad rates that were estimated to make it, which its fit to the training
    rows flatters. Ranges, being held to a shape, count half.
    """

    name: str
    variables: tuple[str, ...]
    rules: tuple[Rule, ...]
    positions: NDArray[np.uint16]
    counts: Counts
    woe: Floats
    freedom: float

    @property
    def iv(self) -> float:
        return information_value(self.counts.goods, self.counts.bads, self.woe)

    @property
    def turns(self) -> bool:
        """Whether the WOE of a variable's ranges goes both up and down."""
        steps = np.diff(self.woe[: sum(rule[0].kind == "range" for rule in self.rules)])
        return bool((steps > 0).any() and (steps < 0).any())

    def column(self) -> Floats:
        return self.woe[self.positions]


@dataclass(frozen=True)
class Classes:
    """A variable's fine classes: first those that can be joined, in order, then special values."""

    ordered: list[Condition]
    apart: list[Condition]
    is_range: bool

    @property
    def rules(self) -> list[Rule]:
        return [(each,) for each in (*self.ordered, *self.apart)]

    def joined(self, starts: Sequence[int]) -> list[Condition]:
        bounds = zip([0, *starts], [*starts, len(self.ordered)], strict=True)
        groups = [self.ordered[first:end] for first, end in bounds if end > first]
        if self.is_range:
            return [Condition(kind="range", low=g[0].low, high=g[-1].high) for g in groups]
        return [one_of([value for each in g for value in each.values]) for g in groups]


def weights_of_evidence(goods: Floats, bads: Floats) -> Floats:
    """ln(share of goods / share of bads), with 0.5 added to both counts of a bin that lacks one."""
    extra = np.where((goods == 0) | (bads == 0), 0.5, 0.0)
    woe: Floats = np.log((goods + extra) / goods.sum()) - np.log((bads + extra) / bads.sum())
    return woe


def information_value(goods: Floats, bads: Floats, woe: Floats) -> float:
    return float((goods / goods.sum() - bads / bads.sum()) @ woe)


def bin_variable(name: str, values: Values, shape: Shape, rows: Rows, recipe: Recipe) -> Candidate:
    options = recipe.variable(name)
    classes = fine_classes(name, values, rows, options)
    conditions = classes.ordered
    is_given = options.cuts is not None or options.groups is not None
    if not is_given:
        fine = rows.count(assign(classes.rules, [values]), len(classes.rules) + 2)
        shape = shape if classes.is_range else "rising"
        conditions = classes.joined(_starts(fine[: len(conditions)], shape, recipe.binning, rows))
    rules = [(each,) for each in (*conditions, *classes.apart)]
    # Categories were put in order by their own bad rates, so each of them was an estimate.
    hidden = 0 if classes.is_range else len(classes.ordered) - len(conditions)
    given = len(conditions) if is_given else 0
    positions = assign(rules, [values])
    return weighed(name, (name,), rules, positions, rows, recipe.binning, hidden, given)


def _starts(fine: Counts, shape: Shape, binning: Binning, rows: Rows) -> list[int]:
    """Where one value leaves too few rows for a second bin, as a rare flag does, one cut is still
    made. The small side is then judged by its evidence, as missing is."""
    price = np.inf if binning.min_share else SMALL_BIN_PRICE * rows.repeats
    starts = coarse_classes(fine, shape, binning.usual_share, binning.most_bins, price)
    is_lopsided = fine.shares.sum() - fine.shares.max(initial=0) < binning.usual_share
    return starts if starts or not is_lopsided else coarse_classes(fine, shape, 1e-9, 2)


def weighed(
    name: str,
    variables: tuple[str, ...],
    rules: Sequence[Rule],
    positions: Indexes,
    rows: Rows,
    binning: Binning,
    hidden_freedom: float,
    given: int = 0,
) -> Candidate:
    """The first `given` bins are the analyst's, and keep their own WOE however small."""
    counts = rows.count(positions, len(rules) + 2)
    scarcer = counts.bads if counts.bads.sum() <= counts.goods.sum() else counts.goods
    evidence = np.maximum(scarcer, counts.rows * scarcer.sum() / counts.rows.sum())
    trusted = (evidence >= EVIDENCE_NEEDED) | (counts.shares >= binning.usual_share - 1e-12)
    trusted[:given] |= counts.rows[:given] > 0
    woe = weights_of_evidence(counts.goods, counts.bads)
    woe[~trusted] = woe[trusted].min(initial=0) if binning.fallback == "worst" else 0.0
    has_order = all(condition.kind != "values" for rule in rules for condition in rule)
    freedom = max(trusted.sum() - 1 - has_order * (len(rules) - 1) / 2, 0) + hidden_freedom
    codes = positions.astype(np.uint16)
    return Candidate(name, variables, tuple(rules), codes, counts, woe, float(freedom))


def fine_classes(
    name: str, values: Values, rows: Rows, options: Variable, classes: int = FINE_CLASSES
) -> Classes:
    if isinstance(values, pd.Categorical) and (options.cuts is not None or options.specials):
        raise PrevisorError(
            say(
                "{name} holds text, so it takes groups, not cuts or specials. Correct the recipe,"
                " or the cells that are not numbers.",
                name=name,
            )
        )
    if options.groups is not None:
        return Classes(_given_groups(name, values, options.groups), [], is_range=False)
    if isinstance(values, pd.Categorical) or options.categorical:
        return Classes(_categories(values, rows), [], is_range=False)
    specials = options.specials
    if specials is None:
        specials = special_codes(values) if options.cuts is None else ()
    specials = (*specials, *(np.sign(np.unique(values[np.isinf(values)])) * INFINITE).tolist())
    plain = values[~np.isin(values, specials)] if specials else values
    cuts = fine_cuts(plain, classes) if options.cuts is None else options.cuts
    return Classes(ranges(cuts), [one_of([each]) for each in sorted(set(specials))], is_range=True)


def special_codes(values: Floats) -> tuple[float, ...]:
    """Repeated codes such as -1 or 99999 that lie well outside a column's ordinary values."""
    distinct, counts = np.unique(values[np.isfinite(values)], return_counts=True)
    if len(distinct) < 8:
        return ()

    def run_of_codes(places: range) -> int:
        coded = [counts[p] > 1 and _CODE.fullmatch(value_text(distinct[p])) for p in places]
        return next((index for index, each in enumerate(coded) if not each), len(coded))

    low = run_of_codes(range(3))
    high = len(distinct) - run_of_codes(range(-1, -4, -1))
    least, most = distinct[low], distinct[high - 1]
    below = [v for v in distinct[:low] if v < 0 <= least or v < min(2 * least, -98)]
    above = [v for v in distinct[high:] if v > max(1.2 * most, 0)]
    # -1 next to 0 is a code only if it is commoner than a tail would be.
    if below and below[-1] == -1 and counts[low - 1] <= np.median(counts):
        below = [v for v in below if v <= -9]
    return tuple(float(each) for each in (*below, *above))


def _categories(values: Values, rows: Rows) -> list[Condition]:
    """From the lowest bad rate to the highest, the rare ones as a single class."""
    codes, distinct = pd.factorize(values, sort=True)
    counts = rows.count(codes + 1, len(distinct) + 1)[1:]
    rare = (counts.shares < RARE_SHARE) & (counts.rows * rows.bad.mean() < 2 * EVIDENCE_NEEDED)
    rare[np.argsort(-counts.shares, kind="stable")[2 * FINE_CLASSES :]] = True
    # A category that is plainly apart from the average keeps a class, however rare.
    rate = rows.bad.mean()
    surprise = rel_entr(counts.bads, counts.rows * rate)
    surprise += rel_entr(counts.goods, counts.rows * (1 - rate))
    rare &= surprise < (SMALL_BIN_PRICE + np.log(max(len(distinct), 1))) * rows.repeats
    groups = [np.array([each]) for each in np.flatnonzero(~rare)]
    groups += [np.flatnonzero(rare)] if rare.any() else []
    groups.sort(key=lambda group: counts.bads[group].sum() / counts.rows[group].sum())
    listed = np.asarray(distinct)
    return [one_of(listed[group].tolist()) for group in groups]


def _given_groups(name: str, values: Values, groups: Sequence[Sequence[str]]) -> list[Condition]:
    """Values that no group lists form one more group."""
    seen = set(np.asarray(pd.factorize(values)[1]).tolist())
    try:
        kind = str if isinstance(values, pd.Categorical) else float
        listed = [[kind(each) for each in group] for group in groups]
    except ValueError:
        raise PrevisorError(
            say("{name} holds numbers, but its groups list text. Correct the recipe.", name=name)
        ) from None
    # A listed category takes its other spellings with it.
    for value in seen.difference(*listed) if kind is str else ():
        alike = [g for g in listed if category_key(value) in map(category_key, map(str, g))]
        if len(alike) == 1:
            alike[0].append(value)
    rest = list(seen.difference(*listed))
    return [one_of(group) for group in (*listed, rest) if group]


def one_of(values: Sequence[float | str]) -> Condition:
    finite = (v if isinstance(v, str) else min(max(v, -INFINITE), INFINITE) for v in values)
    return Condition.model_validate({"kind": "values", "values": sorted(finite)})
