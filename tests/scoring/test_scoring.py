import json
import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from previsor.errors import PrevisorError
from previsor.scoring.apply import add_counts, fallback_notices, score
from previsor.scoring.bins import Condition, assign, check_rules, ranges
from previsor.scoring.card import SCORE, card_text, load_card, parse_card
from previsor.scoring.record import BilingualText
from previsor.scoring.scale import Scale
from previsor.scoring.stability import psi, stability, status_of
from tests.scoring.cards import applicants, one_of, small_card

CARD = small_card()


def person(**changes):
    values = {"age": 30, "debt": 10, "income": 100, "job": "clerk"} | changes
    return pd.DataFrame({name: np.atleast_1d(value) for name, value in values.items()})


@pytest.mark.parametrize(
    ("anchor", "factor", "offset"),
    [((600, 50, 20), 28.8539, 487.1229), ((600, 1, 15), 21.6404, 600)],
)
def test_the_scale_has_the_published_factor_and_offset(anchor, factor, offset):
    scale = Scale.anchored(*anchor)
    assert (round(scale.factor, 4), round(scale.offset, 4)) == (factor, offset)


@pytest.mark.parametrize(
    ("changes", "points", "rating", "decision"),
    [
        ({}, 570 + 0 + 30, "A", "accept"),
        ({"age": 25}, 570 - 20 + 30, "B", "accept"),
        ({"age": 25.000001, "debt": 30}, 570 + 0 + 30, "A", "accept"),
        ({"age": 40.5, "debt": 31}, 570 + 0 - 10, "B", "refer"),
        ({"age": 999}, 570 - 7 + 30, "B", "accept"),
        ({"age": 1000}, 570 + 15 + 30, "A", "accept"),
        ({"age": -math.inf, "job": "007"}, 570 - 20 - 25, "C", "reject"),
        ({"age": np.nan, "job": " clerk "}, 570 - 12 + 30, "B", "accept"),
        ({"job": "pilot"}, 570 + 0 - 5, "B", "refer"),
        ({"income": 0}, 570 + 0 - 3, "B", "refer"),
        ({"income": 0, "job": "missing"}, 570 + 0 - 25, "C", "reject"),
    ],
)
def test_the_score_is_the_sum_of_the_points_and_the_rest_follows(changes, points, rating, decision):
    row = score(CARD, person(**changes)).table.iloc[0]
    assert (row["score"], row["rating"], row["decision"]) == (points, rating, decision)
    assert row["pd"] == pytest.approx(1 / (1 + 50 * 2 ** ((points - 600) / 20)))


def test_a_clipped_score_takes_the_pd_of_its_limit():
    card = small_card(scale=CARD.scale.model_copy(update={"lowest": 560, "highest": 600}))
    table = score(card, applicants()).table
    assert (table["score"].min(), table["score"].max()) == (560, 600)
    assert table["pd"].min() == pytest.approx(1 / 51)


@given(
    st.lists(st.integers(-5, 5), unique=True).map(sorted),
    st.lists(st.integers(-12, 12).map(lambda each: each / 2), min_size=1),
    st.sampled_from(["right", "left"]),
)
def test_assignment_agrees_with_pandas_on_and_between_the_cuts(cuts, values, closed):
    rules = [(each.model_copy(update={"closed": closed}),) for each in ranges(cuts)]
    expected = pd.cut(values, [-np.inf, *cuts, np.inf], right=closed == "right", labels=False)
    assert assign(rules, [np.array(values)]).tolist() == expected.tolist()


def test_bins_that_share_a_value_are_refused():
    both = [Condition(kind="range", low=a, high=b, closed="both") for a, b in ((0, 5), (5, 9))]
    for conditions in (both, [one_of("a", "b"), one_of("b")]):
        with pytest.raises(ValueError, match="overlap"):
            check_rules([(each,) for each in conditions], 1)


def test_unseen_and_newly_missing_values_are_counted_and_reported():
    frame = pd.concat([person(job="pilot"), person(job="cook"), person(job=None), person(age=None)])
    scored = score(CARD, frame)
    assert scored.table.notna().all().all()
    found = {each.code: each.values for each in fallback_notices(CARD, scored.counts)}
    assert found == {
        "score_unseen_values": {"characteristic": "job × burden", "count": 2},
        "score_missing_values": {"characteristic": "job × burden", "count": 1},
    }


def test_reasons_run_from_the_costliest_against_the_mean():
    # The means are -2.9 for age and 7 for the cross.
    frame = pd.concat([person(age=20, debt=50), person(age=20, job="007"), person(age=50)])
    card = small_card(labels={"age": BilingualText(en="Age", es="Edad")})
    english = score(card, frame, reasons=True).table
    assert english["reason_1"].tolist()[:2] == ["Age: up to 25", "job: 007, missing or =1+1"]
    assert english["reason_2"].iloc[0].endswith("burden: above 0.3")
    assert english.filter(like="reason").notna().sum(axis=1).tolist() == [2, 2, 0]
    spanish = score(card, frame, reasons=True, language="es").table.iloc[0]
    assert spanish["reason_1"] == "Edad: hasta 25"
    assert spanish["reason_2"].endswith("burden: más de 0,3")


