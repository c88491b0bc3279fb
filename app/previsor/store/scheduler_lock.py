"""Lets one scheduler work at a time. The lock ends with its process, however that ends."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout
from sqlalchemy import URL
from sqlalchemy.exc import SQLAlchemyError

from previsor.language import say
from previsor.store import database

LOCK_FILE = ".scheduler.lock"
_ADVISORY_LOCK = 0x70726577  # any fixed number other than the writer's
# With these the server notices within two minutes that a holder's host has vanished.
_SESSION = {
    "tcp_keepalives_idle": 60,
    "tcp_keepalives_interval": 10,
    "tcp_keepalives_count": 6,
}

# Raises if the lock has been lost.
Check = Callable[[], None]


def scheduler_lock(url: URL, home: Path) -> AbstractContextManager[Check | None]:
    """Yields None at once if another scheduler holds it."""
    return _on_file(home / LOCK_FILE) if url.get_backend_name() == "sqlite" else _on_server(url)


@contextmanager
def _on_file(path: Path) -> Iterator[Check | None]:
    lock = FileLock(path, mode=0o600)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        yield None
        return
    try:
        yield lambda: None
    finally:
        lock.release()


@contextmanager
def _on_server(url: URL) -> Iterator[Check | None]:
    with database.transaction(url, write=False) as db:

        def ask(statement: str) -> object:
            # The lock is the session's. A transaction left open would hold back vacuuming.
            answer = db.exec_driver_sql(statement).scalar()
            db.commit()
            return answer

        database.lift_timeouts(db, whole_session=True)
        for name, value in _SESSION.items():
            ask(f"SELECT set_config('{name}', '{value}', false)")
        if not ask(f"SELECT pg_try_advisory_lock({_ADVISORY_LOCK})"):
            yield None
            return
        session = ask("SELECT pg_backend_pid()")

        def check() -> None:
            with suppress(SQLAlchemyError):
                if ask("SELECT pg_backend_pid()") == session:
                    return
            raise database.DatabaseError(
                say("The scheduler's connection to the database was lost, and its lock with it.")
            )

        yield check
        check()
        ask(f"SELECT pg_advisory_unlock({_ADVISORY_LOCK})")
