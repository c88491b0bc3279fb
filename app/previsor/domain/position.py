"""What one lender says of one debtor, and how a rectification changed it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class LenderPosition:
    lender: str
    period: int
    level: int  # 0 for no debt
    amount: int
    lender_type: str | None = None
    recategorised: bool = False


@dataclass(frozen=True)
class RectifiedRow:
    file: int  # which of the delivery's rectification files has the line
    line: LenderPosition
    was: LenderPosition | None
