"""A logistic regression on several terms, and the strength of each of their penalties.

The penalty on a parameter is its square over its group's variance. The variances are those that
make the training rows most probable (empirical Bayes, by Laplace's approximation), so no other
row has a say in them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import linalg
from scipy.special import expit

from previsor.scoring.bins import Floats, Mask
from previsor.scoring.development.joint.terms import APART, FIRST_SPREAD, Term
from previsor.scoring.development.rows import Rows

SMALLEST_VARIANCE, LARGEST_VARIANCE = 1e-5, 4.0
NEWTON_STEPS = 40


@dataclass(frozen=True)
class Estimated:
    term: Term
    parameters: Floats
    variances: Floats

    @property
    def effect(self) -> Floats:
        """The log odds of good that each bin adds."""
        return self.term.basis @ self.parameters


@dataclass(frozen=True)
class JointFit:
    """`evidence` is the log of the probability of the outcomes; `worth`, each term's part in it."""

    intercept: float
    parts: tuple[Estimated, ...]
    log_odds: Floats
    evidence: float
    worth: Floats


class Solver:
    def __init__(self, rows: Rows) -> None:
        # A debtor seen on several dates is still one piece of evidence.
        self.good, self.weight = 1 - rows.bad, rows.fit_weight / rows.repeats

    def working(self, log_odds: Floats) -> tuple[Floats, Floats]:
        """Each row's residual and curvature."""
        p = expit(log_odds)
        return self.weight * (self.good - p), self.weight * p * (1 - p)

    def promise(self, term: Term, residual: Floats, curvature: Floats) -> tuple[float, Estimated]:
        """The evidence that a term would add if the others stood still, and where to start it."""
        size, scaled = len(term.basis), term.basis * FIRST_SPREAD[term.groups]
        sums, weights = (np.bincount(term.positions, each, size) for each in (residual, curvature))
        centred = scaled - weights @ scaled / weights.sum()
        values, vectors = np.linalg.eigh((centred.T * weights) @ centred)
        scores, scales = (sums @ centred @ vectors) ** 2, 3.0 ** np.arange(-3, 4)[:, None]
        grown = 1 + scales * values.clip(0)
        gains = (scales * scores / grown - np.log(grown)).sum(axis=1) / 2
        variances = scales[gains.argmax()] * FIRST_SPREAD[term.groups] ** 2
        variances[term.groups == APART] = 1.0
        return float(gains.max()), Estimated(term, np.zeros(len(variances)), variances)

    def fit(self, intercept: float, parts: Sequence[Estimated], tunings: int) -> JointFit:
        """Newton's method from `parts`, adjusting the variances in its first `tunings` steps."""
        terms = [each.term for each in parts]
        edges = np.cumsum([1, *(len(each.groups) for each in terms)])
        spans = [slice(start, stop) for start, stop in pairwise(edges)]
        theta = np.concatenate([[intercept], *(each.parameters for each in parts)])
        variances = np.concatenate([[1e6], *(each.variances for each in parts)])
        signs = np.concatenate([[0.0], *(each.signs for each in terms)])

        def cost(at: Floats) -> tuple[float, Floats]:
            log_odds = np.full(len(self.good), at[0])
            for term, span in zip(terms, spans, strict=True):
                log_odds += (term.basis @ at[span]).take(term.positions)
            losses = np.logaddexp(0, log_odds) - self.good * log_odds
            return float(self.weight @ losses + (at**2 / variances).sum() / 2), log_odds

        reached, log_odds = cost(theta)
        for step in range(NEWTON_STEPS):
            gradient, data = self._derivatives(terms, spans, log_odds)
            if step < tunings:
                covariance = _inverse(data, variances)[0]
                free = _free(theta, gradient - theta / variances, signs)
                aim = np.where(free, theta + covariance @ (gradient - theta / variances), 0)
                variances = _tuned(terms, spans, aim, variances, np.diag(covariance))
                reached = cost(theta)[0]
            gradient -= theta / variances
            free, move = _free(theta, gradient, signs), np.zeros(len(theta))
            system = (data + np.diag(1 / variances))[np.ix_(free, free)]
            move[free] = linalg.cho_solve(linalg.cho_factor(system), gradient[free])
            if step >= tunings and gradient @ move < 0.02:
                break
            for length in 0.5 ** np.arange(20):
                tried = theta + length * move
                tried[tried * signs < 0] = 0
                if (found := cost(tried))[0] <= reached:
                    theta, (reached, log_odds) = tried, found
                    break
        covariance, log_determinant = _inverse(data, variances)
        return JointFit(
            float(theta[0]),
            tuple(Estimated(t, theta[s], variances[s]) for t, s in zip(terms, spans, strict=True)),
            log_odds,
            -reached - (log_determinant + np.log(variances).sum()) / 2,
            np.array([_worth(theta[s], covariance[s, s], variances[s]) for s in spans]),
        )

    def _derivatives(
        self, terms: Sequence[Term], spans: Sequence[slice], log_odds: Floats
    ) -> tuple[Floats, Floats]:
        """Of the log-likelihood, from sums by bin: no matrix has a line for each row."""
        residual, curvature = self.working(log_odds)
        size = spans[-1].stop if spans else 1
        gradient, data = np.zeros(size), np.zeros((size, size))
        gradient[0], data[0, 0] = residual.sum(), curvature.sum()
        for at, (term, span) in enumerate(zip(terms, spans, strict=True)):
            bins, positions = len(term.basis), term.positions.astype(np.intp)
            gradient[span] = np.bincount(positions, residual, bins) @ term.basis
            weighted = term.basis.T * np.bincount(positions, curvature, bins)
            data[0, span] = data[span, 0] = weighted.sum(axis=1)
            data[span, span] = weighted @ term.basis
            for other, earlier in zip(terms[:at], spans, strict=False):
                width = len(other.basis)
                table = np.bincount(positions * width + other.positions, curvature, bins * width)
                data[span, earlier] = term.basis.T @ table.reshape(bins, width) @ other.basis
                data[earlier, span] = data[span, earlier].T
        return gradient, data


def _free(theta: Floats, gradient: Floats, signs: Floats) -> Mask:
    """All but the parameters that rest on their bound and push against it."""
    return np.asarray((theta != 0) | (gradient * signs >= 0))


def _inverse(data: Floats, variances: Floats) -> tuple[Floats, float]:
    factor = linalg.cholesky(data + np.diag(1 / variances), lower=True, check_finite=False)
    lower = np.tril(linalg.lapack.dpotri(factor, lower=True)[0])
    return lower + np.tril(lower, -1).T, 2 * float(np.log(np.diag(factor)).sum())


def _tuned(
    terms: Sequence[Term], spans: Sequence[slice], theta: Floats, variances: Floats, doubt: Floats
) -> Floats:
    """MacKay's update: a group's squares, over how many of its parameters the data determine."""
    tuned, determined = variances.copy(), (1 - doubt / variances).clip(1e-9)
    for term, span in zip(terms, spans, strict=True):
        squares, counts = (np.bincount(term.groups, each[span]) for each in (theta**2, determined))
        tuned[span] = squares[term.groups] / counts[term.groups]
    tuned[1:] = tuned[1:].clip(SMALLEST_VARIANCE, LARGEST_VARIANCE)
    return tuned


def _worth(theta: Floats, covariance: Floats, variances: Floats) -> float:
    """The Savage-Dickey ratio: how much less probable the data have made a term of zeros."""
    shrinkage = np.linalg.slogdet(covariance)[1] - np.log(variances).sum()
    return float(theta @ np.linalg.solve(covariance, theta) + shrinkage) / 2
