import numpy as np
import pytest
from scipy.special import expit
from sklearn.metrics import roc_auc_score

from previsor.scoring.apply import score
from previsor.scoring.card import card_text, parse_card
from tests.scoring.cards import chosen, sample, trained

JOINT = {"fit": {"method": "joint"}}


def wavy(size, seed):
    frame, random = sample(size, seed), np.random.default_rng(seed + 100)
    risk = -1.5 + 1.2 * np.sin(3 * frame.noise) + 0.4 * frame.noise + 0.7 * (frame.arrears - 1)
    return frame.assign(bad=(random.random(size) < expit(risk)).astype(int)), risk


def test_it_comes_close_to_the_true_model_where_woe_cannot():
    (frame, _), (new, risk) = wavy(4000, 0), wavy(10_000, 1)
    joint, woe = (score(trained(frame, **each), new).table["pd"] for each in (JOINT, {}))
    assert roc_auc_score(new.bad, joint) > roc_auc_score(new.bad, risk) - 0.015
    assert roc_auc_score(new.bad, joint) > roc_auc_score(new.bad, woe)
    assert joint.mean() == pytest.approx(new.bad.mean(), abs=0.02)


@pytest.mark.parametrize("shape", ["rising", "monotonic"])
def test_a_recipe_holds_a_variable_monotonic(shape):
    card = trained(wavy(4000, 0)[0], variables={"noise": {"shape": shape}}, **JOINT)
    (held,) = [each for each in chosen(card).values() if "noise" in each.variables]
    steps = np.diff([each.points for each in held.bins])
    assert (steps <= 0).all()
    assert steps.sum() < 0


def test_it_is_the_same_kind_of_card_in_any_order_of_rows():
    frame = sample().assign(copy=lambda rows: rows.burden)
    options = {"fit": {"method": "joint", "max_characteristics": 3}, "clean": {"impute": "median"}}
    card = trained(frame, binning={"max_bins": 4}, **options)
    assert trained(frame[::-1], binning={"max_bins": 4}, **options).models == card.models
    assert parse_card(card_text(card), "card") == card
    assert len(chosen(card)) == 3
    assert all(each.coefficient > 0 and len(each.bins) <= 4 for each in chosen(card).values())
    assert score(card, frame, reasons=True).table["reason_1"].notna().any()
