import io
from decimal import Decimal
from pathlib import Path

import pandas as pd
import pytest

import previsor
from previsor.cli.commands.journal import confirm_accounts
from previsor.engine.journal import rebuild_journal
from previsor.engine.workspace import writing
from tests.reporting.pages import as_html
from tests.support.bank import loan
from tests.workflows.month_end.ledger import (
    FEBRUARY,
    JANUARY,
    LOST,
    MARCH,
    close,
    codes,
    configure,
    credits,
    journal,
    reopen,
    rows_of,
    write_offs,
)

HELD = "INDIVIDUAL_PROVISION"


def lost(pesos):
    return [loan(1, pesos, LOST)]


def reported(bank, day, *options):
    with as_html():
        made = bank(
            "report",
            "provisioning",
            "--month",
            day[:7],
            "-o",
            bank.scratch(".pdf"),
            "--json",
            *options,
        )
    return rows_of(Path(made.json["journal"]))


def test_a_correction_reverses_the_charge_and_adjusts_the_later_month_saying_why(bank):
    for day, pesos in ((JANUARY, 100), (FEBRUARY, 300), (MARCH, 350)):
        close(bank, day, lost(pesos))
    before, march = journal(bank), reported(bank, MARCH)
    reopen(bank, FEBRUARY)
    bank.month(FEBRUARY, lost(250))
    draft = reported(bank, FEBRUARY)
    assert journal(bank) == before
    assert "later_month_adjusted" in codes(close(bank, FEBRUARY))

    rows = journal(bank)
    assert rows[:6] == before
    assert [(r["entry"], r["date"], r["account"], r["debit"], r["kind"]) for r in rows[6::2]] == [
        ("4", FEBRUARY, HELD, "50.00", "correction"),
        ("5", MARCH, "CHARGE", "50.00", "adjustment"),
    ]
    assert "febrero de 2026 (versión 2): Faltaba un archivo" in rows[-1]["description"]
    assert credits(rows) == {HELD: 350, "OPENING": -100, "CHARGE": -250}
    assert reported(bank, MARCH) == march == rows[4:6]
    assert reported(bank, FEBRUARY) == rows[2:4] + rows[6:]
    assert draft == rows[2:4] + [row | {"status": "draft"} for row in rows[6:]]
    assert [row["entry"] for row in reported(bank, FEBRUARY, "--version", 1)] == ["2", "2"]


def test_a_month_closed_over_an_open_one_takes_the_whole_change_until_that_one_closes(bank):
    close(bank, JANUARY, lost(10))
    bank.month(FEBRUARY, lost(490))
    close(bank, MARCH, lost(250))
    assert credits(journal(bank), MARCH) == {HELD: 240, "CHARGE": -240}
    close(bank, FEBRUARY)
    assert credits(journal(bank), FEBRUARY) == {HELD: 480, "CHARGE": -480}
    assert credits(journal(bank), MARCH) == {HELD: -240, "RELEASE": 240}


def test_the_first_month_opens_from_the_ledgers_balance(bank):
    configure(bank, "opening_individual_balance = 70.50\nopening_global_balance = 4")
    close(bank, JANUARY, lost(100))
    to_post = [row for row in journal(bank) if row["to_post"] == "yes"]
    half = Decimal("29.50")
    assert credits(to_post) == {HELD: half, "CHARGE": -half, "GLOBAL_PROVISION": -4, "RELEASE": 4}
    assert credits(journal(bank))[HELD] == 100
    assert "opening_balances_not_used" not in codes(close(bank, FEBRUARY, lost(100)))


def test_placeholders_draw_a_warning_and_later_settings_carry_the_balance_over(bank):
    assert "accounts_not_set" in codes(close(bank, JANUARY, lost(100)))
    configure(bank, "individual_provision = '139'\ncharge = '531'\nopening_global_balance = 1")
    warned = codes(close(bank, FEBRUARY, lost(130)))
    assert "accounts_not_set" not in warned
    assert "opening_balances_not_used" in warned
    assert credits(journal(bank)) == {"139": 130, "531": -30, "OPENING": -100}


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_at_a_terminal_close_asks_before_it_freezes_placeholders(bank, monkeypatch):
    bank.month(JANUARY, lost(100))
    monkeypatch.setattr("previsor.cli.commands.journal.home", lambda _: bank.home)
    monkeypatch.setattr("sys.stderr", asked := Terminal())
    monkeypatch.setattr("sys.stdin", Terminal("sí\n\n"))
    confirm_accounts(None, "2026-01")
    assert "opening, individual_provision" in asked.getvalue()
    with pytest.raises(previsor.PrevisorError, match="not closed"):
        confirm_accounts(None, "2026-01")


