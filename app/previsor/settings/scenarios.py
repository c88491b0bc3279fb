"""What a scenario may change, and the scenarios that every committee pack shows."""

from decimal import Decimal
from typing import Annotated, ClassVar, Self

from pydantic import Field, field_validator, model_validator

from previsor.domain.codes import lender_code
from previsor.language import say
from previsor.validation import Section

Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=2)]


class Scenario(Section):
    """Shocks that apply together. Each default changes nothing."""

    rulebook: str = ""  # a file, whose keys replace the run's
    lenders_worse: tuple[str, ...] = ()
    percent_worse: Percent = Decimal(0)  # of all other lenders' rows
    seed: int = Field(0, ge=0, lt=2**32)
    arrears_days: int = Field(0, ge=0, le=36_500)
    collateral_cut: Percent = Decimal(0)
    pd_factor: Decimal = Field(Decimal(1), gt=0, le=1000, decimal_places=4)
    devaluation: Decimal = Field(Decimal(0), ge=0, le=1000, decimal_places=2)  # the rates' rise, %

    @field_validator("lenders_worse", mode="before")
    @classmethod
    def _codes(cls, lenders: object) -> list[str]:
        if not isinstance(lenders, list | tuple):
            raise ValueError(say('must be a list of lender codes, such as ["00011"]'))
        return sorted({lender_code(str(each)) for each in lenders})

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.shocks:
            raise ValueError(
                say(
                    "the scenario changes nothing: give rulebook, lenders_worse, percent_worse,"
                    " arrears_days, collateral_cut, pd_factor or devaluation"
                )
            )
        return self

    @property
    def shocks(self) -> list[str]:
        fields = type(self).model_fields
        return [name for name, value in self if name != "seed" and value != fields[name].default]

    @property
    def shocks_registry(self) -> bool:
        return bool(self.lenders_worse or self.percent_worse)


def _examples() -> dict[str, Scenario]:
    return {
        "contagion": Scenario(percent_worse=Decimal(10)),
        "arrears": Scenario(arrears_days=30),
        "severe": Scenario(
            percent_worse=Decimal(25),
            arrears_days=90,
            collateral_cut=Decimal(30),
            pd_factor=Decimal("1.5"),
        ),
    }


class Scenarios(Section):
    comment: ClassVar[str] = say(
        "What `previsor what-if` works out for each committee pack. The defaults are examples."
    )

    standing: dict[str, Scenario] = Field(
        default_factory=_examples,
        description=say(
            "By name. percent_worse, collateral_cut and devaluation are percentages; {{}} gives"
            " none."
        ),
    )
