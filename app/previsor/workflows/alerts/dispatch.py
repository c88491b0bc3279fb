"""Sends each channel its backlog, and keeps trying until it arrives."""

from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from previsor import clock
from previsor.engine.workspace import read_only, writing
from previsor.store import dispatches
from previsor.store.dispatches import Backlog
from previsor.workflows.alerts.channels import send
from previsor.workflows.alerts.message import alerts_message

# Minutes before each retry; the last is repeated.
_WAITS = (1, 2, 5, 15, 30, 60)


@dataclass(frozen=True)
class Sending:
    channel: str
    alerts: int
    error: str | None


def dispatch(home: Path, *, force: bool = False) -> list[Sending]:
    """`force` does not wait for the time of a retry."""
    with read_only(home) as ws:
        channels = ws.settings.alerts.channels
        due = [each for each in channels if _is_due(dispatches.backlog(ws.db, each), force)]
    return [sending for channel in due if (sending := _send_backlog(home, channel, force))]


def _is_due(backlog: Backlog, force: bool) -> bool:
    has_waited = backlog.retry_at is None or backlog.retry_at <= clock.now()
    return bool(backlog.alerts) and (force or has_waited)


def _send_backlog(home: Path, channel: str, force: bool) -> Sending | None:
    """The attempt is stored first, and no transaction waits for a server.

    A crash after sending repeats the message; none loses it.
    """
    with writing(home) as ws:
        backlog = dispatches.backlog(ws.db, channel)
        if not _is_due(backlog, force):
            return None
        retry_at = clock.now() + timedelta(minutes=_WAITS[min(backlog.attempts, len(_WAITS) - 1)])
        tried = {"attempts": backlog.attempts + 1, "retry_at": retry_at}
        dispatches.record(ws.db, channel, backlog.alerts, **tried)
    error = send(channel, alerts_message(backlog.alerts, ws.settings), ws.settings.alerts, home)
    outcome = {"error": error} if error else {"sent_at": clock.now(), "error": None}
    with writing(home) as ws:
        dispatches.record(ws.db, channel, backlog.alerts, **outcome)
    return Sending(channel, len(backlog.alerts), error)
