from datetime import date

import numpy as np
import pandas as pd
import pytest

from previsor.domain.arrays import (
    ByDebtor,
    day,
    find,
    find_loans,
    least_reaching,
    months_later,
    rounded_half_up,
)


def test_a_key_that_is_absent_has_no_place():
    assert find(np.array([1, 3, 4, 5, 9]), np.array([3, 5])).tolist() == [-1, 0, -1, 1, -1]
    assert find(np.array([1]), np.array([], int)).tolist() == [-1]


def test_a_loan_that_changed_debtor_is_another_loan():
    now = pd.DataFrame({"debtor_key": [1, 1, 2, 2], "loan_id": ["b", "new", "a", "c"]})
    before = pd.DataFrame({"debtor_key": [0, 1, 1, 2], "loan_id": ["z", "a", "b", "c"]})
    assert find_loans(now, before).tolist() == [2, -1, -1, 3]


def test_rows_out_of_order_are_refused():
    with pytest.raises(ValueError, match="order"):
        ByDebtor.of(pd.DataFrame({"debtor_key": [1, 3, 2]}))


def test_a_share_of_an_amount_is_rounded_up():
    assert [least_reaching(amount, 100) for amount in (99, 100, 101)] == [1, 1, 2]


def test_months_later_keeps_the_day_or_takes_the_last_of_a_shorter_month():
    days = np.array([day(date(2025, 11, each)) for each in (15, 30)])
    assert list(months_later(days, 3)) == [day(date(2026, 2, each)) for each in (15, 28)]


def test_rounding_is_exact_beyond_what_a_float_holds():
    exact = np.array([10**18 + 4_999, 10**18 + 5_000])
    assert rounded_half_up(exact).tolist() == [10**14, 10**14 + 1]


@pytest.mark.parametrize("seed", range(6))
def test_many_keys_are_found_where_a_dictionary_finds_them(seed):
    chance = np.random.default_rng(seed)
    among = np.unique(chance.integers(-2000, 2000, 3000))
    drawn = chance.integers(-2500, 2500, 5000)
    places = {key: place for place, key in enumerate(among)}
    for keys in (
        among,
        among[:-1],
        among[1:],
        among + 5000,
        np.unique(drawn),
        np.sort(drawn),
        drawn,
    ):
        assert find(keys, among).tolist() == [places.get(key, -1) for key in keys]
