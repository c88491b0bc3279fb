from fractions import Fraction

import pandas as pd
import pytest

from previsor.regulation.deterioration import consumer_share, deteriorations
from tests.regulation.month import rules_with

RULES = rules_with()


def compared(month, shares):
    """`shares` gives ours and the system's by month, in basis points."""

    def of(month):
        pair = shares.get(month, (None, None))
        return tuple(None if each is None else Fraction(each, 10_000) for each in pair)

    return list(deteriorations(month, of, RULES))


def test_the_share_is_of_consumer_and_housing_debt_in_3_or_worse():
    rows = [("consumer", "1", 500), ("housing", "2c", 200), ("consumer", "3", 100)]
    rows += [("housing", "3", 150), ("consumer", "5", 50), ("commercial", "5", 9000)]
    totals = pd.DataFrame(rows, columns=["value", "category", "exposure"])
    assert consumer_share(totals, RULES) == Fraction(3, 10)
    assert consumer_share(totals[-1:], RULES) is None


@pytest.mark.parametrize(
    ("month", "quarter", "year"),
    [(202601, 202512, 202501), (202603, 202512, 202503), (202611, 202609, 202511)],
)
def test_a_month_is_compared_with_the_last_quarters_end_and_a_year_ago(month, quarter, year):
    found = compared(month, dict.fromkeys([month, quarter, year], (0, 0)))
    assert [(each.span, each.since) for each in found] == [("quarter", quarter), ("year", year)]
    assert compared(month, {month: (0, 0)}) == compared(month, {quarter: (0, 0)}) == []


@pytest.mark.parametrize(
    ("since", "then", "now", "net_rise", "owed"),
    [
        (202512, (100, None), (600, None), 500, False),
        (202512, (100, None), (601, None), 501, True),
        (202503, (100, None), (1100, None), 1000, False),
        (202503, (100, None), (1101, None), 1001, True),
        (202512, (100, 300), (700, 400), 500, False),
        (202512, (100, 400), (600, 300), 500, False),
        (202512, (100, None), (700, 400), 600, True),
        (202512, (100, 300), (700, None), 600, True),
    ],
)
def test_a_rise_net_of_the_systems_must_pass_the_limit(since, then, now, net_rise, owed):
    (found,) = compared(202603, {since: then, 202603: now})
    assert (found.net_rise * 10_000, found.explanation_owed) == (net_rise, owed)
