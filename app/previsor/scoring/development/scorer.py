"""Everything that is learnt from a set of rows, up to the points."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import brentq
from scipy.special import expit

from previsor.scoring.apply import place, total_points
from previsor.scoring.bins import Indexes
from previsor.scoring.card import Bin, Characteristic, Derived, Model, Segmentation
from previsor.scoring.development import cleaning, segments
from previsor.scoring.development.joint.fitting import slope_on_woe
from previsor.scoring.development.modelling import Fitted, fit_model
from previsor.scoring.development.recipe import Recipe, Scaling
from previsor.scoring.development.rows import Rows
from previsor.scoring.record import TURNED
from previsor.scoring.scale import Scale
from previsor.scoring.variables import derive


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
    intercept = fitted.intercept + fitted.rows.log_odds_shift + shift
    base = scale.offset + scale.factor * intercept
    characteristics = []
    for index, candidate in enumerate(fitted.chosen):
        exact = scale.factor * fitted.effects[index]
        # The base takes up the mean rounding error, so that rounding does not bias the PD.
        base += float(candidate.counts.shares @ (exact - exact.round()))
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
    slope, error = slope_on_woe(candidate, fitted.effects[index]), None
    if fitted.logit:
        error = float(f"{fitted.logit.standard_errors[index + 1]:.8g}")
    return Characteristic(
        name=candidate.name,
        variables=candidate.variables,
        bins=tuple(bins),
        missing=missing,
        unseen=unseen,
        coefficient=float(f"{slope:.8g}") if slope > 0 else None,
        standard_error=error,
        vif=round(float(fitted.vifs[index]), 4),
        reason=recipe.variable(candidate.name.removesuffix(TURNED)).reason,
    )


@dataclass(frozen=True)
class Scorer:
    """`derived` holds the variables that were learnt, beyond those in the recipe.

    `shift` is what a long-run bad rate added to the log odds.
    """

    derived: tuple[Derived, ...]
    segmentation: Segmentation | None
    models: tuple[Model, ...]
    scale: Scale
    fitted: tuple[Fitted, ...]
    elbow: tuple[float, ...]
    shift: float

    def scores(self, rows: Rows) -> Indexes:
        """By the same path as a finished card."""
        placed = list(place(self.models, self.segmentation, with_derived(rows, self.derived)))
        return total_points(placed, self.scale, rows.size)


def with_derived(rows: Rows, derived: Sequence[Derived]) -> Rows:
    size = len(next(iter(rows.table.values())))
    for each in derived:
        rows = rows.with_variable(each.name, derive(each, rows.table, size))
    return rows


def fit_scorer(names: Sequence[str], rows: Rows, recipe: Recipe) -> Scorer:
    imputed = _regressions(names, rows, recipe)
    names = [imputed[name].name if name in imputed else name for name in names]
    inherited = {each.name: recipe.variable(name) for name, each in imputed.items()}
    recipe = recipe.model_copy(update={"variables": recipe.variables | inherited})
    derived = list(imputed.values())
    elbow: tuple[float, ...] = ()
    if recipe.segments and recipe.segments.k_means:
        cluster, elbow = segments.k_means(recipe.segments, rows, recipe.seed)
        derived.append(cluster)
    rows = with_derived(rows, derived)

    segmentation, parts = None, {"": rows}
    if by := recipe.segments:
        division = segments.divide(by.column or segments.CLUSTER, by.cuts, rows)
        segmentation = division.segmentation
        parts = {name: rows.where(division.models == i) for i, name in enumerate(division.names)}
    fitted = tuple(fit_model(names, part, recipe) for part in parts.values())
    shift = calibration_shift(fitted, recipe.scale.long_run_bad_rate)
    models = tuple(
        model_of(each, segment, shift, float(rows.weight.mean()), recipe)
        for each, segment in zip(fitted, parts, strict=True)
    )
    scale = scale_of(recipe.scale)
    return Scorer(tuple(derived), segmentation, models, scale, fitted, elbow, shift)


def _regressions(names: Sequence[str], rows: Rows, recipe: Recipe) -> dict[str, Derived]:
    numbers = [
        name
        for name in names
        if not isinstance(rows.table[name], pd.Categorical)
        and not recipe.variable(name).categorical
    ]
    return {
        name: cleaning.by_regression(name, numbers, rows)
        for name in numbers
        if cleaning.imputation_of(name, recipe) == "regression"
        and 0 < np.isnan(rows[name]).sum() < rows.size
    }
