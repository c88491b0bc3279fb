"""Alerts: one for each change in the state of something watched. None is ever edited."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Literal

from sqlalchemy import Connection, select

from previsor.errors import Notice
from previsor.store import records
from previsor.store.records import Record
from previsor.store.tables.operations import alert, alert_acknowledgement, alert_subject

State = Literal["green", "amber", "red"]

# How the subjects of news start. News is green from the first, so it is never open.
NEWS = "news:"
NEWS_LASTS = timedelta(days=7)


@dataclass(frozen=True)
class Alert:
    id: int
    subject: str
    state: State
    previous_state: State
    as_of: date
    notice: Notice
    raised_at: datetime
    acknowledged_at: datetime | None = None
    acknowledged_by: str | None = None
    note: str | None = None

    @property
    def is_news(self) -> bool:
        return self.subject.startswith(NEWS)


def set_state(
    db: Connection, subject: str, state: State, notice: Notice, *, as_of: date, anew: bool = False
) -> Alert | None:
    """Take a reading, and return the alert if it is a change. Every subject starts green.

    A reading older than the subject's last is ignored: running the past again is not news.
    `anew` raises an alert though the state is the same, because its cause is another.
    """
    last = db.execute(select(alert_subject).filter_by(subject=subject)).first()
    if last and as_of < last.as_of:
        return None
    if last:
        db.execute(
            alert_subject.update().filter_by(subject=subject).values(state=state, as_of=as_of)
        )
    else:
        db.execute(alert_subject.insert().values(subject=subject, state=state, as_of=as_of))
    previous = last.state if last else "green"
    if state == previous and not anew:
        return None
    change = {"subject": subject, "state": state, "previous_state": previous, "as_of": as_of}
    return _alert(records.add(db, alert, notice=records.notice_to_json(notice), **change), None)


def add_news(db: Connection, subject: str, notice: Notice, *, as_of: date) -> None:
    set_state(db, subject, "green", notice, as_of=as_of, anew=True)


def rewind(db: Connection, prefix: str, day: date) -> bool:
    """Date as of `day` the last readings that are later, if any, so that they silence no others."""
    later = alert_subject.c.subject.startswith(prefix), alert_subject.c.as_of > day
    return bool(db.execute(alert_subject.update().where(*later).values(as_of=day)).rowcount)


def states(db: Connection, prefix: str = "") -> dict[str, State]:
    """The present state of each subject whose name starts so."""
    rows = db.execute(select(alert_subject).order_by(alert_subject.c.subject))
    return {row.subject: row.state for row in rows if row.subject.startswith(prefix)}


def all_alerts(db: Connection, known_at: datetime | None = None) -> list[Alert]:
    """Oldest first, as they stood at `known_at`."""
    raised, seen = select(alert).order_by(alert.c.id), select(alert_acknowledgement)
    if known_at:
        raised = raised.where(alert.c.created_at <= known_at)
        seen = seen.where(alert_acknowledgement.c.created_at <= known_at)
    acknowledgements = {row.alert_id: row for row in db.execute(seen)}
    return [_alert(row, acknowledgements.get(row.id)) for row in db.execute(raised)]


def open_alerts(
    db: Connection, known_at: datetime | None = None, *, up_to: date | None = None
) -> list[Alert]:
    """Those open at `known_at`, red first. `up_to` leaves out readings of later dates."""
    known = [each for each in all_alerts(db, known_at) if up_to is None or each.as_of <= up_to]
    latest = {each.subject: each for each in known}
    still_open = [each for each in latest.values() if each.state != "green"]
    return sorted(still_open, key=lambda each: (each.state != "red", each.id))


def acknowledge(db: Connection, alert_id: int, note: str) -> Record:
    """The alert stays open: only a change of state resolves it."""
    return records.add(db, alert_acknowledgement, alert_id=alert_id, note=note)


def _alert(row: Record, acknowledgement: Record | None) -> Alert:
    return Alert(
        id=row.id,
        subject=row.subject,
        state=row.state,
        previous_state=row.previous_state,
        as_of=row.as_of,
        notice=records.notice_from_json(row.notice),
        raised_at=row.created_at,
        acknowledged_at=acknowledgement.created_at if acknowledgement else None,
        acknowledged_by=acknowledgement.created_by if acknowledgement else None,
        note=acknowledgement.note if acknowledgement else None,
    )
