"""Reads a run's results for each debtor and loan, from the archive, on any night."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pandas as pd

from previsor.domain import frames
from previsor.domain.debtors import ALL_DEBTORS, KeyRange
from previsor.store import parquet
from previsor.store.archive import Archive
from previsor.store.book_rows import read_loans
from previsor.store.records import Record, by_id
from previsor.store.runs import require_detail
from previsor.store.tables.inputs import book

Names = Sequence[str] | None
_NAMING = ["debtor_key", "debtor_name", "branch"]


@dataclass(frozen=True)
class RunFiles:
    """Frames come in debtor_key order, and `book` and `loans` match row for row.

    `names`, where given, must include debtor_key.
    """

    as_of: date
    book_path: Path
    debtors_path: Path
    loans_path: Path

    def partitions(self) -> list[KeyRange]:
        return parquet.partitions(self.book_path)

    def book(self, debtors: KeyRange = ALL_DEBTORS, names: Names = None) -> pd.DataFrame:
        return read_loans(self.book_path, debtors, names)

    def debtors(self, debtors: KeyRange = ALL_DEBTORS, names: Names = None) -> pd.DataFrame:
        return read_debtors(self.debtors_path, debtors, names)

    def loans(self, debtors: KeyRange = ALL_DEBTORS, names: Names = None) -> pd.DataFrame:
        return _read(self.loans_path, debtors, names, frames.STORED_LOANS)

    def named(self, debtors: KeyRange) -> pd.DataFrame:
        return with_names(self.debtors(debtors), self.book(debtors, _NAMING))

    def named_debtors(self) -> Iterator[pd.DataFrame]:
        return map(self.named, self.partitions())

    def loan_detail(self) -> Iterator[pd.DataFrame]:
        """Each partition's loans, with the book's columns and the debtor's categories."""
        for keys in self.partitions():
            results = self.loans(keys)
            given = [name for name in frames.BOOK if name not in results]
            loans = results.join(self.book(keys, ["debtor_key", *given])[given])
            debtors = self.debtors(keys, ["debtor_key", "own_category", "reason"])
            yield loans.merge(debtors, on="debtor_key")


def with_names(debtors: pd.DataFrame, book: pd.DataFrame) -> pd.DataFrame:
    """Debtors with debtor_name and branch, from their first loan."""
    return debtors.merge(book[_NAMING].drop_duplicates("debtor_key"), on="debtor_key")


def read_debtors(path: Path, debtors: KeyRange, names: Names) -> pd.DataFrame:
    return _read(path, debtors, names, frames.STORED_DEBTORS)


def _read(path: Path, debtors: KeyRange, names: Names, columns: frames.Columns) -> pd.DataFrame:
    """A column that was added after the file was written is missing throughout."""
    frame = parquet.to_frame(parquet.read(path, debtors, names), columns)
    absent = {name: columns[name] for name in names or columns if name not in frame}
    return frames.filled(frame, absent) if absent else frame


def run_files(archive: Archive, run: Record) -> RunFiles:
    require_detail(run)
    names = by_id(archive.db, book, run.book_id).file, run.debtors_file, run.loans_file
    return RunFiles(run.as_of, *map(archive.path, names))
