"""Imputation, clustering, segments and the benchmark models."""

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats
from scipy.special import expit
from sklearn.metrics import adjusted_rand_score, roc_auc_score
from statsmodels.multivariate.factor_rotation import rotate_factors

from previsor.scoring.apply import score
from previsor.scoring.development import chaid, clustering, programming
from previsor.scoring.development.binning import bin_variable
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.redundancy import correlations, cramers_v
from previsor.scoring.variables import read_variables
from tests.scoring.cards import chosen, fates, rows_of, sample, trained


@pytest.mark.parametrize(("method", "value"), [("median", np.nanmedian), ("mean", np.nanmean)])
def test_an_imputed_value_scores_as_the_value_that_stands_in_for_it(method, value):
    frame = sample(1500)
    card = trained(frame, clean={"impute": method}, sample={"validation_share": 0})
    filled = frame.fillna({"tenure": value(frame["tenure"])})
    assert score(card, frame).table.equals(score(card, filled).table)
    assert chosen(card)["tenure"].missing.count == frame["tenure"].isna().sum()


def test_after_a_weighted_draw_missing_earns_about_the_mean_and_the_seed_repeats():
    card = trained(sample(), variables={"tenure": {"impute": "draw"}})
    tenure = chosen(card)["tenure"]
    assert tenure.missing.points == pytest.approx(tenure.mean_points, abs=3)
    assert card == trained(sample(), variables={"tenure": {"impute": "draw"}})


def test_imputing_by_regression_puts_the_estimate_in_the_card():
    frame = sample()
    # The sum says little about risk, but with burden it gives tenure away.
    frame["mix"] = frame["tenure"].fillna(4) + 40 * frame["burden"]
    card = trained(frame, variables={"tenure": {"impute": "regression", "label": "Tenure"}})
    variables = read_variables(card.columns, card.derived, frame, "data")
    assert variables["tenure (imputed)"] == pytest.approx(
        frame["tenure"].fillna(4).to_numpy(), abs=1e-6
    )
    assert card.labels["tenure (imputed)"].es == "Tenure"


def test_correlation_and_cramers_v_agree_with_scipy():
    frame = sample(800)
    rows = rows_of(frame["bad"])
    columns = frame["burden"], frame["burden"] + frame["noise"] / 5
    a, b = (bin_variable("x", each.to_numpy(), "auto", rows, Recipe()) for each in columns)
    assert correlations([a, b], rows)[0, 1] == pytest.approx(
        stats.pearsonr(a.column(), b.column())[0]
    )
    expected = stats.contingency.association(pd.crosstab(a.positions, b.positions).to_numpy())
    assert cramers_v(a, b, rows) == pytest.approx(expected)


def test_quartimax_agrees_with_statsmodels():
    loadings = np.random.default_rng(1).normal(size=(7, 2))
    expected = rotate_factors(loadings, "quartimax")[0]
    assert (clustering.quartimax(loadings) ** 4).sum() == pytest.approx((expected**4).sum())


def test_clustering_recovers_blocks_and_keeps_the_central_and_the_strongest():
    loadings = np.kron(np.eye(3), [[0.95], [0.8], [0.7]]) @ np.linalg.cholesky(
        0.2 + 0.8 * np.eye(3)
    )
    correlation = loadings @ loadings.T
    np.fill_diagonal(correlation, 1)
    assert clustering.cluster_variables(correlation, 1) == [[0, 1, 2], [3, 4, 5], [6, 7, 8]]
    ivs = np.array([0.3, 0.1, 0.1, 0.1, 0.1, 0.3, 0.1, 0.3, 0.1])
    assert clustering.representatives(correlation, ivs, 1) == [0, 0, 0, 3, 3, 5, 6, 7, 6]


