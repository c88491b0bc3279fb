import random
from datetime import date
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from previsor.domain.arrays import reaches_share
from previsor.domain.codes import REASONS
from previsor.regulation.assessment import assess
from previsor.rulebook.loading import standard_rulebook
from tests.regulation.by_hand import assess_one
from tests.support.bank import INSTITUTION
from tests.support.random_books import random_loans, random_rows, situation_of

EDITIONS = ["2018-06-30", "2020-02-29", "2020-09-30", "2021-04-30", "2024-12-31", "2026-03-31"]


@pytest.mark.parametrize("day", [*map(date.fromisoformat, EDITIONS)], ids=EDITIONS)
def test_the_vectorised_rules_agree_with_the_plain_ones(day):
    rng = random.Random(day.toordinal())
    books = {debtor: random_loans(rng, debtor, day) for debtor in range(3000)}
    rows = {debtor: random_rows(rng) for debtor in books}

    results = assess(situation_of(books, rows, day), standard_rulebook().on(day))

    expected = [assess_one(books[debtor], rows[debtor], INSTITUTION, day) for debtor in books]
    own, final, provisions = zip(*expected, strict=True)
    assert results.debtors["own_category"].tolist() == list(own)
    assert results.debtors["category"].tolist() == list(final)
    assert results.loans["provision"].tolist() == [each for loans in provisions for each in loans]
    assert results.debtors["provision"].tolist() == list(map(sum, provisions))
    unreached = {"override", "discrepancy"} if day == date(2020, 9, 30) else {"override"}
    assert set(results.debtors["reason"]) == set(REASONS) - unreached


@given(st.integers(0, 9 * 10**18), st.integers(0, 10_000), st.integers(-2, 2))
def test_a_share_is_compared_exactly_at_any_size(total, share, offset):
    part = max(total * share // 10_000 + offset, 0)
    exact = part >= Fraction(total * share, 10_000)
    assert reaches_share(np.array([part]), np.array([total]), share)[0] == exact
