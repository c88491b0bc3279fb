"""The kinds of value that a rulebook holds, converted to basis points and centavos."""

from collections.abc import Callable
from decimal import Decimal
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field

from previsor.domain import codes
from previsor.domain.money import MAX_TOTAL, WHOLE


def _hundredths(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, int | Decimal):
        raise ValueError("must be a number, without quotes or a % sign")
    scaled = Decimal(value) * 100
    if not scaled.is_finite() or scaled != scaled.to_integral_value():
        raise ValueError("must have at most two decimals")
    if not 0 <= scaled <= MAX_TOTAL:
        raise ValueError("must be zero or more, and of a plausible size")
    return int(scaled)


def _within_whole(basis_points: int) -> int:
    if basis_points > WHOLE:
        raise ValueError("must be a percentage from 0 to 100")
    return basis_points


def _one_of(allowed: tuple[str, ...]) -> Callable[[object], str]:
    def check(value: object) -> str:
        if str(value) not in allowed:
            raise ValueError(f"must be one of {', '.join(allowed)}")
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
