import numpy as np
import pandas as pd
import pytest

from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.sample import draw_sample


def design_effect(outcomes_of_debtors):
    rows = [(debtor, bad) for debtor, each in enumerate(outcomes_of_debtors) for bad in each]
    frame = pd.DataFrame(rows, columns=["debtor_id", "bad"])
    frame["load"] = np.random.default_rng(0).random(len(frame))
    recipe = Recipe.model_validate({"target": "bad", "sample": {"id": "debtor_id"}})
    return draw_sample(frame, recipe, "test").parts["training"].repeats


@pytest.mark.parametrize("times", [1, 4])
def test_a_debtor_seen_several_times_with_one_outcome_is_one_piece_of_evidence(times):
    assert design_effect([[0] * times, [1] * times] * 100) == pytest.approx(times)


def test_repeats_never_count_as_more_evidence_than_separate_debtors():
    assert design_effect([[0, 1]] * 200) == 1
