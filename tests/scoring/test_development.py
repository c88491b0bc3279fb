import math

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy import stats
from scipy.special import expit
from sklearn.metrics import roc_auc_score
from statsmodels.stats.outliers_influence import variance_inflation_factor

from previsor.scoring.apply import score
from previsor.scoring.card import card_text, parse_card
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.sample import draw_sample
from previsor.scoring.stability import stability
from previsor.scoring.variables import read_variables
from tests.scoring.cards import chosen, fates, remarks, sample, trained

TRUE_PREDICTORS = {"arrears", "burden", "tenure", "job"}


def part_of(frame, name="training"):
    return frame.iloc[draw_sample(frame, Recipe(target="bad"), "data").parts[name].index]


def auc_on(card, frame):
    return roc_auc_score(frame["bad"], -score(card, frame).table["score"])


def test_defaults_find_the_true_predictors_and_pass_the_gates(default_card, unseen):
    assert set(chosen(default_card)) == TRUE_PREDICTORS
    assert default_card.failed_gates == ()
    table = score(default_card, unseen).table
    assert table["pd"].mean() == pytest.approx(unseen["bad"].mean(), abs=0.015)
    shares = table["rating"].value_counts(normalize=True)
    assert sorted(shares.index) == list(default_card.ratings) == list("ABCDE")
    assert shares.between(0.15, 0.25).all()


def test_the_card_agrees_with_statsmodels_and_scipy_on_the_training_rows(default_card):
    rows, (model,) = part_of(sample()), default_card.models
    variables = read_variables(default_card.columns, (), rows, "data")
    woe = [
        np.array([b.woe for b in c.all_bins])[c.assign(variables)] for c in model.characteristics
    ]
    matrix = sm.add_constant(np.array(woe).T)
    fit = sm.Logit(1 - rows["bad"].to_numpy(), matrix).fit(disp=0)
    for index, each in enumerate(model.characteristics, 1):
        expected = fit.params[index], fit.bse[index], variance_inflation_factor(matrix, index)
        assert (each.coefficient, each.standard_error, each.vif) == pytest.approx(
            expected, rel=1e-4
        )
    exact = 487.1229 + 28.8539 * (matrix @ fit.params)
    assert np.abs(score(default_card, rows).table["score"] - exact).max() <= 0.5 * (len(woe) + 2)

    noise = next(each for each in default_card.development.variables if each.name == "noise")
    sides = [rows.loc[rows["bad"] == each, "noise"] for each in (0, 1)]
    expected = stats.ttest_ind(*sides, equal_var=False).pvalue, stats.mannwhitneyu(*sides).pvalue
    assert (noise.t_test_p, noise.mann_whitney_p) == pytest.approx(expected, rel=1e-5)
    held_out = default_card.development.samples[1].measures.auc
    assert held_out == pytest.approx(
        auc_on(default_card, part_of(sample(), "validation")), abs=1e-6
    )


def test_scoring_puts_each_training_row_in_the_bin_that_the_table_counted_it_in():
    frame = sample()
    frame.loc[::20, "arrears"] = -999
    card, rows = trained(frame), part_of(frame)
    counts = score(card, rows).counts
    for key, each in card.characteristics():
        scored = counts.loc[counts["characteristic"] == key, "count"].tolist()
        assert scored == [one.count for one in each.all_bins]
        for one in each.all_bins:
            assert one.points == round(card.scale.factor * each.coefficient * one.woe)
    assert "{-999}" in chosen(card)["arrears"].labels
    assert chosen(card)["tenure"].missing.points < 0
    assert stability(card, counts).psi == 0


def test_the_order_of_rows_and_columns_changes_nothing(default_card):
    shuffled = sample().sample(frac=1, random_state=5).iloc[:, ::-1]
    assert card_text(trained(shuffled)) == card_text(default_card)


def test_a_reloaded_card_scores_the_same(default_card, unseen):
    reloaded = parse_card(card_text(default_card), "card")
    assert reloaded == default_card
    assert score(reloaded, unseen, reasons=True).table.equals(
        score(default_card, unseen, reasons=True).table
    )


@pytest.mark.parametrize("codes", [["01", "1", "2", "inf"], [1.0, 2.0, 3.0, 4.0]])
def test_categories_that_look_like_numbers_stay_what_they_were(codes):
    frame = sample()
    frame["job"] = frame["job"].map(
        dict(zip(["clerk", "police", "nurse", "teacher"], codes, strict=True))
    )
    card = parse_card(card_text(trained(frame, variables={"job": {"categorical": True}})), "card")
    points = {
        value: each.points for each in chosen(card)["job"].bins for value in each.when[0].values
    }
    assert min(points[codes[1]], points[codes[3]]) > max(points[codes[0]], points[codes[2]])
    assert score(card, frame).counts.query("bin == 'unseen'")["count"].sum() == 0


