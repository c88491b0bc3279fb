"""Adds and changes named users, and tells whether someone is one."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

import pandas as pd

from previsor.domain.roles import ROLES, may_act_as
from previsor.engine.workspace import Home, Workspace, read_only, writing
from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.store import records, users
from previsor.store.records import Record
from previsor.store.tables.access import user
from previsor.workflows.access import passwords

_NAME = re.compile(r"[a-z0-9áéíóúüñ][a-z0-9áéíóúüñ._@-]{0,63}")
_ROLE_NAMES: dict[str, str] = {
    each: each for each in (say("viewer"), say("analyst"), say("approver"), say("admin"))
}


@dataclass(frozen=True)
class User:
    name: str
    roles: tuple[str, ...]
    enabled: bool = True
    revision: int = field(default=0, repr=False)

    def may(self, role: str) -> bool:
        return self.enabled and may_act_as(role, self.roles)


def add_user(name: str, roles: str | Iterable[str], *, password: str, home: Home = None) -> User:
    """From the first user on, the browser asks everybody to log in."""
    name, held = user_name(name), _roles(roles)
    if not _NAME.fullmatch(name):
        raise PrevisorError(
            say(
                "A user's name has up to 64 letters, digits, points, hyphens or @, and no spaces,"
                " such as mlopez."
            )
        )
    secret = passwords.hashed(password, name)
    with writing(home) as ws:
        if users.named(ws.db, name):
            raise PrevisorError(
                say("There is already a user named {name}. Choose another name.", name=name)
            )
        values = {"roles": " ".join(held), "password_hash": secret, "enabled": True, "revision": 1}
        stored = records.add(ws.db, user, name=name, **values)
        summary = say("Added the user {name} as {roles}", name=name, roles=roles_text(held))
        records.log(ws.db, "user", summary, name=name, roles=held)
        return user_of(stored)


def set_roles(name: str, roles: str | Iterable[str], *, home: Home = None) -> User:
    """Replace a user's roles, which ends their logins."""
    held = _roles(roles)
    with writing(home) as ws:
        stored = _another(ws, name)
        summary = say("The user {name} is now {roles}", name=stored.name, roles=roles_text(held))
        return _changed(ws, stored, summary, roles=" ".join(held))


def set_password(name: str, *, password: str, home: Home = None) -> User:
    """Replace a user's password, which ends their logins."""
    secret = passwords.hashed(password, user_name(name))
    with writing(home) as ws:
        stored = _existing(ws, name)
        summary = say("Changed the password of the user {name}", name=stored.name)
        return _changed(ws, stored, summary, password_hash=secret)


def disable_user(name: str, *, home: Home = None) -> User:
    """End a user's logins and refuse new ones. Their name stays on what they did."""
    with writing(home) as ws:
        stored = _another(ws, name)
        return _changed(
            ws, stored, say("Disabled the user {name}", name=stored.name), enabled=False
        )


def enable_user(name: str, *, home: Home = None) -> User:
    """Let a disabled user log in again."""
    with writing(home) as ws:
        stored = _existing(ws, name)
        return _changed(ws, stored, say("Enabled the user {name}", name=stored.name), enabled=True)


def list_users(*, home: Home = None) -> pd.DataFrame:
    """Every user, with roles separated by spaces."""
    columns = ["name", "roles", "enabled", "created_at", "created_by"]
    with read_only(home) as ws:
        rows = [[getattr(each, name) for name in columns] for each in users.all_users(ws.db)]
    return pd.DataFrame(rows, columns=columns)


def authenticated(name: str, password: str, *, home: Home = None) -> User | None:
    with read_only(home) as ws:
        name = user_name(name)
        stored = users.named(ws.db, name) if _NAME.fullmatch(name) else None
    is_right = passwords.matches(password, stored.password_hash if stored else None)
    return user_of(stored) if is_right and stored and stored.enabled else None


@contextmanager
def logged_in(name: str, *, password: str, home: Home = None) -> Iterator[User]:
    """Inside it, everything is done as this user. Asking and approving need one."""
    found = authenticated(name, password, home=home)
    if found is None:
        raise PrevisorError(say("The user or the password is wrong, or the user is disabled."))
    with records.acting_as(found.name):
        yield found


def user_name(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().lower()


def user_of(stored: Record) -> User:
    return User(stored.name, tuple(stored.roles.split()), stored.enabled, stored.revision)


def roles_text(roles: Iterable[str]) -> str:
    return joined(", ", (_ROLE_NAMES.get(role, role) for role in roles))


def _roles(given: str | Iterable[str]) -> list[str]:
    wanted = set(given.split() if isinstance(given, str) else given)
    if not wanted or not wanted <= set(ROLES):
        raise PrevisorError(say("Choose at least one role among {roles}.", roles=roles_text(ROLES)))
    return [role for role in ROLES if role in wanted]


def _existing(ws: Workspace, name: str) -> Record:
    if stored := users.named(ws.db, user_name(name)):
        return stored
    raise PrevisorError(say("There is no user named {name}. See `previsor user list`.", name=name))


def _another(ws: Workspace, name: str) -> Record:
    """So an admin cannot make themselves an approver, nor leave the workspace without an admin."""
    stored = _existing(ws, name)
    if stored.name == records.logged_in_user():
        raise PrevisorError(
            say("Nobody changes their own roles or disables themselves. Ask another admin.")
        )
    return stored


def _changed(ws: Workspace, stored: Record, summary: str, **values: object) -> User:
    records.log(ws.db, "user", summary, name=stored.name)
    return user_of(users.change(ws.db, stored, **values))
