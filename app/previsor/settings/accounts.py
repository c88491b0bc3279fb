"""The ledger accounts of the monthly journal entries."""

from decimal import Decimal
from typing import Annotated, ClassVar, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, model_validator

from previsor.language import say
from previsor.validation import Section

Code = Annotated[
    str,
    Field(coerce_numbers_to_str=True),
    StringConstraints(strip_whitespace=True, min_length=1, max_length=60),
]


def _whole_centavos(amount: Decimal) -> Decimal:
    """A third decimal is refused even if it is zero: 250.000 is meant as thousands."""
    if int(amount.as_tuple().exponent) < -2:
        raise ValueError(say("must have at most two decimals"))
    return amount


Balance = Annotated[
    Annotated[Decimal, Field(ge=0, le=10**16), AfterValidator(_whole_centavos)] | None,
    BeforeValidator(lambda value: None if value == "" else value),
]


class Accounts(Section):
    comment: ClassVar[str] = say(
        "Account codes for the journal entries. The defaults are placeholders: set the bank's own"
        " before closing a month, since a closed month keeps those it was closed with."
    )

    follow: Literal["minimum", "allowance"] = Field(
        "minimum",
        description=say(
            "What the journal books: the minimum provision, or the IFRS 9 allowance. With the"
            " allowance, the global account holds stage 1 and the individual one stages 2 and 3."
        ),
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
        "OPENING", description=say("Debited with the provision that the journal opens from.")
    )
    write_off: Code = Field(
        "WRITTEN_OFF_LOANS",
        description=say("Credited with a write-off: the loans, or a clearing account."),
    )
    recovery: Code = Field("RECOVERY", description=say("Credited with a recovery, as income."))
    collections: Code = Field(
        "COLLECTIONS", description=say("Debited with a recovery: cash, or a clearing account.")
    )
    opening_global_balance: Balance = Field(
        None,
        description=say(
            "The global provision that the ledger has before the first closed month, in pesos,"
            " such as 1250000.50. That month then charges or releases only the difference."
        ),
    )
    opening_individual_balance: Balance = Field(
        None, description=say("The same, of the individual provision.")
    )
    provision_2019: Balance = Field(
        None,
        description=say(
            "The provision booked at 30 November 2019, in pesos. With an allowance model, it is a"
            " floor under the minimum in the estimate of the deduction from capital."
        ),
    )

    @model_validator(mode="after")
    def _two_sides(self) -> Self:
        provisions = {self.global_provision, self.individual_provision}
        for role in ("charge", "release", "opening", "write_off", "recovery", "collections"):
            if getattr(self, role) in provisions:
                raise ValueError(say("a provision's account must differ from {role}", role=role))
        return self

    @property
    def opening_balances(self) -> dict[str, int] | None:
        """In centavos, by provision. If only one is given, the other is zero."""
        given = {
            "global": self.opening_global_balance,
            "individual": self.opening_individual_balance,
        }
        if all(amount is None for amount in given.values()):
            return None
        return {name: int((amount or 0) * 100) for name, amount in given.items()}

    def is_placeholder(self, role: str) -> bool:
        return bool(getattr(self, role) == type(self).model_fields[role].default)
