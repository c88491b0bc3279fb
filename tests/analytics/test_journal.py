from collections import Counter
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from previsor.analytics.journal import Closing, DaySums, entries_to_post
from previsor.domain.months import add_months, last_day
from previsor.errors import InputError
from previsor.settings.accounts import Accounts
from previsor.validation import validated

MONTHS = st.sampled_from([202511, 202512, 202601, 202602, 202603])
AMOUNTS = st.integers(0, 3) | st.integers(0, 10**17)
BALANCES = st.fixed_dictionaries({"global": AMOUNTS, "individual": AMOUNTS})
ACCOUNTS = st.sampled_from(
    [
        Accounts(),
        Accounts(global_provision="P1", individual_provision="P2", charge="C", write_off="W"),
        Accounts(global_provision="P2", individual_provision="P2", opening_global_balance=5),
    ]
)


class Journal(RuleBasedStateMachine):
    """Closings, reopenings, withdrawals and write-offs in any order, against a ledger."""

    def __init__(self):
        super().__init__()
        self.months, self.made, self.entries, self.sums = {}, 0, [], []

    @rule(month=MONTHS, balances=BALANCES, prior=st.none() | BALANCES, accounts=ACCOUNTS)
    def close(self, month, balances, prior, accounts):
        closing = Closing(
            id=self.made + 1,
            version=1,
            as_of=last_day(month),
            run="",
            reason=None,
            reopened=False,
            accounts=accounts,
            balances=balances,
            prior_balances=prior,
            starts_after=last_day(add_months(month, -1)),
            posts_write_offs=True,
        )
        self.months[month], self.made = closing, closing.id
        months = [self.months[each] for each in sorted(self.months)]
        new = entries_to_post(closing, months, self.entries, self.sums)
        assert all(e.amount and (e.month >= month or e.withdrawn_month) for e in new)
        self.entries += new
        assert entries_to_post(closing, months, self.entries, self.sums) == []

        for each in months:
            assert not (each.withdrawn and any(self.ledger(each.month, each.month).values()))
        months = [each for each in months if not each.withdrawn]

        # Each event stored now, from the first month to this one, has been posted exactly once.
        due = [
            each
            for each in self.sums
            if each.withdrawn_after is None and months[0].starts_after < each.day <= closing.as_of
        ]
        ledger = self.ledger(month)
        assert ledger["WRITTEN_OFF_LOANS"] + ledger["W"] == sum(each.written_off for each in due)
        assert ledger["RECOVERY"] == sum(each.recovered for each in due)

    @rule(month=MONTHS)
    def reopen(self, month):
        if month in self.months:
            self.months[month] = replace(self.months[month], reopened=True)

    @rule(month=MONTHS)
    def withdraw_book(self, month):
        if month in self.months:
            self.months[month] = replace(self.months[month], reopened=True, withdrawn=True)

    @rule(month=MONTHS, written_off=AMOUNTS, recovered=AMOUNTS)
    def write_off(self, month, written_off, recovered):
        self.sums.append(DaySums(last_day(month), written_off, recovered, self.made, None))

    @precondition(lambda self: self.sums and self.sums[-1].withdrawn_after is None)
    @rule()
    def withdraw(self):
        self.sums[-1] = self.sums[-1]._replace(withdrawn_after=self.made)

    def ledger(self, month, since=0):
        balances = Counter()
        for entry in self.entries:
            for account, debit, credit in entry.lines if since <= entry.month <= month else ():
                assert min(debit, credit) == 0 < max(debit, credit)
                balances[account] += credit - debit
        return balances

    @invariant()
    def each_closed_month_has_its_provisions_in_its_own_accounts(self):
        assert [entry.number for entry in self.entries] == list(range(1, len(self.entries) + 1))
        for month, closing in self.months.items():
            if not closing.reopened:
                wanted, ledger = Counter(), self.ledger(month)
                wanted[closing.accounts.global_provision] += closing.balances["global"]
                wanted[closing.accounts.individual_provision] += closing.balances["individual"]
                for account in ("GLOBAL_PROVISION", "INDIVIDUAL_PROVISION", "P1", "P2"):
                    assert ledger[account] == wanted[account]
                assert ledger.total() == 0


TestJournal = Journal.TestCase
TestJournal.settings = settings(
    max_examples=100, stateful_step_count=25, deadline=None, derandomize=True, database=None
)


@pytest.mark.parametrize(
    ("key", "values"),
    [
        ("charge", {"charge": " "}),
        ("charge", {"charge": "1", "global_provision": 1}),
        ("write_off", {"write_off": "1", "individual_provision": 1}),
        ("opening_global_balance", {"opening_global_balance": Decimal("250.000")}),
        ("opening_global_balance", {"opening_global_balance": -1}),
    ],
)
def test_an_empty_account_one_on_both_sides_or_a_doubtful_balance_is_refused(key, values):
    with pytest.raises(InputError, match=key):
        validated(Accounts, values, "previsor.toml")
