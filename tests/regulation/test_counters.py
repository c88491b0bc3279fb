from datetime import date

from tests.regulation.month import FEBRUARY, JANUARY, MARCH, month

IN_4 = {"days_past_due": 200, "collateral_b": 100_000}
IN_5 = {"days_past_due": 400}
LONG_AGO = date(2020, 1, 15)


def test_preferred_b_stops_counting_in_the_25th_month_whatever_the_day_of_entry():
    entries = [date(2024, 3, 31), date(2024, 4, 1), None]
    march = month(
        MARCH,
        *(IN_4 | {"impaired_since": each} for each in entries),
        {"days_past_due": 180, "impaired_since": LONG_AGO},
    )
    assert march.debtors("impaired_since") == [*entries[:2], MARCH, None]
    assert march.debtors("long_impaired") == [True, False, False, False]
    assert march.debtors("provision") == [50_000, 25_000, 25_000, 25_000]


def test_a_stated_date_counts_only_if_it_is_after_the_run_that_saw_the_count_broken():
    stated = [LONG_AGO, JANUARY, date(2026, 2, 1)]
    debtors = [IN_5 | {"impaired_since": day, "fully_provisioned_since": day} for day in stated]
    february = month(FEBRUARY, *debtors, after=month(JANUARY, {}, {}, {}))
    for each in (february, month(MARCH, *debtors, after=february)):
        assert each.debtors("impaired_since") == [FEBRUARY, FEBRUARY, date(2026, 2, 1)]
        assert each.loans("fully_provisioned_since") == [FEBRUARY, FEBRUARY, date(2026, 2, 1)]
        assert each.debtors("unimpaired_on") == each.loans("underprovisioned_on") == [JANUARY] * 3


def test_a_count_carries_over_a_missing_month_ends_with_a_cure_and_opens_for_a_newcomer():
    stated = IN_5 | {"impaired_since": LONG_AGO, "fully_provisioned_since": LONG_AGO}
    january = month(JANUARY, {}, IN_5, IN_5, IN_5)
    march = month(MARCH, {}, IN_5, {}, stated, stated, after=january)
    since = [None, JANUARY, None, LONG_AGO, LONG_AGO]
    assert march.debtors("impaired_since") == march.loans("fully_provisioned_since") == since
    assert march.debtors("unimpaired_on") == march.loans("underprovisioned_on") == [None] * 5


def test_only_a_loan_in_5_that_is_fully_provisioned_in_january_is_written_off_from_august():
    january = month(
        JANUARY,
        IN_5,
        IN_5 | {"principal": 1},
        IN_5 | {"principal": 0},
        IN_5 | {"collateral_b": 2},
        {"days_past_due": 365, "principal": 0, "accrued_interest": 9, "nonperforming_interest": 9},
    )
    assert january.loans("provision") == [100_000, 1, 0, 99_999, 9]
    assert january.loans("write_off_from") == [date(2026, 8, 1)] * 2 + [None] * 3
