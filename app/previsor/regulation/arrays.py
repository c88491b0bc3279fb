"""The few array operations in which the rules are written.

A category is its rank from best to worst, so that the worse of two is their maximum.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any, Self

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.domain import frames
from previsor.domain.codes import CATEGORIES, level_of
from previsor.domain.money import WHOLE
from previsor.rulebook.rules import Rules

Ints = NDArray[np.signedinteger[Any]]
Mask = NDArray[np.bool_]
Days = NDArray[np.datetime64]

NONE = np.int8(-1)
NO_DAY = np.datetime64("NaT", "ms")
RANK = {category: np.int8(rank) for rank, category in enumerate(CATEGORIES)}
LEVEL = np.array([level_of(category) for category in CATEGORIES], np.int8)
BEST_AT_LEVEL = np.searchsorted(LEVEL, np.arange(7)).astype(np.int8)


def ranks(column: "pd.Series[Any]") -> Ints:
    """A coded column as ranks, with NONE where it is missing."""
    return np.asarray(column.cat.codes)


def as_category(rank: Ints) -> "pd.Categorical[Any]":
    return labelled(rank, frames.CATEGORY)


def labelled(rank: Ints, dtype: "pd.CategoricalDtype[Any]") -> "pd.Categorical[Any]":
    return pd.Categorical.from_codes(rank, dtype=dtype, validate=False)


def is_(column: "pd.Series[Any]", value: str) -> Mask:
    return np.asarray(column == value)


def in_edition(rank: Ints, rules: Rules) -> Ints:
    """Replace each category that the edition lacks by its stand-in."""
    existing = [RANK[rules.edition.existing(category)] for category in CATEGORIES]
    return np.array([*existing, NONE])[rank]


def by_rank(values: Mapping[str, int]) -> Ints:
    return np.array([values[category] for category in CATEGORIES], np.int64)


def reaches_share(part: Ints, total: Ints, share: int) -> Mask:
    """part / total >= share, exactly, and without the product that could overflow."""
    whole, rest = np.divmod(total, WHOLE)
    return np.asarray(part >= whole * share - (-rest * share // WHOLE))


def day(value: date | None) -> np.datetime64:
    return np.datetime64(value, "ms") if value else NO_DAY


def months(days: Days | np.datetime64) -> Any:
    return days.astype("datetime64[M]")


def find(keys: Ints, among: Ints) -> Ints:
    """Where each key is in the sorted `among`, or -1."""
    if not len(among):
        return np.full(len(keys), -1)
    place = np.minimum(np.searchsorted(among, keys), len(among) - 1)
    return np.where(among[place] == keys, place, -1)


def find_loans(loans: pd.DataFrame, among: pd.DataFrame) -> Ints:
    """Where each loan is in `among`, or -1. A loan that changed debtor is another loan.

    `loans` must be in debtor_key order.
    """
    keys, their_keys = loans["debtor_key"].to_numpy(), among["debtor_key"].to_numpy()
    # Hashing ids is the cost, so other debtors' loans are left out of it.
    candidates = np.flatnonzero(find(their_keys, keys) >= 0)
    found = pc.index_in(pa.array(loans["loan_id"]), pa.array(among["loan_id"].take(candidates)))
    place = pick(candidates, found.fill_null(-1).to_numpy(), -1)
    return np.where(pick(their_keys, place, 0) == keys, place, -1)


def pick(values: NDArray[Any], place: Ints, absent: Any) -> NDArray[Any]:
    """values[place], with `absent` where place is -1."""
    return np.append(values, np.array(absent, values.dtype))[place]


@dataclass(frozen=True)
class ByDebtor:
    """Groups rows that are in debtor_key order."""

    keys: Ints
    starts: Ints
    of_row: Ints  # each row's debtor, as a place in `keys`

    @classmethod
    def of(cls, rows: pd.DataFrame) -> Self:
        key = rows["debtor_key"].to_numpy()
        if (key[1:] < key[:-1]).any():
            raise ValueError("rows must be in debtor_key order")
        first = np.ones(len(key), bool)
        first[1:] = key[1:] != key[:-1]
        return cls(key[first], np.flatnonzero(first), np.cumsum(first) - 1)

    def sum(self, values: Ints | Mask) -> Ints:
        return sum_by(self.of_row, values, len(self.keys))

    def max(self, values: Ints) -> Ints:
        greatest = values[self.starts]
        np.maximum.at(greatest, self.of_row, values)
        return greatest

    def any(self, mask: Mask) -> Mask:
        found = np.zeros(len(self.keys), bool)
        found[self.of_row[mask]] = True
        return found

    def earliest(self, days: Days) -> Days:
        found, known = np.full(len(self.keys), NO_DAY), ~np.isnat(days)
        np.fmin.at(found, self.of_row[known], days[known])
        return found


def sum_by(group: Ints, values: Ints | Mask, groups: int) -> Ints:
    """Exact sums: np.bincount would pass through float."""
    sums = np.zeros(groups, np.int64)
    np.add.at(sums, group, values.astype(np.int64, copy=False))
    return sums
