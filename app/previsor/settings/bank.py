"""Who the bank is, and what it expects to recover."""

from decimal import Decimal
from typing import Annotated, ClassVar, Literal
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import Field, field_validator

from previsor.domain.codes import lender_code
from previsor.language import say
from previsor.validation import Section

Share = Annotated[Decimal, Field(ge=0, le=1, decimal_places=4)]


class Institution(Section):
    code: str = Field(description=say("The bank's own lender code in the registry."))
    name: str = Field("", description=say("The name on reports; by default, the registry's."))
    language: Literal["es", "en"] = Field(
        "es", description=say("The language of reports: es or en.")
    )
    timezone: str = Field(
        "America/Argentina/Buenos_Aires", description=say("The zone of dates and scheduled times.")
    )
    synthetic: bool = Field(False, description=say("Label every output as made-up data."))

    @field_validator("code", mode="before")
    @classmethod
    def _five_digits(cls, value: object) -> str:
        code = lender_code(str(value))
        if not (len(code) == 5 and code.isascii() and code.isdigit()):
            raise ValueError(say("a lender code has up to five digits, such as 00007"))
        return code

    @field_validator("timezone")
    @classmethod
    def _known_zone(cls, value: str) -> str:
        try:
            ZoneInfo(value)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise ValueError(say("not a time zone, such as America/Argentina/Cordoba")) from None
        return value


class ExpectedLoss(Section):
    comment: ClassVar[str] = say(
        "Recovery rates. The defaults are placeholders, not estimates: set the bank's own."
    )

    recovery_preferred_a: Share = Field(
        Decimal("0.95"), description=say("Share recovered of exposure with preferred A collateral.")
    )
    recovery_preferred_b: Share = Field(
        Decimal("0.60"), description=say("Share recovered of exposure with preferred B collateral.")
    )
    recovery_unsecured: Share = Field(
        Decimal("0.25"), description=say("Share recovered of exposure with neither.")
    )


class Processing(Section):
    wait_seconds: int = Field(
        30, ge=0, le=86_400, description=say("How long a command waits while another one writes.")
    )
    workers: int = Field(
        0, ge=0, description=say("Partitions computed at once; 0 is one for each core, up to four.")
    )
