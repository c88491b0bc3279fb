from datetime import date

from tests.regulation.month import FEBRUARY, JANUARY, MARCH, banks, month

REFERENCE = 1_371_080_000_00
FIRM = {"portfolio": "commercial"}
QUARTER, HALF, YEAR = MARCH, date(2026, 6, 30), date(2026, 12, 31)
NEAR = {"rows": banks((1, 800), (3, 100), (3, 100))}


def owing(*amounts, **columns):
    return [FIRM | {"principal": each} | columns for each in amounts]


def test_reviews_are_quarterly_from_5_percent_of_capital_and_half_yearly_from_1():
    debtors = owing(500_000, 499_999, 100_000, 99_999)
    found = month(JANUARY, *debtors, {}, bank__regulatory_capital=100_000)
    assert found.debtors("review_due_on") == [QUARTER, HALF, HALF, YEAR, None]
    assert found.debtors("review_trigger") == ["periodic"] * 4 + [None]


def test_without_a_stated_capital_twice_the_reference_amount_decides():
    found = month(JANUARY, *owing(2 * REFERENCE, 2 * REFERENCE - 1))
    assert found.debtors("review_due_on") == [HALF, YEAR]


def test_a_review_is_overdue_from_the_day_after_it_is_due():
    debtors = [FIRM | {"last_reviewed_on": date(2025, 3, day)} for day in (30, 31)]
    found = month(MARCH, *debtors, FIRM, review__calendar_periods=False)
    assert found.debtors("review_due_on") == [date(2026, 3, 30), MARCH, YEAR]
    assert found.debtors("category") == ["5", "1", "1"]


def test_a_change_of_band_or_status_triggers_a_review_from_the_first_day_it_can_have_happened():
    late, first = FIRM | {"days_past_due": 40}, date(2026, 2, 1)
    debtors = [
        (FIRM, late, "arrears_band", date(2026, 2, 20)),  # day 32 was eight days ago
        (FIRM, FIRM | {"days_past_due": 90}, "arrears_band", first),
        (late, FIRM | {"days_past_due": 370}, "arrears_band", date(2026, 2, 24)),
        (late, FIRM, "arrears_band", first),
        (FIRM, late | {"legal_status": "lawsuit"}, "legal_status", first),
        (FIRM, late | {"last_reviewed_on": date(2026, 2, 19)}, "arrears_band", date(2026, 2, 20)),
        (FIRM, late | {"last_reviewed_on": date(2026, 2, 20)}, "periodic", None),
        (late, late, "periodic", None),
        (None, late, "periodic", None),
        ({}, {"days_past_due": 40}, None, None),
    ]
    before, now, triggers, days = zip(*debtors, strict=True)
    found = month(FEBRUARY, *now, after=month(JANUARY, *before))
    assert found.debtors("review_trigger") == list(triggers)
    assert found.debtors("review_triggered_on") == list(days)


def test_a_discrepancy_from_20_to_under_40_percent_triggers_a_review():
    shares = [banks((1, 1000 - owed), (3, owed - 1), (3, 1)) for owed in (199, 200, 399, 400)]
    covered = FIRM | NEAR | {"collateral_a": 100_000}
    found = month(MARCH, *(FIRM | {"rows": rows} for rows in shares), NEAR, covered)
    assert found.debtors("near_discrepancy") == [False, True, True, False, False, False]
    assert found.debtors("review_trigger")[:3] == ["periodic", *["near_discrepancy"] * 2]


def test_a_lender_of_10_percent_that_lowers_the_debtor_below_our_level_triggers_a_review():
    def lowered(was, now, owed, lender="00099"):
        others = banks((1, 1000 - owed))
        return FIRM | {"rows": [*others, (lender, now, owed)], "earlier_rows": [(lender, was, 5)]}

    found = month(
        MARCH,
        lowered(1, 2, 100),
        lowered(1, 2, 99),
        lowered(2, 2, 100),
        lowered(1, 2, 100) | {"days_past_due": 40},
        lowered(1, 2, 100, lender="70000"),
    )
    assert found.debtors("review_trigger") == ["lender_downgrade"] + ["periodic"] * 4
    assert found.debtors("review_triggered_on")[0] == date(2026, 3, 1)


def test_a_triggered_review_is_due_at_once_from_the_reference_amount_or_else_in_three_months():
    found = month(MARCH, *owing(REFERENCE, REFERENCE - 1, **NEAR))
    assert found.debtors("review_due_on") == [date(2026, 3, 1), date(2026, 6, 1)]


def test_a_trigger_stays_open_until_a_review_answers_it():
    january = month(JANUARY, *[FIRM | NEAR] * 3)
    answered = FIRM | NEAR | {"last_reviewed_on": date(2026, 1, 1)}
    found = month(FEBRUARY, FIRM | {"days_past_due": 40}, answered, {}, after=january)
    assert found.debtors("review_trigger") == ["near_discrepancy", "periodic", None]
    assert found.debtors("review_triggered_on") == [date(2026, 1, 1), None, None]


def test_a_late_triggered_review_downgrades_only_where_the_bank_reads_it_so():
    known = NEAR | {"last_reviewed_on": date(2025, 12, 1)}
    debtors = [*owing(2 * REFERENCE, 1000, **known), *owing(2 * REFERENCE, **NEAR)]
    january, due = month(JANUARY, *debtors), date(2026, 4, 1)
    assert month(due, *debtors, after=january).debtors("category") == ["1", "1", "1"]
    strict = month(due, *debtors, after=january, review__overdue_trigger_downgrades=True)
    assert strict.debtors("category") == ["5", "1", "1"]


def test_read_with_any_worse_lender_in_the_group_its_peak_must_still_be_two_levels_worse():
    firms = [FIRM | {"rows": banks((1, 700), (2, owed), (3, 300 - owed))} for owed in (100, 200)]
    found = month(MARCH, *firms, discrepancy__each_lender_needs_gap=False)
    assert found.debtors("near_discrepancy") == [True, False]
