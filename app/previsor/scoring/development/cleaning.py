"""The cleaning that a recipe may ask for. By default there is none: missing is a bin."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from previsor.scoring.bins import Floats, Mask, Values
from previsor.scoring.card import Derived
from previsor.scoring.development.binning import Candidate, bin_variable
from previsor.scoring.development.preparation import Prepared
from previsor.scoring.development.recipe import Imputation, Recipe, Shape
from previsor.scoring.development.rows import Rows
from previsor.scoring.formulas import quoted

REGRESSORS = 3
IMPUTED = " (imputed)"


def sparse_rows(prepared: Prepared, size: int) -> Mask:
    limit = prepared.recipe.clean.max_missing_in_row
    derived = {each.name for each in prepared.derived}
    names = [name for name in prepared.table if name not in derived]
    if limit is None or not names:
        return np.zeros(size, dtype=bool)
    missing = np.zeros(size)
    for name in names:
        missing += pd.isna(prepared.table[name])
    return missing / len(names) > limit


def trimmed(rows: Rows, recipe: Recipe) -> Rows:
    """Without the rows that have any number beyond its lower or upper percentile."""
    share = recipe.clean.trim
    if share is None:
        return rows
    extreme = np.zeros(rows.size, dtype=bool)
    for name in recipe.screen.only or [each for each in rows if each not in recipe.screen.ignore]:
        values, options = rows[name], recipe.variable(name)
        if isinstance(values, pd.Categorical) or options.categorical:
            continue
        plain = ~np.isnan(values) & ~np.isin(values, options.specials or ())
        if plain.any():
            low, high = np.quantile(values[plain], [share, 1 - share], method="nearest")
            extreme |= plain & ((values < low) | (values > high))
    return rows.where(~extreme)


def imputation_of(name: str, recipe: Recipe) -> Imputation | None:
    return recipe.variable(name).impute or recipe.clean.impute


def bin_imputed(
    name: str, shape: Shape, method: Imputation, rows: Rows, recipe: Recipe
) -> Candidate:
    """Bins the filled-in values. Missing then earns the mean WOE of where those values fell.

    So scoring draws nothing at random, and monitoring still sees how many values are missing.
    """
    missing = np.asarray(pd.isna(rows[name]))
    candidate = bin_variable(name, filled(name, method, rows, recipe), shape, rows, recipe)
    woe, at = candidate.woe.copy(), len(candidate.rules)
    woe[at] = np.average(candidate.column()[missing], weights=rows.weight[missing])
    positions = np.where(missing, at, candidate.positions).astype(np.intp)
    counts = rows.count(positions, len(woe))
    return replace(candidate, woe=woe, counts=counts, positions=positions.astype(np.uint16))


def filled(name: str, method: Imputation, rows: Rows, recipe: Recipe) -> Values:
    values = rows[name].copy()
    missing = np.asarray(pd.isna(values))
    is_category = isinstance(values, pd.Categorical) or recipe.variable(name).categorical
    known, weights = values[~missing], rows.weight[~missing]
    values[missing] = _fill(known, weights, int(missing.sum()), method, is_category, recipe.seed)
    return values


def _fill(
    known: Values, weights: Floats, size: int, method: Imputation, is_category: bool, seed: int
) -> Values:
    if method == "draw":
        generator = np.random.default_rng(seed)
        return known[generator.choice(len(known), size, p=weights / weights.sum())]
    if is_category:
        codes = pd.factorize(known, sort=True)[0]
        commonest = np.argmax(codes == np.bincount(codes, weights).argmax())
        return known[np.full(size, commonest)]
    numbers = np.asarray(known)
    finite = np.isfinite(numbers)
    if method == "median" or not finite.any():
        return np.full(size, np.quantile(numbers, 0.5, weights=weights, method="inverted_cdf"))
    return np.full(size, np.average(numbers[finite], weights=weights[finite]))


def by_regression(name: str, others: Sequence[str], rows: Rows) -> Derived:
    """A variable that is `name` where known, else its linear estimate from its closest kin."""
    target = np.asarray(rows[name])
    known = np.isfinite(target)
    closeness = {}
    for other in (each for each in others if each != name):
        values = np.asarray(rows[other])
        both = known & np.isfinite(values)
        with np.errstate(all="ignore"):
            r = np.corrcoef(values[both], target[both])[0, 1] if both.sum() > REGRESSORS else 0
        # NaN, where either does not vary, fails this test too.
        if abs(r) > 0:
            closeness[other] = abs(r)
    terms, columns = [], [np.ones(known.sum())]
    for other in sorted(closeness, key=lambda each: -closeness[each])[:REGRESSORS]:
        values = np.asarray(rows[other])
        median = float(np.median(values[np.isfinite(values)]))
        terms.append(f"coalesce({quoted(other)}, {median!r})")
        columns.append(np.where(np.isfinite(values), values, median)[known])
    intercept, *slopes = np.linalg.lstsq(np.array(columns).T, target[known])[0].tolist()
    products = [f"{slope:.10g} * {term}" for slope, term in zip(slopes, terms, strict=True)]
    estimate = " + ".join([f"{intercept:.10g}", *products])
    return Derived(name=name + IMPUTED, formula=f"coalesce({quoted(name)}, {estimate})")
