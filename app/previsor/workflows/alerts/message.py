"""One message for all that a channel has to hear, in the bank's language."""

import html
from collections.abc import Sequence
from dataclasses import dataclass

from previsor.language import recognised, translated
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.settings import Settings
from previsor.store.alerts import Alert

PAYLOAD_FORMAT = 1


@dataclass(frozen=True)
class AlertMessage:
    subject: str
    body: str
    payload: dict[str, object]


def alerts_message(alerts: Sequence[Alert], settings: Settings) -> AlertMessage:
    words = _words(settings)
    formats = Formats(words)
    texts = [_text(each, formats, settings.institution.language) for each in alerts]
    kinds = ["news" if each.is_news else each.state for each in alerts]
    lines = [
        words(f"line.{kind}", id=each.id, day=formats.day(each.as_of), text=text)
        for each, kind, text in zip(alerts, kinds, texts, strict=True)
    ]
    topic = ", ".join(words(f"tally.{k}", count=kinds.count(k)) for k in dict.fromkeys(kinds))
    if {"red", "amber"} & set(kinds):
        lines.append(words("how_to_acknowledge"))
    return _message(settings, topic, lines, list(zip(alerts, texts, strict=True)))


def _text(alert: Alert, formats: Formats, language: str) -> str:
    """The reports' wording of a failed job leaves out its reason, which an operator needs."""
    if alert.notice.code == "job_failed":
        return translated(recognised(alert.notice.message), language)
    return formats.notice(alert.notice)


def trial_message(settings: Settings) -> AlertMessage:
    words = _words(settings)
    return _message(settings, words("trial.topic"), [words("trial.text")], [])


def _words(settings: Settings) -> Wording:
    return Wording(settings.institution.language, "notices", "alerts")


def _message(
    settings: Settings, topic: str, lines: list[str], told: list[tuple[Alert, str]]
) -> AlertMessage:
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
        "alerts": [_entry(each, text) for each, text in told if not each.is_news],
        "news": [_entry(each, text) for each, text in told if each.is_news],
    }
    return AlertMessage(subject, body, payload)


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
