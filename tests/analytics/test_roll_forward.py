import random
from datetime import date

import pandas as pd
import pytest

from previsor.analytics.roll_forward import roll_forward
from previsor.domain import frames
from previsor.regulation.assessment import assess
from previsor.regulation.case import Prior
from previsor.rulebook.loading import overlaid, standard_rulebook
from tests.regulation.month import FEBRUARY, JANUARY, PLAIN
from tests.support.bank import cuit
from tests.support.random_books import random_loans, random_rows, situation_of

CAUGHT = [("00011", 4, 100), ("00014", 4, 100)]


def overriding(categories):
    rows = [(int(cuit(debtor)), category) for debtor, category in sorted(categories.items())]
    return pd.DataFrame(rows, columns=list(frames.OVERRIDES)).astype(frames.OVERRIDES)


def rolled(before, after, days=(JANUARY, FEBRUARY), rulebook=None):
    """Each state is books, registry rows and overrides, by debtor."""
    old_rules, rules = map((rulebook or standard_rulebook()).on, days)
    old = situation_of(*before[:2], days[0], overrides=overriding(before[2]))
    opening = assess(old, old_rules)
    prior = Prior(days[0], opening.debtors, opening.loans)
    new = situation_of(*after[:2], days[1], overrides=overriding(after[2]), prior=prior)
    closing = assess(new, rules)
    changes = roll_forward(new, closing, rules, old.loans, old_rules)
    moved = closing.loans["provision"].sum() - opening.loans["provision"].sum()
    return {name: each.amounts.sum() for name, each in changes.items() if each.amounts.any()}, moved


def state(*loans, rows=(), override=None):
    return {1: [PLAIN | each for each in loans]}, {1: rows}, {1: override} if override else {}


SECURED = {"days_past_due": 200, "collateral_b": 100_000, "impaired_since": date(2024, 2, 1)}


@pytest.mark.parametrize(
    ("before", "after", "pesos"),
    [
        (state({}), state({}), {}),
        (state({}), state({"loan_id": "N", "principal": 300_000}), {"new_loans": 30, "exits": -10}),
        (state({}), state({"principal": 60_000}), {"balances": -4}),
        (state({}), state({"days_past_due": 100}), {"own_downgrades": 240}),
        (state({"days_past_due": 100}), state({"days_past_due": 60}), {"own_upgrades": -200}),
        (state({}), state({}, rows=CAUGHT), {"discrepancy_entries": 240}),
        (state({}, rows=CAUGHT), state({}), {"discrepancy_exits": -240}),
        (
            state({}, rows=CAUGHT),
            state({}, rows=[(lender, 5, owed) for lender, _, owed in CAUGHT]),
            {"discrepancy_changes": 250},
        ),
        (
            state({}, rows=CAUGHT),
            state({"days_past_due": 100}, rows=CAUGHT),
            {"own_downgrades": 240, "discrepancy_exits": -240},
        ),
        (
            state({"days_past_due": 60}),
            state({"days_past_due": 60, "collateral_b": 100_000}),
            {"collateral": -20},
        ),
        (state({}), state({}, override="4"), {"overrides": 490}),
        (state(SECURED), state(SECURED), {"ageing": 250}),
    ],
)
def test_each_cause_is_named(before, after, pesos):
    causes, _moved = rolled(before, after)
    assert causes == {cause: amount * 100 for cause, amount in pesos.items()}


def test_a_new_rate_is_a_rule_change():
    stricter = overlaid({"provision": {"without_collateral": {"2026-02-01": {"1": 2}}}}, "test")
    assert rolled(state({}), state({}), rulebook=stricter)[0] == {"rule_changes": 1000}


def test_the_end_of_the_relief_is_a_rule_change_and_no_downgrade():
    late = state({"days_past_due": 50})
    assert rolled(late, late, (date(2021, 5, 31), date(2021, 6, 30)))[0] == {"rule_changes": 4000}


@pytest.mark.parametrize(
    "days",
    [
        (JANUARY, FEBRUARY),
        (date(2019, 12, 31), date(2020, 1, 31)),
        (date(2020, 2, 29), date(2020, 3, 31)),
        (date(2021, 3, 31), date(2021, 7, 31)),
    ],
)
def test_the_causes_add_up_to_the_whole_movement(days):
    rng = random.Random(days[0].toordinal())

    def drawn(debtors):
        overrides = {debtor: rng.choice("345") for debtor in rng.sample(debtors, 60)}
        books = {debtor: random_loans(rng, debtor, days[0]) for debtor in debtors}
        return books, {debtor: random_rows(rng) for debtor in debtors}, overrides

    causes, moved = rolled(drawn(range(1500)), drawn(range(200, 1700)), days)

    assert sum(causes.values()) == moved
    assert len(causes) >= 8
