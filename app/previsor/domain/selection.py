"""Which of a run's debtors a list holds. Each stored total that a page shows has its selection."""

from dataclasses import asdict, dataclass

from previsor.domain import codes
from previsor.domain.measures import ABSENT, ROLL_FORWARD
from previsor.errors import PrevisorError
from previsor.language import say

NONPERFORMING = "nonperforming"
# They choose loans, and a debtor is listed with the amounts of those loans alone.
OF_LOANS = ("portfolio", "collateral", "product", "branch", "currency")
NEXT_BY_RULE = ("entering", "leaving", "staying", "outside")
CHOICES = {
    "category": (*codes.CATEGORIES, NONPERFORMING, ABSENT),
    "reason": codes.REASONS,
    "portfolio": codes.PORTFOLIOS,
    "collateral": codes.COLLATERAL_CLASSES,
    "rule": ("caught", "entered", "left"),
    "origin": (*codes.CATEGORIES, ABSENT),
    "move": ("any", "worse", "better", "same", "new", "gone"),
    "cause": ROLL_FORWARD,
    "next": ("any", "moves", "worse", "better", *NEXT_BY_RULE),
}


@dataclass(frozen=True)
class Selection:
    """A debtor must meet every filter that is not None. "" is a value that the book left empty."""

    text: str | None = None  # a name, CUIT, DNI or loan number
    category: str | None = None  # ABSENT for those who left since the prior run
    reason: str | None = None
    rating: str | None = None
    portfolio: str | None = None
    collateral: str | None = None
    product: str | None = None
    branch: str | None = None
    currency: str | None = None
    rule: str | None = None  # of the discrepancy rule: now, or since the prior run
    origin: str | None = None  # the category in the prior run; ABSENT for new debtors
    move: str | None = None  # of the category, since the prior run
    cause: str | None = None  # of the roll-forward
    next: str | None = None  # by the first of next month

    def __post_init__(self) -> None:
        for name, value in self.filters.items():
            if name in CHOICES and value not in CHOICES[name]:
                raise PrevisorError(
                    say(
                        "The filter {name} must be one of: {choices}.",
                        name=name,
                        choices=", ".join(CHOICES[name]),
                    )
                )

    @property
    def filters(self) -> dict[str, str]:
        return {name: value for name, value in asdict(self).items() if value is not None}

    @property
    def of_loans(self) -> dict[str, str]:
        return {name: value for name, value in self.filters.items() if name in OF_LOANS}

    @property
    def looks_back(self) -> bool:
        """Whether it compares with the prior run, and so may hold debtors who have left."""
        compares = self.origin or self.move or self.cause or self.rule in ("entered", "left")
        return bool(compares or self.category == ABSENT)
