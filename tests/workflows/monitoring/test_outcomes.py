from decimal import Decimal

import pytest
from scipy.stats import binom, ks_2samp
from sklearn.metrics import brier_score_loss, roc_auc_score

from previsor.domain.debtors import ALL_DEBTORS, KeyRange
from previsor.store import parquet
from previsor.workflows.monitoring import gathering
from previsor.workflows.monitoring.monitor import monitor
from tests.support.bank import cuit
from tests.workflows.monitoring import lender
from tests.workflows.monitoring.lender import (
    CAUGHT,
    DEFAULTERS,
    LEAVERS,
    PDS,
    SCORES,
    lights,
    load_of,
)

FOLLOWED = [each for each in range(999) if each not in LEAVERS]


def cohorts(bank, month=None, purpose="default", role="champion"):
    table = monitor(month, home=bank.home).cohorts
    return table[(table["purpose"] == purpose) & (table["role"] == role)].set_index("cohort")


def test_outcomes_are_withheld_until_the_twelfth_month_ends(year):
    before = monitor("2025-12", home=year.home)
    assert before.cohorts.empty
    assert before.back_tests.empty
    assert {each.values["due"] for each in before.notices if "due" in each.values} == {"2026-01"}


def test_a_matured_cohort_has_the_measures_that_its_debtors_give(year):
    bad = [each in DEFAULTERS for each in FOLLOWED]
    scores, pds = ([of[load_of(each)] for each in FOLLOWED] for of in (SCORES, PDS))
    by_outcome = [[s for s, b in zip(scores, bad, strict=True) if b == k] for k in (True, False)]
    found = cohorts(year).loc["2025-01"]
    # Those cured since, and the one who left after defaulting, are bad all the same.
    assert (found["debtors"], found["leavers"], found["bads"]) == (939, 60, 80)
    assert found["expected_bads"] == pytest.approx(sum(pds))
    assert found["gini"] == pytest.approx(2 * roc_auc_score(bad, pds) - 1)
    assert found["ks"] == pytest.approx(ks_2samp(*by_outcome).statistic)
    assert found["brier"] == pytest.approx(brier_score_loss(bad, pds))
    assert found["independent"]


def test_each_card_is_monitored_as_it_was_built_and_one_without_leavers_is_warned_of(year):
    everyone = range(999)
    bad, pds = [each in DEFAULTERS for each in everyone], [PDS[load_of(each)] for each in everyone]
    found = cohorts(year, role="challenger").loc["2025-01"]
    assert (found["debtors"], found["leavers"], found["bads"]) == (999, 60, 80)
    assert found["gini"] == pytest.approx(1 - 2 * roc_auc_score(bad, pds))
    notices = monitor(home=year.home).notices
    warned = [each.values["role"] for each in notices if each.code == "card_without_leavers"]
    assert warned == ["champion", "champion"]


def test_the_forecast_of_a_card_built_with_leavers_is_compared_whole(own_year, monkeypatch):
    (before,) = monitor(home=own_year.home).back_tests.itertuples()
    assert before.compared_forecast == before.forecast - before.leavers_forecast
    monkeypatch.setattr(gathering, "counts_leavers_as_good", lambda card: True)
    (row,) = monitor(home=own_year.home).back_tests.itertuples()
    assert (row.debtors, row.caught, row.compared_forecast) == (200, len(CAUGHT), row.forecast)
    assert row.expected_caught == pytest.approx(sum(PDS[load_of(each)] for each in range(200)))


def test_each_rating_has_its_binomial_test(year):
    table = monitor(home=year.home).ratings.query("purpose == 'default' and role == 'champion'")
    for row, load, bads in zip(table.itertuples(), (1, 2, 3), (10, 22, 48), strict=True):
        count = sum(load_of(each) == load for each in FOLLOWED)
        assert (row.debtors, row.bads) == (count, bads)
        assert row.binomial_p == pytest.approx(binom.sf(bads - 1, count, PDS[load]))


def test_a_sound_card_stays_green_and_one_that_ranks_backwards_turns_red(year):
    champion, challenger = lights(year), lights(year, role="challenger")
    for check in ("gini", "gini_fall", "calibration"):
        assert champion[check, ""]["light"] == "green"
    assert champion["rating", "A"]["why"] == "too_few"
    assert challenger["gini", ""]["light"] == challenger["rating", "A"]["light"] == "red"


