"""Writes a book's loans to the archive, copies them to the database, and reads them back.

The archive's file is in (debtor_key, loan_id) order. It alone holds the file's other columns.
"""

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import date
from itertools import chain, pairwise
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
from sqlalchemy import Connection

from previsor import progress
from previsor.domain.debtors import ALL_DEBTORS, KeyRange
from previsor.domain.frames import BOOK, IF_GIVEN
from previsor.errors import Notice
from previsor.language import say
from previsor.pipeline import ahead
from previsor.store import bulk, parquet, records
from previsor.store.archive import Archive
from previsor.store.book_columns import completed
from previsor.store.tables.inputs import book, loan

_IN_MEMORY_BYTES = 600 * 10**6
_STRETCH = 750_000
_PIECE = 4 * parquet.ROW_GROUP - 512  # leaves room for the first debtor's earlier loans


@dataclass(frozen=True)
class DraftBook:
    path: Path
    totals: Mapping[str, int]  # loans, debtors, principal, accrued_interest, exposure


@contextmanager
def drafted(archive: Archive, chunks: Iterable[pa.Table]) -> Iterator[DraftBook]:
    """Sort chunks typed as frames.BOOK, in bounded memory. Nothing is stored yet."""
    totals: Counter[str] = Counter()
    with archive.draft() as path:
        with parquet.writer(path) as write, closing(ahead(_sorted(archive, chunks), 1)) as pieces:
            for rows in pieces:
                totals.update(_totals(rows))
                write(rows)
        yield DraftBook(path, dict(totals))


def _sorted(archive: Archive, chunks: Iterable[pa.Table]) -> Iterator[pa.Table]:
    """The loans in order, in pieces of whole debtors. Only a huge book goes by way of disk."""
    stream, held, size = iter(chunks), deque[pa.Table](), 0
    for chunk in stream:
        held.append(parquet.by_key(chunk))
        size += chunk.nbytes
        if size > _IN_MEMORY_BYTES:
            break
    else:
        yield from _pieces(held)
        return
    every = chain((held.popleft() for _ in range(len(held))), stream)
    with archive.draft() as spool:
        with parquet.writer(spool) as write:
            for rows in parquet.sorted_stretches(every, _STRETCH):
                write(rows)
        for debtors in parquet.partitions(spool, _STRETCH):
            yield from _pieces(_in_key_order(parquet.read(spool, debtors)))


def _in_key_order(rows: pa.Table) -> list[pa.Table]:
    """Cut where one sorted stretch ends and the next begins."""
    keys = rows["debtor_key"].to_numpy()
    cuts = [0, *(np.flatnonzero(keys[1:] < keys[:-1]) + 1).tolist(), len(rows)]
    return [rows[start:stop] for start, stop in pairwise(cuts)]


def _pieces(chunks: Sequence[pa.Table]) -> Iterator[pa.Table]:
    """Merge chunks that are each in key order. A piece is small enough to sort within the cache."""
    keys = [chunk["debtor_key"].to_numpy() for chunk in chunks]
    cuts = [*np.unique(np.sort(np.concatenate(keys))[::_PIECE]), ALL_DEBTORS.high]
    places = [np.searchsorted(each, cuts) for each in keys]
    for piece in range(len(cuts) - 1):
        parts = (chunk[at[piece] : at[piece + 1]] for chunk, at in zip(chunks, places, strict=True))
        rows = pa.concat_tables(parts).unify_dictionaries().combine_chunks()
        yield rows.sort_by([("debtor_key", "ascending"), ("loan_id", "ascending")])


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
    in_database: bool,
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
    if in_database:
        _copy_loans(db, stored, draft.path)
    name = archive.keep(draft.path, "books", as_of.isoformat(), stored.loans)
    db.execute(book.update().where(book.c.id == stored.id).values(file=name))
    return records.by_id(db, book, stored.id)


def load_book(archive: Archive, book_id: int) -> None:
    """Copy a stored book's loans into the database, unless they are there."""
    stored = records.by_id(archive.db, book, book_id)
    if not stored.in_database:
        _copy_loans(archive.db, stored, archive.path(stored.file))


def _copy_loans(db: Connection, stored: records.Record, path: Path) -> None:
    pieces = (read_book(path, keys, list(BOOK)) for keys in parquet.partitions(path))
    with progress.step(say("Storing the book"), stored.loans) as advance:
        for rows in ahead(pieces, 1):
            bulk.insert(db, loan, rows, book_id=stored.id)
            advance(len(rows))
    db.execute(book.update().where(book.c.id == stored.id).values(in_database=True))


def read_loans(
    path: Path, debtors: KeyRange = ALL_DEBTORS, names: Sequence[str] | None = None
) -> pd.DataFrame:
    return parquet.to_frame(read_book(path, debtors, names), BOOK)


def read_book(
    path: Path, debtors: KeyRange = ALL_DEBTORS, names: Sequence[str] | None = None
) -> pa.Table:
    """With every wanted column of frames.BOOK, whichever of them the file holds."""
    wanted = {name: kind for name, kind in IF_GIVEN.items() if names is None or name in names}
    if names and wanted:
        absent = wanted.keys() - parquet.column_names(path)
        names = [name for name in names if name not in absent]
    return completed(parquet.read(path, debtors, names), wanted)
