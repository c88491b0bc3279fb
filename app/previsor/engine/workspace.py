"""Finds a workspace and opens one transaction on it."""

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from sqlalchemy import URL, Connection

from previsor import clock
from previsor.domain.months import is_month_end
from previsor.errors import InputError, PrevisorError
from previsor.language import say
from previsor.layout import ARCHIVE_FOLDER as ARCHIVE_FOLDER
from previsor.layout import DATABASE_FILE as DATABASE_FILE
from previsor.layout import REPORTS_FOLDER as REPORTS_FOLDER
from previsor.layout import RULEBOOK_FILE as RULEBOOK_FILE
from previsor.layout import SETTINGS_FILE as SETTINGS_FILE
from previsor.settings import Settings
from previsor.settings.file import load_settings
from previsor.store import chain, database
from previsor.store.archive import Archive

Home = Path | str | None


@dataclass(frozen=True)
class Workspace:
    home: Path
    settings: Settings
    db: Connection
    archive: Archive

    def today(self) -> date:
        return clock.today(self.settings.institution.timezone)

    def keeps_in_database(self, day: date) -> bool:
        """Whether a book or run of that date has its detail in the database from the start."""
        return is_month_end(day) or self.settings.retention.every_night_in_database


def locate(home: Home) -> Path:
    return Path(home or os.environ.get("PREVISOR_HOME") or ".").expanduser().resolve()


def is_meant(home: Home) -> bool:
    """Whether the user named a workspace, or is standing in one."""
    return bool(home or os.environ.get("PREVISOR_HOME")) or Path(SETTINGS_FILE).is_file()


def existing(home: Home) -> Path:
    folder = locate(home)
    if not (folder / SETTINGS_FILE).is_file():
        raise PrevisorError(
            say(
                "{folder} is not a Previsor workspace: it has no {settings_file}. Point to one"
                " with --home DIR or PREVISOR_HOME, or create one with `previsor init"
                " --institution CODE`.",
                folder=folder,
                settings_file=SETTINGS_FILE,
            )
        )
    return folder


def postgres_url() -> URL | None:
    setting = os.environ.get("PREVISOR_DATABASE_URL")
    return database.postgres_url(setting) if setting else None


def database_url(folder: Path) -> URL:
    """A workspace has one database: with two, each would miss what the other was given."""
    path, url = folder / DATABASE_FILE, postgres_url()
    if url and path.is_file():
        raise PrevisorError(
            say(
                "This workspace's database is {path}, but PREVISOR_DATABASE_URL is set. Unset it,"
                " or move the workspace there with `previsor move-to-postgresql`.",
                path=path,
            )
        )
    if not url and not path.is_file():
        raise database.gone(database.sqlite_url(path))
    return url or database.sqlite_url(path)


def read_only(home: Home) -> AbstractContextManager[Workspace]:
    """A snapshot, which works while another command writes."""
    return opened(existing(home), write=False)


def writing(home: Home) -> AbstractContextManager[Workspace]:
    """The one transaction that may write: all of it is stored, or none."""
    return opened(existing(home), write=True)


@contextmanager
def opened(
    folder: Path, *, write: bool, url: URL | None = None, any_schema: bool = False
) -> Iterator[Workspace]:
    """`any_schema` admits an older one, and leaves foreign keys unchecked so it can be migrated."""
    url = url or database_url(folder)
    settings = _settings(folder, url)
    wait = settings.processing.wait_seconds
    with database.transaction(url, write=write, wait=wait, foreign_keys=not any_schema) as db:
        if db.dialect.name == "sqlite" and not (folder / DATABASE_FILE).is_file():
            raise database.gone(url)  # it was moved while this command waited
        (database.require_schema if any_schema else database.require_current_schema)(db)
        archive = Archive(folder / ARCHIVE_FOLDER, db)
        if archive.is_foreign():
            raise another_workspace(url)
        if write:
            archive.sweep()
        yield Workspace(folder, settings, db, archive)
        if write:
            chain.link_added(db)


def another_workspace(url: URL) -> PrevisorError:
    return PrevisorError(
        say(
            "The database {database} belongs to another workspace. Check --home and"
            " PREVISOR_DATABASE_URL. A new workspace needs an empty database.",
            database=database.describe(url),
        )
    )


def _settings(folder: Path, url: URL) -> Settings:
    try:
        return load_settings(folder / SETTINGS_FILE)
    except InputError:
        # If a newer Previsor wrote both, say so instead of asking for its keys to be removed.
        with suppress(database.DatabaseError), database.transaction(url, write=False) as db:
            database.schema_revision(db)
        raise
