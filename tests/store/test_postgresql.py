import os
import shutil
from decimal import Decimal

import pytest

from previsor.store import database, transfer
from tests.faults.processes import Child, pause
from tests.support import stored
from tests.support.bank import cuit
from tests.support.history import loans
from tests.workflows.allowances.stated import deploy_model


def outputs(bank):
    found = stored.exports(bank)
    found["explained"] = [bank("explain", debtor).out for debtor in (cuit(4), cuit(30))]
    found["verified"] = bank("verify").out
    found["archive"] = stored.visible(bank.home / "archive")
    return found


def test_the_same_commands_give_identical_results_on_both_databases(fresh):
    assert outputs(fresh("sqlite")) == outputs(fresh("postgresql"))


def test_allowances_are_the_same_on_both_databases(fresh):
    def allowances(bank):
        deploy_model(bank)
        bank.book("2026-03-31", loans(1))
        bank("run", "--all")
        bank("close")
        bank("verify", "--all")
        return bank.export("allowances"), bank.run("2026-03-31")["by_stage"]

    assert allowances(fresh("sqlite")) == allowances(fresh("postgresql"))


def test_a_moved_workspace_is_the_same_and_goes_on_from_where_it_was(
    fresh, postgres_url, monkeypatch
):
    bank = fresh()
    before = outputs(bank)
    days = ("2026-01-31", "2026-02-28")
    rows = [row for day in days for row in bank.export("loans", day).values()]
    bank.sql("CREATE VIEW mine AS SELECT * FROM book")
    monkeypatch.setenv(stored.URL, postgres_url)
    monkeypatch.setattr(transfer, "_BATCH", 7)

    moved = bank("move-to-postgresql", "--json")
    assert moved.json["rows"]["loan"] == 3 * len(loans(0))  # the night of the 10th is not there
    assert Decimal(moved.json["provision"]) == sum(Decimal(row["provision"]) for row in rows)
    assert "mine" in moved.err
    assert outputs(bank) == before
    assert "already on" in bank("move-to-postgresql").out
    bank.book("2026-03-31", loans(1))
    assert bank.run("2026-03-31")["run_id"] == 4
    bank("close")

    monkeypatch.delenv(stored.URL)
    for command in (["status"], ["init", "--institution", "7"]):
        assert "set PREVISOR_DATABASE_URL" in bank(*command, status=1).err
    assert not list(bank.home.glob("previsor.db*"))


@pytest.mark.parametrize(
    "spoil",
    [
        "UPDATE loan SET principal = principal + 1 WHERE loan_id = 'L1' AND book_id = 1",
        "DELETE FROM event WHERE id = 2",
    ],
)
def test_a_copy_that_is_off_by_a_centavo_or_a_row_is_discarded(
    fresh, postgres_url, monkeypatch, spoil
):
    def faulty(db, table, batches, copy=transfer._copy_postgres):
        copy(db, table, batches)
        if f" {table.name} " in spoil:
            db.exec_driver_sql(spoil)

    bank = fresh()
    before = stored.tables(bank.home)
    monkeypatch.setenv(stored.URL, postgres_url)
    with monkeypatch.context() as patch:
        patch.setattr(transfer, "_copy_postgres", faulty)
        assert "does not add up" in bank("move-to-postgresql", status=1).err
    assert stored.tables(bank.home) == before
    assert bank("move-to-postgresql", "--json").json["changed"]


def test_a_move_needs_an_empty_database(fresh, monkeypatch):
    other, url = fresh("postgresql"), os.environ[stored.URL]
    theirs, bank = stored.tables(other.home), fresh()
    ours = stored.tables(bank.home)
    assert "Set PREVISOR_DATABASE_URL" in bank("move-to-postgresql", status=1).err
    monkeypatch.setenv(stored.URL, url)
    assert "already holds a workspace" in bank("move-to-postgresql", status=1).err
    assert (stored.tables(bank.home), stored.tables(other.home)) == (ours, theirs)


def test_a_command_that_waited_during_the_move_does_not_write_to_the_old_file(
    fresh, postgres_url, monkeypatch
):
    def hold_before_the_lock():
        begin = database._begin_sqlite
        database._begin_sqlite = lambda db, *rest: (pause(), begin(db, *rest))

    bank = fresh()
    late = Child(["--home", bank.home, "run"], prepare=hold_before_the_lock).wait_until_paused()
    monkeypatch.setenv(stored.URL, postgres_url)
    try:
        bank("move-to-postgresql")
    finally:
        late.end()
    assert late.status == 1
    assert "PREVISOR_DATABASE_URL" in late.err
    assert not list(bank.home.glob("previsor.db*"))


def test_a_workspace_is_never_used_with_another_ones_database(fresh, monkeypatch, tmp_path):
    ours, url = fresh("postgresql"), os.environ[stored.URL]
    before, bank = stored.tables(ours.home), fresh()
    files = stored.visible(bank.home / "archive")
    monkeypatch.setenv(stored.URL, url)
    commands = [["status"], ["run"], ["prune"], ["init", "--institution", "7"]]
    for command in commands:
        assert "move-to-postgresql" in bank(*command, status=1).err
    shutil.move(bank.home / "previsor.db", tmp_path)
    for command in commands:
        assert "another workspace" in bank(*command, status=1).err
    assert stored.visible(bank.home / "archive") == files
    bank.home = tmp_path / "new"
    assert "another workspace" in bank(*commands[-1], status=1).err
    assert stored.tables(ours.home) == before
