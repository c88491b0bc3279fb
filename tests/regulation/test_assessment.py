"""What the plain restatement leaves out: overrides, costs, warnings and the bank's readings."""

from dataclasses import replace
from datetime import date

import pandas as pd

from previsor.domain import frames
from previsor.regulation.assessment import assess
from previsor.regulation.caveats import count_caveats
from tests.regulation.month import MARCH, banks, case_of, month, rules_with

CAUGHT = {"rows": banks((4, 100), (4, 100))}


def test_an_override_only_worsens_and_takes_its_part_from_the_cost_of_the_rule():
    case, rules = case_of(MARCH, [CAUGHT] * 4), rules_with()
    overrides = pd.DataFrame(
        {"debtor_key": case.loans["debtor_key"][:3], "category": ["2a", "3", "4"]}
    )
    case = replace(case, overrides=overrides.astype(frames.OVERRIDES))
    found = assess(case, rules)
    assert found.debtors["category"].tolist() == ["3", "3", "4", "3"]
    assert found.debtors["reason"].tolist() == [*["discrepancy"] * 2, "override", "discrepancy"]
    assert found.debtors["discrepancy_cost"].tolist() == [20_000, 0, 0, 24_000]
    assert count_caveats(case, found, rules)["override_overtaken"] == 1


def test_the_peak_and_the_group_follow_the_banks_readings():
    tied = {"rows": banks((3, 100), (3, 100), (5, 200))}
    spread = {"rows": banks((3, 200), (3, 150), (5, 300))}
    near, mild = {"rows": banks((2, 100), (3, 200))}, {"rows": banks((2, 200), (3, 100))}
    debtors = [tied, spread, near, mild, {}]
    assert month(MARCH, *debtors).debtors("peak_level") == [5, 3, 3, 3, 0]
    for reading, categories in [
        ({"discrepancy__tie": "better"}, ["2a", "2a", "1", "1", "1"]),
        ({"discrepancy__peak": "largest_lender"}, ["4", "4", "1", "1", "1"]),
        ({"discrepancy__each_lender_needs_gap": False}, ["4", "2a", "2a", "1", "1"]),
    ]:
        assert month(MARCH, *debtors, **reading).debtors("category") == categories


def test_our_own_row_and_recategorised_rows_can_be_read_out():
    case = case_of(MARCH, [{"rows": [("00007", 1, 700), *banks((4, 100), (4, 100), (4, 50))]}])
    case = replace(case, positions=case.positions.assign(recategorised=[False] * 3 + [True]))
    rules = rules_with(
        discrepancy__total_includes_own_row=False, discrepancy__recategorised_rows_count=False
    )
    found = assess(case, rules).debtors.iloc[0]
    assert (found["registry_debt"], found["group_debt"], found["group_lenders"]) == (250, 200, 2)


def test_a_lenders_type_is_the_banks_word_then_the_files_then_its_codes():
    case = case_of(MARCH, [{"rows": [("00011", 4, 1), ("55000", 4, 10), ("55001", 4, 100)]}])
    stated = pd.Series([None, "bank", "bank"], dtype=frames.LENDER_TYPE)
    case = replace(case, positions=case.positions.assign(lender_type=stated))
    rules = rules_with(lenders__types={"55001": "other_provider"})
    assert assess(case, rules).debtors["group_debt"].tolist() == [11]


def test_a_small_firm_is_a_consumer_up_to_the_limit_with_covered_debt_at_half():
    limit = 2 * 1_371_080_000_00
    covered = {"collateral_a": limit // 2, "collateral_b": limit // 2}
    loans = [{"principal": limit + more} for more in (0, 1)]
    loans += [{"principal": limit * 3 // 2 + more} | covered for more in (0, 1)]
    firms = [each | {"portfolio": "commercial"} for each in loans]
    found = month(MARCH, *firms, consumer_treatment__opted=True)
    assert found.debtors("commercial_rules") == [False, True, False, True]


def test_read_for_every_consumer_in_5_collateral_counts_only_for_firms_and_better_categories():
    secured = {"days_past_due": 366, "collateral_b": 100_000}
    debtors = [secured, secured | {"portfolio": "commercial"}, secured | {"days_past_due": 365}]
    found = month(MARCH, *debtors, provision__technical_rate_for_consumers_in_5=True)
    assert found.debtors("provision") == [100_000, 50_000, 25_000]


def test_each_warning_counts_the_debtors_or_loans_that_it_concerns():
    found = month(
        date(2020, 1, 31),
        [{"principal": -1}, {"principal": 0}],
        {"assessed_category": "2c", "rows": [("00011", 1, 5), ("99999", 1, 5)]},
        {"refinancing": "refinanced", "refinanced_from": "2c", "rows": [("00007", 1, 5)]},
        {"refinancing": "special_treatment"},
        {"portfolio": "commercial"},
        {"portfolio": "commercial", "last_reviewed_on": date(2020, 1, 2)},
        {"days_past_due": 200, "collateral_b": 1},
        {"days_past_due": 200, "collateral_b": 1, "impaired_since": date(2020, 1, 2)},
        {"days_past_due": 200},
    )
    assert +count_caveats(found.case, found.results, found.rules) == {
        "credit_balances": 1,
        "category_stand_in": 3,
        "commercial": 2,
        "review_date_unknown": 1,
        "counter_without_opening": 1,
        "in_registry": 2,
        "unknown_lender:99999": 1,
    }
