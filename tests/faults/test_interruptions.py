"""However a command ends, the workspace is as before or as after, and the command then works."""

import errno
import importlib
import itertools
import json
import os
import resource
import shutil
import signal
import time

import psycopg
import pytest

from tests.faults.processes import EVERY_MOMENT, Child, kill, telling_moments
from tests.support import stored
from tests.support.bank import rated, write_csv
from tests.support.history import loans

WRITERS = ["import book", "import registry", "run", "close", "prune"]
# Unless every moment is asked for, runs, upgrades and the move stand for the rest on PostgreSQL.
DATABASES = ["sqlite", "postgresql"] if EVERY_MOMENT else ["sqlite"]
KILLED = sorted({("postgresql", "run"), *itertools.product(DATABASES, WRITERS)})


@pytest.fixture
def commands(tmp_path):
    book = write_csv(tmp_path / "book.csv", loans(90))
    rows = [{"period": 202512, **row} for row in rated(12, (3, 100), (4, 200))]
    return {
        "import book": ["import", "book", book, "--as-of", "2026-04-30"],
        "import registry": ["import", "registry", write_csv(tmp_path / "registry.csv", rows)],
        "run": ["run", "--as-of", "2026-03-31"],
        "close": ["close", "--month", "2026-02"],
        "prune": ["prune", "--keep-days", "0"],
    }


def start(bank, command, **how):
    return Child(["--home", bank.home, *command], **how)


def rehearse(make, command):
    """What a workspace holds before and after the command, and the command's moments."""
    bank = make()
    before = stored.content(bank.home)
    child = start(bank, command).end()
    assert child.status == 0, child.err
    after = stored.content(bank.home)
    assert after != before
    return before, after, child.moments


def assert_recovers(bank, command, before, after):
    """Returns whether the interrupted command had taken effect."""
    found = stored.content(bank.home)
    assert found in (before, after)
    stored.assert_archive_is_whole(bank.home)
    if not (found == after and command[0] == "restore"):  # which never overwrites its own result
        bank(*command)
        assert stored.leftovers(bank.home) == []
    assert stored.content(bank.home) == after
    stored.assert_archive_is_whole(bank.home)
    return found == after


def kill_throughout(make, command):
    before, after, moments = rehearse(make, command)
    outcomes = set()
    for number in telling_moments(moments):
        bank = make()
        assert start(bank, command, at=number, action=kill).end().status == -signal.SIGKILL
        outcomes.add(assert_recovers(bank, command, before, after))
    assert outcomes == {False, True}


@pytest.mark.parametrize(("database", "name"), KILLED)
def test_a_killed_command_stores_all_or_nothing(fresh, database, commands, name):
    kill_throughout(lambda: fresh(database), commands[name])


def test_a_night_killed_while_it_is_closed_is_in_the_database_whole_or_not_at_all(fresh):
    def copy():
        bank = fresh(empty=True)
        shutil.copytree(original.home, bank.home)
        return bank

    original = fresh()
    original.book("2026-04-10", loans(90))
    original.run("2026-04-10")
    kill_throughout(copy, ["close"])


@pytest.mark.parametrize("database", DATABASES)
def test_a_killed_init_leaves_a_whole_workspace_or_none(fresh, database):
    kill_throughout(lambda: fresh(database, empty=True), ["init", "--institution", "7"])


def test_a_killed_upgrade_leaves_one_schema_or_the_other(fresh, database, next_release):
    fresh(database)
    next_release()
    kill_throughout(lambda: fresh(database), ["upgrade"])


def test_an_upgrade_killed_in_the_middle_of_a_rebuild_loses_no_table(fresh, next_release):
    bank = fresh()
    before = stored.tables(bank.home)
    next_release()
    child = start(bank, ["upgrade"], at="ALTER TABLE _alembic_tmp_run", action=kill).end()
    assert child.status == -signal.SIGKILL
    assert stored.tables(bank.home) == before
    assert bank("upgrade", "--json").json["changed"]


@pytest.mark.parametrize("database", DATABASES)
def test_a_killed_restore_leaves_a_whole_workspace_or_none(fresh, database, tmp_path):
    fresh()("backup", "--output", tmp_path / "saved")
    kill_throughout(lambda: fresh(database, empty=True), ["restore", tmp_path / "saved"])


def test_a_killed_move_leaves_exactly_one_database_in_use(fresh, monkeypatch):
    def make():
        fresh("postgresql", empty=True)
        url, bank = os.environ[stored.URL], fresh()
        monkeypatch.setenv(stored.URL, url)
        return bank

    before, after, moments = rehearse(make, ["move-to-postgresql"])
    # The first removal is that of the SQLite file, once the copy has been committed.
    removal = moments.index("os.remove")
    for number in telling_moments(moments) if EVERY_MOMENT else (removal, removal + 1):
        bank = make()
        assert start(bank, ["move-to-postgresql"], at=number, action=kill).end().status == -9
        bank("status", status=1 if (bank.home / "previsor.db").exists() else 0)
        assert_recovers(bank, ["move-to-postgresql"], before, after)
        assert not list(bank.home.glob("previsor.db*"))


