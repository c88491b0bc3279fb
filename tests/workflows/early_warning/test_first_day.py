import pandas as pd
import pytest

from previsor import synthetic
from previsor.domain.months import add_months, last_day, month_text
from previsor.scoring.card import load_card
from previsor.scoring.development.recipe import Recipe
from previsor.store import parquet
from previsor.workflows.month_end import export
from previsor.workflows.scorecards import registry_sample
from previsor.workflows.scorecards.sample import build_sample
from tests.support.bank import INSTITUTION, Bank, cuit, rated, write_csv

# A period counts two months later, so with two periods of look back only April can be observed.
PERIODS = [add_months(202501, n) for n in range(16)]
APRIL = 3
SHORT = Recipe(history={"look_back": 2})
LATE, FAR = [(2, 100), (1, 100)], [(4, 100), (4, 100)]


# Our level and the others' rows, each by the index of the period from which it holds.
STORIES = {
    1: ({0: 1}, {0: LATE}),
    # Caught in the eighth month: the bank applied the rule to 2, and overlooked it for 3.
    2: ({0: 1, 7: 3}, {0: LATE, 5: FAR}),
    3: ({0: 1}, {0: LATE, 5: FAR}),
    # Its own arrears came first, so the rule never had a gap to close.
    4: ({0: 1, 5: 3}, {0: LATE, 5: FAR}),
    # Already downgraded by the rule when observed.
    5: ({0: 1, 3: 3}, {0: LATE, 1: FAR}),
    6: ({0: 1, 9: None}, {0: LATE}),
    7: ({0: 1}, {0: [(1, 100)]}),
    # The others worsen too late to count within the window.
    8: ({0: 1}, {0: LATE, 14: FAR}),
    # Worse from March, which is not yet published at the end of April.
    9: ({0: 1}, {0: LATE, 2: [(5, 900)]}),
}


def registry_of(bank, stories, periods=PERIODS):
    rows = []
    for index, period in enumerate(periods):
        for number, (ours, others) in stories.items():
            level, theirs = (each[max(n for n in each if n <= index)] for each in (ours, others))
            own = {
                "lender": INSTITUTION,
                "debtor_id": cuit(number),
                "situation": level,
                "amount": 50,
            }
            found = rated(number, *theirs) + ([own] if level else [])
            rows += [{"period": month_text(period), **row} for row in found]
    bank("import", "registry", write_csv(bank.scratch(".csv"), rows))
    return bank


@pytest.fixture(scope="module")
def told(tmp_path_factory):
    return registry_of(Bank(tmp_path_factory.mktemp("told")), STORIES)


@pytest.fixture(scope="module")
def sample(told):
    return build_sample("reclassification", recipe=SHORT, home=told.home)


def test_the_banks_own_rows_give_the_population_and_the_outcomes(sample):
    assert sample.source == "registry"
    assert set(sample.table["observed_on"]) == {pd.Timestamp(last_day(PERIODS[APRIL]))}
    bad = dict(zip(sample.table["debtor_id"], sample.table["bad"], strict=True))
    assert bad == {cuit(n): int(n in (2, 3)) for n in (1, 2, 3, 4, 6, 8, 9)}  # 6 repaid and left


def test_rows_that_may_reflect_the_rule_are_counted(sample):
    left_out = {each.reason.en: each.rows for each in sample.provenance.exclusions}
    assert left_out["The level that the bank reported may already reflect the rule"] == 1
    assert any("rule's work: 1." in each.en for each in sample.provenance.limitations)


def test_no_feature_sees_a_period_that_was_not_yet_in_force(sample):
    features = sample.table.drop(columns=["debtor_id", "bad"])
    assert len(features.drop_duplicates()) == 1
    assert features.loc[0, ["worst_level", "our_share", "lenders"]].tolist() == [2, 0.2, 2]
    assert not [name for name in features if name.endswith(("_3m", "_6m", "_12m"))]


def test_too_short_a_registry_or_the_wrong_purpose_is_refused(told):
    command = ["scorecard", "sample", "--output", told.scratch(".csv")]
    refused = told(*command, "--purpose", "reclassification", status=1)
    assert "14, from 2025-03 to 2026-04" in refused.err
    recipe = told.scratch(".toml")
    recipe.write_text('[history]\nsource = "registry"\n')
    refused = told(*command, "--purpose", "default", "--recipe", recipe, status=1)
    assert "reclassification sample only" in refused.err


def test_partitions_do_not_change_the_sample(bank, sample, small_partitions, monkeypatch):
    monkeypatch.setattr(parquet, "ROW_GROUP", 16)
    monkeypatch.setattr(registry_sample, "PARTITION_LINES", 16)
    strangers = dict.fromkeys(range(20, 30), ({0: None}, {0: FAR}))  # they fill a partition
    registry_of(bank, STORIES | strangers)
    split = build_sample("reclassification", recipe=SHORT, home=bank.home)
    pd.testing.assert_frame_equal(split.table, sample.table)
    assert split.provenance == sample.provenance


def test_the_history_file_alone_gives_a_card_that_deploys_and_runs(tmp_path):
    made = synthetic.Bank(debtors=2500, months=15, last_month=202611)
    bank, card = Bank(tmp_path, synthetic.CODE), tmp_path / "first.json"
    history = synthetic.write_history(made, tmp_path, 202609)
    bank("import", "registry", history, "--available-on", "2026-10-24")
    table = build_sample("reclassification", home=bank.home).table
    bank("scorecard", "develop", "--purpose", "reclassification", "--output", card)
    bank("scorecard", "deploy", card, "--purpose", "reclassification", "--reason", "A first card")
    assert "new_lenders_6m" in table
    assert load_card(card).development.provenance.limitations

    # A run on a date of the sample, from the real book, gives the card the same inputs.
    book = synthetic.write_books(made, tmp_path, [202509])[202509]
    bank(
        "import", "book", book, "--as-of", "2025-09-30", "--fx", f"USD={synthetic.usd_rate(202509)}"
    )
    bank.run("2025-09-30")
    debtors = export.debtors(home=bank.home).set_index("debtor_id")
    given = pd.read_parquet(next((bank.home / "archive").rglob("*features*")))
    given = given.set_axis(given.pop("debtor_key").astype(str))
    sampled = table[table["observed_on"] == "2025-09-30"].set_index("debtor_id")
    alike = debtors[debtors["portfolio"] != "commercial"]["own_category"].str[0].astype(float)
    alike = sampled.index[sampled["own_level"] == alike.reindex(sampled.index)]
    assert len(alike) > 0.8 * len(sampled)
    pd.testing.assert_frame_equal(
        given.loc[alike], sampled.loc[alike, given.columns], check_names=False
    )
    assert debtors.loc[alike, "reclassification_pd"].notna().mean() > 0.9
