from collections import Counter
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from previsor.analytics.figures.position import Position, Sums
from previsor.analytics.journal import journal
from previsor.errors import InputError
from previsor.settings.accounts import Accounts
from previsor.validation import validated

PROVISIONS = st.tuples(st.integers(0, 10**17), st.integers(0, 10**17))


def position(normal, others):
    return Position(date(2026, 1, 31), Sums(provision=normal + others), {}, Sums(), normal)


@given(st.lists(PROVISIONS, min_size=1, max_size=5))
def test_booking_every_months_entries_leaves_the_ledger_at_the_last_provision(months):
    ledger, prior = Counter(), None
    for provisions in months:
        entries = Counter()
        for line in journal(position(*provisions), prior, Accounts()):
            assert min(line.debit, line.credit) == 0 < max(line.debit, line.credit)
            entries[line.entry] += line.debit - line.credit
            ledger[line.account] += line.credit - line.debit
        assert not any(entries.values())
        prior = position(*provisions)
    assert (ledger["GLOBAL_PROVISION"], ledger["INDIVIDUAL_PROVISION"]) == months[-1]
    assert ledger["OPENING"] == -sum(months[0])


@pytest.mark.parametrize("codes", [{"charge": " "}, {"charge": "1", "global_provision": 1}])
def test_an_empty_account_or_one_on_both_sides_is_refused(codes):
    with pytest.raises(InputError, match="charge"):
        validated(Accounts, codes, "previsor.toml")


def test_a_centavo_more_is_a_charge_and_a_centavo_less_a_release_each_in_its_own_entry():
    lines = journal(position(11, 19), position(10, 20), Accounts())
    assert [(str(e.entry), e.movement, e.role, e.debit, e.credit) for e in lines] == [
        ("1", "charge", "charge", 1, 0),
        ("1", "charge", "global_provision", 0, 1),
        ("2", "release", "individual_provision", 1, 0),
        ("2", "release", "release", 0, 1),
    ]
