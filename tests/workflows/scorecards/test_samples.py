"""Samples from stored history, and the features that they share with the run."""

import shutil

import pandas as pd
import pytest

from previsor.domain.months import add_months, last_day
from previsor.scoring.development.recipe import Recipe
from previsor.workflows.scorecards.sample import build_sample
from tests.support.bank import INSTITUTION, Bank, cuit, loan, rated, write_csv
from tests.workflows.scorecards.made_cards import write_card

OBSERVED = 202503
STEADY, DEFAULTS, LEAVES, WRITTEN_OFF, ALREADY_BAD, SLIPS, CAUGHT_LATER = range(1, 8)


def book(age):
    """`age` is in months since the observation."""
    loans = [
        loan(
            STEADY,
            2000 if age < 0 else 1500,
            {-1: 5, -4: 40}.get(age, 0),
            originated_on="2023-01-10",
        ),
        loan(10, 500, debtor=STEADY, collateral_b=800, product="car"),
        loan(DEFAULTS, days=100 if age == 12 else 0),
        loan(ALREADY_BAD, days=200),
        loan(SLIPS, days=60 if age == 3 else 0),
        loan(CAUGHT_LATER),
    ]
    leavers = [loan(LEAVES), loan(WRITTEN_OFF, days=400 if age == 2 else 0)]
    return [each | {"employer": "Health"} for each in (loans + leavers if age <= 2 else loans)]


def registry(age):
    ours = {"lender": INSTITUTION, "debtor_id": cuit(STEADY), "situation": 1, "amount": 200}
    card_issuer = ours | {"lender": "70001", "situation": 2, "amount": 100}
    steady = [ours, *rated(STEADY, (4 if age == -8 else 1, 200))]
    if age > -2:
        steady = [ours, card_issuer, *rated(STEADY, (1, 400), (3, 300))]
    later = rated(CAUGHT_LATER, (3, 200), (3 if age == 5 else 1, 200))
    return [*steady, *later, *rated(99, *[(1, 200)] * 9)]


@pytest.fixture(scope="module")
def history(tmp_path_factory):
    bank = Bank(tmp_path_factory.mktemp("history"))
    ages = range(-11, 13)
    rows = [
        {"period": add_months(OBSERVED, age - 2), **row} for age in ages for row in registry(age)
    ]
    bank("import", "registry", write_csv(bank.folder / "registry.csv", rows))
    for age in ages:
        bank.book(last_day(add_months(OBSERVED, age)), book(age))
        if age >= -1:
            bank.run(last_day(add_months(OBSERVED, age)))
    return bank


@pytest.fixture
def copy(history, bank):
    shutil.rmtree(bank.home)
    shutil.copytree(history.home, bank.home)
    return bank


def sample_of(bank, purpose="default", **options):
    return build_sample(purpose, recipe=Recipe(history=options), home=bank.home)


def outcomes(sample):
    return dict(zip(sample.table["debtor_id"], sample.table["bad"], strict=True))


def test_a_debtor_who_repays_and_leaves_is_good_and_one_who_leaves_in_default_is_bad(history):
    found = outcomes(sample_of(history))
    assert (found[cuit(LEAVES)], found[cuit(WRITTEN_OFF)]) == (0, 1)


def test_a_month_that_has_not_ended_is_not_an_outcome_month(copy):
    def observed():
        return sample_of(copy, every=1).table["observed_on"].max()

    copy.run("2026-04-15")
    assert observed() == pd.Timestamp("2025-03-31")
    copy.run("2026-05-02")
    assert observed() == pd.Timestamp("2025-04-30")


def test_the_recipe_can_leave_out_those_who_left(history):
    sample = sample_of(history, leavers="left_out")
    good, bad = [STEADY, SLIPS, CAUGHT_LATER], [DEFAULTS, WRITTEN_OFF]
    assert outcomes(sample) == {cuit(n): int(n in bad) for n in good + bad}
    assert set(sample.table["observed_on"]) == {pd.Timestamp("2025-03-31")}
    excluded = {each.reason.en.split()[0]: each.rows for each in sample.provenance.exclusions}
    assert (excluded["Left"], excluded["Already"]) == (1, 1)
    rolls = sample.provenance.roll_rates
    assert dict(zip(rolls.ends, rolls.counts[0], strict=True)) == {
        "1": 2,
        "2": 1,
        "3": 1,
        "4": 0,
        "5": 1,
    }


def test_the_recipe_can_leave_out_indeterminates(history):
    found = outcomes(sample_of(history, indeterminate_level_2=True))
    assert found[cuit(LEAVES)] == 0
    assert cuit(SLIPS) not in found


def test_reclassification_takes_those_rated_worse_elsewhere(history):
    assert outcomes(sample_of(history, "reclassification")) == {
        cuit(STEADY): 0,
        cuit(CAUGHT_LATER): 1,
    }


