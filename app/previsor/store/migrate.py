"""Brings a database to the current schema."""

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection

from previsor import resources
from previsor.errors import PrevisorError
from previsor.language import say


def migrate(db: Connection, revision: str = "head") -> None:
    """Open `db` without foreign keys: with them, rebuilding a table deletes its children."""
    config = Config()
    config.set_main_option("script_location", str(resources.MIGRATIONS).replace("%", "%%"))
    config.attributes["connection"] = db
    command.upgrade(config, revision)


def check_foreign_keys(db: Connection) -> None:
    """For work done without them. PostgreSQL never stops checking its own."""
    if db.dialect.name != "sqlite":
        return
    if broken := db.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise PrevisorError(
            say(
                "Table {table} would refer to rows missing from {parent}, so nothing was changed."
                " Keep using the version of Previsor that you had, and report this.",
                table=broken.table,
                parent=broken.parent,
            )
        )
