"""Where the portfolio stands in one run: its stored totals, and the ratios between them."""

from collections.abc import Collection
from dataclasses import dataclass, fields
from datetime import date
from fractions import Fraction
from typing import Self

import pandas as pd

from previsor.domain.codes import level_of
from previsor.domain.months import month_of
from previsor.domain.vectors import Ints
from previsor.regulation import accounts
from previsor.rulebook.rules import Rules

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
        return cls(*_measures(totals).sum(0).tolist())

    @property
    def coverage(self) -> Fraction | None:
        return ratio(self.provision, self.exposure)

    @property
    def ifrs9_difference(self) -> int:
        """The minimum less the allowance, on the loans that give one."""
        return self.ifrs9_provision - self.ifrs9_allowance


def _measures(totals: pd.DataFrame) -> Ints:
    return totals[[each.name for each in fields(Sums)]].to_numpy("int64")


@dataclass(frozen=True)
class Position:
    """Of a whole run, or of its loans with one value of a dimension."""

    as_of: date
    total: Sums
    categories: dict[str, Sums]  # best first, and only those with loans
    nonperforming: Sums
    global_provision: int

    @classmethod
    def of(cls, as_of: date, totals: pd.DataFrame, rules: Rules) -> Self:
        measures, of_row = _measures(totals), totals["category"].tolist()

        def added(names: Collection[str]) -> Sums:
            return Sums(*measures[[each in names for each in of_row]].sum(0).tolist())

        categories = {name: added([name]) for name in sorted(set(of_row))}
        worse = [name for name in categories if level_of(name) >= NONPERFORMING_LEVEL]
        provisions = {name: sums.provision for name, sums in categories.items()}
        in_global = accounts.global_provision(provisions, rules)
        return cls(as_of, added(categories), categories, added(worse), in_global)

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
        total = self.total
        return accounts.excess_over_allowance(total.ifrs9_provision, total.ifrs9_allowance)
