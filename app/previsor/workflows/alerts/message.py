"""One message for all that a channel has to hear, in the bank's language."""

import html
from collections.abc import Sequence
from dataclasses import dataclass

from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.settings import Settings
from previsor.store.alerts import Alert

PAYLOAD_FORMAT = 1


@dataclass(frozen=True)
class Message:
    subject: str
    body: str
    payload: dict[str, object]


def alerts_message(alerts: Sequence[Alert], settings: Settings) -> Message:
    words = _words(settings)
    formats = Formats(words)
    texts = [formats.notice(each.notice) for each in alerts]
    lines = [
        words(f"line.{each.state}", id=each.id, day=formats.day(each.as_of), text=text)
        for each, text in zip(alerts, texts, strict=True)
    ]
    states = [each.state for each in alerts]
    topic = ", ".join(words(f"tally.{s}", count=states.count(s)) for s in dict.fromkeys(states))
    if set(states) != {"green"}:
        lines.append(words("how_to_acknowledge"))
    return _message(settings, topic, lines, list(map(_entry, alerts, texts)))


def trial_message(settings: Settings) -> Message:
    words = _words(settings)
    return _message(settings, words("trial.topic"), [words("trial.text")], [])


def _words(settings: Settings) -> Wording:
    return Wording(settings.institution.language, "notices", "alerts")


def _message(
    settings: Settings, topic: str, lines: list[str], entries: list[dict[str, object]]
) -> Message:
    bank = settings.institution
    label = f" ({_words(settings)('made_up')})" if bank.synthetic else ""
    subject = " ".join(f"Previsor {bank.name or bank.code}{label}: {topic}".split())
    body = "\n\n".join(lines)
    payload = {
        "format": PAYLOAD_FORMAT,
        "institution": bank.code,
        "synthetic": bank.synthetic,
        # Chat services show this field, and would read < and > as markup.
        "text": html.escape(f"{subject}\n\n{body}", quote=False),
        "alerts": entries,
    }
    return Message(subject, body, payload)


def _entry(alert: Alert, text: str) -> dict[str, object]:
    return {
        "id": alert.id,
        "subject": alert.subject,
        "state": alert.state,
        "previous_state": alert.previous_state,
        "as_of": alert.as_of.isoformat(),
        "raised_at": alert.raised_at.isoformat(),
        "code": alert.notice.code,
        "values": dict(alert.notice.values),
        "message": text,
    }
