"""Who is logged in, and who has guessed too often.

Both are kept in memory: a run holds the database's one right to write, and nobody waits for it to
log in.
"""

import secrets
import threading
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from previsor import clock

IDLE, LONGEST = timedelta(minutes=30), timedelta(hours=12)
WINDOW = timedelta(minutes=15)
GUESSES = {"name": 5, "address": 30}  # failures within the window


@dataclass
class Login:
    name: str | None  # none for the holder of the secret link
    revision: int
    started: datetime
    seen: datetime
    # Said once, on the next page. They may name a debtor, so they are not kept in the cookie.
    messages: list[tuple[str, str]] = field(default_factory=list)

    def has_expired(self, now: datetime) -> bool:
        return now - self.started > LONGEST or bool(self.name and now - self.seen > IDLE)


class Logins:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._open: dict[str, Login] = {}

    def start(self, name: str | None, revision: int) -> str:
        token, now = secrets.token_urlsafe(32), clock.now()
        with self._lock:
            self._open = {
                key: each for key, each in self._open.items() if not each.has_expired(now)
            }
            self._open[token] = Login(name, revision, now, now)
        return token

    def resume(self, token: str) -> Login | None:
        login, now = self._open.get(token), clock.now()
        if login is None or login.has_expired(now):
            return None
        login.seen = now
        return login

    def end(self, token: str) -> None:
        with self._lock:
            self._open.pop(token, None)


class Throttle:
    """An attempt counts before its password is checked, so that many at once gain nothing."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._attempts: list[tuple[datetime, dict[str, str]]] = []

    def admit(self, name: str, address: str) -> timedelta | None:
        """Count an attempt, or return how long to wait for one."""
        now, who = clock.now(), {"name": name[:64], "address": address}
        with self._lock:
            self._attempts = [each for each in self._attempts if now - each[0] < WINDOW]
            for key, most in GUESSES.items():
                moments = [at for at, other in self._attempts if other[key] == who[key]]
                if len(moments) >= most:
                    return moments[-most] + WINDOW - now
            self._attempts.append((now, who))
        return None

    def forgive(self, name: str) -> None:
        with self._lock:
            self._attempts = [each for each in self._attempts if each[1]["name"] != name[:64]]