def test_the_forecast_of_the_discrepancy_rule_is_set_against_what_happened(year):
    def forecast(debtors):
        """Being caught at the least, in category 2, takes 1,000 pesos from 1% to 5%."""
        return sum(Decimal(round(4000 * PDS[load_of(each)])) / 100 for each in debtors)

    (row,) = monitor(home=year.home).back_tests.itertuples()
    assert (row.debtors, row.leavers, row.caught) == (190, 10, len(CAUGHT))
    assert row.expected_caught == pytest.approx(sum(PDS[load_of(each)] for each in range(190)))
    assert (row.forecast, row.leavers_forecast) == (forecast(range(200)), forecast(range(190, 200)))
    assert row.forecast == Decimal(year.run("2025-01-31")["expected_extra_provision"])
    # They were first caught in category 3, at 25%, owing 2,000; later they owed 3,000.
    assert (row.at_stake, row.cost) == (30 * 40, 30 * 480)


def test_a_cohort_is_followed_once_and_only_when_its_last_month_is_over(own_year, monkeypatch):
    read, opened = parquet.read, []
    monkeypatch.setattr(
        parquet, "read", lambda path, *a: opened.append(path.name) or read(path, *a)
    )
    for day in ("2026-02-10", "2026-02-27"):
        own_year.run(day)
    assert not [name for name in opened if name.startswith("2025-") and "debtors" in name]
    own_year("close", "--month", "2026-02")

    own_year.run("2026-03-02")
    assert [name for name in opened if name.startswith("2025-02-28-debtors")]
    assert list(cohorts(own_year).index) == ["2025-01", "2025-02"]
    assert list(cohorts(own_year, "2026-02").index) == ["2025-01"]


def test_outcomes_follow_the_runs_own_lineage(own_year):
    own_year.book("2025-12-31", lender.book(days=lambda number: 100, debtors=FOLLOWED))
    own_year.run("2025-12-31")
    assert cohorts(own_year).loc["2025-01", "bads"] == 80
    own_year.run("2026-01-31")
    assert cohorts(own_year).loc["2025-01", "bads"] == 939
    assert lights(own_year)["calibration", ""]["light"] == "red"
    assert ("calibration", "red") in lender.alerts(own_year)


def test_a_month_missing_or_without_the_rule_breaks_the_cohorts_that_need_it(own_year):
    own_year.run("2026-02-28", "--without-registry")
    assert list(cohorts(own_year).index) == ["2025-01", "2025-02"]
    assert list(cohorts(own_year, purpose="reclassification").index) == ["2025-01"]
    own_year.run("2026-04-30")
    assert list(cohorts(own_year).index) == ["2025-01", "2025-02"]


def test_a_damaged_old_file_does_not_stop_the_provisions(own_year):
    (path,) = (own_year.home / "archive" / "runs").glob("2025-05-31-debtors-*")
    path.unlink()
    notices = own_year.run("2026-02-28")["notices"]
    assert "cohort_not_measured" in [each["code"] for each in notices]
    assert list(cohorts(own_year).index) == ["2025-01"]


def test_partitions_add_up_to_the_same_figures(own_year, monkeypatch):
    own_year.run("2026-02-28")
    whole = own_year("monitor", "--json").json
    cut = int(cuit(15))
    halves = [KeyRange(ALL_DEBTORS.low, cut), KeyRange(cut, ALL_DEBTORS.high)]
    monkeypatch.setattr(parquet, "partitions", lambda path, size=None: halves)
    own_year.book("2026-02-28", lender.book_of_month(12)[::-1])
    assert own_year.run("2026-02-28")["created"]
    parted = own_year("monitor", "--json").json
    for table in ("lights", "cohorts", "back_tests"):
        assert parted[table] == whole[table]


def test_verify_works_out_the_readings_of_outcomes_again(own_year):
    own_year("verify")
    own_year.sql("UPDATE reading SET value = value / 2 WHERE name = 'gini'")
    assert "gini is not what the run's results give" in own_year("verify", status=1).err
