"""The multiple-criteria linear and quadratic programming classifiers.

Both look for a plane w·x = b. A row on the wrong side overlaps by α, one on the right side lies β
away, and the aim is little overlap and much distance. The mean good must score exactly one more
than the mean bad, which rules out w = 0. Goods and bads weigh the same in all.
"""

import numpy as np
from scipy import sparse
from scipy.optimize import linprog, minimize

from previsor.scoring.bins import Floats

# The worth of distance, against a cost of 1 for overlap.
DISTANCE_WORTH = 0.1
# The quadratic form's cost for the size of w.
PLANE_COST = 0.001


def mclp(matrix: Floats, good: Floats, weight: Floats) -> Floats:
    """Minimises Σα − 0.1 Σβ, and gives w."""
    signed, shares, gap = _terms(matrix, good, weight)
    identity = sparse.identity(len(matrix))
    # For each row, ±(w·x − b) + α − β = 0.
    equations = sparse.bmat([[signed, identity, -identity], [gap[None, :], None, None]])
    result = linprog(
        np.concatenate([np.zeros(len(gap)), shares, -DISTANCE_WORTH * shares]) * len(matrix),
        A_eq=equations,
        b_eq=np.append(np.zeros(len(matrix)), 1),
        bounds=[(None, None)] * len(gap) + [(0, None)] * (2 * len(matrix)),
        method="highs-ipm",
    )
    if not result.success:
        raise ArithmeticError(result.message)
    return np.asarray(result.x[: matrix.shape[1]])


def mcqp(matrix: Floats, good: Floats, weight: Floats) -> Floats:
    """Minimises 0.001 |w|² + Σα² − 0.1 Σβ', where β' = β − α is the signed distance; gives w.

    Under the normalisation Σβ' is constant, so what is left is smooth in w and b.
    """
    signed, shares, gap = _terms(matrix, good, weight)
    start = gap / (gap @ gap)
    cost = np.append(np.full(matrix.shape[1], PLANE_COST), 0)

    def along(move: Floats) -> Floats:
        return np.asarray(move - gap * (start @ move))

    def objective(move: Floats) -> tuple[float, Floats]:
        plane = start + along(move)
        overlap = np.maximum(-signed @ plane, 0)
        gradient = 2 * cost * plane - 2 * (shares * overlap) @ signed
        return float(cost @ plane**2 + shares @ overlap**2), along(gradient)

    limits = {"gtol": 1e-9, "ftol": 1e-13}
    best = minimize(objective, np.zeros(len(gap)), jac=True, method="L-BFGS-B", options=limits)
    return np.asarray(start + along(best.x))[:-1]


def _terms(matrix: Floats, good: Floats, weight: Floats) -> tuple[Floats, Floats, Floats]:
    """Rows as ±(x, −1), each row's share of its class, and the mean good less the mean bad."""
    shares = weight / np.where(good == 1, weight @ good, weight @ (1 - good))
    signed = (2 * good - 1)[:, None] * np.column_stack([matrix, -np.ones(len(matrix))])
    return signed, shares, np.append((shares @ signed)[:-1], 0)
