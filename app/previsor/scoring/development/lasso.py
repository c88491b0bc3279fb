"""Selection by an L1 penalty, its strength chosen by cross-validation."""

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from previsor.scoring.bins import Floats
from previsor.scoring.development.selection import Search, Trial

PENALTIES = 12


def lasso(search: Search) -> Trial:
    """The penalty only chooses: what it keeps is then fitted without it."""
    pool = search.compatible()
    matrix, rows = search.matrix(pool), search.rows
    good, weight = 1 - rows.bad, rows.fit_weight
    strongest = np.abs((weight * (good - good.mean())) @ matrix).max() / rows.size
    penalties = strongest * np.geomspace(0.7, 0.002, PENALTIES)
    losses = np.zeros(PENALTIES)
    for fold in np.unique(rows.fold):
        held = rows.fold == fold
        fits = _path(matrix[~held], good[~held], weight[~held], penalties)
        losses += [_loss(matrix[held] @ each, good[held], weight[held]) for each in fits]
    fits = _path(matrix, good, weight, penalties)
    kept = np.flatnonzero(fits[int(losses.argmin())][1:])
    return search.admissible(search.trial([pool[each] for each in kept]))


def _loss(log_odds: Floats, good: Floats, weight: Floats) -> float:
    return float(weight @ (np.logaddexp(0, log_odds) - good * log_odds))


def _path(matrix: Floats, good: Floats, weight: Floats, penalties: Floats) -> list[Floats]:
    """Slopes may not be negative, so the penalty is linear in them and the problem smooth."""
    weight = weight / weight.sum()
    is_slope = np.arange(matrix.shape[1]) > 0

    def objective(coefficients: Floats, penalty: float) -> tuple[float, Floats]:
        log_odds = matrix @ coefficients
        gradient = (weight * (expit(log_odds) - good)) @ matrix + penalty * is_slope
        return _loss(log_odds, good, weight) + penalty * coefficients[1:].sum(), gradient

    bounds = [(0 if each else None, None) for each in is_slope]
    fits = [np.zeros(matrix.shape[1])]
    for each in penalties:
        fits.append(minimize(objective, fits[-1], (each,), "L-BFGS-B", jac=True, bounds=bounds).x)
    return fits[1:]
