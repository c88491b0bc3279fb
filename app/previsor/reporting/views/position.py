"""Where the portfolio stands in one run: its stored totals, and the ratios between them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import date
from fractions import Fraction
from typing import Self

import pandas as pd
from sqlalchemy import Connection

from previsor.domain.codes import level_of
from previsor.domain.months import month_of
from previsor.store.records import Record
from previsor.store.totals import read_totals

NONPERFORMING_LEVEL = 3


def ratio(part: int, whole: int) -> Fraction | None:
    return Fraction(part, whole) if whole else None


@dataclass(frozen=True)
class Sums:
    """Of some loans; `domain.measures` says what each is."""

    debtors: int = 0
    loans: int = 0
    exposure: int = 0
    exempt: int = 0
    part_a: int = 0
    part_interest: int = 0
    part_b: int = 0
    part_rest: int = 0
    provision: int = 0
    discrepancy_cost: int = 0
    gross_expected_loss: int = 0
    expected_loss: int = 0
    expected_extra_provision: int = 0
    ifrs9_loans: int = 0
    ifrs9_allowance: int = 0
    ifrs9_provision: int = 0

    @classmethod
    def of(cls, totals: pd.DataFrame) -> Self:
        return cls(*totals[[each.name for each in fields(cls)]].to_numpy("int64").sum(0).tolist())

    @property
    def coverage(self) -> Fraction | None:
        return ratio(self.provision, self.exposure)

    @property
    def ifrs9_difference(self) -> int:
        """The minimum less the allowance, on the loans that give one."""
        return self.ifrs9_provision - self.ifrs9_allowance


@dataclass(frozen=True)
class Position:
    """Of a whole run, or of its loans with one value of a dimension."""

    as_of: date
    total: Sums
    categories: dict[str, Sums]  # best first, and only those with loans
    nonperforming: Sums

    @classmethod
    def of(cls, as_of: date, totals: pd.DataFrame) -> Self:
        worse = totals["category"].map(level_of).astype(int) >= NONPERFORMING_LEVEL
        categories = {str(name): Sums.of(rows) for name, rows in totals.groupby("category")}
        return cls(as_of, Sums.of(totals), categories, Sums.of(totals[worse]))

    @property
    def month(self) -> int:
        return month_of(self.as_of)

    def category(self, category: str) -> Sums:
        return self.categories.get(category, Sums())

    def share(self, part: Sums) -> Fraction | None:
        return ratio(part.exposure, self.total.exposure)

    def provision_share(self, centavos: int) -> Fraction | None:
        return ratio(int(centavos), self.total.provision)

    @property
    def global_provision(self) -> int:
        return self.category("1").provision

    @property
    def individual_provision(self) -> int:
        return self.total.provision - self.global_provision

    @property
    def nonperforming_ratio(self) -> Fraction | None:
        return self.share(self.nonperforming)

    @property
    def nonperforming_coverage(self) -> Fraction | None:
        """All provisions over the non-performing exposure."""
        return ratio(self.total.provision, self.nonperforming.exposure)

    @property
    def ifrs9_excess(self) -> int:
        """Totals are compared, so one loan's surplus offsets another's shortfall."""
        return max(self.total.ifrs9_difference, 0)


def position(db: Connection, run: Record) -> Position:
    return Position.of(run.as_of, read_totals(db, run.id, "all"))


def breakdown(
    db: Connection, run: Record, dimension: str, order: Sequence[str]
) -> dict[str, Position]:
    """For the values of `order` that have loans."""
    totals = read_totals(db, run.id, dimension)
    parts = {value: totals[totals["value"] == value] for value in order}
    return {value: Position.of(run.as_of, rows) for value, rows in parts.items() if len(rows)}