def test_a_write_off_uses_the_provision_and_a_recovery_is_income(bank):
    half = loan(2, 1000, 200)  # category 4, at 50%
    close(bank, JANUARY, [*lost(100), half, loan(3, 30, LOST)])
    bank.month(FEBRUARY, [half | {"principal": 600}])
    write_offs(
        bank, ("L1", "2026-02-10", 100, ""), ("L2", FEBRUARY, 400, ""), ("L1", FEBRUARY, "", 7)
    )
    assert "the write-offs changed" in bank("close", status=1).err
    bank.run(FEBRUARY, "--without-registry")
    close(bank, FEBRUARY)

    moved = "select origin, provision from run_flow where kind = 'roll_forward' and run_id = 3"
    assert {k: v for k, v in bank.sql(moved) if v} == {"write_offs": -300_00, "exits": -30_00}
    # Half of L2's 400 had no provision; L3 was repaid, which frees 30.
    assert credits(journal(bank), FEBRUARY) == {
        HELD: -330,
        "WRITTEN_OFF_LOANS": 500,
        "CHARGE": -170,
        "RECOVERY": 7,
        "COLLECTIONS": -7,
    }
    bank("verify", "--as-of", FEBRUARY)
    bank.sql("update write_off set loan_id = 'L3' where loan_id = 'L2'")
    assert "write_off" in bank("verify", "--as-of", FEBRUARY, status=1).err


def test_a_late_write_off_is_posted_once_and_reversed_when_withdrawn(each_database, bank):
    kept = [loan(2, 50, LOST)]
    close(bank, JANUARY, [*lost(100), *kept])
    close(bank, FEBRUARY, kept)
    late = write_offs(bank, ("L1", "2026-02-10", 100, ""), ("L9", "2024-05-01", 900, "")).json
    assert {"write_offs_late", "write_offs_not_posted"} <= set(codes(late))
    close(bank, MARCH, kept)
    assert credits(journal(bank), FEBRUARY) == {HELD: -100, "RELEASE": 100}
    assert credits(journal(bank), MARCH) == {"WRITTEN_OFF_LOANS": 100, "CHARGE": -100}

    reopen(bank, FEBRUARY)
    bank.run(FEBRUARY, "--without-registry")
    close(bank, FEBRUARY)
    assert credits(journal(bank), FEBRUARY) == {HELD: -100, "WRITTEN_OFF_LOANS": 100}
    assert credits(journal(bank), MARCH) == {}

    bank("withdraw", "write-offs", late["import_id"], "--reason", "Otro banco")
    close(bank, "2026-04-30", kept)
    assert credits(journal(bank)) == {HELD: 50, "OPENING": -150, "RELEASE": 100}
    bank("verify", "--all")


def test_an_event_stays_until_every_import_that_has_it_is_withdrawn(each_database, bank):
    kept = [loan(3, 20, LOST)]
    close(bank, JANUARY, [loan(1, 100, LOST), loan(2, 50, LOST), *kept])
    right = ("L1", FEBRUARY, 100, ""), ("L2", FEBRUARY, 50, "")
    write_offs(bank, ("L1", FEBRUARY, 10, ""), right[1])
    write_offs(bank, *right)
    write_offs(bank, *right)  # the same events again are no further import
    done = bank("withdraw", "write-offs", 1, "--reason", "Typo", "--json").json
    close(bank, FEBRUARY, kept)
    assert credits(journal(bank), FEBRUARY) == {HELD: -150, "WRITTEN_OFF_LOANS": 150}
    assert (done["written_off"], codes(done)) == ("10.00", ["write_offs_kept"])

    assert write_offs(bank, right[1]).json["import_id"] == 3  # a correction that only drops a row
    bank("withdraw", "write-offs", 2, "--reason", "L1 was paid")
    close(bank, MARCH, kept)
    assert credits(journal(bank), MARCH) == {"WRITTEN_OFF_LOANS": -100, "RELEASE": 100}
    bank("withdraw", "write-offs", 3, "--reason", "L2 was paid")
    close(bank, "2026-04-30", kept)
    assert credits(journal(bank)) == {HELD: 20, "OPENING": -170, "RELEASE": 150}
    bank("verify", "--as-of", FEBRUARY)


