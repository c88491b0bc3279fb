import json
import os
import shutil

import pytest

from tests.faults.processes import Child, pause
from tests.support import stored
from tests.support.history import loans


@pytest.fixture
def saved(fresh, tmp_path):
    fresh()("backup", "--output", tmp_path / "saved")
    return tmp_path / "saved"


def edit_manifest(saved, change):
    manifest = json.loads((saved / "manifest.json").read_text())
    change(manifest)
    (saved / "manifest.json").write_text(json.dumps(manifest))


@pytest.mark.parametrize("target", ["sqlite", "postgresql"])
def test_a_backup_of_either_database_restores_to_either_with_identical_exports(
    fresh, database, target
):
    bank = fresh(database)
    exported, log = stored.exports(bank), bank("log", "--json").json
    archive = stored.visible(bank.home / "archive")
    folder = bank("backup", "--json").json["folder"]

    other = fresh(target, empty=True)
    other("restore", folder)
    assert stored.exports(other) == exported
    assert stored.visible(other.home / "archive") == archive
    *earlier, last = other("log", "--json").json
    assert (earlier, last["action"]) == (log, "restore")
    other("verify", "--as-of", "2026-01-31")
    assert other.run("2026-03-31")["run_id"] == 4
    if target == "sqlite":
        assert other.sql("PRAGMA journal_mode") == [("wal",)]


def test_every_value_survives_a_journey_through_postgresql(fresh, saved, tmp_path):
    bank = fresh("postgresql", empty=True)
    bank("restore", saved)
    bank("backup", "--output", tmp_path / "again")
    before, after = (stored.tables(each / "files") for each in (saved, tmp_path / "again"))
    for grown in ("event", "chain_link"):  # by the restore itself
        assert set(before.pop(grown)) < set(after.pop(grown))
    assert after == before


def test_the_manifest_gives_the_hash_of_every_file(saved):
    manifest = json.loads((saved / "manifest.json").read_text())
    assert manifest["files"] == stored.files(saved / "files")
    assert {"previsor.db", "previsor.toml", "rulebook.toml"} < manifest["files"].keys()


def test_a_backup_is_of_one_moment_although_work_goes_on(fresh, database, tmp_path):
    bank = fresh(database)
    exported = stored.exports(bank, "2026-02-10")
    command = ["--home", bank.home, "backup", "--output", tmp_path / "saved"]
    child = Child(command, at="os.rename", action=pause).wait_until_paused()
    try:
        bank.book("2026-04-30", loans(5))
        assert "files stay" in bank("prune", "--keep-days", "0").err
        assert "being backed up" in bank("backup", status=1).err
    finally:
        assert child.end().status == 0, child.err
    assert bank("prune", "--json").json["files"] == 3

    other = fresh(empty=True)
    other("restore", tmp_path / "saved")
    assert other("status", "--json").json["latest_book"]["as_of"] == "2026-03-31"
    assert stored.exports(other, "2026-02-10") == exported


def test_rulebooks_that_the_settings_name_are_saved_or_else_pointed_out(fresh, tmp_path):
    bank = fresh()
    (bank.home / "what if").mkdir()
    for path in (bank.home / "what if" / "strict.toml", bank.folder / "outside.toml"):
        path.write_text("# stricter")
    (bank.home / "previsor.toml").write_text(
        '[institution]\ncode = "7"\n[scenarios.standing]\n'
        'a = { rulebook = "what if/strict.toml" }\nb = { rulebook = "../outside.toml" }\n'
    )
    assert "../outside.toml" in bank("backup", "--output", tmp_path / "saved").err
    other = fresh(empty=True)
    other("restore", tmp_path / "saved")
    assert (other.home / "what if" / "strict.toml").read_text() == "# stricter"
    assert not (other.folder / "outside.toml").exists()


def test_a_damaged_workspace_is_saved_as_far_as_it_can_be_and_the_command_fails(fresh):
    bank = fresh()
    missing, altered, *_ = sorted((bank.home / "archive" / "books").iterdir())
    missing.unlink()
    altered.write_bytes(b"x")
    done = bank("backup", "--json", status=1).json
    assert done["damaged"] == [f"archive/books/{each.name}" for each in (missing, altered)]
    assert missing.name in fresh(empty=True)("restore", done["folder"]).err


def test_a_damaged_page_of_the_database_is_noticed(fresh):
    bank = fresh()
    [(page,)] = bank.sql("SELECT rootpage FROM sqlite_master WHERE name = 'loan'")
    [(size,)] = bank.sql("PRAGMA page_size")
    with (bank.home / "previsor.db").open("r+b") as file:
        file.seek((page - 1) * size)
        file.write(bytes(size))
    assert bank("backup", "--json", status=1).json["damaged"] == ["previsor.db"]


def test_a_backup_overwrites_nothing_and_is_no_workspace_itself(fresh, saved):
    bank, before = fresh(), stored.files(saved)
    assert "left as it is" in bank("backup", "--output", saved, status=1).err
    assert "archive" in bank("backup", "--output", bank.home / "archive" / "b", status=1).err
    assert bank("backup").out != bank("backup").out
    bank.home = saved
    assert "not a Previsor workspace" in bank("status", status=1).err
    assert "inside the backup" in bank("restore", saved, status=1).err
    assert stored.files(saved) == before


DAMAGE = {
    "is not what was backed up": lambda saved: os.truncate(saved / "files" / "previsor.db", 9),
    "is missing": lambda saved: shutil.rmtree(saved / "files" / "archive" / "runs"),
    "is not a backup": lambda saved: (saved / "manifest.json").unlink(),
    "is damaged": lambda saved: os.truncate(saved / "manifest.json", 50),
    "not listed": lambda saved: edit_manifest(saved, lambda m: m["files"].pop("previsor.db")),
    "leads out": lambda saved: edit_manifest(saved, lambda m: m["files"].update({"../x": "0"})),
    "newer version": lambda saved: edit_manifest(saved, lambda m: m.update(format=2, more=1)),
    "schema 9999": lambda saved: edit_manifest(saved, lambda m: m.update(schema_revision="9999")),
}


@pytest.mark.parametrize("message", DAMAGE)
def test_a_backup_that_cannot_be_trusted_restores_nothing(fresh, saved, message):
    DAMAGE[message](saved)
    bank = fresh(empty=True)
    assert message in bank("restore", saved, status=1).err
    assert stored.files(bank.folder) == {}


def test_a_restore_overwrites_neither_a_workspace_nor_the_remains_of_one(fresh, saved):
    bank = fresh()
    for name in ("previsor.toml", "previsor.db"):
        before = stored.files(bank.home)
        assert f"already has {name}" in bank("restore", saved, status=1).err
        assert stored.files(bank.home) == before
        (bank.home / name).unlink()


def test_a_restore_does_not_take_over_the_database_that_was_backed_up(fresh, tmp_path):
    bank = fresh("postgresql")
    before, folder = stored.tables(bank.home), bank("backup", "--json").json["folder"]
    home, bank.home = bank.home, tmp_path / "drill"
    for _attempt in range(2):
        assert "already holds a workspace" in bank("restore", folder, status=1).err
    assert stored.tables(home) == before
