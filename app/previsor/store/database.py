"""Connections to SQLite or PostgreSQL: one writer at a time, and readers that never wait."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import lru_cache, partial
from pathlib import Path, PurePath
from typing import Literal

from sqlalchemy import URL, Connection, Engine, NullPool, create_engine, inspect, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError

from previsor.errors import Notice, PrevisorError
from previsor.files import is_on_network
from previsor.language import say

SCHEMA_REVISION = "0011"
_WRITER_LOCK = 0x70726576  # any fixed number: PostgreSQL's advisory locks are per database
_LOCK_NOT_AVAILABLE = "55P03"
_UNTRANSLATABLE = "22P05"
# The connection broke, the server is stopping, or it ended the session.
_LOST = ("08", "57P", "25P03", "25P04")
# Previsor computes between statements, and waits for its turn to write inside one.
_SERVER_TIMEOUTS = (
    "idle_in_transaction_session_timeout",
    "idle_session_timeout",
    "statement_timeout",
    "transaction_timeout",
)
# A server that has gone silent is given up within about two minutes, and not hours.
_POSTGRES_DEFAULTS = {
    "application_name": "previsor",
    "client_encoding": "utf8",
    "connect_timeout": 20,
    "keepalives_idle": 60,
    "keepalives_interval": 10,
    "keepalives_count": 6,
}


class BusyError(PrevisorError):
    """Another command holds the right to write."""


class DatabaseError(PrevisorError):
    """The database failed or could not be reached; trying again may work."""


def sqlite_url(path: Path) -> URL:
    return URL.create("sqlite", database=str(path))


def postgres_url(setting: str) -> URL:
    try:
        url = make_url(setting)
    except (ArgumentError, ValueError):
        url = URL.create("unreadable")
    # Part of such a password would be taken for the host, and shown in messages.
    is_ambiguous = bool({"@", "?"} & set(setting.rpartition("@")[0]))
    if is_ambiguous or url.get_backend_name() not in ("postgres", "postgresql"):
        raise PrevisorError(
            say(
                "The database URL must look like postgresql://user:password@host/database, with"
                " %40 for @ and %3F for ? in a user or password. Correct it, or unset"
                " PREVISOR_DATABASE_URL to use the workspace's SQLite file."
            )
        )
    return url.set(drivername="postgresql+psycopg")


def describe(url: URL) -> str:
    """Without the password, wherever in the URL it was."""
    if url.get_backend_name() == "sqlite":
        return str(url.database)
    return url.set(drivername="postgresql", query={}).render_as_string(hide_password=True)


@contextmanager
def transaction(
    url: URL, *, write: bool, wait: float = 30, foreign_keys: bool = True
) -> Iterator[Connection]:
    """Commit on success and roll back on any failure. A reader sees one fixed snapshot."""
    with explaining(url), _engine(url).connect() as db:
        if db.dialect.name == "sqlite":
            _begin_sqlite(db, write, wait, foreign_keys)
        else:
            _begin_postgres(db, write, wait)
        yield db
        db.commit()


@contextmanager
def explaining(url: URL) -> Iterator[None]:
    """Turn this database's failures into our own errors. Another driver's pass through."""
    try:
        driver = _engine(url).dialect.loaded_dbapi
    except ImportError as error:
        raise PrevisorError(
            say("PostgreSQL needs its driver. Install Previsor with the postgres extra.")
        ) from error
    try:
        yield
    except (DBAPIError, driver.Error) as error:
        cause = error.orig if isinstance(error, DBAPIError) else error
        if not isinstance(cause, driver.Error):
            raise
        # Ctrl-C in the middle of a query makes the rollback that follows it fail.
        if _was_interrupted(error):
            raise KeyboardInterrupt from error
        raise _explained(cause, url) from error


def _was_interrupted(error: BaseException | None) -> bool:
    while error and not isinstance(error, KeyboardInterrupt):
        error = error.__context__
    return error is not None


@lru_cache(maxsize=4)
def _engine(url: URL) -> Engine:
    """Kept for its compiled statements. It holds no connection, so a fork is safe."""
    if url.get_backend_name() == "sqlite":
        address = sqlite_address(Path(describe(url)).absolute())
        connect = partial(sqlite3.connect, address, uri=True, check_same_thread=False)
        return create_engine(url, poolclass=NullPool, hide_parameters=True, creator=connect)
    options = {key: value for key, value in _POSTGRES_DEFAULTS.items() if key not in url.query}
    return create_engine(url, poolclass=NullPool, hide_parameters=True, connect_args=options)


def sqlite_address(path: PurePath) -> str:
    """With mode=rw, a file that has just been removed is not created again, empty."""
    place = path.as_uri().removeprefix("file://")
    # SQLite takes no host: a Windows share's server goes in the path.
    return f"file://{'' if place.startswith('/') else '//'}{place}?mode=rw"


def moved_marker(path: Path) -> Path:
    """It exists from when a SQLite file's copy on PostgreSQL is in force until the file is gone."""
    return path.with_name(f"{path.name}-moved")


