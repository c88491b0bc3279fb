from fractions import Fraction

import pytest

from previsor.engine.month import consumer_deterioration, month_record
from previsor.engine.workspace import read_only
from previsor.regulation.deterioration import Deterioration
from tests.support.bank import loan


@pytest.mark.parametrize(
    ("ours", "system", "owed"),
    [
        ((10, 15), (None, None), False),
        ((10, 16), (None, None), True),
        ((10, 17), (4, 6), False),
        ((10, 18), (4, 6), True),
        ((10, 15), (6, 4), False),
    ],
)
def test_an_explanation_is_owed_past_five_points_beyond_the_systems_rise(ours, system, owed):
    before, now, system_before, system_now = (
        each and Fraction(each, 100) for each in ours + system
    )
    test = Deterioration("quarter", 202512, 500, now, before, system_now, system_before)
    assert test.explanation_owed is owed


def test_it_compares_consumer_and_housing_debt_with_the_last_quarter_end_and_year(bank):
    for day, late in [
        ("2025-05-31", 20),
        ("2026-03-31", 50),
        ("2026-04-30", 900),
        ("2026-05-31", 110),
    ]:
        others = [
            loan(2, 1000 - late, portfolio="housing"),
            loan(3, 9000, 400, portfolio="commercial"),
        ]
        bank.month(day, [loan(1, late, 100), *others])
    with read_only(bank.home) as ws:
        tests = consumer_deterioration(ws.db, month_record(ws, 202605))
    assert [(each.span, each.since, each.net_rise, each.explanation_owed) for each in tests] == [
        ("quarter", 202603, Fraction(6, 100), True),
        ("year", 202505, Fraction(9, 100), False),
    ]
