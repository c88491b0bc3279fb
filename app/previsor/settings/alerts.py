"""Where alerts are sent. This section can hold secrets, so it is never stored or printed."""

import hashlib
import os
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, ClassVar, Literal, Self
from urllib.parse import urlsplit

from pydantic import AfterValidator, Field, field_validator, model_validator

from previsor.language import say
from previsor.validation import Section


def _address(value: str) -> str:
    name, _, domain = value.partition("@")
    if value and not (name and domain and value.isprintable() and set(value).isdisjoint(" ,;<>")):
        raise ValueError(say("write one bare address, such as riesgos@example.com"))
    return value


Address = Annotated[str, AfterValidator(_address)]


@dataclass(frozen=True)
class Recipient:
    """One place that hears of alerts, and whose backlog is its own."""

    channel: Literal["email", "webhook", "apprise"]
    key: str  # under which its backlog is stored
    label: str  # as people are shown it
    address: str = field(repr=False)


class Alerts(Section):
    comment: ClassVar[str] = say(
        "Alerts are always stored. They are also sent by each channel that is set here."
    )

    smtp_host: str = Field("", description=say("The mail server; empty for no e-mail."))
    smtp_security: Literal["starttls", "ssl", "none"] = Field(
        "starttls", description=say("starttls, ssl or none.")
    )
    smtp_port: int = Field(
        0, ge=0, le=65_535, description=say("0 is the usual one: 587, 465 or 25 respectively.")
    )
    smtp_user: str = Field("", description=say("Empty if the server asks for no login."))
    smtp_password: str = Field(
        "", repr=False, description=say("Better given in the variable PREVISOR_SMTP_PASSWORD.")
    )
    email_from: Address = Field("", description=say("The sender's address."))
    email_to: tuple[Address, ...] = Field((), description=say('As ["riesgos@example.com"].'))
    webhook_url: str = Field("", repr=False, description=say("Where to POST JSON; empty for none."))
    webhook_token: str = Field(
        "", repr=False, description=say("A bearer token; better given in PREVISOR_WEBHOOK_TOKEN.")
    )
    apprise_urls: tuple[str, ...] = Field(
        (),
        repr=False,
        description=say("Teams, Google Chat and others; better given in PREVISOR_APPRISE_URLS."),
    )
    watchdog_url: str = Field(
        "",
        repr=False,
        description=say("Called after each turn of the scheduler; or PREVISOR_WATCHDOG_URL."),
    )
    ca_file: str = Field(
        "", description=say("The bank's own certificate authority, as a PEM file.")
    )
    timeout_seconds: int = Field(
        20, ge=1, le=600, description=say("How long to wait for a server.")
    )

    @field_validator("webhook_url", "watchdog_url")
    @classmethod
    def _web_address(cls, value: str) -> str:
        if value and not is_web_address(value):
            raise ValueError(say("write it as https://host/path, with no user or password in it"))
        return value

    @model_validator(mode="after")
    def _complete_email(self) -> Self:
        parts = (self.smtp_host, self.email_from, self.email_to)
        if any(parts) and not all((*parts, *self.email_to)):
            raise ValueError(say("e-mail needs smtp_host, email_from and email_to, all three"))
        if self.smtp_user and self.smtp_security == "none":
            raise ValueError(
                say("a login needs smtp_security starttls or ssl, to protect the password")
            )
        return self

    @property
    def recipients(self) -> list[Recipient]:
        found = [
            Recipient("email", f"email:{each}", f"email ({each})", each)
            for each in dict.fromkeys(self.email_to)
        ]
        if self.webhook_url:
            found.append(Recipient("webhook", "webhook", "webhook", self.webhook_url))
        urls = os.environ.get("PREVISOR_APPRISE_URLS", "").split() or self.apprise_urls
        for number, url in enumerate(dict.fromkeys(urls), 1):
            key = f"apprise:{_fingerprint(url)}"
            found.append(Recipient("apprise", key, f"apprise {number}", url))
        return found


@cache
def _fingerprint(url: str) -> str:
    """Short and slow to compute, so that it is no way to a password in the URL."""
    return hashlib.pbkdf2_hmac("sha256", url.encode(), b"previsor", 100_000, 4).hex()


def is_web_address(text: str) -> bool:
    # The parser's own errors quote the address.
    try:
        url = urlsplit(text)
        has_place = bool(url.hostname) and url.port != 0 and "@" not in url.netloc
    except ValueError:
        return False
    return has_place and url.scheme in ("http", "https")
