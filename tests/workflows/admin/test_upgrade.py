from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import create_engine, inspect

from previsor import resources
from previsor.engine.workspace import read_only
from previsor.store.database import SCHEMA_REVISION
from previsor.store.tables import whole_schema
from tests.support import stored


def test_the_migrations_give_exactly_the_tables_that_the_program_defines(fresh, database):
    with read_only(fresh(database).home) as ws:
        context = MigrationContext.configure(ws.db, opts={"compare_server_default": True})
        assert compare_metadata(context, whole_schema()) == []
        # Alembic compares neither of the following.
        keys = inspect(ws.db).get_multi_pk_constraint()
        for name, table in whole_schema().tables.items():
            assert keys[None, name]["constrained_columns"] == table.primary_key.columns.keys()
        if database == "sqlite":
            with create_engine("sqlite://").connect() as defined:
                whole_schema().create_all(defined)
                query = "SELECT name FROM sqlite_master WHERE sql LIKE '%WITHOUT ROWID%'"
                assert set(ws.db.exec_driver_sql(query)) == set(defined.exec_driver_sql(query))


def test_the_program_expects_the_last_migration():
    assert ScriptDirectory(str(resources.MIGRATIONS)).get_heads() == [SCHEMA_REVISION]


def test_with_nothing_to_do_it_says_so_and_takes_no_backup(fresh):
    bank = fresh()
    before = stored.files(bank.home)
    assert "Nothing to do" in bank("upgrade").out
    assert stored.files(bank.home) == before


def test_an_upgrade_keeps_every_row_and_its_backup_can_be_restored(fresh, database, next_release):
    bank = fresh(database)
    before, exported = stored.tables(bank.home), stored.exports(bank)
    later = next_release()
    assert "previsor upgrade" in bank("status", status=1).err

    done = bank("upgrade", "--json").json
    assert (done["schema_before"], done["schema_now"]) == (SCHEMA_REVISION, later)
    after = stored.tables(bank.home)
    changed = {name for name in after if after[name] != before.get(name)}
    assert changed == {"alembic_version", "chain_link", "event", "remark", "run"}
    assert stored.sql(bank.home, "SELECT approved FROM run") == [("yes",)] * 3
    assert stored.exports(bank) == exported
    assert Path(done["backup"]).parent == bank.home / "backups"

    older = fresh(database, empty=True)
    assert "previsor upgrade" in older("restore", done["backup"]).err
    assert stored.tables(older.home) == before
    older("upgrade")
    assert stored.exports(older) == exported


def test_tables_and_rows_of_a_later_release_are_copied_too(fresh, next_release):
    bank = fresh("postgresql")
    next_release()
    bank("upgrade")
    stored.sql(bank.home, "INSERT INTO remark VALUES (2)")
    folder = bank("backup", "--json").json["folder"]
    other = fresh(empty=True)
    other("restore", folder)
    assert other.sql("SELECT id FROM remark") == [(1,), (2,)]


@pytest.mark.parametrize("fault", ["DELETE FROM book", "SELECT * FROM nowhere"])
def test_a_migration_that_fails_or_breaks_a_reference_is_undone(
    fresh, database, next_release, fault
):
    bank = fresh(database)
    before = stored.tables(bank.home)
    next_release(f'\n    op.drop_table("price_index")\n    op.execute("{fault}")\n')
    assert fault.split()[-1] in bank("upgrade", status=1).err
    assert stored.tables(bank.home) == before


def test_a_database_from_a_newer_version_is_refused_untouched(fresh, database):
    bank = fresh(database)
    stored.sql(bank.home, "UPDATE alembic_version SET version_num = '9999'")
    before, rows = stored.visible(bank.home), stored.tables(bank.home)
    commands = ["status", "run", "close", "verify", "upgrade", "backup", "prune"]
    for command in [*commands, "init --institution 7"]:
        assert "newer version" in bank(*command.split(), status=1).err
    assert (stored.visible(bank.home), stored.tables(bank.home)) == (before, rows)

    with (bank.home / "previsor.toml").open("a") as settings:
        settings.write("[added_later]\n")
    assert "newer version" in bank("status", status=1).err
