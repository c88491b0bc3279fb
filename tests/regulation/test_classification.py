from datetime import date

from tests.regulation.month import MARCH, month


def test_a_circumstance_that_only_equals_the_arrears_is_not_the_reason():
    found = month(MARCH, *({"days_past_due": 100, "assessed_category": each} for each in "34"))
    assert found.debtors("reason") == ["arrears", "assessed"]


def test_each_limit_of_a_legal_status_includes_its_last_day():
    firm = {"portfolio": "commercial"}
    limits = [
        (firm | {"legal_status": "lawsuit"}, 180),
        (firm | {"refinancing": "negotiating"}, 180),
        ({"legal_status": "creditor_protection"}, 540),
    ]
    debtors = [loan | {"days_past_due": last + more} for loan, last in limits for more in (0, 1)]
    assert month(MARCH, *debtors).debtors("category") == ["3", "4", "2b", "4", "4", "5"]


def test_a_single_centavo_can_be_wholly_covered():
    found = month(MARCH, {"principal": 1, "collateral_a": 1, "days_past_due": 400})
    assert found.debtors("category") == ["1"]


def test_a_loan_refinanced_from_6_improves_as_one_from_5_does():
    loan = {"refinancing": "refinanced", "refinanced_from": "6"}
    found = month(date(2019, 6, 30), *(loan | {"instalments_paid": paid} for paid in (2, 3)))
    assert found.debtors("category") == ["6", "4"]