def test_a_killed_backup_is_whole_or_absent(fresh):
    for number in telling_moments(start(fresh(), ["backup"]).end().moments):
        bank = fresh()
        assert start(bank, ["backup"], at=number, action=kill).end().status == -signal.SIGKILL
        bank("backup")
        assert stored.leftovers(bank.home) == []
        for folder in (bank.home / "backups").iterdir():
            listed = json.loads((folder / "manifest.json").read_text())["files"]
            assert stored.files(folder / "files") == listed


def test_a_killed_report_shows_no_half_file_and_the_next_one_clears_up(fresh):
    importlib.import_module(
        "previsor.workflows.reports.provisioning"
    )  # once, and not in each child
    bank = fresh()
    folder = bank.home / "reports"
    command = ["report", "provisioning", "--month", "2026-01", "--output", folder / "january.pdf"]
    for at in range(len(start(bank, command).end().moments)) if EVERY_MOMENT else ["os.rename"]:
        for path in folder.iterdir():
            path.unlink()
        assert start(bank, command, at=at, action=kill).end().status == -signal.SIGKILL
        found = stored.visible(folder)
        assert EVERY_MOMENT or stored.leftovers(folder)
        bank(*command)
        whole = stored.files(folder)
        assert sorted(whole) == ["january-journal.csv", "january-loans.xlsx", "january.pdf"]
        assert found == whole if "january.pdf" in found else found.items() <= whole.items()


def test_a_run_killed_by_the_clock_stores_all_or_nothing(fresh, commands):
    began = time.monotonic()
    before, after, _ = rehearse(fresh, commands["run"])
    took = time.monotonic() - began
    for share in (0.3, 0.7):
        bank = fresh()
        child = start(bank, commands["run"])
        time.sleep(share * took)
        child.end(signal.SIGKILL)
        assert_recovers(bank, commands["run"], before, after)


def no_space():
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def limit_files_to(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def assert_says_space(child):
    assert child.status == 1
    assert "space" in child.err
    assert "Traceback" not in child.err


@pytest.mark.parametrize("name", ["import book", "import registry", "run", "close", "init"])
def test_with_the_disk_full_nothing_is_stored_and_the_message_says_why(fresh, commands, name):
    """The kernel refuses the writes, so this reaches SQLite's and Arrow's own code too."""
    command = commands.get(name, ["init", "--institution", "7"])
    bank = fresh(empty=name == "init")
    before = stored.content(bank.home)
    # The first stops the database from opening. The second stops its commit.
    for size in (2_000, 40_000):
        assert_says_space(start(bank, command, prepare=limit_files_to(size)).end())
        assert stored.content(bank.home) == before
    assert stored.leftovers(bank.home) == []
    bank(*command)
    assert stored.content(bank.home) != before
    stored.assert_archive_is_whole(bank.home)


def test_with_only_the_archives_disk_full_the_database_takes_nothing(fresh, commands):
    bank = fresh("postgresql")
    before = stored.tables(bank.home), stored.files(bank.home)
    for name in ("import book", "import registry", "run"):
        assert_says_space(start(bank, commands[name], prepare=limit_files_to(1_000)).end())
        assert_says_space(start(bank, commands[name], at="os.fsync", action=no_space).end())
    assert (stored.tables(bank.home), stored.files(bank.home)) == before


def test_an_upgrade_whose_backup_finds_no_room_does_not_begin(fresh, database, next_release):
    bank = fresh(database)
    before = stored.tables(bank.home)
    next_release()
    assert_says_space(start(bank, ["upgrade"], prepare=limit_files_to(200_000)).end())
    assert stored.tables(bank.home) == before
    assert list((bank.home / "backups").iterdir()) == []


def test_an_export_that_finds_no_room_leaves_the_earlier_file(fresh):
    bank = fresh("postgresql")
    for path in map(bank.scratch, (".csv", ".xlsx", ".parquet")):
        path.write_text("earlier")
        command = ["export", "loans", "--output", path]
        child = start(bank, command, prepare=limit_files_to(1_000)).end()
        assert_says_space(child)
        assert str(path) in child.err
        assert path.read_text() == "earlier"
    assert stored.leftovers(bank.folder) == []


def test_ctrl_c_stores_nothing_leaves_nothing_and_says_so(fresh, commands):
    bank = fresh()
    before = stored.tables(bank.home)

    def ctrl_c():
        signal.signal(signal.SIGINT, signal.default_int_handler)
        signal.raise_signal(signal.SIGINT)

    child = start(bank, commands["run"], at="os.rename", action=ctrl_c).end()
    assert (child.status, child.err.splitlines()[-1][:12]) == (130, "Interrupted.")
    assert stored.tables(bank.home) == before
    assert stored.leftovers(bank.home) == []


def drop_connections():
    """Only those to this test's own database."""
    with psycopg.connect(os.environ[stored.URL]) as db:
        db.execute(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity"
            " WHERE datname = current_database() AND pid <> pg_backend_pid()"
        )


def test_a_connection_lost_in_mid_run_loses_nothing(fresh, commands):
    bank = fresh("postgresql")
    before = stored.content(bank.home)
    # The first is just before the COPY of the results.
    for at in ("tempfile.mkstemp", "UPDATE run", "COMMIT"):
        child = start(bank, commands["run"], at=at, action=drop_connections).end()
        assert child.status == 1
        assert child.err.startswith("Error: The connection to the database postgresql://")
        assert len(child.err.splitlines()) == 1
        assert stored.content(bank.home) == before
    bank(*commands["run"])
    assert bank("verify", "--json").json["as_of"] == "2026-03-31"
