"""General operations on columns of debtors and loans, exact in integers."""

from dataclasses import dataclass
from datetime import date
from typing import Any, Self, cast

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.domain.money import WHOLE
from previsor.domain.vectors import Days as Days
from previsor.domain.vectors import Ints as Ints
from previsor.domain.vectors import Mask as Mask

NONE = np.int8(-1)
NO_DAY = np.datetime64("NaT", "ms")
ONE_DAY = np.timedelta64(1, "D")
_MANY = 1000


def ranks(column: "pd.Series[Any]") -> Ints:
    """A coded column as ranks, with NONE where it is missing."""
    return np.asarray(cast("pd.Categorical[Any]", column.array).codes)


def labelled(rank: Ints, dtype: "pd.CategoricalDtype[Any]") -> "pd.Categorical[Any]":
    return pd.Categorical.from_codes(rank, dtype=dtype, validate=False)


def is_(column: "pd.Series[Any]", value: str) -> Mask:
    return np.asarray(column.array == value)


def reaches_share(part: Ints, total: Ints, share: int) -> Mask:
    """Whether `part` is at least `share` basis points of `total`: exact, and it cannot overflow."""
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
    if len(keys) >= _MANY and (place := _merged_places(keys, among)) is not None:
        return place
    place = np.minimum(np.searchsorted(among, keys), len(among) - 1)
    return np.where(among[place] == keys, place, -1)


def _merged_places(keys: Ints, among: Ints) -> Ints | None:
    """`find` in one pass through both, if the keys are sorted too and `among` has no repeats."""
    if (
        len(among) > 8 * len(keys)
        or (keys[1:] < keys[:-1]).any()
        or (among[1:] <= among[:-1]).any()
    ):
        return None
    ours, theirs = pd.Index(keys, copy=False), pd.Index(among, copy=False)
    place = ours.join(theirs, how="left", return_indexers=True)[2]
    return np.arange(len(keys)) if place is None else place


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
    """The value at each place, or `absent` where the place is -1."""
    return np.append(values, np.array(absent, values.dtype)).take(place)


def spread(values: NDArray[Any], where: Mask, absent: Any) -> NDArray[Any]:
    """One of the values for each place that `where` marks, and `absent` for the others."""
    whole = np.full(len(where), absent, values.dtype)
    whole[where] = values
    return whole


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
    """The sum of each group, in integers: np.bincount would pass through float."""
    sums = np.zeros(groups, np.int64)
    np.add.at(sums, group, values.astype(np.int64, copy=False))
    return sums


@dataclass(frozen=True)
class Matched:
    """Rows of an earlier frame, set beside today's. Where there is none, a value is absent."""

    rows: pd.DataFrame
    place: Ints

    @classmethod
    def by_debtor(cls, keys: Ints, rows: pd.DataFrame) -> Self:
        return cls(rows, find(keys, rows["debtor_key"].to_numpy()))

    @property
    def found(self) -> Mask:
        return self.place >= 0

    def ranks(self, column: str) -> Ints:
        return pick(ranks(self.rows[column]), self.place, NONE)

    def days(self, column: str) -> Days:
        return pick(self.rows[column].to_numpy(), self.place, NO_DAY)

    def flags(self, column: str) -> Mask:
        return pick(self.rows[column].to_numpy(), self.place, False)


def rounded_half_up(exact: Ints) -> Ints:
    """Centavos times basis points, as centavos."""
    return (exact + WHOLE // 2) // WHOLE


def least_reaching(amount: int, share: int) -> int:
    """The smallest whole amount that is at least `share` basis points of `amount`."""
    return -(-amount * share // WHOLE)


def on_or_after(days: Days, other: Days) -> Mask:
    """False where either day is unknown."""
    return days >= other


def months_later(days: Days, count: Ints | int) -> Days:
    """The same day of the month, or the last day of a shorter month."""
    month = months(days) + count
    return np.asarray(np.minimum(month + (days - months(days)), month + 1 - ONE_DAY))


def period_end(days: Days, length: Ints, periods_later: Ints | Mask) -> Days:
    """The last day of the calendar period of `length` months that comes so many after a day's."""
    period = months(days).astype(np.int64) // length + periods_later
    return np.asarray(((period + 1) * length).astype("datetime64[M]") - ONE_DAY, NO_DAY.dtype)
