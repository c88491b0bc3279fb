"""Lists, acknowledges and sends alerts."""

from dataclasses import dataclass
from datetime import datetime

import pandas as pd

from previsor.engine.workspace import Home, read_only, writing
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.reporting.formats import notice_text
from previsor.settings.alerts import Alerts
from previsor.store import alerts, records
from previsor.workflows.alerts.channels import send
from previsor.workflows.alerts.dispatch import Sending, batches, dispatch
from previsor.workflows.alerts.message import trial_message

_COLUMNS = (
    *("id", "state", "open", "as_of", "subject", "code", "message"),
    *("raised_at", "acknowledged_at", "acknowledged_by", "note"),
)


@dataclass(frozen=True)
class Acknowledgement:
    alert_id: int
    acknowledged_at: datetime | None
    acknowledged_by: str | None
    changed: bool  # False where it had been acknowledged already


def list_alerts(*, history: bool = False, lang: str = "en", home: Home = None) -> pd.DataFrame:
    """The open alerts, red first; with `history`, every change of state in order."""
    with read_only(home) as ws:
        still_open = alerts.open_alerts(ws.db)
        found = alerts.all_alerts(ws.db) if history else still_open
    open_ids = {each.id for each in still_open}
    rows = [
        vars(each)
        | vars(each.notice)
        | {"open": each.id in open_ids, "message": notice_text(each.notice, lang)}
        for each in found
    ]
    return pd.DataFrame(rows, columns=list(_COLUMNS))


def acknowledge_alert(alert_id: int, *, note: str = "", home: Home = None) -> Acknowledgement:
    """Record that someone has seen it. It stays open until its cause is gone."""
    with writing(home) as ws:
        found = next((each for each in alerts.all_alerts(ws.db) if each.id == alert_id), None)
        if found is None:
            raise PrevisorError(
                say("There is no alert {alert_id}. See `previsor alerts list`.", alert_id=alert_id)
            )
        if found.acknowledged_at:
            return Acknowledgement(alert_id, found.acknowledged_at, found.acknowledged_by, False)
        stored = alerts.acknowledge(ws.db, alert_id, " ".join(note.split()))
        records.log(
            ws.db,
            "acknowledge",
            say("Acknowledged alert {alert_id}", alert_id=alert_id),
            alert_id=alert_id,
        )
        return Acknowledgement(alert_id, stored.created_at, stored.created_by, True)


def send_alerts(*, home: Home = None) -> list[Sending]:
    """Send now what has not been sent. A channel's failure is returned, not raised."""
    with read_only(home) as ws:
        _require_channel(ws.settings.alerts)
    return dispatch(ws.home, force=True)


def send_trial_alert(*, home: Home = None) -> list[Sending]:
    """Try each channel with a message that is not stored."""
    with read_only(home) as ws:
        settings = ws.settings.alerts
    _require_channel(settings)
    message = trial_message(ws.settings)
    return [
        Sending.of(batch, 0, send(batch, message, settings, ws.home))
        for batch in batches(dict.fromkeys(settings.recipients))
    ]


def _require_channel(settings: Alerts) -> None:
    if not settings.recipients:
        raise PrevisorError(
            say(
                "No channel is set. Give smtp_host, webhook_url or apprise_urls under [alerts] in"
                " previsor.toml."
            )
        )
