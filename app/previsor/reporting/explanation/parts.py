"""What goes into an explanation, and what comes out."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property

from previsor.domain.position import LenderPosition, RectifiedRow
from previsor.domain.stored import StoredRow
from previsor.errors import Notice
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.rules import Rules


@dataclass(frozen=True)
class StoredDebtor:
    run: StoredRow
    identity: str
    institution: str
    synthetic: bool
    rulebook: Rulebook
    book: StoredRow
    delivery: StoredRow | None
    result: StoredRow
    loans: Sequence[StoredRow]
    loan_results: Sequence[StoredRow]  # row for row with `loans`
    positions: Sequence[LenderPosition]
    carried: Sequence[str]  # the lenders whose rows are of the month before
    rectified: Sequence[tuple[StoredRow, RectifiedRow]]  # each with its file
    lender_names: dict[str, str]
    override: StoredRow | None

    @cached_property
    def rules(self) -> Rules:
        return self.rulebook.on(self.run.as_of)


@dataclass(frozen=True)
class Step:
    name: str
    text: str
    clause: str


@dataclass(frozen=True)
class LenderRow:
    lender: str
    name: str
    type: str
    level: int
    amount: Decimal
    standing: str  # in_group, or why not


@dataclass(frozen=True)
class ProvisionPart:
    name: str
    amount: Decimal
    rate: Decimal  # percent
    provision: Decimal  # before rounding


@dataclass(frozen=True)
class AllowanceTerm:
    """loss = pd × exposure × lgd × discount, in pesos. An allowance is the sum of weight × loss."""

    scenario: str
    period: int  # the year or the month; 0 for a loan in default or with a loss rate
    weight: Decimal
    pd: Decimal
    exposure: Decimal
    lgd: Decimal
    discount: Decimal
    loss: Decimal


@dataclass(frozen=True)
class LoanAllowance:
    stage: int
    stage_reason: str
    method: str  # sum, default, loss_rate or excluded
    exposure: Decimal
    pd_12m: float | None
    pd_lifetime: float | None
    lgd: float | None
    allowance: Decimal
    years: list[AllowanceTerm]
    months: list[AllowanceTerm]
    steps: list[Step]


@dataclass(frozen=True)
class LoanArithmetic:
    loan_id: str
    principal: Decimal
    accrued_interest: Decimal
    exposure: Decimal
    days_past_due: int
    parts: list[ProvisionPart]
    provision: Decimal
    steps: list[Step]
    allowance: LoanAllowance | None = None  # under IFRS 9, with a model


@dataclass(frozen=True)
class Explanation:
    debtor_id: str
    debtor_name: str
    as_of: date
    run_id: int
    identity: str
    synthetic: bool
    own_category: str
    category: str
    reason: str
    exposure: Decimal
    provision: Decimal
    discrepancy_cost: Decimal
    score: int | None
    pd: float | None
    rating: str | None
    expected_loss: Decimal | None
    sources: list[Step]
    own_steps: list[Step]
    lenders: list[LenderRow]
    discrepancy_steps: list[Step]
    final_steps: list[Step]
    loans: list[LoanArithmetic]
    further_steps: list[Step]
    notices: list[Notice]
    allowance: Decimal | None = None


class Teller:
    """Words a step, and cites the clause of the rulebook key behind it."""

    def __init__(self, stored: StoredDebtor, language: str) -> None:
        self.stored, self.rules, self.result = stored, stored.rules, stored.result
        self.words = Wording(language, "explanation")
        self.f = Formats(self.words)

    def step(self, name: str, key: str | None, /, **values: object) -> Step:
        clause = ""
        if key:
            entry = self.stored.rulebook.entries[key]
            dated = entry.on(self.stored.run.as_of)
            mark = "by_bank" if dated.by_bank else "reading" if entry.reading else None
            clause = self.words(f"clause.{mark}", clause=dated.clause) if mark else dated.clause
        return Step(name, self.words(f"step.{name}", **values), clause)
