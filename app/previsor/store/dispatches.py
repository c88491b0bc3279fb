"""Which alerts each channel has been told of."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, select

from previsor.store.alerts import Alert, all_alerts
from previsor.store.tables.operations import alert_dispatch


@dataclass(frozen=True)
class Backlog:
    alerts: list[Alert]
    attempts: int
    retry_at: datetime | None  # None if it holds an alert that was never tried
    error: str | None


def backlog(db: Connection, channel: str) -> Backlog:
    """The last change of each subject, if it is news to the channel.

    So a catch-up, or a channel set up late, gets how things stand and not every step there.
    """
    rows = {r.alert_id: r for r in db.execute(select(alert_dispatch).filter_by(channel=channel))}
    raised = all_alerts(db)
    sent = {alert_id for alert_id, row in rows.items() if row.sent_at}
    heard = {each.subject: each.state for each in raised if each.id in sent}
    news = [
        each
        for each in {each.subject: each for each in raised}.values()
        if each.id not in sent and {each.state, heard.get(each.subject, "green")} != {"green"}
    ]
    tried = [rows[each.id] for each in news if each.id in rows]
    return Backlog(
        alerts=sorted(
            news, key=lambda each: (("red", "amber", "green").index(each.state), each.id)
        ),
        attempts=max((row.attempts for row in tried), default=0),
        retry_at=min(row.retry_at for row in tried) if news and len(tried) == len(news) else None,
        error=next((row.error for row in tried if row.error), None),
    )


def record(db: Connection, channel: str, alerts: Iterable[Alert], **values: object) -> None:
    for each in alerts:
        key = {"alert_id": each.id, "channel": channel}
        if not db.execute(alert_dispatch.update().filter_by(**key).values(values)).rowcount:
            db.execute(alert_dispatch.insert().values(key | values))
