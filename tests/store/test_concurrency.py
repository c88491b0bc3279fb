import signal
from contextlib import contextmanager

from previsor.engine.workspace import read_only
from tests.faults.processes import Child, pause
from tests.support import stored


@contextmanager
def run_about_to_commit(bank):
    child = Child(["--home", bank.home, "run"], at="COMMIT", action=pause).wait_until_paused()
    try:
        yield
    finally:
        assert child.end().status == 0, child.err


def never_wait(bank):
    path = bank.home / "previsor.toml"
    path.write_text(path.read_text().replace("# wait_seconds = 30", "wait_seconds = 0"))


def test_during_a_run_readers_see_what_was_there_and_writers_are_refused(fresh, database):
    bank = fresh(database)
    never_wait(bank)
    before = stored.exports(bank)
    with run_about_to_commit(bank):
        assert bank("status", "--json").json["runs"] == 3
        assert stored.exports(bank) == before
        for command in ("verify", "backup", "prune --dry-run", "log"):
            bank(*command.split())
        for command in ("run", "close", "prune", "upgrade"):
            assert "Another Previsor command is writing" in bank(command, status=1).err
    assert bank("status", "--json").json["runs"] == 4
    stored.assert_archive_is_whole(bank.home)


def test_the_same_run_twice_at_once_waits_and_is_stored_once(fresh, database):
    bank = fresh(database)
    with run_about_to_commit(bank):
        second = Child(["--home", bank.home, "run"])
    assert second.end().status == 0, second.err
    assert "INSERT INTO run" not in second.moments
    assert stored.sql(bank.home, "SELECT count(*) FROM run") == [(4,)]


def test_two_inits_at_once_make_one_workspace(fresh, database):
    bank = fresh(database, empty=True)
    both = [Child(["--home", bank.home, "init", "--institution", "7"]) for _ in range(2)]
    assert [(child.end().status, child.err) for child in both] == [(0, "")] * 2
    assert [each["action"] for each in bank("log", "--json").json] == ["init"]


def test_a_reader_keeps_its_snapshot_while_a_run_commits(fresh, database):
    bank = fresh(database)
    with run_about_to_commit(bank):
        opened = read_only(bank.home)
        db = opened.__enter__().db
    assert db.exec_driver_sql("SELECT count(*) FROM run").scalar() == 3
    opened.__exit__(None, None, None)


def test_the_unfinished_file_of_a_living_command_is_left_and_that_of_a_dead_one_removed(fresh):
    bank = fresh()
    command = ["export", "loans", "--output", bank.folder / "loans.csv"]
    child = Child(["--home", bank.home, *command], at="os.rename", action=pause).wait_until_paused()
    try:
        bank(*command)
        assert len(stored.leftovers(bank.folder)) == 1
    finally:
        child.end(signal.SIGKILL)
    bank.export("debtors")
    assert stored.leftovers(bank.folder) == []
