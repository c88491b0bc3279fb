"""Everything that is learnt from a set of rows, up to the points."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.scoring.apply import place, total_points
from previsor.scoring.bins import Indexes
from previsor.scoring.card import Derived, Model, Segmentation
from previsor.scoring.development import cleaning, points, segments
from previsor.scoring.development.modelling import Fitted, fit_model
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.rows import Rows
from previsor.scoring.scale import Scale
from previsor.scoring.variables import derive


@dataclass(frozen=True)
class Scorer:
    """`derived` holds the variables that were learnt, beyond those in the recipe."""

    derived: tuple[Derived, ...]
    segmentation: Segmentation | None
    models: tuple[Model, ...]
    scale: Scale
    fitted: tuple[Fitted, ...]
    elbow: tuple[float, ...]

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
    shift = points.calibration_shift(fitted, recipe.scale.long_run_bad_rate)
    models = tuple(
        points.model_of(each, segment, shift, float(rows.weight.mean()), recipe)
        for each, segment in zip(fitted, parts, strict=True)
    )
    scale = points.scale_of(recipe.scale)
    return Scorer(tuple(derived), segmentation, models, scale, fitted, elbow)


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
