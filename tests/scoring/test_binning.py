from itertools import combinations, pairwise

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import expit
from scipy.stats import binom

from previsor.scoring.bins import rule_label
from previsor.scoring.development import cuts
from previsor.scoring.development.binning import (
    bin_variable,
    information_value,
    special_codes,
    weights_of_evidence,
)
from previsor.scoring.development.logit import design, final_fit
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.rows import Counts
from previsor.scoring.variables import as_text
from tests.scoring.cards import rows_of, sample


def binned(values, bad, shape="auto", **options):
    recipe = Recipe.model_validate({"variables": {"x": options}})
    return bin_variable("x", values, shape, rows_of(bad), recipe)


def labels(candidate):
    return [rule_label(each) for each in candidate.rules]


def test_the_published_information_value_is_reproduced():
    goods, bads = np.array([59.8, 40.2]), np.array([28.4, 71.6])
    assert round(information_value(goods, bads, weights_of_evidence(goods, bads)), 3) == 0.415


def test_the_published_bins_of_the_2019_study_are_reproduced(reference_data):
    frame = pd.read_csv(reference_data / "reclassification_2019.csv", sep=";")
    values = frame["average_debt_months_different_situation_1"].to_numpy()
    given_cuts = [3.9167, 11.5, 17.2223, 24.1112, 36, 52.6667]
    found = binned(values, frame["reclassified"] == "yes", cuts=given_cuts)
    assert found.counts.rows[:7].tolist() == [1236, 2279, 1270, 1122, 1166, 898, 1108]
    assert found.counts.bads[:7].tolist() == [53, 212, 158, 188, 243, 239, 398]
    assert round(found.iv, 4) == 0.5147


def test_half_is_added_to_both_counts_of_a_bin_that_lacks_an_outcome():
    woe = weights_of_evidence(np.array([30.0, 70.0]), np.array([0.0, 20.0]))
    assert woe == pytest.approx(np.log([(30.5 / 100) / (0.5 / 20), 0.7 / 1.0]))


def test_a_regression_on_one_woe_has_slope_one_and_the_samples_log_odds():
    frame = sample()
    candidate = binned(frame["tenure"].to_numpy(), frame["bad"])
    fit = final_fit(design([candidate.column()], len(frame)), rows_of(frame["bad"]))
    assert fit.coefficients == pytest.approx([np.log(1 / frame["bad"].mean() - 1), 1])


@given(
    st.lists(st.tuples(st.integers(1, 40), st.integers(1, 40)), min_size=1, max_size=7),
    st.sampled_from(["rising", "falling", "monotonic", "one_turn"]),
    st.sampled_from([0.01, 0.2]),
    st.sampled_from([2, 3, 10]),
)
def test_the_search_finds_what_trying_every_partition_finds(classes, shape, min_share, max_bins):
    goods, bads = np.array(classes, dtype=float).T
    sizes = goods + bads

    def worth(starts):
        held, bad = (np.add.reduceat(each, [0, *starts]) for each in (sizes, bads))
        steps = np.sign(np.diff(bad / held))
        turns = sum(a != b for a, b in pairwise(steps))
        barred = {"rising": -1, "falling": 1}.get(shape, 0)
        if turns > (shape == "one_turn") or barred in steps or 0 in steps:
            return -np.inf
        if len(held) > max_bins or held.min() / sizes.sum() < min_share - 1e-12:
            return -np.inf
        rates = np.repeat(bad / held, np.diff([0, *starts, len(sizes)]))
        return binom.logpmf(bads, sizes, rates).sum() - cuts.BIN_PRICE * len(held)

    places = range(1, len(sizes))
    best = max(worth(each) for n in range(len(sizes)) for each in combinations(places, n))
    found = cuts.coarse_classes(
        Counts(goods, bads, sizes / sizes.sum()), shape, min_share, max_bins
    )
    assert worth(found) == pytest.approx(best)


@pytest.mark.parametrize(
    ("low", "high", "cut"),
    [
        (3.9167, 4.2, 4),
        (3, 4, 3),
        (0.1234, 0.1239, 0.1234),
        (-7.3, -0.2, -7),
        (-1, 5, 0),
        (10450, 12100, 11000),
    ],
)
def test_a_cut_is_the_roundest_number_that_parts_the_same_values(low, high, cut):
    assert cuts.roundest(low, high) == cut


@given(
    st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=2, max_size=2, unique=True)
)
def test_rounding_a_cut_never_moves_it_past_a_value(pair):
    low, high = sorted(pair)
    assert low <= cuts.roundest(low, high) < high


@pytest.mark.parametrize("seed", range(3))
def test_default_bins_are_monotonic_large_enough_and_unbounded(seed):
    frame = sample(seed=seed)
    found = binned(frame["burden"].to_numpy(), frame["bad"])
    count = len(found.rules)
    assert count > 3
    assert (np.diff(found.woe[:count]) < 0).all()
    assert found.counts.shares[:count].min() >= 0.05
    assert (found.rules[0][0].low, found.rules[-1][0].high) == (None, None)


def test_similar_categories_are_merged_and_rare_ones_pooled():
    sizes = {"a": 400, "b": 400, "c": 400, "d": 400, "rare 1": 4, "rare 2": 4}
    bads = {"a": 40, "b": 160, "c": 40, "d": 160, "rare 1": 0, "rare 2": 4}
    values = as_text(pd.Series([name for name, size in sizes.items() for _ in range(size)]))
    bad = [row < bads[name] for name, size in sizes.items() for row in range(size)]
    assert labels(binned(values, bad)) == ["{a, c}", "{b, d, rare 1, rare 2}"]
    assert labels(binned(values, bad, groups=[["a", "b"], ["c"]]))[:2] == ["{a, b}", "{c}"]


@pytest.mark.parametrize(
    ("extra", "codes"),
    [([-999] * 9, (-999,)), ([-1] * 90 + [99999] * 5, (-1, 99999)), ([99] * 9, ()), ([-2, -1], ())],
)
def test_codes_far_outside_the_ordinary_values_are_special(extra, codes):
    assert special_codes(np.array([*range(95)] * 3 + extra, dtype=float)) == codes


def test_a_special_value_has_its_own_bin_and_a_thin_missing_bin_is_neutral():
    generator = np.random.default_rng(0)
    values = generator.uniform(0, 50, 2000).round()
    bad = generator.random(2000) < expit(values / 20 - 3)
    values[:60], bad[:60] = 9999, [True] * 2 + [False] * 58
    values[60:63], bad[60:63] = np.nan, True
    found = binned(values, bad)
    assert labels(found)[-1] == "{9999}"
    assert found.woe[-3:] == pytest.approx([np.log(58 / 2 * bad.sum() / (~bad).sum()), 0, 0])


@pytest.mark.parametrize("rare", [np.ones(80), np.arange(1.0, 81)])
def test_the_few_rows_off_a_dominant_value_keep_a_bin_when_the_evidence_is_there(rare):
    bad = np.concatenate([np.arange(1920) < 100, np.arange(80) % 4 > 0])
    found = binned(np.append(np.zeros(1920), rare), bad)
    assert labels(found) == ["(-inf, 0]", "(0, inf)"]
    assert found.woe[1] == pytest.approx(np.log((20 / 1840) / (60 / 160)))