def sqlite_driver(db: Connection) -> sqlite3.Connection:
    driver = db.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    return driver


def _begin_sqlite(db: Connection, write: bool, wait: float, foreign_keys: bool) -> None:
    driver = sqlite_driver(db)
    # Left to itself the driver would commit before DDL and take the write lock late.
    driver.isolation_level = None
    driver.execute(f"PRAGMA busy_timeout = {int(wait * 1000)}")
    driver.execute(f"PRAGMA foreign_keys = {int(foreign_keys)}")
    driver.execute(f"PRAGMA query_only = {int(not write)}")
    driver.execute("PRAGMA synchronous = FULL")
    driver.execute("PRAGMA fullfsync = ON")  # only macOS tells the two apart
    db.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
    if write and moved_marker(Path(describe(db.engine.url))).exists():
        raise PrevisorError(
            say(
                "This workspace has moved to PostgreSQL. Set PREVISOR_DATABASE_URL, and finish"
                " with `previsor move-to-postgresql`."
            )
        )


def _begin_postgres(db: Connection, write: bool, wait: float) -> None:
    # Whatever the server's default: a writer must see what was stored while it waited its turn.
    level = "READ COMMITTED" if write else "REPEATABLE READ READ ONLY"
    db.exec_driver_sql(f"SET TRANSACTION ISOLATION LEVEL {level}")
    lift_timeouts(db)
    if write:
        # The server, in turn, frees the lock of a writer whose machine has vanished.
        for name in ("keepalives_idle", "keepalives_interval", "keepalives_count"):
            db.exec_driver_sql(f"SET LOCAL tcp_{name} = {_POSTGRES_DEFAULTS[name]}")
        db.exec_driver_sql(f"SET LOCAL lock_timeout = {max(1, int(wait * 1000))}")
        db.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITER_LOCK})")


def lift_timeouts(db: Connection, *, whole_session: bool = False) -> None:
    """Those that this version of PostgreSQL has."""
    db.exec_driver_sql(
        f"SELECT set_config(name, '0', {not whole_session}) FROM pg_settings"
        f" WHERE name IN {_SERVER_TIMEOUTS}"
    )


def require_utf8(db: Connection) -> None:
    """For a new database. One that is already in use must still open, to be backed up."""
    if db.dialect.name != "sqlite" and db.scalar(text("SHOW server_encoding")) != "UTF8":
        raise _wrong_encoding(db.engine.url)


def _wrong_encoding(url: URL) -> PrevisorError:
    return PrevisorError(
        say(
            "The database {database} is not in UTF-8, so it cannot hold every name. Nothing was"
            " stored. Create one with `createdb --encoding UTF8 --template template0`; if this one"
            " is in use, back it up and restore it there.",
            database=describe(url),
        )
    )


def location_notices(url: URL) -> list[Notice]:
    if url.get_backend_name() != "sqlite" or not is_on_network(Path(describe(url))):
        return []
    message = say(
        "{database} is on a network drive, where SQLite's locks are unreliable and the database"
        " can be corrupted. Move the workspace to a local disk, or use `previsor"
        " move-to-postgresql`.",
        database=describe(url),
    )
    return [Notice.of("network_drive", message)]


