from decimal import Decimal

import pytest

import previsor
from previsor.errors import PrevisorError
from tests.support.bank import loan

LOANS = [
    loan(1, days=129, currency="USD"),
    loan(2, 1234.56, currency="USD", accrued_interest=10, collateral_a=500, collateral_b=300),
    loan(3, 50, 200, currency="EUR", collateral_b=20),
    loan(4, days=129, currency="UVA"),
    loan(5, days=129),
]


def rates(factor=1):
    return ["--fx", f"USD={1000 * factor}", "--fx", f"EUR={1100 * factor}", "--fx", "UVA=1500"]


def test_it_equals_next_months_run_at_the_higher_rates(bank):
    bank.book("2026-02-28", LOANS, *rates())
    before = bank.run("2026-02-28", "--without-registry")
    done = previsor.what_if(devaluation=50, home=bank.home)
    bank.book("2026-03-01", LOANS, *rates(Decimal("1.5")))
    after = bank.run("2026-03-01", "--without-registry")
    assert done.provision == Decimal(before["provision"])
    assert done.provision + done.provision_change == Decimal(after["provision"])
    assert done.by_category["scenario_exposure"].sum() == Decimal(after["exposure"])


@pytest.mark.parametrize("stated", [{}, {"nonperforming_adjustment": 100}])
def test_a_non_performing_loans_rise_is_provisioned_in_full(bank, stated):
    loans = [loan(1, days=129, currency="USD", **stated), loan(2, currency="USD", **stated)]
    bank.book("2026-02-28", loans, "--fx", "USD=1000")
    bank.run("2026-02-28", "--without-registry")
    done = bank("what-if", "--devaluation", "20", "--json").json
    # Each loan rises by 200,000, at 100% in category 3 and at 1% in category 1.
    assert done["provision_change"] == "202000.00"


def test_a_standing_scenario_may_have_one_and_a_book_in_pesos_is_told(bank):
    bank.month("2026-02-28", [loan(1)])
    path = bank.home / "previsor.toml"
    standing = "\n[scenarios]\nstanding = { salto = { devaluation = 120.5 } }\n"
    path.write_text(path.read_text("utf-8").replace("\n[scenarios]\n", standing), "utf-8")
    done = bank("what-if", "--standing", "salto")
    assert "foreign currencies 120.5% dearer" in done.out
    assert "no loan in a foreign currency" in done.err
    assert "devaluation" in bank("what-if", "--devaluation", "-5", status=1).err


def test_one_that_would_overflow_is_refused(bank):
    bank.book("2026-02-28", [loan(1, 8 * 10**9, currency="USD")], "--fx", "USD=1000")
    bank.run("2026-02-28", "--without-registry")
    with pytest.raises(PrevisorError, match="over the limit"):
        previsor.what_if(devaluation=50, home=bank.home)
