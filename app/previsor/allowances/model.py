"""The allowance model: everything that the sum needs, and the evidence for it, as one document."""

import math
from datetime import date
from itertools import pairwise
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, field_validator, model_validator

from previsor.domain.codes import COLLATERAL_CLASSES
from previsor.language import say
from previsor.validation import Part

Chance = Annotated[float, Field(ge=0, le=1, strict=True)]

# Where a debtor that is not in default stands. `watched` is no more than 30 days past due, but
# refinanced or outside category 1. The last band runs up to default.
ArrearsBand = Literal["current", "days_1_30", "watched", "days_31_60", "days_61_90"]
BANDS: tuple[ArrearsBand, ...] = get_args(ArrearsBand)
LateBand = Literal["days_1_30", "days_31_60", "days_61_90"]
LATE_BANDS: tuple[LateBand, ...] = get_args(LateBand)
DESTINATIONS = (*BANDS, "default", "repaid")
CURRENT, WATCHED = BANDS.index("current"), BANDS.index("watched")
DEFAULT, REPAID = DESTINATIONS.index("default"), DESTINATIONS.index("repaid")

LONGEST_TERM = 600  # months; a later maturity, such as 31/12/9999, counts as this
WHOLE_BOOK = ""  # the segment of a loan whose own is not in the model
_INHERITED = ("early_repayment_monthly", "unpaid_growth_monthly")
_SLACK = 1e-6  # in what must add up to 1


class StageThresholds(Part):
    stage_2_after_days: int = Field(30, ge=0)
    default_after_days: int = Field(90, gt=60)
    pd_multiple: float | None = Field(None, gt=1)
    probation_months: int = Field(0, ge=0, le=60)

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.stage_2_after_days >= self.default_after_days:
            raise ValueError(say("stage 2 must start at fewer days than default"))
        return self


class EconomicScenario(Part):
    name: str = Field(min_length=1)
    weight: float = Field(gt=0, le=1)
    pd_factor: float = Field(1, ge=0, le=100)
    lgd_factor: float = Field(1, ge=0, le=100)


class CoverRecoveries(Part):
    """The share recovered of each part of an exposure. The defaults are placeholders."""

    preferred_a: Chance = 0.95
    preferred_b: Chance = 0.60
    unsecured: Chance = 0.25


class Assumptions(Part):
    """What the bank states, whether or not the rest of the model is estimated."""

    name: str = Field("ifrs9", min_length=1)
    synthetic: bool = False
    segment_by: Literal["product", "portfolio"] = "product"
    stages: StageThresholds = StageThresholds()
    scenarios: tuple[EconomicScenario, ...] = (EconomicScenario(name="base", weight=1),)
    undrawn_share: Chance = 0.5
    longest_life_months: int = Field(36, ge=1, le=LONGEST_TERM)
    interest_rate: float = Field(0, ge=0, le=3)  # for a loan that gives none
    recovery: CoverRecoveries = CoverRecoveries()  # where no LGD is given or measured

    @field_validator("scenarios")
    @classmethod
    def _complete(cls, scenarios: tuple[EconomicScenario, ...]) -> tuple[EconomicScenario, ...]:
        if not _adds_up([each.weight for each in scenarios]):
            raise ValueError(say("the weights of the scenarios must add up to 1"))
        if len({each.name for each in scenarios}) < len(scenarios):
            raise ValueError(say("two scenarios have the same name"))
        return scenarios


class LossRate(Part):
    up_to_days: int | None = Field(None, ge=0)
    rate: Chance


class SegmentRisk(Part):
    """One of `pd_12m`, `pd_monthly`, `moves` and `loss_rates`, and for the first three an LGD.

    `moves` has, for each band, the monthly chance of each of DESTINATIONS. `lgd` has, for each
    collateral class, the loss of a default still to come, then that of a loan 0, 1, 2... months in
    default; the last holds from there on. One number stands for every band, class or month.
    """

    pd_12m: dict[ArrearsBand, Chance] | None = None
    pd_monthly: dict[ArrearsBand, Chance] | None = None
    early_repayment_monthly: Chance = 0
    moves: dict[ArrearsBand, tuple[Chance, ...]] | None = None
    # Where a loan that is up to date falls on its last due date, if that month is unlike the rest.
    missed_at_maturity: dict[LateBand, Chance] | None = None
    # What each month without payment adds to the exposure before default, such as interest.
    unpaid_growth_monthly: float = Field(0, ge=-0.2, le=0.2)
    loss_rates: tuple[LossRate, ...] | None = Field(None, min_length=1)
    lgd: dict[str, Annotated[tuple[Chance, ...], Field(min_length=1)]] = Field(default_factory=dict)

    @field_validator("pd_12m", "pd_monthly", mode="before")
    @classmethod
    def _for_every_band(cls, value: Any) -> Any:
        return dict.fromkeys(BANDS, value) if isinstance(value, int | float) else value

    @field_validator("lgd", mode="before")
    @classmethod
    def _for_every_class(cls, value: Any) -> Any:
        if not isinstance(value, dict):
            value = dict.fromkeys(COLLATERAL_CLASSES, value)
        if not value.keys() <= set(COLLATERAL_CLASSES):
            classes = ", ".join(COLLATERAL_CLASSES)
            raise ValueError(say("the collateral classes are {classes}", classes=classes))
        return {k: v if isinstance(v, list | tuple) else (v,) for k, v in value.items()}

    @model_validator(mode="after")
    def _one_method(self) -> Self:
        by_band = [each for each in (self.pd_12m, self.pd_monthly, self.moves) if each is not None]
        if len(by_band) + bool(self.loss_rates) != 1:
            raise ValueError(say("give one of pd_12m, pd_monthly and loss_rates"))
        if by_band and len(by_band[0]) < len(BANDS):
            raise ValueError(say("give every band: {bands}", bands=", ".join(BANDS)))
        if (self.loss_rates and self.lgd) or (self.early_repayment_monthly and not self.states_pds):
            raise ValueError(say("lgd and early_repayment_monthly go with stated PDs"))
        rows = (self.moves or {}).values()
        if any(len(row) != len(DESTINATIONS) or not _adds_up(row) for row in rows):
            raise ValueError(say("each band needs seven moves that add up to 1"))
        missed = self.missed_at_maturity
        if missed and (not self.moves or math.fsum(missed.values()) > 1 + _SLACK):
            raise ValueError(say("missed_at_maturity goes with moves, and adds up to 1 at most"))
        if self.loss_rates and not _cover_all_arrears(self.loss_rates):
            raise ValueError(say("up_to_days must rise, and only the last loss rate has none"))
        return self

    @property
    def states_pds(self) -> bool:
        return bool(self.pd_12m or self.pd_monthly)


