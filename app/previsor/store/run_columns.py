"""A run's results a column at a time, kept in memory for the next search or list.

Nothing is built at night: the archive's files never change, so what was read from them stays true.
"""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Mapping
from pathlib import Path
from typing import Any, TypeVar, cast
from weakref import WeakValueDictionary

import numpy as np
import pandas as pd
import pyarrow as pa

from previsor.domain import frames
from previsor.domain.arrays import Ints, Mask, find, is_, labelled, sum_by
from previsor.domain.codes import COLLATERAL_CLASSES
from previsor.regulation.collateral import COLLATERAL, with_cover
from previsor.regulation.facts import collateral_class
from previsor.rulebook.rules import Rules
from previsor.store import names, parquet
from previsor.store.archive import Archive
from previsor.store.book_rows import read_loans
from previsor.store.records import Record, by_id
from previsor.store.row_groups import opened
from previsor.store.runs import require_detail
from previsor.store.tables.inputs import book

KEPT_BYTES = 400 * 10**6
_FEW_VALUES = ("product", "branch", "currency")

Value = TypeVar("Value", bound="pd.Series[Any] | Ints | pa.Array")


class _Kept:
    """The least recently used goes first."""

    def __init__(self) -> None:
        self._values: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._lock = threading.Lock()
        self._makers: WeakValueDictionary[Hashable, threading.Lock] = WeakValueDictionary()

    @property
    def size(self) -> int:
        return sum(size for _value, size in self._values.values())

    def get(self, key: Hashable, make: Callable[[], Value]) -> Value:
        with self._lock:
            maker = self._makers.setdefault(key, threading.Lock())
        with maker:  # whoever wants it meanwhile waits, instead of reading it too
            with self._lock:
                if key in self._values:
                    self._values.move_to_end(key)
                    return cast(Value, self._values[key][0])
            value = make()
            with self._lock:
                self._values[key] = value, value.nbytes
                while self.size > KEPT_BYTES:
                    self._values.popitem(last=False)
        return value


kept = _Kept()


class RunColumns:
    """Each column has one item for each debtor, in key order, and must not be changed."""

    def __init__(self, archive: Archive, run: Record, rules: Rules) -> None:
        require_detail(run)
        self._archive, self._run, self._rules = archive.for_lookups(), run, rules
        self._book = by_id(archive.db, book, run.book_id).file
        self._paths: dict[str, Path] = {}

    def __getitem__(self, name: str) -> "pd.Series[Any]":
        """A stored result; or debtor_name, sort_name or branch, which are the first loan's."""
        if name == "sort_name":
            return _texts(self._searchable())
        if name == "debtor_name":
            return _texts(self._names())
        if name == "branch":
            return self._remember(name, lambda: self._of_first_loans(self._of_book(name)))
        return self._stored(self._run.debtors_file, name, frames.STORED_DEBTORS)

    @property
    def keys(self) -> Ints:
        return self["debtor_key"].to_numpy()

    @property
    def files(self) -> tuple[Path, Path]:
        """All that decides its columns."""
        return self._path(self._book), self._path(self._run.debtors_file)

    def matching(self, text: str) -> Mask:
        """By id, DNI, loan number or name."""
        found = np.zeros(len(self.keys), bool)
        places = find(names.keys_meant(text), self.keys)
        found[places[places >= 0]] = True
        if any(letter.isalpha() for letter in text):
            found[names.with_words(self._searchable(), text)] = True
        if any(letter.isdigit() for letter in text) or not found.any():
            numbers = self._remember("numbers", lambda: names.comparable_numbers(self._loan_ids()))
            found[self._debtor_of_loan()[names.with_number(numbers, text)]] = True
        return found

    def amounts(self, of_loans: Mapping[str, str]) -> dict[str, Ints]:
        """The number, exposure and provision of each debtor's loans that have these values."""
        if not of_loans:
            return {name: self[name].to_numpy() for name in ("loans", "exposure", "provision")}
        meets = [is_(self._of_book(name), value) for name, value in of_loans.items()]
        chosen = np.flatnonzero(np.logical_and.reduce(meets))
        debtor, count = self._debtor_of_loan()[chosen], len(self.keys)

        def total(name: str) -> Ints:
            values = self._stored(self._run.loans_file, name, frames.STORED_LOANS).to_numpy()
            return sum_by(debtor, values[chosen], count)

        loans = np.bincount(debtor, minlength=count)
        return {"loans": loans, "exposure": total("exposure"), "provision": total("provision")}

    def _of_book(self, name: str) -> "pd.Series[Any]":
        if name == "collateral":
            return self._remember(name, self._collateral)
        return self._stored(self._book, name, dict.fromkeys(_FEW_VALUES, "category"))

    def _collateral(self) -> "pd.Series[Any]":
        path, read = self._path(self._book), ["debtor_key", "collateral_a", "collateral_b"]
        has_values = "collateral_value" in parquet.column_names(path)
        loans = (
            read_loans(path, keys, [*read, *COLLATERAL] if has_values else read)
            for keys in parquet.partitions(path)
        )
        covered = (with_cover(each, self._rules) if has_values else each for each in loans)
        classes = np.concatenate([collateral_class(each).astype(np.int8) for each in covered])
        return pd.Series(labelled(classes, frames.coded(COLLATERAL_CLASSES)))

    def _names(self) -> pa.Array:
        def read() -> pa.Array:
            first = np.zeros(len(self._debtor_of_loan()), bool)
            first[self._starts()] = True
            of_loans = _read(self._path(self._book), "debtor_name")["debtor_name"]
            return _whole(of_loans.filter(pa.array(first)))

        return self._remember("names", read)

    def _searchable(self) -> pa.Array:
        return self._remember("searchable", lambda: names.searchable(self._names()))

    def _loan_ids(self) -> pa.Array:
        return _read(self._path(self._book), "loan_id")["loan_id"].combine_chunks()

    def _of_first_loans(self, values: "pd.Series[Any]") -> "pd.Series[Any]":
        return pd.Series(values.array.take(self._starts()))

    def _starts(self) -> Ints:
        loans = self["loans"].to_numpy()
        return np.asarray(np.cumsum(loans) - loans)

    def _debtor_of_loan(self) -> Ints:
        loans = self["loans"].to_numpy()
        places = np.arange(len(loans), dtype=np.int32)
        return self._remember("debtor_of_loan", lambda: np.repeat(places, loans))

    def _stored(self, file: str, name: str, types: frames.Columns) -> "pd.Series[Any]":
        path = self._path(file)
        return kept.get((path, name), lambda: parquet.to_frame(_read(path, name), types)[name])

    def _remember(self, name: str, make: Callable[[], Value]) -> Value:
        return kept.get((self.files, self._run.rulebook, name), make)

    def _path(self, file: str) -> Path:
        if file not in self._paths:
            self._paths[file] = self._archive.path(file)
        return self._paths[file]


def _read(path: Path, name: str) -> pa.Table:
    with opened(path, [name] if name in _FEW_VALUES else None) as file:
        return file.read([name], use_threads=False)


def _whole(texts: pa.ChunkedArray) -> pa.Array:
    return texts.combine_chunks().cast(pa.large_string())


def _texts(values: pa.Array) -> "pd.Series[str]":
    return pd.Series(pd.array(values, dtype="str"), copy=False)
