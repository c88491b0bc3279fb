"""From the variables that passed screening to the characteristics of a joint fit."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from previsor.scoring.bins import Condition, Floats, Rule
from previsor.scoring.development.binning import Candidate, one_of, weighed
from previsor.scoring.development.joint import terms
from previsor.scoring.development.joint.penalised import Estimated
from previsor.scoring.development.joint.search import JointSearch
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.redundancy import Rejection
from previsor.scoring.development.rows import Rows

VARIABLES_CROSSED = 35
MOST_BINS = 20
# Neighbours closer than this in log odds, two points on the usual scale, become one bin.
SAME_EFFECT = 0.07


@dataclass(frozen=True)
class JointModel:
    """`effects` has the log odds of good that each bin of each of the `chosen` adds."""

    chosen: list[Candidate]
    effects: list[Floats]
    intercept: float
    verdicts: dict[str, Rejection]


def fit_jointly(candidates: Sequence[Candidate], rows: Rows, recipe: Recipe) -> JointModel:
    """First single variables; then crosses may earn a place among them."""
    strongest = sorted(candidates, key=lambda each: -each.iv)
    singles = [term for each in strongest if len((term := terms.single(each, rows, recipe)).groups)]
    search = JointSearch(rows, recipe.fit.max_characteristics)
    search.extend(singles)
    search.extend([*_crosses(search, singles, rows, recipe), *singles])

    intercept, found = search.fit.intercept, []
    for part in search.fit.parts:
        candidate, effect = _coarsened(part, rows, recipe)
        level = _neutral_level(candidate, effect)
        effect, intercept = effect - level, intercept + level
        empty = np.flatnonzero(candidate.counts.rows[-2:] == 0) - 2
        is_worst = recipe.binning.fallback == "worst"
        effect[empty] = effect[candidate.counts.rows > 0].min() if is_worst else 0.0
        found.append((candidate, effect))
    found.sort(key=lambda each: -each[0].iv)

    verdicts, names = {}, {each.name for each, _ in found}
    for name in (each.name for each in candidates if each.name not in names):
        verdicts[name] = Rejection("wrong_sign" if name in search.wrong_signs else "adds_little")
    return JointModel([c for c, _ in found], [e for _, e in found], intercept, verdicts)


def _crosses(
    search: JointSearch, singles: Sequence[terms.Term], rows: Rows, recipe: Recipe
) -> list[terms.Term]:
    ranked = [*(each.term.name for each in search.fit.parts), *(each.name for each in singles)]
    searched = list(dict.fromkeys(ranked))[: VARIABLES_CROSSED * recipe.crosses.search]
    named = [name for pair in recipe.crosses.pairs for name in pair]
    margins = {n: found for n in {*searched, *named} if (found := terms.margin(n, rows, recipe))}
    asked = [
        terms.crossed(margins[first], margins[second])
        for first, second in recipe.crosses.pairs
        if first in margins and second in margins
    ]
    return [*asked, *search.pairs([margins[name] for name in searched if name in margins])]


def _coarsened(part: Estimated, rows: Rows, recipe: Recipe) -> tuple[Candidate, Floats]:
    """Joins neighbours that earn about the same, and others until the recipe's limits hold."""
    term, binning = part.term, recipe.binning
    positions = term.positions.astype(np.intp)
    rules, effect = list(term.rules), part.effect
    shares = rows.count(positions, len(effect)).shares + 1e-12
    options = recipe.variable(term.variables[-1])
    is_given = options.cuts is not None or options.groups is not None
    kind = "range" if any(rule[-1].kind == "range" for rule in rules) else "values"
    bins = np.arange(len(effect))
    while not is_given and (pairs := _neighbours(rules, kind)):
        left = np.array(pairs)
        gaps, smaller = np.abs(np.diff(effect))[left], np.minimum(shares[left], shares[left + 1])
        due = (gaps < SAME_EFFECT) | (smaller < (binning.min_share or 0))
        if len(term.variables) == 1 and len(pairs) >= (binning.max_bins or MOST_BINS):
            due[:] = True
        if not due.any():
            break
        at = int(left[np.where(due, smaller * gaps**2, np.inf).argmin()])
        effect[at] = np.average(effect[at : at + 2], weights=shares[at : at + 2])
        shares[at] += shares[at + 1]
        effect, shares = np.delete(effect, at + 1), np.delete(shares, at + 1)
        rules[at : at + 2] = [_joined(rules[at], rules[at + 1])]
        bins[bins > at] -= 1
    given = len(rules)
    return weighed(
        term.name, term.variables, rules, bins[positions], rows, binning, 0, given
    ), effect


def _neighbours(rules: Sequence[Rule], kind: str) -> list[int]:
    return [
        at
        for at in range(len(rules) - 1)
        if rules[at][:-1] == rules[at + 1][:-1]
        and rules[at][-1].kind == rules[at + 1][-1].kind == kind
    ]


def _joined(first: Rule, second: Rule) -> Rule:
    if first[-1].kind == "range":
        return (*first[:-1], Condition(kind="range", low=first[-1].low, high=second[-1].high))
    return (*first[:-1], one_of([*first[-1].values, *second[-1].values]))


def slope_on_woe(candidate: Candidate, effect: Floats) -> float:
    """The one coefficient that comes nearest to the effects, had they been fitted on WOE."""
    shares = candidate.counts.shares
    woe = candidate.woe - shares @ candidate.woe
    return float(shares @ (woe * effect)) / max(float(shares @ woe**2), 1e-12)


def _neutral_level(candidate: Candidate, effect: Floats) -> float:
    """The effect at a WOE of 0, so that no points means an average risk here too."""
    slope = slope_on_woe(candidate, effect)
    return float(candidate.counts.shares @ (effect - slope * candidate.woe))