def test_clustering_in_a_recipe_drops_the_echoes_of_a_variable():
    frame, generator = sample(), np.random.default_rng(0)
    for number in range(4):
        frame[f"echo {number}"] = frame["burden"] + generator.normal(0, 0.1, len(frame))
    found = fates(trained(frame, reduce={"clustering": True, "max_second_eigenvalue": 0.7}))
    assert found["burden"] == "selected"
    assert [found[f"echo {number}"] for number in range(4)].count("cluster") >= 3


def opposed(seed):
    """Two groups, far apart in size, in which x works in opposite directions."""
    generator = np.random.default_rng(seed)
    group, x = generator.integers(0, 2, 3000), generator.normal(size=3000).round(2)
    bad = generator.random(3000) < expit(np.where(group, 1.5, -1.5) * x - 1.5 - group)
    size = (100 * group + generator.normal(0, 5, 3000)).round()
    return pd.DataFrame(
        {"kind": np.where(group, "firm", "person"), "size": size, "x": x, "bad": bad}
    )


@pytest.mark.parametrize(
    "segments", [{"column": "kind"}, {"column": "size", "cuts": [50]}, {"k_means": ["size"]}]
)
def test_each_segment_gets_a_model_of_its_own(segments):
    card, new = trained(opposed(0), segments=segments), opposed(1)
    assert len(card.models) == 2
    assert roc_auc_score(new["bad"], -score(card, new).table["score"]) > 0.8
    split = card.segmentation.split.assign(read_variables(card.columns, card.derived, new, "data"))
    assert adjusted_rand_score(split, new["kind"]) == 1
    assert len(card.development.elbow) == (8 if "k_means" in segments else 0)
    strangers = score(card, new.head(2).assign(kind=["trust", None], size=np.nan), reasons=True)
    assert strangers.table["pd"].notna().all()


def test_every_benchmark_model_learns_something_on_the_cards_own_split():
    names = ["chaid", "tree", "svm", "neural_network", "boosting", "mclp", "mcqp"]
    rivals = trained(sample(1500), benchmarks=names).development.rivals
    assert [(each.name, each.rows) for each in rivals] == [(name, 1200) for name in names]
    # Chance would give 0.5, with a standard error of 0.045 on these 300 rows.
    assert all(each.auc["validation"] > 0.6 for each in rivals)


def test_chaid_splits_many_ways_and_not_on_noise():
    level = np.repeat(np.arange(6.0), 200)
    good = np.tile(np.arange(200), 6) < np.repeat([40, 40, 180, 180, 100, 100], 200)
    noise = np.tile([0.0, 1.0], 600)
    tree = chaid.grow(np.column_stack([noise, level]), good.astype(float), np.ones(1200))
    assert (tree.column, tree.cuts) == (1, (1, 3))
    assert [(each.good_rate, each.branches) for each in tree.branches] == [
        (0.2, ()),
        (0.9, ()),
        (0.5, ()),
    ]


@pytest.mark.parametrize(
    ("solve", "power", "cost"),
    [(programming.mclp, 1, 0), (programming.mcqp, 2, programming.PLANE_COST)],
)
def test_the_programming_classifiers_reach_their_optimum_under_the_normalisation(
    solve, power, cost
):
    generator = np.random.default_rng(0)
    good = np.repeat([1.0, 0.0], [60, 30])
    matrix = generator.normal(size=(90, 2)) + good[:, None] * [1.5, 0.5]
    gap = matrix[:60].mean(axis=0) - matrix[60:].mean(axis=0)

    def loss(plane):
        def overlap(b):
            wrong = np.maximum((b - matrix @ plane) * (2 * good - 1), 0) ** power
            return wrong[:60].mean() + wrong[60:].mean()

        return optimize.minimize_scalar(overlap).fun + cost * plane @ plane

    plane = solve(matrix, good, np.ones(90))
    assert plane @ gap == pytest.approx(1)
    for step in (-0.1, -0.01, 0.01, 0.1):
        assert loss(plane) <= loss(plane + step * np.array([gap[1], -gap[0]])) + 1e-7
