"""The values in force on one date. Each field is a key of `rules/`, which says what it means.

Stored runs are replayed through this model, so a key added after a release needs a default that
keeps the earlier behaviour.
"""

from collections.abc import Callable
from decimal import Decimal
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    StrictBool,
    field_validator,
    model_validator,
)

from previsor.domain import codes
from previsor.domain.codes import CATEGORIES
from previsor.domain.money import MAX_TOTAL, WHOLE
from previsor.language import say
from previsor.validation import Section


def _hundredths(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise ValueError(say("must be a number, without quotes or a % sign"))
    scaled = Decimal(value) * 100
    if not scaled.is_finite() or scaled != scaled.to_integral_value():
        raise ValueError(say("must have at most two decimals"))
    if not 0 <= scaled <= MAX_TOTAL:
        raise ValueError(say("must be zero or more, and of a plausible size"))
    return int(scaled)


def _within_whole(basis_points: int) -> int:
    if basis_points > WHOLE:
        raise ValueError(say("must be a percentage from 0 to 100"))
    return basis_points


def _one_of(allowed: tuple[str, ...]) -> Callable[[object], str]:
    def check(value: object) -> str:
        if str(value) not in allowed:
            raise ValueError(say("must be one of {allowed}", allowed=", ".join(allowed)))
        return str(value)

    return check


Amount = Annotated[int, BeforeValidator(_hundredths)]
Multiple = Annotated[int, BeforeValidator(_hundredths)]
Rate = Annotated[Multiple, AfterValidator(_within_whole)]
Count = Annotated[int, Field(strict=True, ge=0, le=100_000)]
Level = Annotated[int, Field(strict=True, ge=1, le=6)]
Category = Annotated[str, BeforeValidator(_one_of(codes.CATEGORIES))]
StepLevel = Annotated[str, BeforeValidator(_one_of(("2", "3", "4", "5")))]
LenderType = Annotated[str, BeforeValidator(_one_of(codes.LENDER_TYPES))]
Exemption = Annotated[str, BeforeValidator(_one_of(codes.EXEMPTIONS[1:]))]
LenderCode = Annotated[str, AfterValidator(codes.lender_code)]


class Edition(Section):
    name: str
    categories: tuple[Category, ...]
    stand_ins: dict[Category, Category]

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if list(self.categories) != sorted(set(self.categories)):
            raise ValueError(say("categories must run from best to worst, each once"))
        for category in CATEGORIES:
            if self.existing(category) not in self.categories:
                raise ValueError(
                    say(
                        "category {category} must be in categories or have a stand-in",
                        category=category,
                    )
                )
        return self

    def existing(self, category: str) -> str:
        return category if category in self.categories else self.stand_ins.get(category, category)


class BankFacts(Section):
    regulatory_capital: Amount


class Reference(Section):
    amount: Amount
    amount_found: StrictBool


class Arrears(Section):
    limits: dict[Category, Count]

    @field_validator("limits")
    @classmethod
    def _rising(cls, limits: dict[str, int]) -> dict[str, int]:
        ordered = dict(sorted(limits.items()))
        if not ordered or max(ordered) >= "5":
            raise ValueError(say("must give limits for categories better than 5 only"))
        if any(later <= earlier for earlier, later in pairwise(ordered.values())):
            raise ValueError(say("each category's limit must exceed that of the one before"))
        return ordered


class ConsumerTreatment(Section):
    opted: StrictBool
    limit: Multiple
    covered_weight: Rate


class UpToDays(Section):
    category: Category
    up_to_days: Count


class Proceedings(UpToDays):
    beyond: Category


class CourtAgreement(Section):
    category: Category
    repaid_share: Rate
    once_repaid: Category


class StatusRules(Section):
    technical: Category
    preferred_a: Category
    bankrupt: Category
    proceedings: Proceedings
    commercial_lawsuit: UpToDays
    negotiating: UpToDays
    court_agreement: CourtAgreement
    special_treatment: Category


class RepeatedRefinancing(Section):
    more_than: Count
    category: Category


class Refinancing(Section):
    punctual_days: Count
    own_arrears_only: StrictBool = False
    repeated: RepeatedRefinancing | None = None
    commercial_reaches_1: StrictBool = False
    consumer_instalments: dict[StepLevel, Count]
    consumer_capital: dict[StepLevel, Rate]
    commercial_capital: dict[StepLevel, Rate]


class Discrepancy(Section):
    applies: StrictBool
    level_gap: Level
    each_lender_needs_gap: StrictBool
    worst_level: Level
    min_lenders: Count
    min_share: Rate
    total_includes_own_row: StrictBool
    loans_only: StrictBool = False
    recategorised_rows_count: StrictBool
    commercial_lenders: tuple[LenderType, ...]
    consumer_lenders: tuple[LenderType, ...]
    peak: Literal["level_sum", "largest_lender"]
    tie: Literal["worse", "better"]
    levels_above_peak: Count
    stale_after_months: Count


class Lenders(Section):
    ranges: dict[LenderType, tuple[tuple[Count, Count], ...]]
    types: dict[LenderCode, LenderType]

    @field_validator("ranges")
    @classmethod
    def _apart(cls, ranges: dict[str, tuple[tuple[int, int], ...]]) -> object:
        spans = sorted(span for spans in ranges.values() for span in spans)
        if any(low > high for low, high in spans) or any(a[1] >= b[0] for a, b in pairwise(spans)):
            raise ValueError(say("each range must be [first, last], and no two may overlap"))
        return ranges

    def known_type(self, lender: str, stated: str | None = None) -> str | None:
        """The bank's word first, then the file's, then the range of the code."""
        if given := self.types.get(lender) or stated:
            return given
        code = int(lender) if lender.isascii() and lender.isdigit() else -1
        for kind, spans in self.ranges.items():
            if any(low <= code <= high for low, high in spans):
                return kind
        return None

    def type_of(self, lender: str, stated: str | None = None) -> str:
        return self.known_type(lender, stated) or "other_provider"


class Interest(Section):
    rate: Rate
    from_category: Category
    also_category: Category
    also_after_days: Count


class LongImpairment(Section):
    from_category: Category
    from_month: Count


class Provision(Section):
    with_collateral: dict[Category, Rate]
    without_collateral: dict[Category, Rate]
    preferred_a_rate: Rate
    interest: Interest
    adjustments_as_interest: StrictBool = False
    long_impairment: LongImpairment
    technical_rate: Rate
    technical_rate_for_consumers_in_5: StrictBool
    hedged_steps: Count
    exemptions: tuple[Exemption, ...]
    global_categories: tuple[Category, ...] = ("1",)


class CollateralType(Section):
    preferred: Literal["A", "B", "none"]
    margin: Rate
    long_margin: Rate | None = None
    point: str = ""

    @property
    def for_long_loan(self) -> int:
        return self.margin if self.long_margin is None else self.long_margin


class Collateral(Section):
    # A stored book holds a type as a position in one byte.
    types: Annotated[dict[str, CollateralType], Field(max_length=100)] = Field(default_factory=dict)
    short_term_months: Count = 12


class WriteOff(Section):
    from_category: Category
    after_months: Count


class ReviewMonths(Section):
    large: Literal[1, 2, 3, 4, 6, 12]
    medium: Literal[1, 2, 3, 4, 6, 12]
    small: Literal[1, 2, 3, 4, 6, 12]


class DebtSize(Section):
    capital: Rate
    reference: Multiple


class Review(Section):
    months: ReviewMonths
    large_from: Rate
    medium_from: DebtSize
    calendar_periods: StrictBool
    overdue_category: Category
    overdue_trigger_downgrades: StrictBool
    downgrading_lender_share: Rate
    near_discrepancy_share: Rate
    urgent_from: DebtSize
    triggered_months: Count


class DeteriorationLimits(Section):
    quarter: Rate
    year: Rate


class DeteriorationRule(Section):
    from_level: Level
    limits: DeteriorationLimits


class Notification(Section):
    from_level: Level = 3
    within_days: Count = 45


class Rules(Section):
    edition: Edition
    bank: BankFacts
    reference: Reference
    arrears: Arrears
    consumer_treatment: ConsumerTreatment
    status: StatusRules
    refinancing: Refinancing
    discrepancy: Discrepancy
    lenders: Lenders
    provision: Provision
    write_off: WriteOff
    review: Review
    deterioration: DeteriorationRule
    notification: Notification = Notification()
    collateral: Collateral = Collateral()
