"""The log of who did what, and documents stored by their hash."""

import getpass
import hashlib
import json
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any

from sqlalchemy import Connection, Row, Table, func, select

from previsor import clock
from previsor.errors import AlteredError, Notice
from previsor.language import Message, from_stored, recognised, say, to_stored
from previsor.store import chain
from previsor.store.tables.records import document, event

Record = Row[*tuple[Any, ...]]
_SAID = "said"  # beside an English text, its template and values
_logged_in: ContextVar[str | None] = ContextVar("logged_in", default=None)
_requester: ContextVar[str | None] = ContextVar("requester", default=None)


@contextmanager
def acting_as(name: str | None) -> Iterator[None]:
    """Sign as a user whose password has been checked."""
    token = _logged_in.set(name)
    try:
        yield
    finally:
        _logged_in.reset(token)


@contextmanager
def at_request_of(name: str) -> Iterator[None]:
    """While an approver does what another asked for, rows and the log bear both names."""
    token = _requester.set(name)
    try:
        yield
    finally:
        _requester.reset(token)


def requester() -> str | None:
    return _requester.get()


def logged_in_user() -> str | None:
    return _logged_in.get()


def actor() -> str:
    """The logged-in user. Else PREVISOR_USER or the login name, which nothing authenticates."""
    try:
        return logged_in_user() or os.environ.get("PREVISOR_USER") or getpass.getuser()
    except (KeyError, OSError):
        return "unknown"


def add(db: Connection, table: Table, **values: object) -> Record:
    """Insert one row, signed with the time and the actor, and return it."""
    signed = {"created_at": clock.now(), "created_by": actor(), **values}
    if requester() and "requested_by" in table.c:
        signed["requested_by"] = requester()
    row = db.execute(table.insert().values(signed).returning(table)).one()
    chain.note_added(db, table, row._mapping)
    return row


def by_id(db: Connection, table: Table, row_id: int) -> Record:
    return db.execute(select(table).where(table.c.id == row_id)).one()


def log(db: Connection, action: str, summary: str, **detail: object) -> None:
    """Neither the summary nor the detail may name a debtor."""
    if asker := requester():
        summary = say(
            "{summary} (asked for by {asker}, approved by {approver})",
            summary=summary,
            asker=asker,
            approver=actor(),
        )
    if isinstance(summary, Message):
        detail[_SAID] = to_stored(summary)
    add(db, event, action=action, summary=summary, detail=json.loads(canonical(detail)))
    chain.link_added(db, event)  # at once, since some commands write outside a workspace


def summary_of(entry: Record) -> str:
    """An entry of the log, as a message that can be translated."""
    return recognised(_as_said(entry.summary, entry.detail))


def _as_said(text: str, stored: Mapping[str, Any]) -> str:
    """The text is the record. A template that no longer gives it is ignored."""
    with suppress(KeyError, ValueError, TypeError):
        if (said := from_stored(stored[_SAID])) == text:
            return str(said)
    return text


def canonical(value: object) -> str:
    return json.dumps(value, sort_keys=True, separators=(",", ":"), default=str)


def digest(content: str) -> str:
    return hashlib.sha256(content.encode()).hexdigest()


def keep_document(db: Connection, kind: str, content: str) -> str:
    sha256 = digest(content)
    if not db.scalar(select(document.c.sha256).where(document.c.sha256 == sha256)):
        db.execute(document.insert().values(sha256=sha256, kind=kind, content=content))
    return sha256


def read_document(db: Connection, sha256: str) -> str:
    content: str | None = db.scalar(select(document.c.content).where(document.c.sha256 == sha256))
    if content is None or digest(content) != sha256:
        raise AlteredError(
            say(
                "The stored document {sha256} (a rulebook, settings or a card) is missing or was"
                " altered. Restore the database from a backup.",
                sha256=sha256[:12],
            )
        )
    return content


def notice_to_json(notice: Notice) -> dict[str, Any]:
    said = {_SAID: to_stored(notice.message)} if isinstance(notice.message, Message) else {}
    return {"code": notice.code, "message": notice.message, "values": dict(notice.values), **said}


def notice_from_json(stored: Mapping[str, Any]) -> Notice:
    return Notice(stored["code"], _as_said(stored["message"], stored), stored["values"])


def notices_to_json(notices: Iterable[Notice]) -> list[dict[str, Any]]:
    return [notice_to_json(notice) for notice in notices]


def notices_from_json(stored: Iterable[Mapping[str, Any]]) -> list[Notice]:
    return [notice_from_json(notice) for notice in stored]


def database_identity(db: Connection) -> str:
    """Tells one workspace's database from another's: it is when this one was made or restored."""
    births = select(event.c.created_at).where(event.c.action.in_(["init", "restore"]))
    return str(db.scalar(births.order_by(event.c.id.desc()).limit(1)))


def all_rows(db: Connection, table: Table) -> list[Record]:
    """Every row of a small table, oldest first."""
    return list(db.execute(select(table).order_by(table.c.id)))


def last_id(db: Connection, table: Table) -> int | None:
    last: int | None = db.scalar(select(func.max(table.c.id)))
    return last


def events(db: Connection, action: str | None = None, last: int | None = None) -> list[Record]:
    """The log, or its last entries of one action, oldest first."""
    query = select(event).order_by(event.c.id.desc()).limit(last)
    return list(db.execute(query.where(event.c.action == action) if action else query))[::-1]
