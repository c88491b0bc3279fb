"""Brings a workspace's database to this version's schema."""

from dataclasses import dataclass
from pathlib import Path

from previsor.engine import workspace
from previsor.engine.journal import rebuild_journal
from previsor.engine.workspace import Home
from previsor.errors import Notice
from previsor.language import say
from previsor.settings import Settings
from previsor.store import chain, database, journal, records
from previsor.store.migrate import check_foreign_keys, migrate
from previsor.workflows.admin.backup import take_backup
from previsor.workflows.admin.sealing import seal_existing


@dataclass(frozen=True)
class UpgradeSummary:
    changed: bool
    schema_before: str
    schema_now: str
    backup: Path | None
    notices: list[Notice]


def upgrade(*, backup_to: Path | str | None = None, home: Home = None) -> UpgradeSummary:
    """Back up, then migrate in one transaction. A current workspace is left alone."""
    folder, now = workspace.existing(home), database.SCHEMA_REVISION
    # The right to write is held from before the backup, so that the backup lacks nothing.
    with workspace.opened(folder, write=True, any_schema=True) as ws:
        before = database.require_schema(ws.db)
        if before == now:
            return UpgradeSummary(False, before, now, None, [])
        saved = take_backup(folder, ws.db.engine.url, backup_to)
        migrate(ws.db)
        linked = chain.linked_tables(ws.db)
        check_foreign_keys(ws.db)
        summary = say("Upgraded the schema from {before} to {now}", before=before, now=now)
        records.log(ws.db, "upgrade", summary, backup=saved.folder)
        differences = rebuild_journal(ws.db) if before < journal.FIRST_REVISION else []
        of_sealing = seal_existing(ws, linked)  # last, so that it covers all the above
    notices = [*saved.notices, *differences, *of_sealing, *_hints(ws.settings)]
    return UpgradeSummary(True, before, now, saved.folder, notices)


def _hints(settings: Settings) -> list[Notice]:
    if "every_night_in_database" in settings.retention.model_fields_set:
        return []
    message = say(
        "This workspace still keeps every night's detail in the database. If nobody queries the"
        " nights between month ends, set every_night_in_database = false under [retention] in"
        " previsor.toml: they will run faster and take far less disk."
    )
    return [Notice("every_night_in_database", message)]
