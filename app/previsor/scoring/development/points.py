"""Turns fitted models into whole points on the recipe's scale."""

from collections.abc import Sequence

import numpy as np
from scipy.optimize import brentq
from scipy.special import expit

from previsor.scoring.card import Bin, Characteristic, Model
from previsor.scoring.development.modelling import Fitted
from previsor.scoring.development.recipe import Recipe, Scaling
from previsor.scoring.record import TURNED
from previsor.scoring.scale import Scale


def scale_of(options: Scaling) -> Scale:
    """A house scale is applied before rounding, so that the score is still a sum of points."""
    plain = Scale.anchored(options.score, options.odds, options.pdo)
    intercept, slope = (options.align.intercept, options.align.slope) if options.align else (0, 1)
    lowest, highest = options.clip or (None, None)
    return Scale(
        offset=intercept + slope * plain.offset,
        factor=slope * plain.factor,
        lowest=lowest,
        highest=highest,
    )


def calibration_shift(fitted: Sequence[Fitted], long_run_bad_rate: float | None) -> float:
    """What to add to the log odds so that the training rows' mean PD is the long-run rate."""
    if long_run_bad_rate is None:
        return 0.0
    log_odds = np.concatenate([each.log_odds() for each in fitted])
    weight = np.concatenate([each.rows.weight for each in fitted])

    def excess(shift: float) -> float:
        return float(np.average(expit(-log_odds - shift), weights=weight)) - long_run_bad_rate

    return float(brentq(excess, -60, 60))


def model_of(fitted: Fitted, segment: str, shift: float, unit: float, recipe: Recipe) -> Model:
    """`unit` is the mean weight of a training row: counts are given in those."""
    scale = scale_of(recipe.scale)
    intercept = float(fitted.logit.coefficients[0] + fitted.rows.log_odds_shift + shift)
    base = scale.offset + scale.factor * intercept
    characteristics = []
    for index, candidate in enumerate(fitted.chosen):
        exact = scale.factor * fitted.logit.slopes[index] * candidate.woe
        # The base takes up the mean rounding error, so that rounding does not bias the PD.
        base += candidate.counts.shares @ (exact - exact.round())
        characteristics.append(_characteristic(fitted, index, exact.round().tolist(), unit, recipe))
    return Model(
        segment=segment,
        base_points=round(base),
        intercept=round(intercept, 8),
        characteristics=tuple(characteristics),
    )


def _characteristic(
    fitted: Fitted, index: int, points: list[float], unit: float, recipe: Recipe
) -> Characteristic:
    candidate, rows = fitted.chosen[index], fitted.rows
    counts, bads = (
        np.bincount(candidate.positions, weight / unit, len(points)).round(4).tolist()
        for weight in (rows.weight, rows.weight * rows.bad)
    )
    woe = candidate.woe.round(8).tolist()
    *bins, missing, unseen = (
        Bin(when=rule, points=int(points[at]), woe=woe[at], count=counts[at], bads=bads[at])
        for at, rule in enumerate([*candidate.rules, (), ()])
    )
    return Characteristic(
        name=candidate.name,
        variables=candidate.variables,
        bins=tuple(bins),
        missing=missing,
        unseen=unseen,
        coefficient=float(f"{fitted.logit.slopes[index]:.8g}"),
        standard_error=float(f"{fitted.logit.standard_errors[index + 1]:.8g}"),
        vif=round(float(fitted.vifs[index]), 4),
        reason=recipe.variable(candidate.name.removesuffix(TURNED)).reason,
    )
