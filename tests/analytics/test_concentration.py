import pandas as pd
import pytest

from previsor.analytics.concentration import concentration


def of(*exposures):
    debtors = pd.DataFrame({"debtor_key": range(len(exposures)), "exposure": exposures})
    return concentration([debtors[:2], debtors[2:]])


def test_the_largest_come_first_with_equals_by_key_and_none_who_owes_nothing():
    found = of(1, 2, 0, 2, 5)
    assert found.largest["debtor_key"].tolist() == [4, 1, 3, 0]
    assert [each.value for each in found.indicators] == pytest.approx([0.5, 1, 1, 0.34])
    assert {each.size for each in found.indicators} == {5}


def test_a_book_without_exposure_has_no_shares():
    assert [each.value for each in of(0, 0, 0).indicators] == [None] * 4
