"""Sends a message by SMTP or to a webhook."""

import base64
import json
import os
import smtplib
import ssl
import urllib.request
from contextlib import closing, suppress
from email.message import EmailMessage
from email.utils import format_datetime, make_msgid
from pathlib import Path
from urllib.error import HTTPError, URLError

from previsor import clock
from previsor.language import recognised, say
from previsor.settings.alerts import Alerts
from previsor.version import __version__
from previsor.workflows.alerts.message import Message

_USUAL_PORTS = {"starttls": 587, "ssl": 465, "none": 25}
_LOGGED_IN = 235


def send(channel: str, message: Message, settings: Alerts, home: Path) -> str | None:
    """Returns why it failed, if it did."""
    try:
        tls = ssl.create_default_context()
        if settings.ca_file:
            tls.load_verify_locations(home / settings.ca_file)
    except OSError:
        return say("ca_file cannot be read as PEM certificates.")
    try:
        (_email if channel == "email" else _post)(message, settings, tls)
    except Exception as error:
        return _reason(error)
    return None


def _email(message: Message, settings: Alerts, tls: ssl.SSLContext) -> None:
    with closing(_connect(settings, tls)) as server:
        if settings.smtp_security == "starttls":
            server.starttls(context=tls)
        if settings.smtp_user:
            password = os.environ.get("PREVISOR_SMTP_PASSWORD") or settings.smtp_password
            _log_in(server, settings.smtp_user, password)
        refused = server.send_message(_mail(message, settings))
        with suppress(OSError):
            server.quit()
    if refused:
        raise smtplib.SMTPRecipientsRefused(refused)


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
    credentials = base64.b64encode(f"\0{user}\0{password}".encode()).decode()
    code, answer = server.docmd("AUTH", f"PLAIN {credentials}")
    if code != _LOGGED_IN:
        raise smtplib.SMTPAuthenticationError(code, answer)


def _mail(message: Message, settings: Alerts) -> EmailMessage:
    mail = EmailMessage()
    mail["Subject"] = message.subject
    mail["From"] = settings.email_from
    mail["To"] = ", ".join(settings.email_to)
    mail["Date"] = format_datetime(clock.now())
    mail["Message-ID"] = make_msgid(domain=settings.email_from.partition("@")[2])
    mail["Auto-Submitted"] = "auto-generated"
    mail.set_content(message.body, cte="quoted-printable")
    return mail


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """A redirect would drop the body, pass the token on, and still look like success."""

    def redirect_request(self, *_arguments: object, **_options: object) -> None:
        return None


def _post(message: Message, settings: Alerts, tls: ssl.SSLContext) -> None:
    headers = {"Content-Type": "application/json", "User-Agent": f"previsor/{__version__}"}
    if token := os.environ.get("PREVISOR_WEBHOOK_TOKEN") or settings.webhook_token:
        headers["Authorization"] = f"Bearer {token}"
    body = json.dumps(message.payload).encode()
    request = urllib.request.Request(settings.webhook_url, body, headers)
    opener = urllib.request.build_opener(_NoRedirects, urllib.request.HTTPSHandler(context=tls))
    opener.open(request, timeout=settings.timeout_seconds).close()


def _reason(error: BaseException) -> str:
    """Never the error's own text or the server's: either may repeat a password or a secret URL."""
    match error:
        case HTTPError():
            error.close()
            return say("the server answered with status {code}.", code=error.code)
        case URLError(reason=BaseException() as cause):
            return _reason(cause)
        case smtplib.SMTPAuthenticationError():
            return say("the server refused the user or the password.")
        case smtplib.SMTPRecipientsRefused():
            return say("the server refused {recipients}.", recipients=", ".join(error.recipients))
        case smtplib.SMTPResponseException():
            return say("the server answered with code {smtp_code}.", smtp_code=error.smtp_code)
        case smtplib.SMTPNotSupportedError():
            return say("the server does not offer STARTTLS or a login. Check smtp_security.")
        case ssl.SSLCertVerificationError():
            return say(
                "the server's certificate is not trusted. Check the host's name, and ca_file."
            )
    detail = error.strerror if isinstance(error, OSError) else None
    return say(
        "the connection failed ({detail}).", detail=recognised(detail or type(error).__name__)
    )
