"""Brings a database to the current schema."""

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection

from previsor import resources


def migrate(db: Connection) -> None:
    """Open `db` without foreign keys: with them, rebuilding a table deletes its children."""
    config = Config()
    config.set_main_option("script_location", str(resources.MIGRATIONS).replace("%", "%%"))
    config.attributes["connection"] = db
    command.upgrade(config, "head")
