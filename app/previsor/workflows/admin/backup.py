"""Takes a consistent copy of a workspace while it is in use."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from os.path import normpath
from pathlib import Path

from filelock import FileLock, Timeout
from sqlalchemy import URL

from previsor import clock, layout, progress
from previsor.engine import workspace
from previsor.engine.workspace import Home, Workspace
from previsor.errors import Notice, PrevisorError
from previsor.files import (
    copy_whole,
    make_folder,
    publish,
    read_toml,
    scratch_folder,
    sha256_of,
    written_whole,
)
from previsor.language import say
from previsor.store import database, transfer
from previsor.store.manifest import FILES_FOLDER, MANIFEST_FILE, Manifest
from previsor.version import __version__

_LOCK_FILE = ".backup.lock"


@dataclass(frozen=True)
class BackupSummary:
    folder: Path
    schema_revision: str
    files: int
    bytes: int
    damaged: list[str]  # what was already missing or altered in the workspace
    notices: list[Notice]


def backup(output: Path | str | None = None, *, home: Home = None) -> BackupSummary:
    """Write a new folder, by default under the workspace's `backups`. It appears only if whole."""
    folder = workspace.existing(home)
    return take_backup(folder, workspace.database_url(folder), output)


def take_backup(folder: Path, url: URL, given: Path | str | None) -> BackupSummary:
    # The lock comes before the snapshot, so that no file of the snapshot can be pruned.
    with files_held(folder), workspace.opened(folder, write=False, url=url, any_schema=True) as ws:
        output = Path(given or dated_folder(folder / layout.BACKUPS_FOLDER)).expanduser().resolve()
        _require_free(ws, output)
        with scratch_folder(output.parent) as scratch:
            draft = scratch / "backup"
            manifest, notices = _copy(ws, draft / FILES_FOLDER)
            with written_whole(draft / MANIFEST_FILE) as partial:
                partial.write_text(manifest.model_dump_json(indent=2) + "\n", "utf-8")
            publish(draft, output)
    size = sum((output / FILES_FOLDER / name).stat().st_size for name in manifest.files)
    return BackupSummary(
        folder=output,
        schema_revision=manifest.schema_revision,
        files=len(manifest.files),
        bytes=size,
        damaged=list(manifest.damaged),
        notices=[*notices, *damage_notices(manifest)],
    )


@contextmanager
def files_held(folder: Path) -> Iterator[None]:
    """Held by whoever is copying the archive's files, or removing some."""
    lock = FileLock(folder / _LOCK_FILE, mode=0o600)
    try:
        lock.acquire(timeout=1)
    except Timeout:
        raise database.BusyError(
            say(
                "This workspace is being backed up or pruned. Nothing was changed: repeat the"
                " command when that has finished."
            )
        ) from None
    try:
        yield
    finally:
        lock.release()


def damage_notices(manifest: Manifest) -> Iterator[Notice]:
    for name in manifest.damaged:
        message = say(
            "{name} was already missing or damaged when the backup was taken. Recover it from an"
            " earlier backup, and keep that one.",
            name=name,
        )
        yield Notice("backup_of_damage", message, {"file": name})


def dated_folder(parent: Path, prefix: str = "") -> Path:
    stamp = f"{prefix}{clock.now():%Y-%m-%dT%H%M%SZ}"
    names = (f"{stamp}-{number}" if number > 1 else stamp for number in count(1))
    paths = (parent / name for name in names)
    return next(path for path in paths if not path.exists())


def _require_free(ws: Workspace, output: Path) -> None:
    if output.is_relative_to(ws.archive.root.resolve()):
        raise PrevisorError(
            say("{output} is inside the archive. Give the backup another folder.", output=output)
        )
    if output.exists() and (not output.is_dir() or any(output.iterdir())):
        raise PrevisorError(
            say("{output} exists, and was left as it is. Give a new folder's name.", output=output)
        )


def _copy(ws: Workspace, target: Path) -> tuple[Manifest, list[Notice]]:
    """One damaged file does not stop the rest from being saved."""
    make_folder(target)
    created_at, stored = clock.now(), target / layout.DATABASE_FILE
    rulebooks, notices = _rulebooks(ws.home)
    registered = {
        f"{layout.ARCHIVE_FOLDER}/{name}": sha256
        for name, sha256 in ws.archive.registered().items()
    }
    names, hashes = [layout.SETTINGS_FILE, *rulebooks, *registered], {}
    with progress.step(say("Copying files"), len(names)) as advance:
        for name in names:
            if (ws.home / name).is_file():
                copy_whole(ws.home / name, target / name)
                hashes[name] = sha256_of(target / name)
            advance(1)
    damaged = [
        name
        for name in names
        if name not in hashes or registered.get(name, hashes[name]) != hashes[name]
    ]
    with scratch_folder(target) as scratch:
        transfer.snapshot(ws.db, scratch / stored.name)
        publish(scratch / stored.name, stored)
    damaged += [] if transfer.is_sound(stored) else [layout.DATABASE_FILE]
    manifest = Manifest(
        created_at=created_at,
        program_version=__version__,
        schema_revision=database.require_schema(ws.db),
        institution=ws.settings.institution.code,
        files={layout.DATABASE_FILE: sha256_of(stored), **hashes},
        damaged=tuple(damaged),
    )
    return manifest, notices


def _rulebooks(folder: Path) -> tuple[list[str], list[Notice]]:
    """The bank's own, and every other that the settings name, such as a scenario's."""
    inside, notices = [layout.RULEBOOK_FILE], []
    for text in dict.fromkeys(_toml_names(read_toml(folder / layout.SETTINGS_FILE))):
        path = Path(normpath(folder / Path(text).expanduser()))
        if path.is_relative_to(folder) and path.is_file():
            inside.append(path.relative_to(folder).as_posix())
        else:
            message = say(
                "The settings name {text}, which is not a file inside the workspace, so it is not"
                " in the backup.",
                text=text,
            )
            notices.append(Notice("not_backed_up", message, {"file": text}))
    return list(dict.fromkeys(inside)), notices


def _toml_names(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        for each in value:
            yield from _toml_names(each)
    elif isinstance(value, str) and value.lower().endswith(".toml"):
        yield value
