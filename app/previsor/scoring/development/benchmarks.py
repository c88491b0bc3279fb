"""Benchmark models, fitted to the card's training rows and measured on the same samples."""

import warnings
from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pandas as pd

from previsor import progress
from previsor.language import say
from previsor.scoring import metrics
from previsor.scoring.bins import Floats
from previsor.scoring.development import chaid, programming
from previsor.scoring.development.cleaning import IMPUTED
from previsor.scoring.development.recipe import Benchmark, Recipe
from previsor.scoring.development.rows import Rows
from previsor.scoring.record import BenchmarkRecord, SampleName, VariableRecord

MOST_VARIABLES = 60
CATEGORIES_ENCODED = 12
# The time of these grows faster than their rows.
MOST_ROWS: dict[Benchmark, int] = {
    "svm": 5_000,
    "mclp": 5_000,
    "mcqp": 20_000,
    "neural_network": 20_000,
}
MOST_ROWS_OTHERWISE = 100_000

# From encoded rows to scores, higher for better risks.
Scoring = Callable[[Floats], Floats]


def compare(
    recipe: Recipe, variables: Sequence[VariableRecord], parts: Mapping[SampleName, Rows]
) -> tuple[BenchmarkRecord, ...]:
    """They see every variable that passed the first screening, or the strongest 60, unbinned."""
    if not recipe.benchmarks:
        return ()
    training = parts["training"]
    leaks = {each.name for each in variables if each.reason == "leak"}
    binned = [each for each in variables if each.iv is not None and each.name not in leaks]
    ranked = (
        each.name.removesuffix(IMPUTED) for each in sorted(binned, key=lambda v: -(v.iv or 0))
    )
    names = [name for name in dict.fromkeys(ranked) if name in training.table][:MOST_VARIABLES]
    encode = _encoder(names, training, recipe)
    measured = {name: _capped(p, MOST_ROWS_OTHERWISE // 2, recipe) for name, p in parts.items()}
    records = []
    with progress.step(say("Fitting benchmark models"), len(recipe.benchmarks)) as advance:
        for benchmark in recipe.benchmarks:
            rows = _capped(training, MOST_ROWS.get(benchmark, MOST_ROWS_OTHERWISE), recipe)
            scoring = _fit(benchmark, encode(rows), rows, recipe.seed)
            tallies = {
                name: metrics.tally(scoring(encode(part)), part.bad, part.weight)
                for name, part in measured.items()
                if part.scarcer_outcome
            }
            auc = {name: round(metrics.auc(each).value, 4) for name, each in tallies.items()}
            ks = {name: round(metrics.ks(each)[0], 4) for name, each in tallies.items()}
            records.append(BenchmarkRecord(name=benchmark, rows=rows.size, auc=auc, ks=ks))
            advance(1)
    return tuple(records)


def _capped(rows: Rows, most: int, recipe: Recipe) -> Rows:
    """At most `most` rows, of which bads keep up to half."""
    if rows.size <= most:
        return rows
    order = np.random.default_rng(recipe.seed).permutation(rows.size)
    goods, bads = (order[rows.bad[order] == outcome] for outcome in (0, 1))
    bads = bads[: max(most // 2, most - len(goods))]
    return rows.where(np.sort(np.append(bads, goods[: most - len(bads)])))


def _encoder(names: Sequence[str], training: Rows, recipe: Recipe) -> Callable[[Rows], Floats]:
    """Numbers become their percentile in training; categories and missing become indicators."""
    ladders, levels = {}, {}
    for name in names:
        values = training[name]
        if isinstance(values, pd.Categorical) or recipe.variable(name).categorical:
            levels[name] = pd.Series(values).value_counts().index[:CATEGORIES_ENCODED]
        elif np.isfinite(values).any():
            ladders[name] = np.quantile(values[np.isfinite(values)], np.linspace(0, 1, 201))
    with_gaps = [name for name in names if pd.isna(training[name]).any()]

    def encode(rows: Rows) -> Floats:
        columns = [np.asarray(pd.isna(rows[name])) for name in with_gaps]
        columns += [np.asarray(rows[name] == each) for name in levels for each in levels[name]]
        for name, ladder in ladders.items():
            values = np.asarray(rows[name])
            rank = np.searchsorted(ladder, values) + np.searchsorted(ladder, values, "right")
            columns.append(np.where(np.isnan(values), 0.0, 2 * rank / len(ladder) - 2))
        return np.array(columns, dtype=float).T

    return encode


def _fit(benchmark: Benchmark, matrix: Floats, rows: Rows, seed: int) -> Scoring:
    from sklearn.ensemble import HistGradientBoostingClassifier
    from sklearn.exceptions import ConvergenceWarning
    from sklearn.neural_network import MLPClassifier
    from sklearn.svm import SVC
    from sklearn.tree import DecisionTreeClassifier

    good, weight = 1 - rows.bad, rows.fit_weight
    if benchmark == "chaid":
        return chaid.grow(matrix, good, weight).predict
    if benchmark in ("mclp", "mcqp"):
        solve = programming.mclp if benchmark == "mclp" else programming.mcqp
        plane = solve(matrix, good, weight)
        return lambda encoded: encoded @ plane
    leaf = max(rows.size // 100, 10)
    model = {
        "tree": DecisionTreeClassifier(max_depth=8, min_samples_leaf=leaf, random_state=seed),
        "svm": SVC(C=0.5, class_weight="balanced"),
        "neural_network": MLPClassifier(
            (16,), alpha=0.1, learning_rate_init=0.005, max_iter=60, random_state=seed
        ),
        "boosting": HistGradientBoostingClassifier(
            max_iter=200, learning_rate=0.05, max_leaf_nodes=8, random_state=seed
        ),
    }[benchmark]
    with warnings.catch_warnings():
        # The network is stopped early on purpose.
        warnings.simplefilter("ignore", ConvergenceWarning)
        model.fit(matrix, good, sample_weight=weight)
    if benchmark == "svm":
        return lambda encoded: np.asarray(model.decision_function(encoded))
    return lambda encoded: np.asarray(model.predict_proba(encoded)[:, 1])
