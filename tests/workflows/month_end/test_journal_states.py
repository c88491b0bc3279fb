"""Whatever a bank does to a real workspace, its journal equals what each closed month follows."""

import tempfile
from decimal import Decimal
from pathlib import Path

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

import previsor
from tests.support.bank import Bank, loan
from tests.workflows.allowances.stated import deploy_model, follow
from tests.workflows.month_end.ledger import (
    FEBRUARY,
    JANUARY,
    LOST,
    MARCH,
    close,
    credits,
    journal,
    reopen,
    write_offs,
)

DAYS = (JANUARY, FEBRUARY, MARCH)
LOSS_RATES = "[book]\nloss_rates = [{ up_to_days = 0, rate = 0.03 }, { rate = 0.5 }]"
# The allowance as a multiple of the minimum, which is 1% of a good loan and all of a lost one.
MULTIPLES = {"GLOBAL_PROVISION": Decimal(3), "INDIVIDUAL_PROVISION": Decimal("0.5")}


class Workspace(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = tempfile.TemporaryDirectory()
        self.bank = Bank(Path(self.folder.name))
        self.books, self.closed, self.seen = {}, {}, []
        self.basis = "minimum"
        deploy_model(self.bank, LOSS_RATES)

    def teardown(self):
        self.folder.cleanup()

    @initialize()
    def books_of_three_months(self):
        for number, day in enumerate(DAYS, 1):
            self.correct(day, number * 7, 900 - number * 100)

    @rule(day=st.sampled_from(DAYS), good=st.integers(1, 99), bad=st.integers(1, 999))
    def correct_and_close(self, day, good, bad):
        self.correct(day, good, bad)
        self.close(day)

    def correct(self, day, good, bad):
        self.reopen(day)
        self.bank.book(day, [loan(1, good * 100), loan(2, bad, LOST)])
        self.books[day] = {"GLOBAL_PROVISION": Decimal(good), "INDIVIDUAL_PROVISION": Decimal(bad)}

    @rule(day=st.sampled_from(DAYS))
    def close(self, day):
        previsor.run_all(without_registry=True, home=self.bank.home)
        close(self.bank, day)
        self.closed.setdefault(day, self.basis)

    @rule(day=st.sampled_from(DAYS))
    def switch_and_close(self, day):
        self.basis = "allowance" if self.basis == "minimum" else "minimum"
        follow(self.bank, self.basis)
        self.reopen(day)
        self.close(day)

    @rule(day=st.sampled_from(DAYS))
    def reopen(self, day):
        if day in self.closed:
            reopen(self.bank, day)
            del self.closed[day]

    @rule(day=st.sampled_from(DAYS), pesos=st.integers(1, 500))
    def write_off(self, day, pesos):
        write_offs(self.bank, ("L2", day, pesos, 1))

    @invariant()
    def the_journal_only_grows_and_equals_each_closed_month(self):
        rows = journal(self.bank)
        assert rows[: len(self.seen)] == self.seen
        self.seen = rows
        for day, basis in self.closed.items():
            ledger = credits(row for row in rows if row["date"] <= day)
            for name, minimum in self.books[day].items():
                assert ledger[name] == minimum * (MULTIPLES[name] if basis == "allowance" else 1)
            assert sum(ledger.values()) == 0


TestWorkspace = Workspace.TestCase
TestWorkspace.settings = settings(
    max_examples=2, stateful_step_count=10, deadline=None, derandomize=True, database=None
)
