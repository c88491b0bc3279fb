"""A small, seeded part of the simulation in benchmarks/scorecards_gates.py."""

import numpy as np
import pytest

from benchmarks.scorecards_gates import FAULTY, SOUND, failures, leaking, lender
from tests.scoring.cards import remarks, trained


def test_sound_cards_rarely_fail():
    found = [each for make, recipe in SOUND.values() for each in failures(make, recipe, range(3))]
    assert sum(map(bool, found)) <= 1


@pytest.mark.parametrize("fault", FAULTY)
def test_a_faulty_card_fails_the_gate_for_its_fault(fault):
    make, recipe, gate = FAULTY[fault]
    assert all(gate in each for each in failures(make, recipe, range(2)))


@pytest.mark.parametrize("wholly", [True, False])
def test_a_leak_is_named_unless_the_recipe_vouches_for_it(wholly):
    card = trained(leaking(0, wholly))
    assert remarks(card)["card_leaking"] == "later"
    assert "later" in [each.about for each in card.gates if not each.passed]
    assert "card_leaking" not in remarks(trained(leaking(0, wholly), screen={"allow": ["later"]}))


def test_a_leak_in_a_third_of_the_bads_is_named_though_a_few_goods_share_it():
    frame = lender(0)
    haircut = np.random.default_rng(1).random(len(frame)) < np.where(frame.bad, 0.33, 0.005)
    assert remarks(trained(frame.assign(haircut=haircut)))["card_leaking"] == "haircut"


def test_separation_names_only_what_separates():
    frame = lender(0)
    found = remarks(trained(frame.assign(lawyer=(frame.bad == 1) & (frame.index < 250))))
    assert found["card_separation"] == "lawyer"


def test_a_long_run_rate_is_no_fault_of_calibration():
    assert trained(lender(0), scale={"long_run_bad_rate": 0.02}).failed_gates == ()


def test_no_default_is_both_in_training_and_out_of_time():
    frame = lender(0, 2000, dates=3)
    training, _, late = trained(frame).development.samples
    # Each bad debtor is bad on all three dates, two of which come before the latest.
    assert training.bads // 2 + late.bads == frame.bad.sum() // 3
