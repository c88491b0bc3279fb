"""One model from one set of rows: bin, screen, reduce, select and fit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from previsor import progress
from previsor.language import say
from previsor.scoring.bins import Floats
from previsor.scoring.development import cleaning, clustering, selection
from previsor.scoring.development.binning import Candidate, bin_variable
from previsor.scoring.development.crosses import VARIABLES_SEARCHED, find_crosses
from previsor.scoring.development.joint.fitting import fit_jointly
from previsor.scoring.development.lasso import lasso
from previsor.scoring.development.logit import Logit, final_fit
from previsor.scoring.development.recipe import Recipe, Shape
from previsor.scoring.development.redundancy import Rejection, correlations, variance_inflation
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.screening import screen_candidate
from previsor.scoring.development.selection import Search, Trial
from previsor.scoring.record import TURNED


@dataclass(frozen=True)
class Fitted:
    """`effects` has the log odds of good that each bin of each of the `chosen` adds.

    `binned` has every variable alone, and `ivs` the crosses too; `verdicts` those not chosen.
    `logit` is None after a joint fit.
    """

    rows: Rows
    chosen: list[Candidate]
    effects: list[Floats]
    intercept: float
    logit: Logit | None
    vifs: Floats
    binned: dict[str, Candidate]
    ivs: dict[str, float]
    verdicts: dict[str, Rejection]

    def log_odds(self) -> Floats:
        """Of good, in the population, for each of the rows."""
        total = np.full(self.rows.size, self.intercept + self.rows.log_odds_shift)
        for each, effect in zip(self.chosen, self.effects, strict=True):
            total += effect[each.positions]
        return total


def fit_model(names: Sequence[str], rows: Rows, recipe: Recipe) -> Fitted:
    plain, turning = _bin_all(names, rows, recipe)
    if recipe.fit.method == "joint":
        # Its bins are free to turn, so a variable is screened in the shape that suits it best.
        turned = {each.variables[0]: replace(each, name=each.variables[0]) for each in turning}
        plain = [turned.get(each.name, each) for each in plain]
    verdicts = _screened(plain, rows, recipe)
    candidates = [each for each in plain if each.name not in verdicts]
    if recipe.reduce.clustering and candidates:
        verdicts |= _outspoken(candidates, rows, recipe)
    with progress.step(say("Choosing characteristics")):
        if recipe.fit.method == "joint":
            return _fit_jointly(plain, verdicts, rows, recipe)
        return _fit_on_woe(plain, turning, verdicts, rows, recipe)


def _fit_on_woe(
    plain: list[Candidate],
    turning: list[Candidate],
    verdicts: dict[str, Rejection],
    rows: Rows,
    recipe: Recipe,
) -> Fitted:
    """First a model of plain variables; then crosses and turning bins may earn a place in it."""
    candidates = [each for each in plain if each.name not in verdicts]
    # A variable that leaks must not come back in another form, nor one that its cluster dropped.
    barred = {name for name, each in verdicts.items() if each.reason in ("leak", "cluster")}
    turning = [each for each in turning if each.variables[0] not in barred]
    search = Search(candidates, rows, recipe)
    trial = _select(search, recipe)
    log_odds = search.matrix(trial.chosen) @ trial.fit.coefficients
    richer = turning + find_crosses(_crossable(search, trial, recipe), log_odds, rows, recipe)
    verdicts = verdicts | _screened(richer, rows, recipe)
    if passed := [each for each in richer if each.name not in verdicts]:
        search = Search([*candidates, *passed], rows, recipe)
        trial = _select(search, recipe, trial.chosen)
    order = sorted(trial.chosen, key=lambda each: -search.candidates[each].iv)
    chosen = [search.candidates[each] for each in order]
    logit = final_fit(search.matrix(order), rows) if order else trial.fit
    return Fitted(
        rows=rows,
        chosen=chosen,
        effects=[slope * each.woe for slope, each in zip(logit.slopes, chosen, strict=True)],
        intercept=float(logit.coefficients[0]),
        logit=logit,
        vifs=search.limits.vifs(order),
        binned={each.variables[0]: each for each in (*plain, *turning)},
        ivs={each.name: each.iv for each in (*plain, *richer)},
        verdicts=verdicts | search.verdicts(trial),
    )


def _fit_jointly(
    plain: list[Candidate], verdicts: dict[str, Rejection], rows: Rows, recipe: Recipe
) -> Fitted:
    model = fit_jointly([each for each in plain if each.name not in verdicts], rows, recipe)
    columns = [replace(c, woe=e) for c, e in zip(model.chosen, model.effects, strict=True)]
    return Fitted(
        rows=rows,
        chosen=model.chosen,
        effects=model.effects,
        intercept=model.intercept,
        logit=None,
        vifs=variance_inflation(correlations(columns, rows)),
        binned={each.name: each for each in plain},
        ivs={each.name: each.iv for each in (*model.chosen, *plain)},
        verdicts=verdicts | model.verdicts,
    )


def _bin_all(
    names: Sequence[str], rows: Rows, recipe: Recipe
) -> tuple[list[Candidate], list[Candidate]]:
    """Under shape "auto", a variable whose bad rate clearly turns is binned both ways."""
    plain, turning = [], []
    with progress.step(say("Binning"), len(names)) as advance:
        for name in names:
            candidate = _bin(name, recipe.shape(name), rows, recipe)
            is_free = recipe.shape(name) == "auto" and recipe.variable(name).cuts is None
            if is_free and candidate.turns:
                turning.append(replace(candidate, name=name + TURNED))
                candidate = _bin(name, "monotonic", rows, recipe)
            plain.append(candidate)
            advance(1)
    return plain, turning


def _bin(name: str, shape: Shape, rows: Rows, recipe: Recipe) -> Candidate:
    values, method = rows[name], cleaning.imputation_of(name, recipe)
    if method and 0 < np.sum(pd.isna(values)) < rows.size:
        return cleaning.bin_imputed(name, shape, method, rows, recipe)
    return bin_variable(name, values, shape, rows, recipe)


def _screened(candidates: Sequence[Candidate], rows: Rows, recipe: Recipe) -> dict[str, Rejection]:
    verdicts = {each.name: screen_candidate(each, rows, recipe) for each in candidates}
    return {name: verdict for name, verdict in verdicts.items() if verdict}


def _outspoken(candidates: Sequence[Candidate], rows: Rows, recipe: Recipe) -> dict[str, Rejection]:
    ivs = np.array([each.iv for each in candidates])
    limit = recipe.reduce.max_second_eigenvalue
    speakers = clustering.representatives(correlations(candidates, rows), ivs, limit)
    return {
        candidates[index].name: Rejection("cluster", other=candidates[speaker].name)
        for index, speaker in enumerate(speakers)
        if speaker != index
    }


def _select(search: Search, recipe: Recipe, start: Sequence[int] = ()) -> Trial:
    if not search.candidates:
        return search.trial([])
    if recipe.fit.method == "stepwise":
        return selection.stepwise(search, start)
    methods = {"forward": selection.forward, "backward": selection.backward, "l1": lasso}
    return methods[recipe.fit.method](search)


def _crossable(search: Search, trial: Trial, recipe: Recipe) -> list[str]:
    """The model's variables, then the strongest others. Crosses would undo an imputation."""
    if not recipe.crosses.search:
        return []
    by_iv = sorted(search.candidates, key=lambda each: -each.iv)
    names = [*(search.candidates[each].name for each in trial.chosen), *(c.name for c in by_iv)]
    free = [name for name in dict.fromkeys(names) if not cleaning.imputation_of(name, recipe)]
    return free[:VARIABLES_SEARCHED]
