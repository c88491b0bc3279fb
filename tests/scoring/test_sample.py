import numpy as np
import pandas as pd
import pytest

from previsor.errors import PrevisorError
from previsor.scoring.development.outcome import read_outcome
from previsor.scoring.development.recipe import Recipe, SampleOptions
from previsor.scoring.development.sample import draw_sample
from tests.scoring.cards import fates, remarks, sample, trained


def drawn(frame, **recipe):
    return draw_sample(frame, Recipe.model_validate({"target": "bad", **recipe}), "data")


def panel():
    frame = sample(2400)
    frame["debtor_id"] = [f"20-{number % 800:08}-1" for number in range(2400)]
    frame["observed_on"] = pd.to_datetime(["2024-03-31", "2024-06-30", "2024-09-30"]).repeat(800)
    return frame.assign(synthetic="yes")


@pytest.mark.parametrize(
    ("values", "options"),
    [
        ([1.0, 0.0, 1.0], {}),
        ([True, False, True], {}),
        (["Sí", "NO", "si"], {}),
        (["malo", "Bueno", "MALO"], {}),
        ([2, 1, 2], {"bad": [2]}),
        (["B", "G", "B"], {"good": ["g"]}),
        ([0, 1, 0], {"bad": [0]}),
        ([3, 1, 4], {"bad": [3, 4], "good": [1]}),
    ],
)
def test_the_bad_value_is_recognised_or_given(values, options):
    outcome = read_outcome(pd.Series(values, name="mora"), SampleOptions(**options))
    assert outcome.bad.tolist() == [1, 0, 1]


@pytest.mark.parametrize(
    ("name", "values", "options", "message"),
    [
        ("y", [0, 0, None], {}, "only the value 0: one class only"),
        ("y", [1, 2], {}, "ambiguous: it has the values 1, 2"),
        ("y", [0, 1, 2], {}, "ambiguous"),
        ("y", [0, 1, 2], {"bad": [2]}, "--good-value"),
        ("is_good", [0, 1], {}, "ambiguous"),
        ("Pagó", ["sí", "no"], {}, "ambiguous"),
        ("y", ["a", "b"], {"bad": ["c"]}, "never has the value c"),
        ("y", ["a", "b"], {"bad": ["a", "b"], "good": ["b"]}, "both good and bad"),
    ],
)
def test_a_target_that_could_be_read_two_ways_is_refused(name, values, options, message):
    with pytest.raises(PrevisorError, match=message):
        read_outcome(pd.Series(values, name=name), SampleOptions(**options))


def test_too_few_bads_are_refused_with_their_number():
    with pytest.raises(PrevisorError, match="Too few bads: bad has 7 among the 500"):
        trained(sample(500).assign(bad=[1] * 7 + [0] * 493))


def test_a_debtor_is_on_one_side_and_the_latest_date_is_out_of_time():
    frame = panel()
    frame.loc[:399, "debtor_id"] = frame["debtor_id"].str.replace("-", "")
    parts = {name: frame.iloc[rows.index] for name, rows in drawn(frame).parts.items()}
    ids = {name: set(part["debtor_id"].str.replace("-", "")) for name, part in parts.items()}
    assert not ids["training"] & (ids["validation"] | ids["out_of_time"])
    assert [len(part) for part in parts.values()] == pytest.approx([1280, 320, 160], abs=2)
    assert set(parts["out_of_time"]["observed_on"]) == {pd.Timestamp("2024-09-30")}
    rates = [parts[name]["bad"].mean() for name in ("training", "validation")]
    assert rates[0] == pytest.approx(rates[1], abs=0.006)


def test_a_table_from_stored_history_needs_only_its_target():
    card = trained(panel())
    assert card.synthetic
    assert card.id_columns == ("debtor_id", "observed_on")
    assert not {"debtor_id", "observed_on", "synthetic"} & set(fates(card))
    by_date = card.development.date_stability
    assert by_date.dates == ("2024-03-31", "2024-06-30", "2024-09-30")
    assert by_date.psi[1][1] == 0 < by_date.psi[0][2] == by_date.psi[2][0] < 0.1


def test_months_serve_as_dates_and_a_single_date_leaves_none_out_of_time():
    frame = sample(900).assign(mes=np.repeat([202401.0, 202402.0, 202403.0], 300))
    assert drawn(frame, sample={"date": "MES"}).parts["out_of_time"].size == 300
    card = trained(frame.assign(mes="2024-01"), sample={"date": "mes"})
    assert remarks(card)["card_no_out_of_time"] == "mes"


def test_every_row_is_in_a_sample_or_counted_once_as_excluded():
    frame = sample(1000).astype({"bad": object})
    frame.loc[:9, "bad"], frame.loc[10:14, "bad"] = "dudoso", None
    frame.loc[5:39, "job"] = "Staff"
    frame.loc[30:49, "arrears"] = 40
    frame.loc[50:52, ["arrears", "burden", "noise"]] = np.nan
    exclusions = [
        {"name": "Staff", "column": "job", "values": ["staff"]},
        {"name": "Written off", "when": "ARREARS > 30"},
    ]
    options = {"exclusions": exclusions, "indeterminate": ["dudoso"]}
    found = drawn(frame, sample=options, clean={"max_missing_in_row": 0.5})
    counts = {each.reason.en: each.rows for each in found.exclusions}
    assert counts == {
        "Staff": 35,
        "Written off": 10,
        "Indeterminate outcome": 5,
        "Too many missing values": 3,
    }
    assert sum(each.size for each in found.parts.values()) == 1000 - 53


def test_trimming_and_under_sampling_touch_only_the_training_rows():
    frame = sample()
    plain = drawn(frame).parts
    cut = drawn(frame, clean={"trim": 0.01}).parts
    low, high = np.quantile(plain["training"]["noise"], [0.01, 0.99], method="nearest")
    assert low <= cut["training"]["noise"].min() < cut["training"]["noise"].max() <= high
    thin = drawn(frame, sample={"goods_per_bad": 2}).parts
    assert thin["training"].size == 3 * plain["training"].bad.sum()
    assert thin["training"].weight.sum() == pytest.approx(plain["training"].size)
    assert plain["validation"].size == cut["validation"].size == thin["validation"].size == 600


@pytest.mark.parametrize(
    ("recipe", "message"),
    [
        ({"target": "bda"}, "no column bda for the target. Did you mean bad"),
        ({"sample": {"weight": "noise"}}, "weight noise is missing or negative"),
        ({"sample": {"date": "job"}}, "job is missing or is not a date"),
        ({"derive": {"cheat": "bad * 2"}}, "no column bad for the formula of cheat"),
        ({"derive": {"x": "job + 1"}}, "job, which is text"),
        ({"derive": {"noise": "arrears"}}, "already a column"),
        ({"variables": {"tenur": {"cuts": [1]}}}, "Did you mean tenure"),
        ({"variables": {"job": {"cuts": [1]}}}, "job holds text"),
        ({"screen": {"only": ["noise"], "min_iv": 0.5}}, r"noise \(low iv\)"),
        ({"segments": {"column": "burden"}}, "needs cuts"),
        ({"segments": {"column": "burden", "cuts": [5]}}, "fewer than two segments"),
        ({"cutoff": {"score": 500, "refer": {"score": 510}}}, "refer cut-off"),
        ({"cutoff": {"max_bad_rate": 0.0001}}, "lowest cap that this card can hold"),
    ],
)
def test_a_recipe_that_does_not_fit_the_data_is_refused_with_the_cause(recipe, message):
    with pytest.raises(PrevisorError, match=message):
        trained(sample(600), **recipe)
