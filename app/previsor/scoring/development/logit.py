"""The logistic regression of good on WOE columns."""

import warnings
from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from previsor.scoring.bins import Floats
from previsor.scoring.development.rows import Rows

# So slight that it matters only where the outcomes separate, and no estimate would be finite.
RIDGE = 0.05


@dataclass(frozen=True)
class Logit:
    """Arrays start with the intercept. `covariance` is that of the coefficients."""

    coefficients: Floats
    covariance: Floats
    deviance: float
    penalised: bool = True

    @property
    def slopes(self) -> Floats:
        return self.coefficients[1:]

    @property
    def standard_errors(self) -> Floats:
        return np.sqrt(np.diag(self.covariance))


def design(columns: list[Floats], size: int) -> Floats:
    return np.array([np.ones(size), *columns]).T


def quick_fit(matrix: Floats, rows: Rows, start: Floats | None = None) -> Logit:
    """Newton's method from a warm start, for the hundreds of trial fits of a selection."""
    good, weight = 1 - rows.bad, rows.fit_weight
    ridge = np.append(0.0, np.full(matrix.shape[1] - 1, RIDGE))

    def loss(coefficients: Floats) -> float:
        log_odds = matrix @ coefficients
        losses = np.log1p(np.exp(-np.abs(log_odds))) + np.maximum(log_odds, 0) - good * log_odds
        return float(2 * weight @ losses + ridge @ coefficients**2)

    coefficients = np.zeros(matrix.shape[1]) if start is None else start
    deviance = loss(coefficients)
    for _ in range(50):
        p = expit(matrix @ coefficients)
        information = (matrix.T * (weight * p * (1 - p))) @ matrix + np.diag(ridge + 1e-9)
        gradient = matrix.T @ (weight * (good - p)) - ridge * coefficients
        move = np.linalg.solve(information, gradient)
        if gradient @ move < 1e-4:
            break
        while (reached := loss(coefficients + move)) > deviance + 1e-9:
            move = move / 2
        coefficients, deviance = coefficients + move, reached
    return Logit(coefficients, np.linalg.inv(information), deviance)


def final_fit(matrix: Floats, rows: Rows) -> Logit:
    """Maximum likelihood by statsmodels; the lightly penalised fit where that does not exist."""
    from statsmodels.genmod.families import Binomial
    from statsmodels.genmod.generalized_linear_model import GLM

    guide = quick_fit(matrix, rows)
    model = GLM(1 - rows.bad, matrix, family=Binomial(), freq_weights=rows.fit_weight)
    with warnings.catch_warnings():
        # Separation is told by the result below.
        warnings.simplefilter("ignore")
        result = model.fit(start_params=guide.coefficients, maxiter=30)
    close = np.abs(result.params - guide.coefficients) <= guide.standard_errors
    if not (result.converged and close.all() and (result.params[1:] > 0).all()):
        return guide
    return Logit(result.params, result.cov_params(), float(result.deviance), penalised=False)
