"""Data that is in no way hostile, and could mislead training or scoring without a word."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from previsor import score_table, train_scorecard
from previsor.errors import PrevisorError
from tests.scoring.cards import chosen, fates, small_card
from tests.support.commands import previsor

SIZE = 3000
random = np.random.default_rng(0)
X, U, COIN = random.normal(size=SIZE).round(2), random.random(SIZE), random.random(SIZE)


def table(risk=0, **columns):
    return pd.DataFrame({"x": X, **columns, "bad": (expit(X - 2 + risk) > COIN).astype(int)})


def saved(frame, path):
    writers = {".csv": frame.to_csv, ".xlsx": frame.to_excel, ".parquet": frame.to_parquet}
    writers[path.suffix](path, index=False)
    return path


@pytest.fixture
def train(tmp_path):
    def call(frame, suffix=".csv", **options):
        data = saved(frame, tmp_path / f"data{suffix}") if suffix else frame
        return train_scorecard(data, tmp_path / "card.json", **{"target": "bad", **options})

    return call


def scores(card, **columns):
    return score_table(card, pd.DataFrame({"x": 0.0, **columns})).table


def test_every_format_gives_the_same_card_and_the_same_scores(train, tmp_path):
    frame = table(1.5 * (U < 0.4), renter=U < 0.4)
    cards = [train(frame, suffix).card for suffix in (".csv", ".xlsx", ".parquet", None)]
    assert all(each.models == cards[0].models for each in cards)
    found = scores(cards[0], renter=[True, "VERDADERO", 1, "1.0", "false", 0.0])
    assert found["score"].tolist() == [found["score"].min()] * 4 + [found["score"].max()] * 2
    assert found["flags"].isna().all()


def test_spellings_are_one_category_unless_their_outcomes_differ(train):
    job = np.select([U < 0.003, U < 0.3, U < 0.5, U < 0.7], ["POLICIA", "Policía", "a", "A"], "b")
    card = train(table(2 * (U < 0.3) + 2 * (job == "A"), job=job)).card
    found = scores(card, job=["Policía", "POLICIA", "policia", "A", "a", "á"])
    assert found["score"][:3].nunique() == 1
    assert found["score"][3] < found["score"][4]
    assert found["flags"].fillna("").tolist() == [""] * 5 + ["unseen: job"]


def test_without_an_id_identical_rows_are_split_evenly(train):
    frame = table(band=np.where(U < 0.5, "A", "B")).assign(x=X.round())
    training, validation = train(frame).card.development.samples
    assert training.bad_rate == pytest.approx(validation.bad_rate, abs=0.003)


def test_small_bins_need_strong_evidence_and_yield_to_a_given_share(train, tmp_path):
    channel = np.where(U < 0.02, "broker", np.where(U < 0.5, "web", "branch"))
    bureau = np.where(U > 0.92, np.roll(X, 1), np.nan)
    frame = table(3 * (U < 0.02) - 3 * np.nan_to_num(bureau), channel=channel, bureau=bureau)
    card = train(frame).card
    assert np.diff(scores(card, channel="web", bureau=[-1.5, 1.5])["score"])[0] > 60
    assert np.diff(scores(card, channel=["broker", "web"], bureau=None)["score"])[0] > 40
    (tmp_path / "r.toml").write_text("[binning]\nmin_share = 0.05")
    strict = chosen(train(frame, recipe=tmp_path / "r.toml").card)["channel"]
    assert min(each.count for each in strict.bins) >= 0.05 * 0.8 * SIZE


@pytest.mark.parametrize("rows", [1, 150])
@pytest.mark.parametrize("signs", [("%", ""), ("", "%")])
def test_a_percent_sign_that_comes_or_goes_flags_each_row(train, tmp_path, rows, signs):
    before, after = (table(3 * U, rate=[f"{60 * u:.2f}{sign}" for u in U]) for sign in signs)
    card = train(before).card
    for data in (saved(after[:rows], tmp_path / "new.csv"), after[:rows]):
        assert score_table(card, data).table["flags"].str.contains("units: rate").all()
    assert score_table(card, before[:rows]).flagged == 0
    with pytest.raises(PrevisorError, match="has no % sign"):
        train(pd.concat([before, after]))


@pytest.mark.parametrize(
    "form",
    [
        *("{name}-2024", "{n:02}/2024", "2024-{n:02}", "2024{n:02}", "{name}24", "2024Q{n}"),
        *("{n:02}/24", "{n:02}2024", "{n}2024", "{n:02}.2020"),
    ],
)
@pytest.mark.parametrize("suffix", [".csv", None])
def test_months_are_dates(train, form, suffix):
    months = [form.format(n=n, name=name) for n, name in enumerate(["ene", "Feb", "MAR"], 1)]
    card = train(table(U, granted=np.array(months)[(3 * U).astype(int)]), suffix).card
    assert fates(card)["granted"] == "date"


def test_a_month_with_a_point_is_a_date_beside_decimal_commas_and_bands_are_not(tmp_path):
    third = (3 * U).astype(int)
    months, bands = np.array([["01.2024", "02.2024", "03.2024"], ["01-06", "07-12", "12-24"]])
    frame = table(third, granted=months[third], term=bands[third])
    frame.to_csv(tmp_path / "data.csv", sep=";", decimal=",", index=False)
    card = train_scorecard(tmp_path / "data.csv", tmp_path / "card.json", target="bad").card
    assert fates(card)["granted"] == "date"
    assert "term" in card.inputs


@pytest.mark.parametrize("answers", [("SI", "NO"), ("S", "N"), (1, 0), (True, False)])
def test_yes_and_no_mean_the_same_however_they_are_written(train, answers):
    card = train(table(1.5 * (U < 0.4), renter=np.where(U < 0.4, *answers))).card
    renting, owning = scores(card, renter=list(answers))["score"]
    assert renting < owning
    found = scores(card, renter=["Sí", "yes", "S", "t", True, 1, "NO", "n", "f", False, 0])
    assert found["score"].tolist() == [renting] * 6 + [owning] * 5
    assert found["flags"].isna().all()


def test_yes_is_no_count_and_an_initial_among_others_is_no_answer(train):
    zone = np.array(["N", "S", "E"])[np.arange(SIZE) % 3]
    card = train(table(1.5 * (U < 0.4) + (zone == "S"), late=(U < 0.4) * 3, zone=zone)).card
    assert scores(card, late=0, zone=["1"])["flags"].tolist() == ["unseen: zone"]
    with pytest.raises(PrevisorError, match="a number is needed"):
        scores(card, late=["SI"], zone="N")


@pytest.mark.parametrize(
    "heading", ["Nro. de cliente", "CUIT/CUIL", "customerNumber", "Nro Cuenta"]
)
def test_a_returning_debtor_is_recognised_or_the_shared_outcomes_are_warned_of(train, heading):
    once = table(cliente=U < 0.5, **{heading: np.argsort(np.argsort(X)) + 1000})
    found = train(pd.concat([once.assign(observed_on=f"2024-0{n}") for n in (1, 2)]))
    assert heading not in found.card.inputs
    warned = "card_no_debtor" in [each.code for each in found.notices]
    assert warned == (heading == "Nro Cuenta")
    training, _, late = found.card.development.samples
    assert warned or training.bads + late.bads == once["bad"].sum()


def test_rows_with_no_outcome_are_counted(train):
    frame = table()
    notices = train(frame.assign(bad=frame["bad"].mask(frame.index < 70))).notices
    assert "Rows left out for having no outcome: 70." in [each.message for each in notices]


def test_infinity_is_a_value_of_its_own(train):
    done = train(table(2.5 * (U < 0.1) - U, ratio=np.where(U < 0.1, np.inf, U.round(2))))
    assert "card_infinite" in [each.code for each in done.notices]
    found = scores(done.card, ratio=[np.inf, 1, 50])
    assert found["score"][0] < found["score"][1] - 40
    assert found["reason_1"][0] == "ratio: inf"
    assert found["flags"].fillna("").tolist() == ["", "", "out_of_range: ratio"]


def test_names_and_values_tell_what_is_prohibited_or_an_id(train):
    status, days = np.where(U < 0.5, "Casado/a", "Soltero/a"), (U * 4000).round()
    done = train(table(2 * U, family_status=U < 0.3, v7=status, dias_dni=days, nro_legajo=days))
    assert fates(done.card)["dias_dni"] == "selected"
    left_out = dict(done.left_out.to_numpy())
    assert left_out == {"family_status": "prohibited", "v7": "prohibited", "nro_legajo": "id"}


def test_several_outcomes_and_ignored_columns_on_the_command_line(tmp_path):
    frame = table(u=U)
    kinds = np.where(frame.pop("bad"), np.where(U < 0.5, "Lost", "Sued"), "Paid")
    data = saved(frame.assign(status=np.where(U > 0.9, "Open", kinds)), tmp_path / "d.csv")
    command = ["scorecard", "train", data, "--target", "status", "-o", tmp_path / "c.json"]
    command += ["--bad-value", "Lost", "--bad-value", "sued", "--ignore", "u"]
    assert "--good-value" in previsor(*command, status=1).err
    done = previsor(*command, "--good-value", "Paid", "--fit", "joint")
    assert f"Open ({(U > 0.9).sum()})" in done.err
    assert "u (ignored)" in done.out
    assert "95% interval" in done.out


def test_a_date_becomes_an_age_on_the_day_observed(train):
    born = (pd.Timestamp("2004-01-01") - pd.to_timedelta((U * 18_000).round(), "D")).strftime
    frame = table(2 - 4 * U, nacido=born("%d/%m/%Y"), alta="2024-01-31")
    card = train(frame, ages=["nacido"], date="alta").card
    found = scores(
        card, nacido=["1/1/2000", "1/1/1970", "1/1/2000"], alta=["2024-01"] * 2 + ["2054-01"]
    )
    assert found["score"][0] < found["score"][1] == found["score"][2]


def test_a_row_with_no_data_or_mostly_fallback_points_is_referred():
    rows = pd.DataFrame({"age": [None, 50], "debt": [None, 1], "income": [None, 10]})
    found = score_table(small_card(), rows.assign(job=[None, "CLERK"])).table
    assert found["decision"].tolist() == ["refer", "accept"]
    assert found["flags"][0].endswith("little_data")


def test_a_drift_warning_gives_each_index_and_says_if_it_was_smoothed(train):
    notices = score_table(train(table()).card, table().assign(x=X.clip(1))).notices
    (message,) = [each.message for each in notices if each.code == "score_shifted"]
    assert "x (" in message
    assert "smoothed" in message
