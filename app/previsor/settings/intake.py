"""How this bank's files are written, and what about them should draw a warning."""

from decimal import Decimal
from typing import Annotated, ClassVar, Literal

from pydantic import Field, field_validator

from previsor.language import say
from previsor.validation import Section

# Spelt out, because reading the settings must not load the readers.
MAPPABLE_COLUMNS = (
    *("loan_id", "debtor_id", "principal", "days_past_due", "debtor_name", "product", "branch"),
    *("originated_on", "portfolio", "currency", "accrued_interest", "nonperforming_interest"),
    *("collateral_a", "collateral_b", "assessed_category", "legal_status", "refinancing"),
    *("refinanced_from", "instalments_paid", "capital_repaid_share", "exemption", "hedged"),
    *("impaired_since", "fully_provisioned_since", "last_reviewed_on", "ifrs9_allowance"),
    *("nonperforming_adjustment", "refinancings_12m", "matures_on", "interest_rate", "repayment"),
    *("undrawn", "collateral_type", "collateral_value", "dni", "oldest_unpaid_on"),
    *("period", "lender", "situation", "amount", "lender_type"),
)


class Intake(Section):
    comment: ClassVar[str] = say("Reading loan books and registry tables.")

    decimal: Literal["auto", "comma", "point"] = Field(
        "auto",
        description=say("The decimal mark: comma, point, or auto to go by each file's numbers."),
    )
    encoding: str = Field(
        "",
        description=say("Only for text that is not UTF-8, UTF-16 or Windows-1252, such as cp850."),
    )
    max_jump: Annotated[Decimal, Field(gt=0)] = Field(
        Decimal("0.30"),
        description=say(
            "A book whose loans or exposure differ from the last book's by more than this"
            " share gets a warning, and the scheduler holds it for confirmation."
        ),
    )
    min_found: Annotated[Decimal, Field(ge=0, le=1)] = Field(
        Decimal("0.50"),
        description=say(
            "Warn when a smaller share of the book's debtors is found in the registry."
        ),
    )
    columns: dict[str, str] = Field(
        default_factory=dict,
        description=say(
            'The header that your files give a column, as {{ principal = "Saldo total" }}.'
        ),
    )

    @field_validator("columns")
    @classmethod
    def _known_columns(cls, columns: dict[str, str]) -> dict[str, str]:
        for name, header in columns.items():
            if name not in MAPPABLE_COLUMNS:
                raise ValueError(
                    say(
                        "{name} is not a column of a book or a registry table; Previsor's name"
                        ' goes first, as in principal = "Saldo total"',
                        name=name,
                    )
                )
            if not header.strip() or list(columns.values()).count(header) > 1:
                raise ValueError(say("{name} needs a header of its own", name=name))
        return columns

    @property
    def decimal_mark(self) -> str | None:
        return {"auto": None, "comma": ",", "point": "."}[self.decimal]
