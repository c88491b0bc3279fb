import numpy as np
import pandas as pd
import pytest
from scipy import stats
from sklearn.metrics import brier_score_loss, roc_auc_score
from statsmodels.stats.proportion import proportion_confint

from previsor.scoring import metrics
from previsor.scoring.development.gates import reversals
from previsor.scoring.scale import Scale

SCALE = Scale.anchored(600, 50, 20)
GENERATOR = np.random.default_rng(3)
SCORES = GENERATOR.normal(540, 30, 1500).round()
BAD = (GENERATOR.random(1500) < SCALE.pd(SCORES)).astype(int)
COUNTED = metrics.tally(SCORES, BAD)
PDS = SCALE.pd(COUNTED.scores)


def test_discrimination_agrees_with_scikit_learn_and_scipy():
    area = roc_auc_score(BAD, -SCORES)
    assert metrics.auc(COUNTED).value == pytest.approx(area)
    assert metrics.gini(COUNTED) == pytest.approx(2 * area - 1)
    assert metrics.accuracy_ratio(COUNTED) == pytest.approx(2 * area - 1)
    reference = stats.ks_2samp(SCORES[BAD == 1], SCORES[BAD == 0])
    assert metrics.ks(COUNTED) == pytest.approx((reference.statistic, reference.statistic_location))


def test_the_interval_is_delongs_worked_out_pair_by_pair():
    wins = np.sign(SCORES[BAD == 0][:, None] - SCORES[BAD == 1]) / 2 + 0.5
    error = np.hypot(stats.sem(wins.mean(axis=0)), stats.sem(wins.mean(axis=1)))
    found = metrics.auc(COUNTED)
    assert (found.low, found.high) == pytest.approx(stats.norm.interval(0.95, wins.mean(), error))


def test_weights_count_rows_that_many_times():
    weights = np.random.default_rng(0).integers(0, 4, len(BAD))
    weighted = metrics.tally(SCORES, BAD, weights)
    assert metrics.auc(weighted) == metrics.auc(
        metrics.tally(SCORES.repeat(weights), BAD.repeat(weights))
    )
    expected = brier_score_loss(BAD, SCALE.pd(SCORES), sample_weight=weights)
    assert metrics.brier(weighted, SCALE.pd(weighted.scores)) == pytest.approx(expected)


@pytest.mark.parametrize(("fitted_here", "freedom"), [(True, 8), (False, 10)])
def test_hosmer_lemeshow_is_pearsons_statistic_over_deciles(fitted_here, freedom):
    scores = SCORES + np.linspace(0, 0.5, len(SCORES))
    rows = pd.DataFrame(
        {"bad": BAD, "good": 1 - BAD, "p": SCALE.pd(scores), "q": 1 - SCALE.pd(scores)}
    )
    sums = rows.groupby(pd.qcut(scores, 10)).sum()
    statistic = stats.chisquare(sums[["bad", "good"]], sums[["p", "q"]].to_numpy(), axis=None)[0]
    counted = metrics.tally(scores, BAD)
    found = metrics.hosmer_lemeshow(counted, SCALE.pd(counted.scores), fitted_here=fitted_here)
    assert (found.statistic, found.p_value) == pytest.approx(
        (statistic, stats.chi2.sf(statistic, freedom))
    )


def test_spiegelhalter_standardises_the_brier_score_and_is_two_sided():
    p = SCALE.pd(SCORES)
    z = (((BAD - p) ** 2).sum() - (p * (1 - p)).sum()) / np.sqrt(
        ((1 - 2 * p) ** 2 * p * (1 - p)).sum()
    )
    found = metrics.spiegelhalter(COUNTED, PDS)
    assert (found.statistic, found.p_value) == pytest.approx((z, 2 * stats.norm.sf(abs(z))))
    for shift in (-15, 15):
        assert metrics.spiegelhalter(COUNTED, SCALE.pd(COUNTED.scores + shift)).p_value < 0.01


@pytest.mark.parametrize(("bads", "count"), [(0, 40), (7, 40), (40, 40)])
def test_tests_of_a_rate_agree_with_scipy_and_statsmodels(bads, count):
    expected = stats.binomtest(bads, count, 0.1, alternative="greater").pvalue
    assert metrics.binomial_test(bads, count, 0.1) == pytest.approx(expected)
    found = metrics.bad_rate(bads, count)
    assert (found.low, found.high) == pytest.approx(
        proportion_confint(bads, count, method="wilson")
    )


def test_lift_divergence_gains_and_trade_off_of_a_case_worked_by_hand():
    counted = metrics.tally([1, 1, 2, 2, 3], [1, 0, 1, 0, 0], [6, 4, 4, 36, 50])
    assert metrics.lift(counted, 0.1) == pytest.approx(0.6 / 0.1)
    goods, bads = np.repeat([1, 2, 3], [4, 36, 50]), np.repeat([1, 2], [6, 4])
    expected = (goods.mean() - bads.mean()) ** 2 / ((goods.var() + bads.var()) / 2)
    assert metrics.divergence(counted) == pytest.approx(expected)
    table = metrics.gains(counted, [0.5, 0.1, 0.01])
    assert table["bad_rate"].tolist() == [0.6, 0.1, 0]
    assert table["bads_so_far"].tolist() == [0.6, 1, 1]
    assert metrics.trade_off(counted).iloc[1].tolist() == pytest.approx([2, 0.9, 4 / 90])


def test_only_a_rise_in_the_bad_rate_beyond_chance_is_a_reversal():
    def counted(bads):
        return metrics.Tally(np.arange(4.0), 1000 - np.array(bads), np.array(bads))

    assert reversals(counted([200, 100, 110, 50])) == 0
    assert reversals(counted([200, 100, 160, 50])) == 1
