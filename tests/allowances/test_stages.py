import pytest

from previsor.allowances.measurement import Calculator
from previsor.allowances.stages import CARRIED_COLUMNS, Carried
from tests.allowances.books import later, loan, measured, month_end, stated


def followed(model, *months):
    """One loan's row at each month end. None is a month end that is missing."""
    calculator, prior, rows = Calculator.of(model), None, []
    for number, row in enumerate(months):
        if row:
            result = calculator.allowances(month_end([row], later(number)), prior)
            prior = Carried(later(number), result[list(CARRIED_COLUMNS)])
            rows.append(result.iloc[0])
    return rows


@pytest.mark.parametrize(
    ("facts", "stage", "reason", "band"),
    [
        ({}, 1, "performing", "current"),
        ({"days_past_due": 30}, 1, "performing", "days_1_30"),
        ({"days_past_due": 31}, 2, "arrears", "days_31_60"),
        ({"days_past_due": 90}, 2, "arrears", "days_61_90"),
        ({"days_past_due": 91, "own_category": "2b"}, 3, "default_arrears", "default"),
        ({"own_category": "3"}, 3, "default_category", "default"),
        ({"refinancing": "refinanced"}, 2, "refinanced", "watched"),
        ({"refinancing": "negotiating"}, 1, "performing", "current"),
        ({"own_category": "2a"}, 2, "category", "watched"),
        ({"computed_category": "4"}, 2, "discrepancy", "watched"),
        ({"category": "5"}, 2, "category", "watched"),
    ],
)
def test_a_debtor_takes_all_its_loans_to_its_stage(facts, stage, reason, band):
    result = measured(stated(), loan(debtor_key=1, **facts), loan(debtor_key=1))
    assert (
        result[["stage", "stage_reason", "band"]].to_numpy().tolist() == [[stage, reason, band]] * 2
    )


def test_the_thresholds_are_the_banks():
    model = stated(stages={"stage_2_after_days": 15, "default_after_days": 75})
    loans = [loan(days_past_due=days) for days in (15, 16, 75, 76)]
    assert measured(model, *loans)["stage"].tolist() == [1, 2, 2, 3]


def test_a_pd_is_compared_with_the_first_that_the_loan_had():
    months = [loan(24, pd=each) for each in (None, 0.1, 0.2, 0.299, 0.3, 0.1)]
    reasons = [
        each["stage_reason"] for each in followed(stated(stages={"pd_multiple": 3}), *months)
    ]
    assert reasons == ["performing"] * 4 + ["pd_increase", "performing"]
    assert {each["stage"] for each in followed(stated(), *months)} == {1}


def test_a_twelve_month_pd_is_not_compared_with_a_lifetime_one():
    model = stated({"pd_12m": 0.02}, stages={"pd_multiple": 2})
    first, second = followed(model, loan(240, pd=0.02), loan(240, pd=0.02))
    assert second["pd_lifetime"] > 10 * first["pd_12m"]
    assert second["stage"] == 1


@pytest.mark.parametrize(("months", "stages"), [(0, [3, 1, 1, 1, 1]), (2, [3, 2, 2, 1, 1])])
def test_probation_ends_and_does_not_renew_itself(months, stages):
    rows = followed(
        stated(stages={"probation_months": months}), loan(days_past_due=95), *[loan()] * 4
    )
    assert [each["stage"] for each in rows] == stages


def test_months_in_default_run_through_a_missing_month_and_start_again_after_a_cure():
    sued = loan(own_category="4")
    rows = followed(stated(), sued, sued, None, sued, loan(), sued, loan(days_past_due=400))
    assert [each["months_in_default"] for each in rows if each["stage"] == 3] == [0, 1, 3, 0, 10]
