"""An override neither frees a debtor from the discrepancy rule nor makes it enter."""

from previsor.engine.inputs import RunInputs
from tests.support.bank import Bank, cuit, loan, rated
from tests.workflows.month_end.ledger import FEBRUARY, JANUARY


def overridden_in_february(folder):
    """Two lenders at 4 put the debtor in 3. The override says 5, for February alone."""
    bank = Bank(folder)
    bank.registry(202511, rated(1, (4, 900), (4, 900)))
    bank.book(JANUARY, [loan(1)])
    bank.run(JANUARY)
    bank.book(FEBRUARY, [loan(1)])
    bank(
        "override",
        "add",
        cuit(1),
        "--category",
        "5",
        "--reason",
        "x",
        "--from",
        "2026-02-01",
        "--expires",
        FEBRUARY,
    )
    return bank, bank.run(FEBRUARY)


def moves(bank):
    query = "select kind, origin, destination from run_flow where run_id = 2 and count > 0"
    return {row for row in bank.sql(query) if "discrepancy" in row[0] + row[1]}


def test_the_debtor_stays_caught_in_totals_flows_outlook_and_headroom(tmp_path):
    bank, run = overridden_in_february(tmp_path)
    assert (run["discrepancy_debtors"], run["discrepancy_cost"]) == (1, "0.00")
    assert (run["outlook"]["entering"], run["outlook"]["leaving"]) == (0, 0)
    assert moves(bank) == {
        ("discrepancy", "caught", "caught"),
        ("next_discrepancy", "caught", "caught"),
        ("roll_forward", "discrepancy_changes", ""),
    }
    assert bank.export("headroom") == {}


def test_a_run_of_the_first_format_keeps_its_definitions(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(
            "previsor.engine.choice.RunInputs.__init__", _first_format(RunInputs.__init__)
        )
        bank, run = overridden_in_february(tmp_path)
    assert run["discrepancy_debtors"] == 0
    assert moves(bank) == {
        ("discrepancy", "caught", "free"),
        ("next_discrepancy", "free", "caught"),
        ("roll_forward", "discrepancy_exits", ""),
    }
    bank("verify", "--as-of", FEBRUARY)


def _first_format(init):
    return lambda self, **values: init(self, **values, format=1)
