"""Which alerts each recipient has been told of.

A row that is not sent and has no time for a retry was refused for good.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, select

from previsor import clock
from previsor.settings.alerts import Recipient
from previsor.store.alerts import NEWS_LASTS, Alert, all_alerts
from previsor.store.tables.operations import alert_dispatch


@dataclass(frozen=True)
class Backlog:
    alerts: list[Alert]
    attempts: int
    retry_at: datetime | None  # None where nothing makes it wait
    refused: bool  # all of it, and for good
    error: str | None


def backlog(db: Connection, recipient: Recipient) -> Backlog:
    """The last change of each subject, if the recipient has yet to hear of it, and recent news.

    So a catch-up, or a recipient added late, gets how things stand and not every step there.
    """
    # Release 0.1.0 kept one row for all of a channel's recipients.
    keys = alert_dispatch.c.channel.in_([recipient.key, recipient.channel])
    stored = db.execute(select(alert_dispatch).where(keys)).all()
    sent = {row.alert_id for row in stored if row.sent_at}
    rows = {r.alert_id: r for r in stored if r.channel == recipient.key and not r.sent_at}
    raised = all_alerts(db)
    heard = {each.subject: each.state for each in raised if each.id in sent}
    untold = [
        each
        for each in {each.subject: each for each in raised}.values()
        if each.id not in sent and _is_worth_telling(each, heard.get(each.subject, "green"))
    ]
    tried = [rows[each.id] for each in untold if each.id in rows]
    return Backlog(
        alerts=sorted(
            untold, key=lambda each: (("red", "amber", "green").index(each.state), each.id)
        ),
        attempts=max((row.attempts for row in tried), default=0),
        retry_at=max((row.retry_at for row in rows.values() if row.retry_at), default=None),
        refused=len(tried) == len(untold) and not any(row.retry_at for row in tried),
        error=next((row.error for row in tried if row.error), None),
    )


def _is_worth_telling(alert: Alert, heard: str) -> bool:
    if alert.is_news:
        return alert.raised_at > clock.now() - NEWS_LASTS
    return {alert.state, heard} != {"green"}


def record(
    db: Connection,
    recipient: Recipient,
    alerts: Iterable[Alert],
    retry_at: datetime | None,
    **values: object,
) -> None:
    """The wait is the recipient's, so it also replaces that of alerts that have since passed."""
    for each in alerts:
        key = {"alert_id": each.id, "channel": recipient.key}
        if not db.execute(alert_dispatch.update().filter_by(**key).values(values)).rowcount:
            db.execute(alert_dispatch.insert().values(key | values))
    unsent = alert_dispatch.update().filter_by(channel=recipient.key, sent_at=None)
    db.execute(unsent.values(retry_at=retry_at))
