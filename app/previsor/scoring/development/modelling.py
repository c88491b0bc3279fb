"""One model from one set of rows: bin, screen, reduce, select and fit."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor import progress
from previsor.scoring.bins import Floats
from previsor.scoring.development import cleaning, clustering, selection
from previsor.scoring.development.binning import Candidate, bin_variable
from previsor.scoring.development.crosses import VARIABLES_SEARCHED, find_crosses
from previsor.scoring.development.lasso import lasso
from previsor.scoring.development.logit import Logit, design, final_fit, quick_fit
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.redundancy import Verdict, correlations
from previsor.scoring.development.rows import Rows
from previsor.scoring.development.screening import screen_candidate
from previsor.scoring.development.selection import Search, Trial


@dataclass(frozen=True)
class Fitted:
    """`ivs` has every variable and cross that was binned; `verdicts` those not chosen."""

    rows: Rows
    chosen: list[Candidate]
    logit: Logit
    vifs: Floats
    ivs: dict[str, float]
    verdicts: dict[str, Verdict]

    def log_odds(self) -> Floats:
        """Of good, in the population, for each of the rows."""
        matrix = design([each.column() for each in self.chosen], self.rows.size)
        return matrix @ self.logit.coefficients + self.rows.log_odds_shift


def fit_model(names: Sequence[str], rows: Rows, recipe: Recipe) -> Fitted:
    binned = _bin_all(names, rows, recipe)
    ivs = {each.name: each.iv for each in binned}
    verdicts = _screened(binned, rows, recipe)
    candidates = [each for each in binned if each.name not in verdicts]
    if recipe.reduce.clustering and candidates:
        verdicts |= _outspoken(candidates, rows, recipe)
        candidates = [each for each in candidates if each.name not in verdicts]

    with progress.step("Choosing characteristics"):
        search = Search(candidates, rows, recipe)
        trial = _select(search, recipe)
        log_odds = search.matrix(trial.chosen) @ trial.fit.coefficients
        found = find_crosses(_crossable(search, trial, recipe), log_odds, rows, recipe)
        ivs |= {each.name: each.iv for each in found}
        verdicts |= _screened(found, rows, recipe)
        if crosses := [each for each in found if each.name not in verdicts]:
            search = Search([*candidates, *crosses], rows, recipe)
            trial = _select(search, recipe, trial.chosen)
        verdicts |= search.verdicts(trial)

    order = sorted(trial.chosen, key=lambda each: -search.candidates[each].iv)
    chosen = [search.candidates[each] for each in order]
    logit = final_fit(search.matrix(order), rows) if order else quick_fit(search.matrix([]), rows)
    return Fitted(rows, chosen, logit, search.limits.vifs(order), ivs, verdicts)


def _bin_all(names: Sequence[str], rows: Rows, recipe: Recipe) -> list[Candidate]:
    binned = []
    with progress.step("Binning", len(names)) as advance:
        for name in names:
            values, method = rows[name], cleaning.imputation_of(name, recipe)
            if method and 0 < np.sum(pd.isna(values)) < rows.size:
                binned.append(cleaning.bin_imputed(name, rows, recipe, method))
            else:
                binned.append(bin_variable(name, values, rows, recipe))
            advance(1)
    return binned


def _screened(candidates: Sequence[Candidate], rows: Rows, recipe: Recipe) -> dict[str, Verdict]:
    verdicts = {each.name: screen_candidate(each, rows, recipe) for each in candidates}
    return {name: verdict for name, verdict in verdicts.items() if verdict}


def _outspoken(candidates: Sequence[Candidate], rows: Rows, recipe: Recipe) -> dict[str, Verdict]:
    ivs = np.array([each.iv for each in candidates])
    limit = recipe.reduce.max_second_eigenvalue
    speakers = clustering.representatives(correlations(candidates, rows), ivs, limit)
    return {
        candidates[index].name: Verdict("cluster", other=candidates[speaker].name)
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