def _explained(error: BaseException, url: URL) -> PrevisorError:
    sqlite_code = getattr(error, "sqlite_errorname", "")
    if "BUSY" in sqlite_code or getattr(error, "sqlstate", None) == _LOCK_NOT_AVAILABLE:
        return BusyError(
            say(
                "Another Previsor command is writing to this workspace. Nothing was changed:"
                " repeat this one when it has finished."
            )
        )
    if sqlite_code and not Path(describe(url)).exists():
        return gone(url)
    # Further lines can quote a debtor's row.
    reason = next(iter(str(error).splitlines()), type(error).__name__)
    if sqlite_code.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
        return PrevisorError(
            say(
                "{database} is damaged ({reason}). Restore it from a backup.",
                database=describe(url),
                reason=reason,
            )
        )
    if not sqlite_code and (known := _postgres_failure(error, reason, url)):
        return known
    return DatabaseError(
        say(
            "The database {database} failed: {reason}. Nothing is half stored. Check that it can"
            " be reached and that its disk has space, then repeat the command.",
            database=describe(url),
            reason=reason,
        )
    )


def _postgres_failure(error: BaseException, reason: str, url: URL) -> PrevisorError | None:
    state = getattr(error, "sqlstate", None) or ""
    if state == _UNTRANSLATABLE:
        return _wrong_encoding(url)
    # The driver's own words for a connection that was never made; the server's may be in Spanish.
    if reason.startswith(("connection failed", "connection timeout", "failed to resolve")):
        return DatabaseError(
            say(
                "Cannot connect to the database {database} ({reason}). Check that its server is"
                " running, and the address, user and password in PREVISOR_DATABASE_URL.",
                database=describe(url),
                reason=" ".join(reason.rpartition("failed: ")[2].split()),
            )
        )
    if state.startswith(_LOST) or (not state and type(error).__name__ == "OperationalError"):
        return DatabaseError(
            say(
                "The connection to the database {database} was lost. Nothing is half stored."
                " Check the server and the network, then repeat the command.",
                database=describe(url),
            )
        )
    return None


def gone(url: URL) -> PrevisorError:
    return PrevisorError(
        say(
            "{database} is missing. If this workspace is on PostgreSQL, set PREVISOR_DATABASE_URL;"
            " otherwise restore it from a backup.",
            database=describe(url),
        )
    )


def create_sqlite_file(path: Path, journal: Literal["WAL", "DELETE"] = "WAL") -> None:
    """SQLite gives its side files the permissions of the main one."""
    path.touch(mode=0o600)
    with explaining(sqlite_url(path)), closing(sqlite3.connect(path)) as driver:
        driver.execute("PRAGMA page_size = 16384")
        driver.execute(f"PRAGMA journal_mode = {journal}").fetchall()


def schema_revision(db: Connection) -> str | None:
    """None for an empty database. One from a newer Previsor is refused."""
    if not inspect(db).has_table("alembic_version"):
        return None
    revision: str | None = db.scalar(text("SELECT version_num FROM alembic_version"))
    if revision:
        require_known(revision)
    return revision


def require_known(revision: str) -> None:
    if not (revision.isdecimal() and int(revision) <= int(SCHEMA_REVISION)):
        raise PrevisorError(
            say(
                "This database is from a newer version of Previsor (schema {revision}; this one"
                " knows up to {schema_revision}). It was not touched. Install the newer version.",
                revision=revision,
                schema_revision=SCHEMA_REVISION,
            )
        )


def require_schema(db: Connection) -> str:
    revision = schema_revision(db)
    if revision is None:
        raise PrevisorError(
            say(
                "The database {database} is empty. Check PREVISOR_DATABASE_URL, or create the"
                " workspace with `previsor init --institution CODE`.",
                database=describe(db.engine.url),
            )
        )
    return revision


def require_current_schema(db: Connection) -> None:
    revision = require_schema(db)
    if revision != SCHEMA_REVISION:
        raise PrevisorError(
            say(
                "This database has the older schema {revision}. Run `previsor upgrade`.",
                revision=revision,
            )
        )


def table_and_view_names(db: Connection) -> set[str]:
    schema = inspect(db)
    return {*schema.get_table_names(), *schema.get_view_names()}
