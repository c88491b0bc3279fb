"""Finds a workspace and opens one transaction on it."""

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from sqlalchemy import URL, Connection

from previsor import clock
from previsor.errors import PrevisorError
from previsor.settings import Settings
from previsor.settings.file import load_settings
from previsor.store import database
from previsor.store.archive import Archive

SETTINGS_FILE = "previsor.toml"
RULEBOOK_FILE = "rulebook.toml"
DATABASE_FILE = "previsor.db"
ARCHIVE_FOLDER = "archive"
REPORTS_FOLDER = "reports"

Home = Path | str | None


@dataclass(frozen=True)
class Workspace:
    home: Path
    settings: Settings
    db: Connection
    archive: Archive

    def today(self) -> date:
        return clock.today(self.settings.institution.timezone)


def locate(home: Home) -> Path:
    return Path(home or os.environ.get("PREVISOR_HOME") or ".").expanduser().resolve()


def is_meant(home: Home) -> bool:
    """Whether the user named a workspace, or is standing in one."""
    return bool(home or os.environ.get("PREVISOR_HOME")) or Path(SETTINGS_FILE).is_file()


def existing(home: Home) -> Path:
    folder = locate(home)
    if not (folder / SETTINGS_FILE).is_file():
        raise PrevisorError(
            f"{folder} is not a Previsor workspace: it has no {SETTINGS_FILE}. Point to one with"
            " --home DIR or PREVISOR_HOME, or create one with `previsor init --institution CODE`."
        )
    return folder


def database_url(folder: Path) -> URL:
    if setting := os.environ.get("PREVISOR_DATABASE_URL"):
        return database.postgres_url(setting)
    if not (folder / DATABASE_FILE).is_file():
        raise PrevisorError(
            f"{folder / DATABASE_FILE} is missing. If this workspace is on PostgreSQL, set"
            " PREVISOR_DATABASE_URL; otherwise restore it from a backup."
        )
    return database.sqlite_url(folder / DATABASE_FILE)


def reading(home: Home) -> AbstractContextManager[Workspace]:
    """A snapshot, which works while another command writes."""
    return _opened(home, write=False)


def writing(home: Home) -> AbstractContextManager[Workspace]:
    """The one transaction that may write: all of it is stored, or none."""
    return _opened(home, write=True)


@contextmanager
def _opened(home: Home, write: bool) -> Iterator[Workspace]:
    folder = existing(home)
    settings = load_settings(folder / SETTINGS_FILE)
    wait = settings.processing.wait_seconds
    with database.transaction(database_url(folder), write=write, wait=wait) as db:
        database.require_current_schema(db)
        archive = Archive(folder / ARCHIVE_FOLDER, db)
        if write:
            archive.sweep()
        yield Workspace(folder, settings, db, archive)
