"""Takes a folder for the demo, without ever costing anyone their own data."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from previsor.engine import workspace
from previsor.errors import PrevisorError
from previsor.files import PARTIAL_SUFFIX, read_text, written_whole
from previsor.language import say
from previsor.settings.file import load_settings

# Marks a demo's folder from the first moment. Once the demo is finished, it lists its imports.
MARKER_FILE = ".previsor-demo"
LOCK_FILE = ".previsor-demo.lock"
URL_VARIABLE = "PREVISOR_DATABASE_URL"
_USER = "PREVISOR_USER"


@contextmanager
def claimed(folder: Path) -> Iterator[None]:
    """Clear away an earlier demo's workspace. Any other file in a demo's folder stays."""
    _require_free(folder)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    (folder / MARKER_FILE).touch()
    lock = FileLock(folder / LOCK_FILE)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise PrevisorError(
            say(
                "Another demo is being built in {folder}. Wait for it, or choose another folder.",
                folder=folder,
            )
        ) from None
    try:
        _clear(folder)
        _mark(folder, set())
        yield
        _mark(folder, _imports(folder))
    finally:
        lock.release()


@contextmanager
def own_environment() -> Iterator[bool]:
    """Keep made-up data out of a real database, and made-up closings off a real person's name.

    Yields whether a database URL was set aside.
    """
    saved = {name: os.environ.pop(name) for name in (URL_VARIABLE, _USER) if name in os.environ}
    os.environ[_USER] = "demo"
    try:
        yield bool(saved.get(URL_VARIABLE))
    finally:
        del os.environ[_USER]
        os.environ.update(saved)


def _require_free(folder: Path) -> None:
    if not folder.exists():
        return
    if not folder.is_dir():
        fault: str = say("{folder} is a file", folder=folder)
    elif not (folder / MARKER_FILE).exists():
        fault = (
            say("{folder} holds something other than a demo", folder=folder)
            if any(folder.iterdir())
            else ""
        )
    else:
        fault = (
            say("{folder} was a demo, but now holds other data", folder=folder)
            if _has_other_data(folder)
            else ""
        )
    if fault:
        raise PrevisorError(
            say("{fault}, and was left as it is. Give the demo a new or empty folder.", fault=fault)
        )


def _has_other_data(folder: Path) -> bool:
    settings = folder / workspace.SETTINGS_FILE
    if settings.exists() and not load_settings(settings).institution.synthetic:
        return True
    own = set(read_text(folder / MARKER_FILE).splitlines())
    return bool(own and _imports(folder) - own)


def _mark(folder: Path, imports: set[str]) -> None:
    with written_whole(folder / MARKER_FILE) as partial:
        partial.write_text("\n".join(sorted(imports)), "utf-8")


def _imports(folder: Path) -> set[str]:
    archive = folder / workspace.ARCHIVE_FOLDER
    return {
        path.name for kind in ("books", "registry") for path in archive.glob(f"{kind}/*.parquet")
    }


def _clear(folder: Path) -> None:
    # The settings go first: without them, what is left is no workspace.
    names = [workspace.SETTINGS_FILE, workspace.RULEBOOK_FILE]
    names += [workspace.DATABASE_FILE + suffix for suffix in ("", "-wal", "-shm")]
    names += [workspace.ARCHIVE_FOLDER]
    for path in [*(folder / name for name in names), *folder.glob(f"*/.*{PARTIAL_SUFFIX}")]:
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
