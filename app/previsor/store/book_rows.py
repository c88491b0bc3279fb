"""Writes a book's loans to the database and the archive, and reads them back.

The archive's copy is in (debtor_key, loan_id) order. It alone holds the file's other columns.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa

from previsor import progress
from previsor.domain.debtors import ALL_DEBTORS, KeyRange
from previsor.domain.frames import BOOK
from previsor.errors import Notice
from previsor.store import bulk, parquet, records
from previsor.store.archive import Archive
from previsor.store.tables.inputs import book, loan

_STRETCH = 1_000_000


@dataclass(frozen=True)
class DraftBook:
    path: Path
    totals: Mapping[str, int]  # loans, debtors, principal, accrued_interest, exposure


@contextmanager
def drafted(archive: Archive, chunks: Iterable[pa.Table]) -> Iterator[DraftBook]:
    """Sort chunks typed as frames.BOOK, in bounded memory. Nothing is stored yet."""
    totals: Counter[str] = Counter()
    with archive.draft() as path:
        with archive.draft() as spool:
            with parquet.writer(spool) as write:
                for rows in parquet.sorted_stretches(chunks, _STRETCH):
                    write(rows)
            with parquet.writer(path) as write:
                for debtors in parquet.partitions(spool):
                    rows = parquet.read(spool, debtors).unify_dictionaries().combine_chunks()
                    rows = rows.sort_by([("debtor_key", "ascending"), ("loan_id", "ascending")])
                    totals.update(_totals(rows))
                    write(rows)
        yield DraftBook(path, dict(totals))


def _totals(rows: pa.Table) -> dict[str, int]:
    principal, interest = rows["principal"].to_numpy(), rows["accrued_interest"].to_numpy()
    return {
        "loans": len(rows),
        "debtors": 1 + int(np.count_nonzero(np.diff(rows["debtor_key"].to_numpy()))),
        "principal": int(principal.sum()),
        "accrued_interest": int(interest.sum()),
        "exposure": int(np.maximum(principal + interest, 0).sum()),
    }


def add_book(
    archive: Archive,
    draft: DraftBook,
    *,
    as_of: date,
    source_name: str,
    source_sha256: str,
    options: Mapping[str, object],
    notices: Iterable[Notice],
) -> records.Record:
    """`options` is all that shaped the reading; its "fx" maps a currency to its rate, as text."""
    db = archive.db
    stored = records.add(
        db,
        book,
        as_of=as_of,
        source_name=source_name,
        source_sha256=source_sha256,
        options=options,
        notices=records.notices_to_json(notices),
        **draft.totals,
    )
    with progress.step("Storing the book", stored.loans) as advance:
        for debtors in parquet.partitions(draft.path):
            rows = parquet.read(draft.path, debtors, list(BOOK))
            bulk.insert(db, loan, rows, book_id=stored.id)
            advance(len(rows))
    name = archive.keep(draft.path, "books", as_of.isoformat(), stored.loans)
    db.execute(book.update().where(book.c.id == stored.id).values(file=name))
    return records.by_id(db, book, stored.id)


def read_loans(
    path: Path, debtors: KeyRange = ALL_DEBTORS, names: Sequence[str] | None = None
) -> pd.DataFrame:
    return parquet.to_frame(parquet.read(path, debtors, names), BOOK)
