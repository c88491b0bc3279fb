import pytest

from previsor.regulation.accounts import excess_over_allowance, global_provision
from tests.regulation.month import rules_with


def test_only_the_provision_of_category_1_is_global():
    assert global_provision({"1": 70, "2a": 500, "5": 9000}, rules_with()) == 70
    assert global_provision({"2a": 500}, rules_with()) == 0


@pytest.mark.parametrize(("allowance", "excess"), [(30, 70), (100, 0), (130, 0)])
def test_capital_loses_what_the_minimum_exceeds_the_allowance_by(allowance, excess):
    assert excess_over_allowance(100, allowance) == excess


@pytest.mark.parametrize(
    ("booked", "allowance", "excess"), [(80, 30, 70), (150, 30, 120), (150, 130, 20), (150, 160, 0)]
)
def test_the_provision_of_november_2019_counts_where_it_is_greater(booked, allowance, excess):
    assert excess_over_allowance(100, allowance, booked) == excess
