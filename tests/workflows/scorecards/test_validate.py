import pytest
from sklearn.metrics import roc_auc_score

from previsor import document_scorecard, score_table, validate_scorecard
from previsor.errors import PrevisorError
from previsor.scoring.card import save_card
from tests.scoring.cards import applicants, sample, small_card, trained
from tests.support.commands import previsor
from tests.support.pdfs import pdf_text


@pytest.fixture(scope="module")
def card():
    return trained(sample(), fit={"method": "joint"})


def test_a_card_is_green_on_its_own_kind_of_population(card):
    later = sample(4000, seed=1)
    found, scores = validate_scorecard(card, later, target="bad"), score_table(card, later).table
    assert set(found.lights.values()) == {"green"}
    assert found.auc == pytest.approx(roc_auc_score(later.bad, scores.pd))
    by_rating = later.bad.groupby(scores.rating).mean()
    assert found.ratings["bad_rate"].tolist() == pytest.approx(by_rating.tolist())


def test_a_fall_in_the_bad_rate_is_told_and_a_copy_mends_it(card, tmp_path):
    later, copy, pdf = sample(6000, seed=1, level=-4.5), tmp_path / "new.json", tmp_path / "v.pdf"
    found = validate_scorecard(card, later, target="bad", recalibrate=copy, document=pdf)
    assert found.psi < 0.1
    assert found.lights["calibration"] == "amber"
    assert "La PD media del modelo es" in pdf_text(pdf)
    before, after = (score_table(each, later).table for each in (card, copy))
    assert after.pd.mean() == pytest.approx(later.bad.mean())
    assert after.drop(columns="pd").equals(before.drop(columns="pd"))
    assert "later recalibrated" in pdf_text(document_scorecard(copy, pdf, lang="en"))
    with pytest.raises(PrevisorError, match="cannot be recalibrated"):
        validate_scorecard(card, later, target="bad", bad_value="0", recalibrate=copy)


def test_a_card_with_no_development_is_checked_on_the_command_line(tmp_path):
    save_card(small_card(), tmp_path / "card.json")
    applicants().assign(mora=["sí", "no", "no", "no", None] * 60).to_parquet(tmp_path / "d.parquet")
    command = ["scorecard", "validate", tmp_path / "card.json", tmp_path / "d.parquet"]
    found = previsor(*command, "--target", "mora", "--json").json
    assert (found["rows"], found["bads"], found["left_out"]) == (240, 60, 60)
    assert "bad rate 25.00%" in previsor(*command, "--target", "mora").out
