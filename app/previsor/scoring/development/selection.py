"""Chooses the characteristics of one model.

Every method lowers one cost: the deviance, plus a price for each characteristic (by AIC, BIC or
p-value), plus what its own bins flatter it. A WOE column is fitted to the same rows as the model,
so with coefficient b and f estimated bad rates it understates the deviance by about 2 × b × f.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri, expit

from previsor.scoring.bins import Floats
from previsor.scoring.development.binning import Candidate
from previsor.scoring.development.logit import Logit, design, quick_fit
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.redundancy import BLOCK_ROWS, RedundancyLimits, Rejection
from previsor.scoring.development.rows import Rows

# How many of the most promising candidates are fitted in full before a search gives up.
TRIALS = 8
FLATTERY = 2.0


@dataclass(frozen=True)
class Trial:
    chosen: tuple[int, ...]
    fit: Logit
    cost: float


class Search:
    """The moves that the methods are made of. Candidates go by their place in the list."""

    def __init__(self, candidates: Sequence[Candidate], rows: Rows, recipe: Recipe) -> None:
        self.candidates, self.rows = candidates, rows
        self.most = recipe.fit.max_characteristics
        self.limits = RedundancyLimits(candidates, rows, recipe.reduce)
        prices = {"aic": 2.0, "bic": math.log(rows.size), "p_value": chdtri(1, recipe.fit.p_value)}
        self.price = float(prices[recipe.fit.criterion]) * rows.repeats
        self.flattery = FLATTERY * rows.repeats * np.array([each.freedom for each in candidates])

    def matrix(self, chosen: Sequence[int]) -> Floats:
        return design([self.candidates[each].column() for each in chosen], self.rows.size)

    def trial(self, chosen: Sequence[int], near: Trial | None = None) -> Trial:
        start = None
        if near:
            known = dict(zip(near.chosen, near.fit.slopes, strict=True))
            start = np.array([near.fit.coefficients[0], *(known.get(c, 0.0) for c in chosen)])
        fit = quick_fit(self.matrix(chosen), self.rows, start)
        cost = fit.deviance + self._charges(list(chosen), fit.slopes).sum()
        return Trial(tuple(chosen), fit, float(cost))

    def without_weakest(self, trial: Trial) -> Trial:
        """A wrong sign goes first, then whatever earns least over its cost."""
        z = trial.fit.slopes / trial.fit.standard_errors[1:]
        earned = z**2 - self._charges(list(trial.chosen), trial.fit.slopes)
        weakest = trial.chosen[int(np.argmin(z if z.min() <= 0 else earned))]
        return self.trial([each for each in trial.chosen if each != weakest], trial)

    def admissible(self, trial: Trial) -> Trial:
        while len(trial.chosen) > self.most or (trial.fit.slopes <= 0).any():
            trial = self.without_weakest(trial)
        return trial

    def pruned(self, trial: Trial) -> Trial:
        trial = self.admissible(trial)
        while trial.chosen:
            smaller = self.admissible(self.without_weakest(trial))
            if smaller.cost >= trial.cost:
                break
            trial = smaller
        return trial

    def prospects(self, trial: Trial) -> tuple[Floats, Floats]:
        """For every candidate, by the score test: its slope if added, and the fall in cost."""
        matrix = self.matrix(trial.chosen)
        p = expit(matrix @ trial.fit.coefficients)
        residual = self.rows.fit_weight * (1 - self.rows.bad - p)
        weight = self.rows.fit_weight * p * (1 - p)
        sums = np.zeros((len(self.candidates), matrix.shape[1] + 2))
        for start in range(0, self.rows.size, BLOCK_ROWS):
            part = slice(start, start + BLOCK_ROWS)
            block = np.array([each.woe.take(each.positions[part]) for each in self.candidates])
            sums[:, 0] += block @ residual[part]
            sums[:, 2:] += block @ (matrix[part] * weight[part, None])
            sums[:, 1] += np.square(block, out=block) @ weight[part]
        scores, squares, shared = sums[:, 0], sums[:, 1], sums[:, 2:]
        information = squares - ((shared @ trial.fit.covariance) * shared).sum(axis=1)
        slopes = scores / np.maximum(information, 1e-6 * squares + 1e-12)
        everyone = list(range(len(self.candidates)))
        return slopes, scores * slopes - self._charges(everyone, slopes)

    def improved(self, trial: Trial, *, replacing: bool) -> Trial | None:
        """The first addition that lowers the cost; if `replacing`, it may push others out."""
        slopes, gains = self.prospects(trial)
        tried = 0
        for new in map(int, np.argsort(-gains, kind="stable")):
            if tried == TRIALS or gains[new] < -self.price:
                break
            if new in trial.chosen or slopes[new] <= 0:
                continue
            kept = [old for old in trial.chosen if not (replacing and self.limits.clash(new, old))]
            if self.limits.objection(new, kept):
                continue
            tried += 1
            larger = self.trial([*kept, new], trial)
            if replacing:
                larger = self.admissible(larger)
            if (larger.fit.slopes > 0).all() and larger.cost < trial.cost - 0.01:
                return self.pruned(larger) if replacing else larger
        return None

    def compatible(self) -> list[int]:
        """As many as the limits on redundancy allow, from the highest IV down."""
        chosen: list[int] = []
        for new in sorted(range(len(self.candidates)), key=lambda each: -self.candidates[each].iv):
            if not self.limits.objection(new, chosen):
                chosen.append(new)
        return chosen

    def verdicts(self, trial: Trial) -> dict[str, Rejection]:
        """Why each of the others could not be added to the final model."""
        if not self.candidates:
            return {}
        slopes, gains = self.prospects(trial)
        verdicts = {}
        for index, each in enumerate(self.candidates):
            if index in trial.chosen:
                continue
            if objection := self.limits.objection(index, trial.chosen):
                verdicts[each.name] = objection
            elif slopes[index] <= 0:
                verdicts[each.name] = Rejection("wrong_sign", float(slopes[index]))
            elif gains[index] > 0 and len(trial.chosen) == self.most:
                verdicts[each.name] = Rejection("model_full", self.most)
            else:
                verdicts[each.name] = Rejection("adds_little")
        return verdicts

    def _charges(self, chosen: list[int], slopes: Floats) -> Floats:
        # Beyond 1.5 a slope reflects outcomes that separate, not bins that flatter.
        return np.asarray(self.price + self.flattery[chosen] * slopes.clip(0, 1.5))


def forward(search: Search) -> Trial:
    trial = search.trial([])
    while len(trial.chosen) < search.most and (better := search.improved(trial, replacing=False)):
        trial = better
    return trial


def stepwise(search: Search, start: Sequence[int] = ()) -> Trial:
    trial = search.trial(start)
    while better := search.improved(trial, replacing=True):
        trial = better
    return trial


def backward(search: Search) -> Trial:
    return search.pruned(search.trial(search.compatible()))
