"""Divides the population into segments, each to have a model of its own."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.bins import Condition, Indexes, assign, ranges
from previsor.scoring.card import Bin, Characteristic, Derived, Segmentation
from previsor.scoring.development.recipe import Segments
from previsor.scoring.development.rows import Rows
from previsor.scoring.formulas import quoted

CLUSTER = "k-means cluster"
MOST_SEGMENTS = 8
# A segment with fewer bads (or goods) is scored with the largest segment's model.
SEGMENT_BADS = 30


@dataclass(frozen=True)
class Division:
    """`models` gives each row's model, and `names` each model's segment."""

    segmentation: Segmentation
    models: Indexes
    names: list[str]


def divide(variable: str, cuts: tuple[float, ...] | None, rows: Rows) -> Division:
    rules = [(each,) for each in _conditions(variable, cuts, rows)]
    positions = assign(rules, [rows[variable]])
    counts = rows.count(positions, len(rules) + 2)
    own = np.flatnonzero(np.minimum(counts.goods, counts.bads) >= SEGMENT_BADS)
    if len(own) < 2:
        raise PrevisorError(
            say(
                "Segmenting by {variable} gives fewer than two segments with {segment_bads} goods"
                " and {segment_bads} bads in training. Choose other segments, or none.",
                variable=variable,
                segment_bads=SEGMENT_BADS,
            )
        )
    routes = np.full(len(rules) + 2, counts.shares[own].argmax())
    routes[own] = np.arange(len(own))
    *bins, missing, unseen = (
        Bin(when=rule, points=0, count=round(share * rows.size, 4))
        for rule, share in zip([*rules, (), ()], counts.shares, strict=True)
    )
    split = Characteristic(
        name=f"segment by {variable}",
        variables=(variable,),
        bins=tuple(bins),
        missing=missing,
        unseen=unseen,
    )
    segmentation = Segmentation(split=split, models=tuple(routes.tolist()))
    return Division(segmentation, routes[positions], [f"{variable} {split.labels[i]}" for i in own])


def _conditions(variable: str, cuts: tuple[float, ...] | None, rows: Rows) -> list[Condition]:
    values = rows[variable]
    is_text = isinstance(values, pd.Categorical)
    if cuts and not is_text:
        return ranges(sorted(set(cuts)))
    distinct = np.asarray(pd.factorize(values, sort=True)[1]).tolist()
    if cuts or (len(distinct) > MOST_SEGMENTS and not is_text):
        need = (
            say("is text, so it takes no cuts")
            if cuts
            else say("has many values, so it needs cuts")
        )
        raise PrevisorError(
            say(
                "The segments' column {variable} {need}. Correct the recipe.",
                variable=variable,
                need=need,
            )
        )
    return [Condition(kind="values", values=(each,)) for each in distinct]


def k_means(options: Segments, rows: Rows, seed: int) -> tuple[Derived, tuple[float, ...]]:
    """A variable that numbers the nearest centre, and the inertia for 1, 2, 3... clusters.

    Columns are standardised and held within three deviations, or outliers would take clusters to
    themselves. A missing value counts as the mean.
    """
    from sklearn.cluster import KMeans

    terms, columns = [], []
    for name in options.k_means:
        values = rows[name]
        if isinstance(values, pd.Categorical):
            raise PrevisorError(
                say("k-means needs numbers, but {name} is text. Correct the recipe.", name=name)
            )
        finite = values[np.isfinite(values)]
        mean, spread = float(finite.mean()), float(finite.std()) or 1.0
        terms.append(f"max(-3, min(3, coalesce(({quoted(name)} - {mean!r}) / {spread!r}, 0)))")
        columns.append(np.nan_to_num((values - mean) / spread, posinf=0, neginf=0).clip(-3, 3))
    points = np.array(columns).T
    most = min(MOST_SEGMENTS, len(np.unique(points, axis=0)))
    fits = [
        KMeans(count, n_init=3, random_state=seed).fit(points, sample_weight=rows.fit_weight)
        for count in range(1, most + 1)
    ]
    inertia = tuple(round(float(each.inertia_), 3) for each in fits)
    centres = fits[min(options.clusters or _elbow(inertia), most) - 1].cluster_centers_
    # The nearest centre c has the least |c|² - 2 c·x.
    distances = [
        " + ".join(
            [f"{c @ c:.6f}", *(f"{-2 * v:.6f} * {t}" for v, t in zip(c, terms, strict=True))]
        )
        for c in centres[np.lexsort(centres.T[::-1])]
    ]
    if len(distances) < 2:
        raise PrevisorError(say("The k-means columns do not vary. Choose others."))
    return Derived(name=CLUSTER, formula=f"lowest({', '.join(distances)})"), inertia


def _elbow(inertia: tuple[float, ...]) -> int:
    """The number of clusters at which the curve sags furthest under its chord."""
    chord = np.linspace(inertia[0], inertia[-1], len(inertia))
    return max(int((chord - inertia).argmax()) + 1, 2)
