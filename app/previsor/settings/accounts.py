"""The ledger accounts of the monthly journal entries."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, StringConstraints, model_validator

from previsor.language import say
from previsor.validation import Section

Code = Annotated[
    str,
    Field(coerce_numbers_to_str=True),
    StringConstraints(strip_whitespace=True, min_length=1, max_length=60),
]


class Accounts(Section):
    comment: ClassVar[str] = say(
        "Account codes for the journal entries. The defaults are placeholders: set the bank's own"
        " before closing a month, since a closed month keeps those it was closed with."
    )

    global_provision: Code = Field(
        "GLOBAL_PROVISION", description=say("The provision of category 1.")
    )
    individual_provision: Code = Field(
        "INDIVIDUAL_PROVISION", description=say("The provision of the other categories.")
    )
    charge: Code = Field("CHARGE", description=say("Debited when a provision grows."))
    release: Code = Field("RELEASE", description=say("Credited when a provision shrinks."))
    opening: Code = Field(
        "OPENING", description=say("Debited with the first month's whole provision.")
    )

    @model_validator(mode="after")
    def _two_sides(self) -> Self:
        provisions = {self.global_provision, self.individual_provision}
        if provisions & {self.charge, self.release, self.opening}:
            raise ValueError(
                say("a provision's account must differ from charge, release and opening")
            )
        return self

    def is_placeholder(self, role: str) -> bool:
        return bool(getattr(self, role) == type(self).model_fields[role].default)