def test_counts_of_partitions_add_up_to_those_of_the_whole():
    frame = applicants()
    whole = score(CARD, frame)
    parts = [score(CARD, frame.iloc[a:b], reasons=True) for a, b in ((0, 0), (0, 7), (7, None))]
    pd.testing.assert_frame_equal(add_counts([each.counts for each in parts]), whole.counts)
    assert set(whole.counts.groupby("characteristic")["count"].sum()) == {len(frame)}
    assert pd.concat([each.table for each in parts])["score"].equals(whole.table["score"])


def test_headers_match_whatever_their_case_and_accents_unless_ambiguous():
    frame = person().rename(columns={"age": "ÁGE"})
    assert score(CARD, frame).table["score"].item() == 600
    with pytest.raises(PrevisorError, match="age is ambiguous: it could be ÁGE or Age"):
        score(CARD, frame.assign(Age=1))


def test_every_missing_column_is_named():
    with pytest.raises(PrevisorError, match="lacks columns that the card needs: debt, job"):
        score(CARD, person().drop(columns=["debt", "job"]))


def test_text_in_a_numeric_column_is_refused_instead_of_scored_as_missing():
    with pytest.raises(PrevisorError, match=r"column age: .* record 2 holds 'treinta'"):
        score(CARD, pd.concat([person(age="30"), person(age="treinta")]))


def test_a_card_survives_being_saved_and_reformatted(tmp_path):
    path = tmp_path / "card.json"
    path.write_text(json.dumps(json.loads(card_text(CARD)), sort_keys=True), encoding="utf-16")
    assert load_card(path) == CARD
    assert card_text(load_card(path)) == card_text(CARD)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[:200], "damaged or is not a card"),
        (lambda text: "[]", "not a Previsor card"),
        (lambda text: text.replace('"points": 15', '"points": 51'), "damaged or was edited"),
        (lambda text: text.replace('"format_version": 1', '"format_version": 3'), "newer version"),
    ],
)
def test_a_damaged_or_newer_card_is_refused_with_the_cause(damage, message):
    with pytest.raises(PrevisorError, match=f"card.json .*{message}"):
        parse_card(damage(card_text(CARD)), "card.json")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"derived": []}, "needs burden, which the card does not define"),
        ({"columns": CARD.columns | {"job": "number"}}, "does not suit number"),
        ({"rating_bands": CARD.rating_bands[::-1]}, "needs its lowest score"),
        ({"models": CARD.models * 2}, "same name"),
    ],
)
def test_a_card_whose_parts_disagree_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        small_card(**changes)


def test_psi_follows_its_formula_and_its_bands():
    expected = 0.2 * math.log(0.7 / 0.5) - 0.2 * math.log(0.3 / 0.5)
    assert psi([50, 50, 0], [700, 300, 0]) == pytest.approx(expected)
    assert [status_of(each) for each in (0.099, 0.1, 0.25, 0.251)] == [
        "stable",
        "watch",
        "watch",
        "act",
    ]


def test_stability_gives_each_characteristic_its_shift_in_points_and_flags_empty_bins():
    frame = pd.concat([person(age=20)] * 60 + [person(age=None, job="pilot")] * 40)
    found = stability(CARD, score(CARD, frame).counts)
    age, cross = found.characteristics.to_dict("records")
    assert age["points_effect"] == pytest.approx(0.6 * -20 + 0.4 * -12 + 2.9)
    assert (age["missing_rate"], age["base_missing_rate"], age["smoothed"]) == (0.4, 0.1, True)
    assert (cross["unseen_rate"], cross["status"]) == (0.4, "act")
    # All score 553 or 580; the two empty bands count as half a row each.
    expected = (
        0.6 * math.log(1 / 0.4) + 0.195 * math.log(0.2 / 0.005) + 0.395 * math.log(0.4 / 0.005)
    )
    assert found.psi == pytest.approx(expected)
    assert found.bins.query("characteristic == @SCORE")["smoothed"].tolist() == [True, False, True]
    assert SCORE not in set(found.characteristics["characteristic"])


def test_without_a_baseline_there_is_no_psi_but_two_months_can_be_compared():
    card = small_card(score_bands={"cuts": (550, 580)})
    counts = score(card, applicants()).counts
    alone = stability(card, counts)
    assert alone.psi is None
    assert alone.characteristics["index"].isna().all()
    assert alone.characteristics["missing_rate"].gt(0).all()
    assert stability(card, counts, pd.concat([counts, counts])).psi == 0
