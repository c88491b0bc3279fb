"""Sends a message by SMTP, to a webhook or through Apprise, and calls the watchdog."""

import base64
import json
import os
import smtplib
import ssl
import urllib.request
from collections.abc import Sequence
from contextlib import closing, suppress
from email.message import EmailMessage
from email.utils import format_datetime, make_msgid
from pathlib import Path

from previsor import clock
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.settings.alerts import Alerts, Recipient, is_web_address
from previsor.version import __version__
from previsor.workflows.alerts.failures import Failure, address_failure, failure_of
from previsor.workflows.alerts.message import AlertMessage

_USUAL_PORTS = {"starttls": 587, "ssl": 465, "none": 25}
_LOGGED_IN, _GO_ON, _CLOSING = 235, 334, 421


def send(
    batch: Sequence[Recipient], message: AlertMessage, settings: Alerts, home: Path
) -> dict[Recipient, Failure]:
    """To several addresses, or to one recipient of another channel. Returns those that failed."""
    first = batch[0]
    try:
        tls = _tls(settings, home)
        if first.channel == "email":
            return _email(batch, message, settings, tls)
        if first.channel == "webhook":
            _post(message, settings, tls)
            return {}
        # Imported late: it is slow to load, and most banks never use it.
        from previsor.workflows.alerts.services import notify

        failure = notify(first.address, message, settings, home)
        return {first: failure} if failure else {}
    except Exception as error:
        return dict.fromkeys(batch, failure_of(error))


def ping_watchdog(settings: Alerts, home: Path) -> Failure | None:
    """The request says nothing but that the scheduler is alive."""
    url = os.environ.get("PREVISOR_WATCHDOG_URL") or settings.watchdog_url
    if url and not is_web_address(url):
        return Failure(say("write it as https://host/path, with no user or password in it"))
    try:
        if url:
            _open(urllib.request.Request(url), settings, _tls(settings, home))
    except Exception as error:
        return failure_of(error)
    return None


def _tls(settings: Alerts, home: Path) -> ssl.SSLContext:
    try:
        tls = ssl.create_default_context()
        if settings.ca_file:
            tls.load_verify_locations(home / settings.ca_file)
    except OSError:
        raise PrevisorError(say("ca_file cannot be read as PEM certificates.")) from None
    return tls


def _email(
    batch: Sequence[Recipient], message: AlertMessage, settings: Alerts, tls: ssl.SSLContext
) -> dict[Recipient, Failure]:
    addresses = [each.address for each in batch]
    with closing(_connect(settings, tls)) as server:
        if settings.smtp_security == "starttls":
            server.starttls(context=tls)
        if settings.smtp_user:
            password = os.environ.get("PREVISOR_SMTP_PASSWORD") or settings.smtp_password
            _log_in(server, settings.smtp_user, password)
        try:
            refused = server.send_message(_mail(message, settings, addresses))
        except smtplib.SMTPRecipientsRefused as error:
            # It went to no one, not even to those accepted before the server hung up.
            refused = dict.fromkeys(addresses, (_CLOSING, b"")) | error.recipients
        with suppress(OSError):
            server.quit()
    return {
        each: address_failure(each.address, refused[each.address][0])
        for each in batch
        if each.address in refused
    }


def _connect(settings: Alerts, tls: ssl.SSLContext) -> smtplib.SMTP:
    host, timeout = settings.smtp_host, settings.timeout_seconds
    port = settings.smtp_port or _USUAL_PORTS[settings.smtp_security]
    if settings.smtp_security == "ssl":
        return smtplib.SMTP_SSL(host, port, timeout=timeout, context=tls)
    return smtplib.SMTP(host, port, timeout=timeout)


def _log_in(server: smtplib.SMTP, user: str, password: str) -> None:
    if f"{user}{password}".isascii():
        server.login(user, password)
        return
    # smtplib cannot send an ñ.
    server.ehlo_or_helo_if_needed()
    if "PLAIN" in server.esmtp_features.get("auth", "").upper().split():
        code, answer = server.docmd("AUTH", "PLAIN " + _encoded(f"\0{user}\0{password}"))
    elif "LOGIN" in server.esmtp_features.get("auth", "").upper().split():
        code, answer = server.docmd("AUTH", "LOGIN")
        for each in (user, password):
            if code == _GO_ON:
                code, answer = server.docmd(_encoded(each))
    else:
        raise smtplib.SMTPNotSupportedError
    if code != _LOGGED_IN:
        raise smtplib.SMTPAuthenticationError(code, answer)


def _encoded(text: str) -> str:
    return base64.b64encode(text.encode()).decode()


def _mail(message: AlertMessage, settings: Alerts, addresses: Sequence[str]) -> EmailMessage:
    mail = EmailMessage()
    mail["Subject"] = message.subject
    mail["From"] = settings.email_from
    mail["To"] = ", ".join(addresses)
    mail["Date"] = format_datetime(clock.now())
    mail["Message-ID"] = make_msgid(domain=settings.email_from.partition("@")[2])
    mail["Auto-Submitted"] = "auto-generated"
    mail.set_content(message.body, cte="quoted-printable")
    return mail


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """A redirect would drop the body, pass the token on, and still look like success."""

    def redirect_request(self, *_arguments: object, **_options: object) -> None:
        return None


def _post(message: AlertMessage, settings: Alerts, tls: ssl.SSLContext) -> None:
    headers = {"Content-Type": "application/json"}
    if token := os.environ.get("PREVISOR_WEBHOOK_TOKEN") or settings.webhook_token:
        headers["Authorization"] = f"Bearer {token}"
    body = json.dumps(message.payload).encode()
    _open(urllib.request.Request(settings.webhook_url, body, headers), settings, tls)


def _open(request: urllib.request.Request, settings: Alerts, tls: ssl.SSLContext) -> None:
    request.add_header("User-Agent", f"previsor/{__version__}")
    opener = urllib.request.build_opener(_NoRedirects, urllib.request.HTTPSHandler(context=tls))
    opener.open(request, timeout=settings.timeout_seconds).close()
