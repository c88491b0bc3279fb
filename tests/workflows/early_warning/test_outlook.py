import random
from datetime import date

import pytest

from previsor.workflows.month_end import export
from tests.support.bank import cuit, loan, rated
from tests.support.random_books import as_csv_rows, as_registry_rows, random_loans, random_rows

NEW_RULES = """
[provision.without_collateral]
2026-04-01 = { 3 = 33.33 }
[discrepancy.min_share]
2026-04-01 = 30
"""


@pytest.mark.parametrize(("seed", "late"), [(1, False), (2, True)])
def test_the_outlook_is_next_months_run_to_the_centavo(bank, small_partitions, seed, late):
    """With `late`, the delivery, the rules and an override all arrive after the run."""
    rng = random.Random(seed)
    books = {n: random_loans(rng, n, date(2026, 2, 28)) for n in range(120)}
    # In its 24th month of category 4 in March, so its collateral stops counting in April.
    ageing = loan(202, 1000, 200, collateral_b=1000, impaired_since="2024-04-15")
    loans = [*as_csv_rows(books), loan(200), loan(201), ageing]

    def deliver(period):
        bank.registry(period, as_registry_rows({n: random_rows(rng) for n in books}))

    def override(number, start, end):
        options = ["--category", "4", "--reason", "Fraud", "--from", start, "--expires", end]
        bank("override", "add", cuit(number), *options)

    def news():
        deliver("2026-02")
        bank.rules(NEW_RULES)
        override(201, "2026-04-01", "2026-06-30")

    deliver("2025-12")
    deliver("2026-01")
    bank.book("2026-02-28", loans)
    bank.run("2026-02-28")
    override(200, "2026-03-01", "2026-03-31")
    if not late:
        news()
    bank.run("2026-03-31")
    if late:
        news()
    outlook = export.outlook(home=bank.home).set_index("debtor_id")
    bank.run("2026-04-01")
    april = export.debtors(home=bank.home).set_index("debtor_id")

    for name in ("category", "provision", "reason"):
        assert outlook[f"next_{name}"].to_dict() == april[name].to_dict()
    change = outlook["provision_change"]
    assert [change[cuit(n)] for n in (200, 201, 202)] == [-490, 490, 250]
    was, will = (outlook[name] == "discrepancy" for name in ("reason", "next_reason"))
    assert (was & ~will).any()
    assert (will & ~was).any()
    if not late:
        stored = "SELECT SUM(next_provision) FROM debtor_result WHERE run_id = 2"
        assert bank.sql(stored) == [(april["provision"].sum() * 100,)]


def test_the_outlook_says_when_no_newer_delivery_is_known(bank):
    bank.registry("2026-01", rated(1, (1, 100)))
    bank.book("2026-03-31", [loan(1)])
    bank.run("2026-03-31")
    done = bank("export", "outlook", "--output", bank.scratch(".csv"))
    assert "No newer registry delivery" in done.err
