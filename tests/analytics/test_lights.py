from dataclasses import replace
from datetime import date

import numpy as np
import pandas as pd
import pytest

from previsor.analytics.concentration import concentration
from previsor.analytics.indicators import Indicator, outcome_indicators, stability_indicators
from previsor.analytics.lights import judge
from previsor.analytics.performance import (
    better_ranker,
    counts_leavers_as_good,
    is_independent,
    performance,
)
from previsor.analytics.vintages import vintage_curves
from previsor.scoring.apply import score
from previsor.settings.monitoring import Monitoring
from tests.workflows.monitoring.lender import PDS, card

LIMITS = Monitoring()


def cohort(goods, bads, leavers=(0, 0, 0)):
    return pd.DataFrame(
        {"score": [520, 560, 600], "goods": goods, "bads": bads, "leavers": leavers}
    )


@pytest.mark.parametrize(
    ("name", "value", "state"),
    [
        *[("psi", 0.0999, "green"), ("psi", 0.10, "amber"), ("psi", 0.25, "amber")],
        *[("psi", 0.2501, "red"), ("gini", 0.41, "green"), ("gini", 0.30, "amber")],
        *[("gini", 0.29, "red"), ("calibration", 1.51, "red"), ("calibration", 0.7, "green")],
        ("calibration", 0.1, "amber"),
    ],
)
def test_limits_give_the_light(name, value, state):
    assert judge([Indicator(name, value, 10_000)], LIMITS)[0].state == state


@pytest.mark.parametrize(
    ("indicator", "why"),
    [
        (Indicator("psi", 0.9, 99), "too_few"),
        (Indicator("gini", 0.0, 19, cohort=202501), "too_few"),
        (Indicator("psi", 0.3, 100, p_value=0.02), "within_chance"),
        (Indicator("gini", 0.25, 20, error=0.1, cohort=202501), "within_chance"),
        (Indicator("gini", 0.7, 500, cohort=202501, independent=False), "not_independent"),
        (Indicator("psi", None, 500), "no_value"),
    ],
)
def test_what_cannot_be_judged_has_no_light_and_says_why(indicator, why):
    (light,) = judge([indicator], LIMITS)
    assert (light.state, light.why) == (None, why)


def test_bad_news_counts_even_on_the_development_samples_own_months():
    indicator = Indicator("gini", 0.1, 500, cohort=202501, independent=False)
    assert judge([indicator], LIMITS)[0].state == "red"


def test_small_samples_of_one_population_pass_a_limit_often_but_seldom_get_a_light():
    random, plain, states, past_limit = np.random.default_rng(0), card(), [], 0
    lenient = Monitoring(min_debtors=1)
    for _ in range(100):
        loads = random.choice([1.0, 2.0, 3.0], 25, p=[0.5, 0.3, 0.2])
        rows = pd.DataFrame({"load": loads, "sector": random.choice(["public", "private"], 25)})
        indicators = list(stability_indicators(plain, score(plain, rows).counts, None))
        past_limit += indicators[0].value >= 0.10
        states.append(judge(indicators, lenient)[0].state)
    assert past_limit > 20
    assert states.count("amber") + states.count("red") <= 3


@pytest.mark.parametrize(("times", "least", "most"), [(1, 0, 4), (2, 95, 100)])
def test_calibration_is_adverse_when_the_pds_are_wrong_and_seldom_by_chance(times, least, most):
    random, plain, adverse = np.random.default_rng(1), card(), 0
    counts, pds = np.array([100, 150, 250]), np.array([PDS[3], PDS[2], PDS[1]])
    for _ in range(100):
        bads = random.binomial(counts, pds * times)
        found = performance(plain, 202501, cohort(counts - bads, bads), leavers_good=False)
        lights = judge(list(outcome_indicators(plain, found)), LIMITS)
        adverse += any(
            e.is_adverse for e in lights if e.indicator.name in ("calibration", "rating")
        )
    assert least <= adverse <= most


@pytest.mark.parametrize(
    ("month", "independent"),
    [(202212, True), (202301, False), (202312, False), (202411, False), (202412, True)],
)
def test_a_cohort_is_independent_once_it_shares_no_month_of_outcomes(month, independent):
    assert is_independent(card(developed_on=date(2023, 12, 31)), month) is independent
    assert is_independent(card(developed_on=None), month) is None


def test_leavers_count_as_the_cards_own_sample_counted_them():
    scores = cohort([5, 5, 5], [1, 0, 0], leavers=[0, 4, 0])
    for chosen, debtors in [
        (card(), 16),
        (card(leavers="good"), 20),
        (card(developed_on=None), 16),
    ]:
        found = performance(chosen, 202501, scores, counts_leavers_as_good(chosen))
        assert found.overall.debtors == debtors


@pytest.mark.parametrize("goods", [[0, 0, 0], [5, 5, 5]])
def test_a_cohort_without_bads_has_no_gini_and_no_light(goods):
    found = performance(card(), 202501, cohort(goods, [0, 0, 0]), leavers_good=False)
    assert found.gini is None
    assert {each.state for each in judge(list(outcome_indicators(card(), found)), LIMITS)} == {None}


def test_a_challenger_wins_only_beyond_chance():
    def ranked(bads, times):
        scores = cohort(np.array([10, 10, 10]) * times, np.array(bads) * times)
        return performance(card(), 202501, scores, leavers_good=False)

    assert better_ranker(ranked([3, 2, 1], 1), ranked([4, 2, 0], 1)) is None
    assert better_ranker(ranked([3, 2, 1], 100), ranked([4, 2, 0], 100)) == "challenger"
    assert better_ranker(ranked([4, 2, 0], 100), ranked([3, 2, 1], 100)) == "champion"
    assert better_ranker(replace(ranked([4, 2, 0], 1), gini=None), ranked([3, 2, 1], 1)) is None


def test_concentration_is_the_same_however_the_debtors_are_parted():
    exposure = np.random.default_rng(2).integers(0, 10**14, 500)
    debtors = pd.DataFrame({"debtor_key": range(500), "exposure": exposure})
    found = concentration([debtors[:7], debtors[7:300], debtors[300:]])
    shares = np.sort(exposure)[::-1] / exposure.sum()
    expected = [shares[0], shares[:10].sum(), shares[:50].sum(), (shares**2).sum()]
    assert [each.value for each in found.indicators] == pytest.approx(expected)


def test_a_vintage_curve_pools_its_months_at_the_ages_that_all_have_reached():
    def totals(*rows):
        return pd.DataFrame(rows, columns=["value", "category", "exposure"])

    by_month = {
        202601: totals(("2026-01", "1", 100), ("NaT", "5", 7)),
        202602: totals(("2026-01", "1", 90), ("2026-01", "3", 10), ("2026-02", "1", 300)),
        202603: totals(("2026-01", "5", 100), ("2026-02", "2a", 270), ("2026-02", "4", 30)),
    }
    assert vintage_curves(by_month) == {(2026, 1): {0: 0, 1: 40 / 400}}


@pytest.mark.parametrize(("p_value", "state"), [(0.0019, "red"), (0.0021, None)])
def test_five_characteristics_share_the_significance_of_their_check(p_value, state):
    five = [Indicator("characteristic", 0.3, 500, name, p_value=p_value) for name in "abcde"]
    alone = replace(five[0], p_value=0.009)
    others = [replace(alone, name="psi"), replace(alone, role="x"), replace(alone, purpose="x")]
    assert [each.state for each in judge(five + others, LIMITS)] == [state] * 5 + ["red"] * 3
