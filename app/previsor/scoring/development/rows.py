"""A subset of the sample's rows, without a copy of the table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from previsor.scoring.bins import Floats, Indexes, Mask, Values


@dataclass(frozen=True)
class Rows(Mapping[str, Values]):
    """Maps each variable to its values in these rows.

    `weight` restores the population. `fold` numbers the rows for cross-validation, with all of a
    debtor's rows in one fold. `repeats` is how many rows a debtor has on average.
    """

    table: Mapping[str, Values]
    index: Indexes
    bad: Floats
    weight: Floats
    fold: Indexes
    repeats: float = 1.0

    def __getitem__(self, name: str) -> Values:
        return self.table[name][self.index]

    def __iter__(self) -> Iterator[str]:
        return iter(self.table)

    def __len__(self) -> int:
        return len(self.table)

    @property
    def size(self) -> int:
        return len(self.index)

    @property
    def scarcer_outcome(self) -> int:
        """How many bads there are, or goods if they are fewer."""
        return int(min(self.bad.sum(), self.size - self.bad.sum()))

    @property
    def inflation(self) -> float:
        """How many times a measure's variance exceeds that of as many independent, even rows."""
        return self.repeats * float(np.mean(self.fit_weight**2))

    def where(self, kept: Mask | Indexes) -> Self:
        parts = {name: getattr(self, name)[kept] for name in ("index", "bad", "weight", "fold")}
        return replace(self, **parts)

    def with_variable(self, name: str, values: Values) -> Self:
        """`values` are for the whole table."""
        return replace(self, table={**self.table, name: values})

    @cached_property
    def fit_weight(self) -> Floats:
        """Weights that sum to the true number of goods and of bads.

        Tests and criteria then rest on the evidence that there is, whatever the weights' unit.
        The fit's intercept is off by `log_odds_shift`.
        """
        means = np.bincount(self.bad.astype(np.intp), self.weight, 2) / self._outcomes.clip(1)
        return np.asarray(self.weight / means[self.bad.astype(np.intp)], dtype=float)

    @cached_property
    def log_odds_shift(self) -> float:
        """The population's log odds of good, less that of the rows as counted."""
        goods, bads = np.bincount(self.bad.astype(np.intp), self.weight, 2) / self._outcomes
        return float(np.log(goods / bads))

    @cached_property
    def _outcomes(self) -> Indexes:
        return np.bincount(self.bad.astype(np.intp), minlength=2)

    @cached_property
    def _weighted(self) -> tuple[Floats, Floats]:
        return self.fit_weight * (1 - self.bad), self.fit_weight * self.bad

    def count(self, positions: Indexes, bins: int) -> "Counts":
        goods, bads = (np.bincount(positions, each, bins).astype(float) for each in self._weighted)
        shares = np.bincount(positions, self.weight, bins) / self.weight.sum()
        return Counts(goods, bads, shares)


@dataclass(frozen=True)
class Counts:
    """Goods and bads in each of several bins, and each bin's share of the population."""

    goods: Floats
    bads: Floats
    shares: Floats

    def __getitem__(self, part: slice | Indexes | Mask) -> "Counts":
        return Counts(self.goods[part], self.bads[part], self.shares[part])

    @property
    def rows(self) -> Floats:
        return self.goods + self.bads
