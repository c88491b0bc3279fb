"""Creates a workspace."""

from dataclasses import dataclass
from pathlib import Path

from previsor import resources
from previsor.engine import workspace
from previsor.errors import Notice, PrevisorError
from previsor.files import make_folder, written_whole
from previsor.language import say
from previsor.settings import Settings
from previsor.settings.file import load_settings, settings_text
from previsor.store import database, records
from previsor.store.archive import Archive, is_marked
from previsor.store.inbox import Inbox
from previsor.store.migrate import migrate
from previsor.validation import validated


@dataclass(frozen=True)
class InitSummary:
    home: Path
    institution: str
    database: str
    created: bool
    notices: tuple[Notice, ...] = ()


def init(
    institution: str | int,
    *,
    name: str | None = None,
    synthetic: bool = False,
    home: workspace.Home = None,
) -> InitSummary:
    """Create a workspace for the lender with this registry code. An existing one is kept."""
    folder = workspace.locate(home)
    given = {"code": institution, "name": name, "synthetic": synthetic}
    stated = {key: value for key, value in given.items() if value or key == "code"}
    retention = {"every_night_in_database": False}
    settings = validated(Settings, {"institution": stated, "retention": retention}, "init")
    code = settings.institution.code
    settings_file = folder / workspace.SETTINGS_FILE
    if settings_file.exists() and (other := load_settings(settings_file).institution.code) != code:
        raise PrevisorError(
            say(
                "{folder} is already the workspace of institution {other}. Choose another folder.",
                folder=folder,
                other=other,
            )
        )
    make_folder(folder)
    where, created = _create_database(folder, code)
    make_folder(folder / workspace.REPORTS_FOLDER)
    if not settings_file.exists():
        Inbox.of(folder, settings).create()
    template = (resources.RULES / "templates" / workspace.RULEBOOK_FILE).read_text("utf-8")
    _write_unless_present(folder / workspace.RULEBOOK_FILE, template)
    # Last, because this file is what makes the folder a workspace.
    _write_unless_present(settings_file, settings_text(settings))
    notices = database.location_notices(workspace.database_url(folder))
    return InitSummary(folder, code, where, created, tuple(notices))


def _create_database(folder: Path, code: str) -> tuple[str, bool]:
    root, path = folder / workspace.ARCHIVE_FOLDER, folder / workspace.DATABASE_FILE
    # Such a folder has a database already, or has lost it: a new, empty one would hide that.
    in_use = any(root.glob("*/*.parquet")) or (
        is_marked(root) and (folder / workspace.SETTINGS_FILE).exists()
    )
    if not (workspace.postgres_url() or in_use or (path.exists() and path.stat().st_size)):
        database.create_sqlite_file(path)
    url = workspace.database_url(folder)
    with database.transaction(url, write=True, foreign_keys=False) as db:
        archive, is_new = Archive(root, db), database.schema_revision(db) is None
        if is_new and in_use:
            raise PrevisorError(
                say(
                    "{folder} holds an archive that belongs to another database. Check"
                    " PREVISOR_DATABASE_URL, or choose another folder.",
                    folder=folder,
                )
            )
        if is_new:
            database.require_utf8(db)
            migrate(db)
            records.log(db, "init", say("Created the workspace of institution {code}", code=code))
        elif archive.is_foreign() or not (is_marked(root) or _has_its_files(archive)):
            raise workspace.another_workspace(url)
        archive.sweep()
        archive.mark()
    return database.describe(url), is_new


def _has_its_files(archive: Archive) -> bool:
    registered, present = set(archive.registered()), archive.present()
    return registered <= present if registered else not present


def _write_unless_present(path: Path, text: str) -> None:
    if not path.exists():
        with written_whole(path) as partial:
            partial.write_text(text, "utf-8")
