"""Everything that reports say of a month's portfolio. It comes from stored totals alone, so its
cost does not grow with the book."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from operator import attrgetter

from previsor.analytics.figures.allowance import AllowanceView
from previsor.analytics.figures.movement import Flows, Migration, Move, RuleFlows
from previsor.analytics.figures.position import Position, Sums
from previsor.domain.measures import ROLL_FORWARD
from previsor.domain.months import add_months, first_day, months_between
from previsor.domain.stored import StoredRow
from previsor.errors import Notice
from previsor.regulation.deterioration import Deterioration
from previsor.regulation.notification import must_be_notified
from previsor.rulebook.rules import Rules
from previsor.settings.bank import ExpectedLoss

TREND_MONTHS = 13


@dataclass(frozen=True)
class Lineage:
    """Which run this is, what it read, and whether its month is closed."""

    bank_name: str
    institution: str
    synthetic: bool
    timezone: str
    run: StoredRow
    identity: str
    prior_run: StoredRow | None
    closing: StoredRow | None
    seal: StoredRow | None  # the closing's link in the chain
    reopening: StoredRow | None
    prior_reopening: StoredRow | None  # the one that led to this version
    book: StoredRow
    delivery: StoredRow | None
    next_delivery: StoredRow | None
    cards: Mapping[tuple[str, str], StoredRow]  # by purpose and role
    bank_rules: Sequence[str]  # the keys whose value in force is the bank's own
    notices: Mapping[str, Sequence[Notice]]  # by where they arose: run, book or registry
    card_approvals: Mapping[tuple[str, str], StoredRow]  # deployments, by purpose and role
    rectifications: Sequence[StoredRow] = ()  # those applied to `delivery`
    next_rectifications: Sequence[StoredRow] = ()  # those that first count next month

    @property
    def exchange_rates(self) -> dict[str, Decimal]:
        rates = self.book.options.get("fx", {})
        return {currency: Decimal(rates[currency]) for currency in sorted(rates)}

    @property
    def state(self) -> str:
        return "superseded" if self.reopening else "closed" if self.closing else "draft"


@dataclass(frozen=True)
class PortfolioView:
    lineage: Lineage
    rules: Rules
    recovery: ExpectedLoss
    history: Sequence[Position]  # oldest first, ending with this month
    portfolios: Mapping[str, Position]
    collateral: Mapping[str, Position]
    reasons: Mapping[str, Position]
    under_rule: Position  # of the debtors that the discrepancy rule caught
    written_off: int  # since the prior run
    recovered: int
    write_offs: Mapping[str, Position]  # due, counting
    reviews: Mapping[str, Position]  # overdue, within_three_months, later
    causes: Flows
    migration: Migration
    discrepancy_flows: RuleFlows
    outlook: RuleFlows
    deterioration: Sequence[Deterioration]
    psi_light: str | None
    allowance: AllowanceView | None  # with a model

    @property
    def now(self) -> Position:
        return self.history[-1]

    @property
    def prior(self) -> Position | None:
        return self.history[-2] if len(self.history) > 1 else None

    @property
    def trend(self) -> dict[int, Position | None]:
        """Each calendar month of the last year and one, from the first that has a run."""
        by_month = {each.month: each for each in self.history}
        ages = range(min(months_between(min(by_month), self.now.month) + 1, TREND_MONTHS))
        months = [add_months(self.now.month, -age) for age in reversed(ages)]
        return {month: by_month.get(month) for month in months}

    def series(self, figure: str) -> list[int | Fraction | None]:
        """A figure of Position, such as "total.provision", for each month of the trend."""
        return [attrgetter(figure)(each) if each else None for each in self.trend.values()]

    @property
    def roll_forward(self) -> dict[str, Move]:
        """Write-offs have a line only where some are stored; otherwise they are among exits."""
        causes = [cause for cause in ROLL_FORWARD if cause != "write_offs" or self.written_off]
        return {cause: self.causes.between(cause) for cause in causes}

    @property
    def main_causes(self) -> list[tuple[str, Move]]:
        """Those that moved the provision, the largest first whatever its sign."""
        moved = [(cause, move) for cause, move in self.roll_forward.items() if move.provision]
        return sorted(moved, key=lambda each: -abs(each[1].provision))

    @property
    def caught(self) -> Sums:
        """The debtors whom the discrepancy rule holds below their own category."""
        return self.under_rule.total

    @property
    def to_notify(self) -> Move:
        return self.migration.where(lambda old, new: must_be_notified(old, new, self.rules))

    @property
    def write_offs_due(self) -> Sums:
        return _total(self.write_offs, "due")

    @property
    def reviews_overdue(self) -> Sums:
        return _total(self.reviews, "overdue")

    @property
    def reviews_soon(self) -> Sums:
        return _total(self.reviews, "within_three_months")

    @property
    def explanation_owed(self) -> bool:
        return any(test.explanation_owed for test in self.deterioration)

    @property
    def outlook_on(self) -> date:
        return first_day(add_months(self.now.month, 1))

    @property
    def outlook_has_news(self) -> bool:
        return self.outlook_has_delivery or bool(self.lineage.next_rectifications)

    @property
    def outlook_has_delivery(self) -> bool:
        """Whether the run knew of another delivery, in force from next month."""
        return self.lineage.run.next_delivery_id not in (None, self.lineage.run.delivery_id)

    @property
    def capital_deduction(self) -> int:
        """Without a model, against the allowance that the book gives."""
        return self.allowance.capital_deduction if self.allowance else self.now.ifrs9_excess

    @property
    def default_card(self) -> StoredRow | None:
        return self.lineage.cards.get(("default", "champion"))

    @property
    def recovery_is_placeholder(self) -> bool:
        return self.recovery.model_dump() == ExpectedLoss().model_dump()


def _total(parts: Mapping[str, Position], value: str) -> Sums:
    return parts[value].total if value in parts else Sums()