def test_features_are_those_worked_out_by_hand(history):
    row = sample_of(history).table.set_index("debtor_id").loc[cuit(STEADY)]
    expected = {
        "loans": 2,
        "secured_share": 500 / 2000,
        "months_since_first_loan": 26,
        "months_on_book_12m": 12,
        "max_days_past_due_3m": 5,
        "max_days_past_due_6m": 40,
        "months_in_arrears_12m": 2,
        "months_since_arrears": 1,
        "exposure_to_peak_12m": 2000 / 2500,
        "exposure_relative": 2000 / 200,
        "registry_debt_relative": 1000 / 200,
        "lenders": 3,
        "lenders_level_2_plus": 2,
        "worst_level": 3,
        "our_share": 0.2,
        "share_level_3": 0.3,
        "share_bank": 0.7,
        "share_card_issuer": 0.1,
        "group_lenders": 1,
        "gap_to_discrepancy": 0.1,
        "worse_share_that_counts": 0.4,
        "months_in_registry_12m": 12,
        "worst_level_6m": 3,
        "worst_level_12m": 4,
        "months_level_3_plus_12m": 3,
        "troubled_share_mean_12m": (0.4 + 0.4 + 0.5) / 12,
        "troubled_share_change_3m": 0.4,
        "new_lenders_6m": 2,
        "debt_growth_6m": 1000 / 400 - 1,
    }
    assert row[list(expected)].to_dict() == pytest.approx(expected)
    assert (row["employer"], row["product"]) == ("Health", "")


def test_nothing_published_after_the_observation_reaches_its_features(copy):
    def features():
        return sample_of(copy).table.set_index("debtor_id").loc[cuit(STEADY)].drop("bad")

    before = features()
    ruin = rated(STEADY, (5, 9000), (5, 9000))
    # Reissues of periods in the look back, and the period published in the month observed.
    for period, available_on in [
        (202501, "2025-03-01"),
        (202409, "2025-06-30"),
        (202502, "2025-03-31"),
    ]:
        copy.registry(period, ruin, available_on)
    copy.book("2025-04-30", [loan(STEADY, 9, 900), *book(1)[2:]])
    for day in ("2025-03-31", "2025-04-30"):
        copy.run(day)
    pd.testing.assert_series_equal(features(), before)

    copy.registry(202409, [*ruin, *rated(99, (1, 1))], "2025-02-28")
    assert features()["worst_level_6m"] == 5


def prices(bank, values, status=0):
    rows = [{"mes": month, "ipc": value} for month, value in values.items()]
    return bank("import", "prices", write_csv(bank.scratch(".csv"), rows), status=status)


def test_constant_pesos_use_the_last_index_that_had_been_published(copy):
    prices(copy, {"2024-12": 100, "2025-01": 125, "2025-02": 160, "2025-03": 200})
    table = sample_of(copy).table.set_index("debtor_id")
    assert table.loc[cuit(STEADY), "exposure_constant"] == 1600
    assert "exposure_relative" not in table
    assert "another base" in prices(copy, {"2025-03": 100, "2025-04": 104}, status=1).err
    assert "no month in common" in prices(copy, {"2025-04": 104}, status=1).err
    assert "added 1" in prices(copy, {"2025-03": 201, "2025-04": 210}).out


def test_the_run_gives_its_cards_what_the_sample_holds_on_any_night(copy):
    names = ["troubled_share_mean_12m", "max_days_past_due_6m"]
    sample = sample_of(copy).table
    for name, role in zip(names, ([], ["--challenger"]), strict=True):
        card = write_card(copy.folder / f"{name}.json", name)
        copy("scorecard", "deploy", card, "--purpose", "default", *role)

    # The first night lacks a debtor, so the second reuses some history and computes the rest.
    for loans in (book(0)[2:], book(0)):
        copy.book("2025-03-31", loans)
        run_id = copy.run("2025-03-31")["run_id"]

    [(file,)] = copy.sql("SELECT features_file FROM run WHERE id = ?", run_id)
    given = pd.read_parquet(copy.home / "archive" / file).set_index("debtor_key")
    assert given.loc[sample["debtor_id"].astype(int), names].fillna(-1).to_numpy().tolist() == (
        sample[names].fillna(-1).to_numpy().tolist()
    )
    assert copy("verify", "--as-of", "2025-03-31", "--json").json["matches"]


def test_too_little_history_is_refused_with_the_remedy(bank, tmp_path):
    bank.month("2026-03-31", [loan(1)])
    command = ["scorecard", "sample", "--purpose", "default", "--output", tmp_path / "s.csv"]
    assert "No month can be observed" in bank(*command, status=1).err
