"""The limits that turn a monitored figure amber or red."""

from typing import Any, ClassVar, Self

from pydantic import Field, model_validator

from previsor.language import say
from previsor.validation import Section

# The checks in which a low figure is the bad one.
FLOORS = ("gini", "nonperforming_coverage")


class Limits(Section):
    amber: float = Field(ge=0, allow_inf_nan=False)
    red: float = Field(ge=0, allow_inf_nan=False)


def _limits(amber: float, red: float, description: str) -> Any:
    return Field(default_factory=lambda: Limits(amber=amber, red=red), description=description)


class Monitoring(Section):
    comment: ClassVar[str] = say(
        "A figure is amber from its first limit and red beyond its second. Shares are fractions of"
        " one. The portfolio's limits are placeholders: set the bank's own risk appetite."
    )

    psi: Limits = _limits(0.10, 0.25, say("PSI of the score against the development sample."))
    psi_month: Limits = _limits(0.10, 0.25, say("PSI of the score against the previous month."))
    characteristic: Limits = _limits(0.10, 0.25, say("The same index for each characteristic."))
    missing: Limits = _limits(
        0.05, 0.15, say("Rise of a characteristic's share of missing values.")
    )
    unseen: Limits = _limits(0.01, 0.05, say("Share of values that the card has never seen."))
    gini: Limits = _limits(0.40, 0.30, say("Gini of the last matured cohort; lower is worse."))
    gini_fall: Limits = _limits(
        0.10, 0.20, say("Share of the development Gini that has been lost.")
    )
    calibration: Limits = _limits(1.25, 1.50, say("Bads observed over bads predicted."))
    rating: Limits = _limits(1.50, 2.00, say("The same within each rating."))

    nonperforming_ratio: Limits = _limits(
        0.05, 0.10, say("Share of exposure in category 3 or worse.")
    )
    nonperforming_coverage: Limits = _limits(
        0.60, 0.40, say("Provision over that exposure; lower is worse.")
    )
    arrears_entry: Limits = _limits(
        0.03, 0.06, say("Share of debtors in category 1 by arrears who left it in a month.")
    )
    discrepancy_share: Limits = _limits(
        0.15, 0.30, say("Share of the provision that is due to the discrepancy rule.")
    )
    loss_to_provision: Limits = _limits(1.50, 2.00, say("Net expected loss over the provision."))
    largest_10: Limits = _limits(0.20, 0.35, say("Share of exposure with the ten largest debtors."))
    allowance_defaults: Limits = _limits(
        1.25, 1.50, say("Defaults over those that the allowance forecast twelve months before.")
    )
    allowance_losses: Limits = _limits(1.25, 1.50, say("The same, of their losses."))

    min_debtors: int = Field(100, ge=1, description=say("A figure on fewer debtors has no light."))
    min_bads: int = Field(
        20, ge=1, description=say("A test of outcomes on fewer bads has no light.")
    )
    significance: float = Field(
        0.01,
        gt=0,
        le=0.5,
        description=say("An excess that chance gives more often than this is not amber or red."),
    )

    def limits(self, check: str) -> Limits | None:
        found = getattr(self, check, None)
        return found if isinstance(found, Limits) else None

    @model_validator(mode="after")
    def _red_is_beyond_amber(self) -> Self:
        for check, limits in self:
            if not isinstance(limits, Limits):
                continue
            if check in FLOORS and limits.red > limits.amber:
                raise ValueError(
                    say("a low {check} is the bad one, so red cannot be above amber", check=check)
                )
            if check not in FLOORS and limits.red < limits.amber:
                raise ValueError(
                    say("the red limit of {check} cannot be under its amber one", check=check)
                )
        return self