@pytest.mark.parametrize("mistyped", ["2025-01-31", "2062-01-31"])
def test_the_entries_of_a_month_whose_book_was_withdrawn_are_reversed(bank, mistyped):
    close(bank, JANUARY, lost(100))
    close(bank, mistyped, lost(900))
    reopen(bank, mistyped)
    said = bank("withdraw", "book", "--as-of", mistyped, "--reason", "Mistyped year").err
    closed = close(bank, FEBRUARY, lost(130))
    rows = journal(bank)
    assert credits(rows) == {HELD: 130, "OPENING": -100, "CHARGE": -30}
    assert credits(rows, JANUARY) == {HELD: 100, "OPENING": -100}
    assert credits(rows, mistyped) == {}
    assert "next closing reverses" in said
    assert "withdrawn_month_reversed" in codes(closed)
    reversal = [row for row in rows if row["date"] == mistyped][-1]
    assert f"se retiró la cartera de enero de {mistyped[:4]}" in reversal["description"]
    bank("verify", "--all")


def test_every_format_has_the_same_lines_and_the_workbook_sums_each_account(bank):
    assert journal(bank) == []
    bank("export", "journal", "-o", bank.scratch(".xlsx"))
    close(bank, JANUARY, lost(100))
    close(bank, FEBRUARY, lost(80))
    for name in ("a.parquet", "a.xlsx"):
        bank("export", "journal", "-o", bank.folder / name)
    sheets = pd.read_excel(bank.folder / "a.xlsx", sheet_name=None, engine="calamine")
    tables = pd.read_parquet(bank.folder / "a.parquet"), previsor.journal(home=bank.home)
    for table in (*tables, sheets["journal"]):
        assert list(table)[:6] == ["entry", "date", "account", "debit", "credit", "description"]
        assert table["credit"].tolist() == [0, 100, 0, 20]
    assert sheets["accounts"].query("account == @HELD")["credit_balance"].tolist() == [100, 80]
    bank("export", "journal", "-o", bank.folder / "es.xlsx", "--lang", "es")
    worded = pd.read_excel(bank.folder / "es.xlsx", "Diario", engine="calamine")
    assert list(worded.loc[3, ["Haber", "Movimiento", "A registrar"]]) == [
        20,
        "Desafectación",
        "Sí",
    ]


@pytest.mark.parametrize("change", ["amount = amount + 1", "debit_account = 'CASH'"])
def test_an_altered_journal_is_neither_exported_nor_added_to(bank, change):
    close(bank, JANUARY, lost(100))
    bank.month(FEBRUARY, lost(80))
    bank.sql(f"update journal_entry set {change}")
    bank("export", "journal", "-o", bank.scratch(".csv"), status=1)
    bank("close", status=1)
    assert bank.sql("select count(*) from closing") == [(1,)]


def test_rebuilding_gives_the_same_entries_and_reports_where_the_old_files_went_wrong(bank):
    close(bank, JANUARY, lost(100))
    close(bank, FEBRUARY, lost(300))
    close(bank, MARCH, lost(350))
    reopen(bank, FEBRUARY)
    close(bank, FEBRUARY, lost(250))
    stored = bank.sql("select * from journal_entry")
    bank.sql("delete from journal_entry")
    with writing(bank.home) as ws:
        [found] = rebuild_journal(ws.db)
    # The old files booked 100, then 250 - 100, then 350 - 300.
    assert [found.values[k] for k in ("month", "booked", "provision")] == [
        "2026-03",
        "300.00",
        "350.00",
    ]
    assert bank.sql("select * from journal_entry") == stored
