"""Reaches Teams, Google Chat, Microsoft 365 and the like through Apprise, in each one's format."""

import logging
import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import apprise
import certifi

from previsor.files import scratch_folder
from previsor.language import say
from previsor.settings.alerts import Alerts
from previsor.workflows.alerts.failures import Failure, http_failure
from previsor.workflows.alerts.message import AlertMessage

# Apprise gives a server's status only in its warnings.
_STATUS = re.compile(r"\berror=([1-5][0-9]{2})\b")


def notify(url: str, message: AlertMessage, settings: Alerts, home: Path) -> Failure | None:
    # No logo: the reader's program would fetch it from the internet.
    asset = apprise.AppriseAsset(
        app_id="Previsor",
        app_desc="Previsor",
        image_url_mask="",
        image_url_logo="",
        async_mode=False,
        http_redirects=False,
    )
    with _out_of_the_log(), ExitStack() as stack:
        service: Any = apprise.Apprise.instantiate(url, asset=asset)
        if service is None:
            return Failure(say("Apprise does not know this URL, or a part of it is missing."), True)
        service.socket_connect_timeout = service.socket_read_timeout = settings.timeout_seconds
        service.overflow_mode = apprise.OverflowMode.SPLIT
        if settings.ca_file and service.verify_certificate:
            bundle = stack.enter_context(scratch_folder()) / "authorities.pem"
            sources = (Path(certifi.where()), home / settings.ca_file)
            bundle.write_bytes(b"\n".join(each.read_bytes() for each in sources))
            service.verify_certificate = str(bundle)
        result = apprise.Apprise(service, asset=asset).notify(
            message.body, message.subject, body_format=apprise.NotifyFormat.TEXT
        )
        if result:
            return None
        statuses = _STATUS.findall(" ".join(entry.message for entry in result.logs()))
    if statuses:
        return http_failure(int(statuses[-1]))
    return Failure(
        say(
            "{service} could not be reached, or did not take the message.",
            service=str(service.service_name),
        )
    )


@contextmanager
def _out_of_the_log() -> Iterator[None]:
    """These libraries log whole URLs, which must not reach the log of a program that embeds us."""
    loggers = [logging.getLogger(name) for name in ("apprise", "urllib3")]
    before = [each.propagate for each in loggers]
    for each in loggers:
        each.propagate = False
    try:
        yield
    finally:
        for each, was in zip(loggers, before, strict=True):
            each.propagate = was
