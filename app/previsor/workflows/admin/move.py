"""Moves a workspace's database from SQLite into PostgreSQL."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from previsor import layout
from previsor.domain.money import pesos
from previsor.engine import workspace
from previsor.engine.workspace import Home, Workspace
from previsor.errors import Notice, PrevisorError
from previsor.files import InUseError, written_whole
from previsor.language import say
from previsor.store import database, records, transfer
from previsor.workflows.admin.backup import take_backup


@dataclass(frozen=True)
class MoveSummary:
    changed: bool  # False where the workspace was on PostgreSQL already
    database: str
    backup: Path | None
    rows: dict[str, int]  # by table
    provision: Decimal | None  # a control total: that of every loan in every run with detail
    notices: list[Notice]


def move_to_postgresql(*, backup_to: Path | str | None = None, home: Home = None) -> MoveSummary:
    """Back up, copy into the empty database of PREVISOR_DATABASE_URL, check, and remove SQLite's.

    Until that file is gone it is the workspace's database, and no command uses the other.
    """
    folder, url = workspace.existing(home), workspace.postgres_url()
    if url is None:
        raise PrevisorError(
            say(
                "Set PREVISOR_DATABASE_URL to an empty PostgreSQL database, as"
                " postgresql://user:password@host/database, and repeat the command."
            )
        )
    path = folder / layout.DATABASE_FILE
    if not path.is_file() or database.moved_marker(path).exists():
        with workspace.opened(folder, write=True, url=url):
            _remove_sqlite(folder)
        return MoveSummary(False, database.describe(url), None, {}, None, [])
    with workspace.opened(folder, write=True, url=database.sqlite_url(path)) as ws:
        with database.transaction(url, write=True) as target:
            # This entry reaches PostgreSQL in the copy. SQLite's transaction is never committed.
            records.log(
                ws.db,
                "move",
                say("Moved the database to {database}", database=database.describe(url)),
            )
            totals = transfer.copy_unless_copied(ws.db, target)
            saved = take_backup(folder, ws.db.engine.url, backup_to)
        notices = [*saved.notices, *_left_behind(ws, totals)]
        # Windows deletes no open file. This keeps writers out between the lock and the removal.
        with written_whole(database.moved_marker(path)):
            pass
        ws.db.rollback()
    _remove_sqlite(folder)
    return MoveSummary(
        changed=True,
        database=database.describe(url),
        backup=saved.folder,
        rows={name: each[transfer.ROWS] for name, each in totals.items()},
        provision=pesos(totals["loan_result"]["provision"]),
        notices=notices,
    )


def _remove_sqlite(folder: Path) -> None:
    path = folder / layout.DATABASE_FILE
    try:
        for name in layout.DATABASE_FILES:
            (folder / name).unlink(missing_ok=True)
    except PermissionError as error:
        raise InUseError(
            say(
                "The data is on PostgreSQL, but another program has {path} open. Close it, stop"
                " the scheduler, and repeat the command.",
                path=path,
            )
        ) from error
    database.moved_marker(path).unlink(missing_ok=True)


def _left_behind(ws: Workspace, copied: transfer.Totals) -> list[Notice]:
    others = database.table_and_view_names(ws.db) - {*copied, "alembic_version"}
    if not others:
        return []
    names = ", ".join(sorted(others))
    message = say(
        "These tables and views are not Previsor's, and are only in the backup: {names}.",
        names=names,
    )
    return [Notice("tables_not_moved", message, {"tables": names})]
