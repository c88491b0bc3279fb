"""Runs migrations on the caller's connection, or from `alembic` on the current workspace."""

from typing import Literal

from alembic import context
from sqlalchemy import Connection

from previsor.engine import workspace
from previsor.store import database
from previsor.store.tables import Instant, whole_schema


def _render(kind: str, item: object, _context: object) -> str | Literal[False]:
    """A migration must not import our types, which may change after it is released."""
    return "sa.DateTime()" if kind == "type" and isinstance(item, Instant) else False


def _migrate(db: Connection) -> None:
    context.configure(
        connection=db, target_metadata=whole_schema(), render_as_batch=True, render_item=_render
    )
    context.run_migrations()


if given := context.config.attributes.get("connection"):
    _migrate(given)
else:
    url = workspace.database_url(workspace.locate(None))
    with database.transaction(url, write=True, foreign_keys=False) as opened:
        _migrate(opened)
