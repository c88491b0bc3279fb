import pytest

from previsor.regulation.accounts import excess_over_allowance, global_provision
from tests.regulation.month import rules_with


def test_only_the_provision_of_category_1_is_global():
    assert global_provision({"1": 70, "2a": 500, "5": 9000}, rules_with()) == 70
    assert global_provision({"2a": 500}, rules_with()) == 0


@pytest.mark.parametrize(("allowance", "excess"), [(30, 70), (100, 0), (130, 0)])
def test_capital_loses_what_the_minimum_exceeds_the_allowance_by(allowance, excess):
    assert excess_over_allowance(100, allowance) == excess
