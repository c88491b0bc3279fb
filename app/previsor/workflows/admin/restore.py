"""Makes a new workspace from a backup."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from sqlalchemy import URL

from previsor import layout, progress
from previsor.engine import workspace
from previsor.engine.workspace import Home
from previsor.errors import AlteredError, Notice, PrevisorError
from previsor.files import copy_whole, make_folder, publish, scratch_folder, sha256_of
from previsor.language import say
from previsor.store import database, records, transfer
from previsor.store.archive import Archive
from previsor.store.manifest import FILES_FOLDER, Manifest, read_manifest
from previsor.workflows.admin.backup import damage_notices

# Says that what the folder holds is an unfinished restore of this very backup.
_UNFINISHED = ".restoring-{}"


@dataclass(frozen=True)
class RestoreSummary:
    home: Path
    institution: str
    database: str
    taken_at: datetime
    files: int
    notices: list[Notice]


def restore(backup: Path | str, *, home: Home = None) -> RestoreSummary:
    """Restore into a folder that is no workspace: on PostgreSQL if its URL is set, else SQLite.

    A backup of either database restores to either.
    """
    source, folder = Path(backup).expanduser().resolve(), workspace.locate(home)
    manifest, url = read_manifest(source), workspace.postgres_url()
    database.require_known(manifest.schema_revision)
    marker = folder / _UNFINISHED.format(manifest.files[layout.DATABASE_FILE][:16])
    _require_free(source, folder, manifest, url, resumed=marker.exists())
    with scratch_folder(folder) as staged:
        _stage(source, manifest, staged)
        _record(staged, manifest)
        marker.touch(mode=0o600)
        if url:
            _load(staged, url)
        _put_in_place(staged, folder, manifest, url)
    marker.unlink()
    notices = [
        *damage_notices(manifest),
        *database.location_notices(workspace.database_url(folder)),
    ]
    if manifest.schema_revision != database.SCHEMA_REVISION:
        message = say(
            "The backup is from an earlier version of Previsor. Run `previsor upgrade` next."
        )
        notices.append(Notice("upgrade_needed", message))
    return RestoreSummary(
        home=folder,
        institution=manifest.institution,
        database=database.describe(workspace.database_url(folder)),
        taken_at=manifest.created_at,
        files=len(manifest.files),
        notices=notices,
    )


def _require_free(
    source: Path, folder: Path, manifest: Manifest, url: URL | None, resumed: bool
) -> None:
    if folder.is_relative_to(source):
        raise PrevisorError(
            say(
                "{folder} is inside the backup. Give another folder with --home DIR.", folder=folder
            )
        )
    names = [layout.SETTINGS_FILE]
    names += [] if resumed else [*layout.DATABASE_FILES, layout.ARCHIVE_FOLDER, *manifest.files]
    if taken := next((name for name in names if (folder / name).exists()), None):
        raise PrevisorError(
            say(
                "{folder} already has {taken}, and a restore overwrites nothing. Give a new folder"
                " with --home DIR.",
                folder=folder,
                taken=taken,
            )
        )
    if url and not resumed:
        with database.transaction(url, write=False) as db:
            if database.schema_revision(db):
                raise transfer.not_empty(db)
            database.require_utf8(db)


def _stage(source: Path, manifest: Manifest, staged: Path) -> None:
    """It is the copies that are checked: they are what will be used."""
    with progress.step(say("Checking and copying files"), len(manifest.files)) as advance:
        for name, sha256 in manifest.files.items():
            original = source / FILES_FOLDER / name
            if original.is_file():
                copy_whole(original, staged / name)
            if not (original.is_file() and sha256_of(staged / name) == sha256):
                raise AlteredError(
                    say(
                        "{original} is missing, or is not what was backed up. Nothing was"
                        " restored. Use another copy of this backup, or another backup.",
                        original=original,
                    )
                )
            advance(1)


def _record(staged: Path, manifest: Manifest) -> None:
    """The log of an older schema is not ours to write."""
    if manifest.schema_revision == database.SCHEMA_REVISION:
        url = database.sqlite_url(staged / layout.DATABASE_FILE)
        with database.transaction(url, write=True) as db:
            records.log(
                db,
                "restore",
                say(
                    "Restored the backup of {created_at:%Y-%m-%d %H:%M} UTC",
                    created_at=manifest.created_at,
                ),
            )


def _load(staged: Path, url: URL) -> None:
    with (
        database.transaction(database.sqlite_url(staged / layout.DATABASE_FILE), write=False) as db,
        database.transaction(url, write=True) as target,
    ):
        transfer.copy_unless_copied(db, target)


def _put_in_place(staged: Path, folder: Path, manifest: Manifest, url: URL | None) -> None:
    for name in layout.DATABASE_FILES:  # an unfinished restore's
        (folder / name).unlink(missing_ok=True)
    held_back = {layout.SETTINGS_FILE, *([layout.DATABASE_FILE] if url else [])}
    for name in sorted(manifest.files.keys() - held_back):
        make_folder((folder / name).parent)
        publish(staged / name, folder / name)
    make_folder(folder / layout.REPORTS_FOLDER)
    with database.transaction(workspace.database_url(folder), write=False) as db:
        archive = Archive(folder / layout.ARCHIVE_FOLDER, db)
        archive.sweep()
        archive.mark()
    # Last, because this file is what makes the folder a workspace.
    publish(staged / layout.SETTINGS_FILE, folder / layout.SETTINGS_FILE)
