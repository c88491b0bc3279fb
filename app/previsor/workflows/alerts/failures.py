"""Why a message did not arrive, and whether to try again.

Never in the error's own text or the server's: either may repeat a password or a secret URL.
"""

import smtplib
import ssl
from dataclasses import dataclass
from datetime import UTC, timedelta
from email.utils import parsedate_to_datetime
from urllib.error import HTTPError, URLError

from previsor import clock
from previsor.errors import PrevisorError
from previsor.language import recognised, say

# Of the refusals, these pass with time, or once a token or a password is put right.
_PASSING_HTTP = (401, 403, 408, 409, 423, 425, 429)
_PASSING_SMTP = (530, 552)
_LONGEST_WAIT = timedelta(days=1)
# OpenSSL's numbers for a certificate of another host, and for its strict checks.
_OTHER_HOST = (62, 64)
_STRICT = range(80, 95)


@dataclass(frozen=True)
class Failure:
    reason: str
    is_permanent: bool = False
    wait: timedelta = timedelta(0)  # as long as the server asked for


def failure_of(error: BaseException) -> Failure:
    match error:
        case PrevisorError():
            return Failure(str(error))
        case HTTPError():
            error.close()
            return http_failure(error.code, error.headers.get("Retry-After", ""))
        case URLError(reason=BaseException() as cause):
            return failure_of(cause)
        case smtplib.SMTPAuthenticationError():
            return Failure(say("the server refused the user or the password."))
        case smtplib.SMTPResponseException():
            reason = say("the server answered with code {smtp_code}.", smtp_code=error.smtp_code)
            is_about_mail = isinstance(error, smtplib.SMTPSenderRefused | smtplib.SMTPDataError)
            return Failure(reason, is_about_mail and _is_final(error.smtp_code))
        case smtplib.SMTPNotSupportedError():
            return Failure(
                say("the server does not offer STARTTLS or a login. Check smtp_security.")
            )
        case ssl.SSLCertVerificationError():
            return Failure(_certificate_fault(error))
    detail = error.strerror if isinstance(error, OSError) else None
    return Failure(
        say("the connection failed ({detail}).", detail=recognised(detail or type(error).__name__))
    )


def address_failure(address: str, code: int) -> Failure:
    reason = say("the server refused {address} with code {code}.", address=address, code=code)
    return Failure(reason, _is_final(code))


def http_failure(status: int, retry_after: str = "") -> Failure:
    reason = say("the server answered with status {code}.", code=status)
    is_final = 400 <= status < 500 and status not in _PASSING_HTTP and not retry_after
    return Failure(reason, is_final, min(_asked_wait(retry_after.strip()), _LONGEST_WAIT))


def _is_final(smtp_code: int) -> bool:
    return smtp_code >= 500 and smtp_code not in _PASSING_SMTP


def _asked_wait(header: str) -> timedelta:
    """Retry-After is a number of seconds or a date."""
    try:
        if header.isdecimal():
            return timedelta(seconds=min(int(header), _LONGEST_WAIT.total_seconds()))
        moment = parsedate_to_datetime(header)
        return moment.replace(tzinfo=moment.tzinfo or UTC) - clock.now()
    except (ValueError, OverflowError):
        return timedelta(0)


def _certificate_fault(error: ssl.SSLCertVerificationError) -> str:
    if error.verify_code in _OTHER_HOST:
        return say("the server's certificate is for another host. Use the name that it gives.")
    if error.verify_code in _STRICT:
        return say(
            "the server's certificate, or its authority's, fails the strict checks of Python 3.13"
            " and later ({fault}). Have it issued again to RFC 5280, or use Python 3.12.",
            fault=error.verify_message,
        )
    return say(
        "the server's certificate is not trusted ({fault}). Check its dates, and ca_file.",
        fault=error.verify_message,
    )
