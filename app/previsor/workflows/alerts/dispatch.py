"""Sends each recipient its backlog, and keeps trying until it arrives or is refused for good."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path

from sqlalchemy import Connection

from previsor import clock
from previsor.engine.workspace import Workspace, read_only, writing
from previsor.language import joined, say
from previsor.settings.alerts import Recipient
from previsor.store import dispatches
from previsor.store.dispatches import Backlog
from previsor.workflows.alerts.channels import send
from previsor.workflows.alerts.failures import Failure
from previsor.workflows.alerts.message import alerts_message

# Minutes before each retry; the last is repeated.
_WAITS = (1, 2, 5, 15, 30, 60)


@dataclass(frozen=True)
class Sending:
    channel: str
    alerts: int
    error: str | None

    @classmethod
    def of(
        cls, batch: Sequence[Recipient], alerts: int, failures: Mapping[Recipient, Failure]
    ) -> "Sending":
        reasons = dict.fromkeys(each.reason for each in failures.values())
        channel = "email" if batch[0].channel == "email" else batch[0].label
        return cls(channel, alerts, joined(" ", reasons) if reasons else None)


def dispatch(home: Path, *, force: bool = False) -> list[Sending]:
    """`force` does not wait for the time of a retry, and also tries those that refused.

    The attempt is stored first, and no transaction waits for a server. A crash after sending
    repeats the message; none loses it.
    """
    with read_only(home) as ws:
        if not _due(ws, force):
            return []
    with writing(home) as ws:
        due = _due(ws, force)
        for recipient, backlog in due.items():
            tried = backlog.attempts + 1
            dispatches.record(ws.db, recipient, backlog.alerts, _retry(backlog), attempts=tried)
    sendings = []
    for batch in batches({each: tuple(a.id for a in due[each].alerts) for each in due}):
        alerts = due[batch[0]].alerts
        failures = send(batch, alerts_message(alerts, ws.settings), ws.settings.alerts, home)
        with writing(home) as ws:
            for each in batch:
                _record_outcome(ws.db, each, due[each], failures.get(each))
        sendings.append(Sending.of(batch, len(alerts), failures))
    return sendings


def batches(contents: Mapping[Recipient, object]) -> list[list[Recipient]]:
    """Addresses that have the same to hear share one e-mail."""
    found = defaultdict(list)
    for each, content in contents.items():
        found[each.channel if each.channel == "email" else each.key, content].append(each)
    return list(found.values())


def _due(ws: Workspace, force: bool) -> dict[Recipient, Backlog]:
    backlogs = {each: dispatches.backlog(ws.db, each) for each in ws.settings.alerts.recipients}
    return {each: backlog for each, backlog in backlogs.items() if _is_due(backlog, force)}


def _is_due(backlog: Backlog, force: bool) -> bool:
    has_waited = backlog.retry_at is None or backlog.retry_at <= clock.now()
    return bool(backlog.alerts) and (force or (has_waited and not backlog.refused))


def _retry(backlog: Backlog, asked: timedelta = timedelta(0)) -> datetime:
    usual = timedelta(minutes=_WAITS[min(backlog.attempts, len(_WAITS) - 1)])
    return clock.now() + max(usual, asked)


def _record_outcome(
    db: Connection, recipient: Recipient, backlog: Backlog, failure: Failure | None
) -> None:
    if failure is None:
        dispatches.record(db, recipient, backlog.alerts, None, sent_at=clock.now(), error=None)
    elif failure.is_permanent:
        advice = say("It is not retried: correct it, then use `previsor alerts send`.")
        dispatches.record(db, recipient, backlog.alerts, None, error=f"{failure.reason} {advice}")
    else:
        retry_at = _retry(backlog, failure.wait)
        dispatches.record(db, recipient, backlog.alerts, retry_at, error=failure.reason)