def test_held_out_rows_have_no_say_in_the_card():
    frame = sample(1500).assign(debtor_id=range(1500))
    recipe = {"cutoff": {"max_bad_rate": 0.08}, "clean": {"impute": "median"}}
    changed = frame.copy()
    changed.loc[part_of(frame, "validation").index, ["arrears", "tenure", "job"]] = [9, 0, "new"]
    first, second = trained(frame, **recipe), trained(changed, **recipe)
    for part in ("models", "cutoffs", "rating_bands", "score_bands"):
        assert getattr(first, part) == getattr(second, part)
    assert {each.sample for each in second.gates if not each.passed} == {"validation"}


@pytest.mark.parametrize("method", ["stepwise", "forward", "backward", "l1"])
def test_no_method_keeps_a_wrong_sign_a_twin_or_more_than_allowed(method):
    frame, generator = sample(), np.random.default_rng(2)
    blur = generator.normal(size=len(frame))
    # Alone, the echo rises with risk; beside `signal` it only cancels noise, so its sign turns.
    frame["signal"] = (3 * frame["bad"] + 2 * blur + generator.normal(size=len(frame))).round(2)
    frame["echo"] = (0.4 * frame["bad"] + blur + 0.7 * generator.normal(size=len(frame))).round(2)
    frame["twin"] = frame["signal"]
    card = trained(
        frame, fit={"method": method, "max_characteristics": 4}, crosses={"search": False}
    )
    assert len(chosen(card)) == 4
    assert fates(card)["echo"] == "wrong_sign"
    assert sorted(fates(card)[each] for each in ("signal", "twin")) == ["correlated", "selected"]
    for each in chosen(card).values():
        by_woe = sorted(each.bins, key=lambda one: one.woe)
        assert [one.points for one in by_woe] == sorted(one.points for one in by_woe)


def test_a_stricter_criterion_keeps_fewer_characteristics():
    generator = np.random.default_rng(0)
    frame = pd.DataFrame(generator.integers(0, 2, (4000, 24))).add_prefix("flag ")
    frame["bad"] = generator.random(4000) < expit(frame @ np.linspace(0, 0.45, 24) - 4)
    sizes = [
        len(chosen(trained(frame, fit=fit | {"max_characteristics": 24}, screen={"min_iv": 0})))
        for fit in ({}, {"criterion": "bic"}, {"criterion": "p_value", "p_value": 1e-5})
    ]
    assert sizes[0] > sizes[1] > sizes[2]


def test_a_perfectly_separating_column_is_set_aside_and_crashes_nothing_if_allowed():
    frame = sample().assign(recovered=lambda rows: rows["bad"] * 100.0)
    assert remarks(trained(frame))["card_leak"] == "recovered"
    card = trained(frame, screen={"allow": ["recovered"]})
    assert "card_separation" in remarks(card)
    assert auc_on(card, frame) == 1
    assert "single_score_share" in card.failed_gates


def test_ids_constants_dates_and_prohibited_columns_never_enter():
    frame = sample(1000).sort_values("bad")
    frame = frame.assign(
        row=range(1000),
        name=[f"person {each}" for each in range(1000)],
        nro_documento=np.arange(1000) * 977,
        country="AR",
        empty=np.nan,
        born=pd.Timestamp("1980-01-01"),
        Género=frame["arrears"],
        estadoCivil=frame["burden"],
        barrio=frame["job"],
        patchy=np.where(np.arange(1000) % 10, np.nan, 1),
    )
    options = {
        "screen": {"prohibited": ["barrio"], "ignore": ["noise"]},
        "derive": {"proxy": "genero * 2"},
    }
    card = trained(frame, **options, clean={"max_missing_in_column": 0.8})
    found = fates(card)
    assert card.development.id_column == "nro_documento"
    assert {name: fate for name, fate in found.items() if name not in TRUE_PREDICTORS} == {
        **dict.fromkeys(["row", "name"], "id"),
        **dict.fromkeys(["country", "empty"], "constant"),
        **dict.fromkeys(["Género", "estadoCivil", "barrio", "proxy"], "prohibited"),
        "born": "date",
        "patchy": "sparse",
        "noise": "ignored",
    }


