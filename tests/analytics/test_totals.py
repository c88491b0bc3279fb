from dataclasses import replace
from datetime import date

import pandas as pd
import pytest

from previsor.analytics.totals import totals
from previsor.domain import frames
from previsor.domain.codes import COLLATERAL_CLASSES
from previsor.regulation.facts import collateral_class
from tests.regulation.month import MARCH, month

LOST = {"days_past_due": 400}


@pytest.fixture
def summed():
    found = month(
        MARCH,
        [
            {"collateral_a": 1, "ifrs9_allowance": 700, "originated_on": date(2025, 1, 9)},
            {"collateral_a": 1, "collateral_b": 1, "originated_on": date(2025, 1, 30)},
        ],
        {"collateral_b": 1, "originated_on": date(2024, 5, 1)},
        LOST | {"fully_provisioned_since": date(2025, 8, 31)},
        LOST | {"fully_provisioned_since": date(2025, 9, 1)},
    )
    debtors = frames.filled(found.results.debtors, frames.SCORES).assign(
        expected_extra_provision=pd.array([40, None, 2, None], "Int64"),
        review_due_on=pd.to_datetime(["2026-03-30", "2026-03-31", "2026-06-30", "2026-07-01"]),
    )

    def of(dimension, measure, day=MARCH):
        table = totals(found.case.loans, replace(found.results, debtors=debtors), day)
        rows = table[table["dimension"] == dimension]
        return rows.set_index(["value", "category"])[measure].to_dict()

    return of


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_debtor_and_its_stake_count_once_however_many_loans_it_has(summed):
    for measure, normal, lost in [
        ("debtors", 2, 2),
        ("loans", 3, 2),
        ("provision", 3_000, 200_000),
        ("expected_extra_provision", 40, 2),
        ("expected_loss", 0, 0),
        ("ifrs9_loans", 1, 0),
        ("ifrs9_allowance", 700, 0),
        ("ifrs9_provision", 1_000, 0),
    ]:
        assert summed("all", measure) == {("", "1"): normal, ("", "5"): lost}


def test_each_split_puts_a_loan_in_one_place_or_leaves_it_out(summed):
    assert summed("collateral", "loans") == {
        ("preferred_a", "1"): 1,
        ("preferred_a_and_b", "1"): 1,
        ("preferred_b", "1"): 1,
        ("none", "5"): 2,
    }
    assert summed("vintage", "loans") == {("2024-05", "1"): 1, ("2025-01", "1"): 2}
    assert summed("write_off", "loans") == {("due", "5"): 1, ("counting", "5"): 1}
    assert summed("write_off", "loans", date(2026, 4, 1)) == {("due", "5"): 2}
    assert summed("review", "loans") == {
        ("overdue", "1"): 2,
        ("within_three_months", "1"): 1,
        ("within_three_months", "5"): 1,
        ("later", "5"): 1,
    }


def test_a_centavo_of_cover_puts_a_loan_in_its_class():
    book = pd.DataFrame({"collateral_a": [1, 1, 0, 0], "collateral_b": [0, 1, 1, 0]})
    classes = [COLLATERAL_CLASSES[place] for place in collateral_class(book)]
    assert classes == ["preferred_a", "preferred_a_and_b", "preferred_b", "none"]


def test_a_consumer_is_in_no_total_of_reviews():
    found = month(MARCH, {})
    results = replace(found.results, debtors=frames.filled(found.results.debtors, frames.SCORES))
    assert "review" not in set(totals(found.case.loans, results, MARCH)["dimension"])
