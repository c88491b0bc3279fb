"""How the browser is reached, and who needs a second person."""

from typing import ClassVar
from urllib.parse import urlsplit

from pydantic import Field, field_validator

from previsor.language import say
from previsor.validation import Section


class Web(Section):
    public_url: str = Field(
        "",
        description=say(
            "The address that people type when `previsor serve` is behind a reverse proxy, such as"
            " https://previsor.bank.example."
        ),
    )

    @field_validator("public_url")
    @classmethod
    def _an_origin(cls, value: str) -> str:
        parts = urlsplit(value)
        is_origin = parts.scheme in ("http", "https") and parts.hostname and parts.path in ("", "/")
        if value and not is_origin:
            raise ValueError(say("not an address without a path, such as https://bank.example"))
        return value.removesuffix("/")


class Approvals(Section):
    comment: ClassVar[str] = say(
        "In the browser, named users always need a second person to override, close, reopen or"
        " deploy."
    )

    required: bool = Field(
        False, description=say("Ask for that approval on the command line and in Python too.")
    )