def test_noise_in_many_columns_or_many_categories_costs_little(default_card, unseen):
    def cluttered(frame):
        generator = np.random.default_rng(len(frame))
        noise = pd.DataFrame(generator.normal(size=(len(frame), 40))).add_prefix("n")
        return frame.join(noise).assign(town=generator.integers(0, 60, len(frame)).astype(str))

    # AIC lets in a few of forty noise columns; BIC is the remedy.
    for criterion, loss in (("aic", 0.02), ("bic", 0.005)):
        card = trained(cluttered(sample()), fit={"criterion": criterion})
        assert fates(card)["town"] != "selected"
        assert auc_on(card, cluttered(unseen)) > auc_on(default_card, unseen) - loss


def test_a_true_turn_and_a_true_interaction_are_found():
    def made(seed):
        generator = np.random.default_rng(seed)
        frame = pd.DataFrame(generator.uniform(-1, 1, (4000, 3)).round(2), columns=["u", "a", "b"])
        risk = 3 * frame.u**2 + 2.5 * (frame.a > 0.2) * (frame.b > 0) - 3.5
        return frame.assign(bad=generator.random(4000) < expit(risk))

    card = trained(made(0))
    assert "u (one turn)" in chosen(card)
    assert {"a × b", "b × a"} & set(chosen(card))
    plain = trained(made(0), binning={"shape": "monotonic"}, crosses={"search": False})
    assert auc_on(card, made(1)) > auc_on(plain, made(1)) + 0.02


def test_a_small_sample_with_few_bads_gives_a_card_and_a_warning(unseen):
    card = trained(sample(300, level=-2.8))
    assert "card_few_bads" in remarks(card)
    assert auc_on(card, unseen) > 0.65


def test_under_sampling_and_weights_leave_the_pd_at_the_populations_level(unseen):
    frame = sample(8000)
    thinned = frame[(frame["bad"] == 1) | (frame.index % 4 == 0)]
    weighted = thinned.assign(w=np.where(thinned["bad"], 250, 1000))
    for card in (
        trained(frame, sample={"goods_per_bad": 1}),
        trained(weighted, sample={"weight": "w"}),
    ):
        scored = score(card, unseen)
        assert scored.table["pd"].mean() == pytest.approx(unseen["bad"].mean(), abs=0.015)
        assert stability(card, scored.counts).psi < 0.02


def test_calibration_a_house_scale_clipping_and_given_ratings():
    scale = {
        "long_run_bad_rate": 0.05,
        "align": {"intercept": -500, "slope": 2},
        "clip": [300, 760],
    }
    ratings = {"bands": {"B": 650, "A+": 750, "A": 700, "C": 600}, "otherwise": "D"}
    card = trained(sample(), scale=scale, ratings=ratings)
    table = score(card, part_of(sample())).table
    assert table["pd"].mean() == pytest.approx(0.05, abs=0.002)
    assert card.scale.pd([700, 740]) == pytest.approx([1 / 51, 1 / 101])
    assert table["score"].max() == 760
    expected = pd.cut(
        table["score"], [0, 599, 649, 699, 749, 999], labels=["D", "C", "B", "A", "A+"]
    )
    assert table["rating"].tolist() == expected.tolist()


def test_the_cap_on_the_bad_rate_holds_on_new_data(unseen):
    rates = []
    for seed in (2, 3, 4):
        card = trained(sample(seed=seed), cutoff={"max_bad_rate": 0.06})
        rates.append(unseen["bad"][score(card, unseen).table["decision"] == "accept"].mean())
    assert 0.045 < np.mean(rates) <= 0.06


def test_cut_offs_by_approval_marginal_rate_and_profit():
    card = trained(sample(), cutoff={"approval_rate": 0.6, "refer": {"marginal_bad_rate": 0.4}})
    table = score(card, part_of(sample())).table
    assert (table["decision"] == "accept").mean() == pytest.approx(0.6, abs=0.01)
    assert ((table["decision"] == "reject") == (table["pd"] > 0.4)).all()
    card = trained(sample(1000), cutoff={"profit": {"per_good": 100, "loss_per_bad": 900}})
    assert card.cutoffs.accept_from == math.ceil(487.1229 + 28.8539 * math.log(9))


def test_gates_can_be_adjusted_and_an_untested_card_fails():
    card = trained(sample(), gates={"min_gini": 0.95}, sample={"validation_share": 0})
    assert card.failed_gates == ("gini", "held_out_samples")
