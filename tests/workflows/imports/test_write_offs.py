import pytest

import previsor
from previsor.engine.workspace import read_only
from previsor.engine.written_off_debtors import with_debtors
from previsor.store.write_offs import events
from tests.support.bank import Bank, cuit, loan
from tests.workflows.month_end.ledger import FEBRUARY, JANUARY, MARCH, codes, write_offs

ONE = ("L1", FEBRUARY, "10.50", "")


@pytest.fixture
def bank(tmp_path):
    bank = Bank(tmp_path)
    bank.book(JANUARY, [loan(1), loan(2)])
    return bank


def stored(bank):
    return bank.sql("select loan_id, happened_on, written_off, recovered from write_off")


def test_repeated_events_are_stored_once_and_equal_ones_in_one_file_each(bank):
    assert write_offs(bank, ONE).json["notices"] == []
    assert write_offs(bank, ONE).json["status"] == "unchanged"
    twice = write_offs(bank, ONE, ("L1", FEBRUARY, "10.50", 3)).json
    assert (twice["events"], twice["repeated"], codes(twice)) == (2, 1, ["write_offs_same_day"])
    assert write_offs(bank, ("L1", FEBRUARY, "", 3), ONE, ONE).json["status"] == "unchanged"
    assert stored(bank) == [("L1", FEBRUARY, 1050, 0)] * 2 + [("L1", FEBRUARY, 0, 300)]


@pytest.mark.parametrize(
    ("event", "fault"),
    [
        (("L2", FEBRUARY, "", 5), "row 3, column recovered: this loan has no write-off"),
        (("L1", JANUARY, "", 5), "row 3, column recovered: this loan has no write-off"),
        (("L2", FEBRUARY, -5, ""), "row 3, column written_off: it is negative"),
        (("L2", "2026-02-30", 5, ""), "row 3, column date"),
        (("", FEBRUARY, 5, ""), "row 3, column loan_id"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_stored(bank, event, fault):
    assert fault in write_offs(bank, ONE, event, status=1).err
    assert stored(bank) == []


def test_doubtful_events_are_stored_with_a_warning(bank):
    rows = ONE, ("L1", MARCH, "", 11), ("007", MARCH, 1, ""), ("L2", "2099-01-01", 1, "")
    assert codes(write_offs(bank, *rows, ("L2", MARCH, "", "")).json) == [
        *("write_offs_empty", "write_offs_unknown_loans"),
        *("recoveries_above_write_offs", "write_offs_in_future"),
    ]
    assert [row[0] for row in stored(bank)] == ["L1", "L1", "007", "L2"]


def test_a_spanish_file_is_read_and_a_misspelt_amount_is_not_taken_for_zero(bank):
    path = bank.scratch(".csv")
    text = "Préstamo;Fecha;Castigado;Recupero\nL1;28/02/2026;1.234,50;\nL1;02/03/2026;;20,00\n"
    path.write_text(text.replace("Recupero", "Recuperdo"), "cp1252")
    assert "Is it 'Recuperdo'?" in bank("import", "write-offs", path, status=1).err
    path.write_text(text, "cp1252")
    assert "1,234.50 written off" in bank("import", "write-offs", path, "--check").out
    assert stored(bank) == []
    bank("import", "write-offs", path)
    assert stored(bank) == [("L1", FEBRUARY, 123450, 0), ("L1", "2026-03-02", 0, 2000)]


def test_only_events_in_a_runs_period_make_another_run(bank):
    first = bank.run(JANUARY, "--without-registry")["identity"]
    write_offs(bank, ONE, ("L2", "2025-12-31", 1, ""))
    assert bank.run(JANUARY, "--without-registry")["identity"] == first
    number = write_offs(bank, ("L2", "2026-01-01", 1, "")).json["import_id"]
    assert bank.run(JANUARY, "--without-registry")["identity"] != first
    previsor.withdraw_write_offs(number, reason="Repetido", home=bank.home)
    assert bank.run(JANUARY, "--without-registry")["identity"] == first
    with pytest.raises(previsor.PrevisorError, match="withdrawn already"):
        previsor.withdraw_write_offs(number, reason="Otra vez", home=bank.home)


def test_an_event_has_the_debtor_that_its_loan_had_then(bank):
    write_offs(bank, *((name, FEBRUARY, 1, "") for name in ("L1", "L2", "L3", "L4")))
    bank.book(FEBRUARY, [loan(2, debtor=8)])
    bank.book(MARCH, [loan(1, debtor=9), loan(3)])
    with read_only(bank.home) as ws:
        keys = with_debtors(ws.archive, events(ws.db))["debtor_key"]
    assert keys.fillna(0).tolist() == [*(int(cuit(n)) for n in (1, 8, 3)), 0]