class MoveEvidence(Part):
    """`own_weight` is how far the figures are the segment's own, and not leant on others."""

    segment: str
    band: ArrearsBand
    loan_months: int
    defaults: int
    early_repayments: int
    maturities: int
    own_weight: float


class LossEvidence(Part):
    """Amounts are centavos. A loan that relapses is a case again."""

    segment: str
    collateral: str
    cases: int
    cures: int
    write_offs: int
    still_open: int
    oldest_months: int
    written_off: int
    recovered: int
    measured: bool  # otherwise the whole book's figures hold, or else the stated rates


class BackTestRow(Part):
    segment: str
    band: ArrearsBand
    loans: int
    predicted: float
    defaulted: int


class DefaultBackTest(Part):
    """Moves estimated up to `as_of`, against the defaults of the `months` that followed."""

    as_of: date
    months: int
    rows: tuple[BackTestRow, ...]

    @property
    def predicted(self) -> float:
        return sum(each.predicted for each in self.rows)

    @property
    def defaulted(self) -> int:
        return sum(each.defaulted for each in self.rows)


class EstimationRecord(Part):
    month_ends: tuple[date, ...]
    loans: int  # at the last month end, as are the next two
    without_maturity: int
    without_rate: int
    write_offs: int  # events given, and those that were matched to a loan in the books
    write_offs_matched: int
    moves: tuple[MoveEvidence, ...]
    losses: tuple[LossEvidence, ...]
    # By key of CoverRecoveries, for the twelve-month figure. Only those that could be measured.
    recoveries: dict[str, Chance]
    back_test: DefaultBackTest | None
    # The first day whose losses count, where the write-offs before it were plainly incomplete.
    write_offs_start: date | None = None
    # Of the unsecured debt that left the book long after its default, the part with no write-off.
    left_as_paid_percent: int = Field(0, ge=0, le=100)


class AllowanceModel(Assumptions):
    format_version: Literal[1] = 1
    # From the first instalment missed to default.
    months_unpaid: int | None = Field(None, ge=0, le=12)
    book: SegmentRisk
    segments: dict[str, SegmentRisk] = Field(default_factory=dict)
    estimation: EstimationRecord | None = None  # None for a model that was stated

    @model_validator(mode="before")
    @classmethod
    def _with_the_books_figures(cls, stated: Any) -> Any:
        """A segment that states PDs takes from the whole book what it does not give."""
        book, segments = (stated.get(key) for key in ("book", "segments"))
        if not (isinstance(book, dict) and isinstance(segments, dict)):
            return stated
        inherited = {key: book[key] for key in _INHERITED if key in book}
        whole = {k: inherited | each if _gives_pds(each) else each for k, each in segments.items()}
        return stated | {"segments": whole}

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if WHOLE_BOOK in self.segments:
            raise ValueError(say("a segment needs a name"))
        if self.months_unpaid is None and not all(each.loss_rates for each in self.risks.values()):
            raise ValueError(say("a model with PDs needs months_unpaid, such as 3"))
        return self

    @property
    def risks(self) -> dict[str, SegmentRisk]:
        """By segment, the whole book's first."""
        return {WHOLE_BOOK: self.book, **dict(sorted(self.segments.items()))}

    @property
    def assumptions(self) -> Assumptions:
        return Assumptions(**{name: getattr(self, name) for name in Assumptions.model_fields})


def _gives_pds(stated: object) -> bool:
    return isinstance(stated, dict) and any(
        stated.get(key) is not None for key in ("pd_12m", "pd_monthly")
    )


def _adds_up(shares: list[float] | tuple[float, ...]) -> bool:
    return abs(math.fsum(shares) - 1) <= _SLACK


def _cover_all_arrears(rates: tuple[LossRate, ...]) -> bool:
    limits = [math.inf if each.up_to_days is None else each.up_to_days for each in rates]
    return limits[-1] == math.inf and all(low < high for low, high in pairwise(limits))
