"""Writes a rectification file to the archive, by period, so that a delivery reads only its own."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from previsor.store import bulk, parquet, records
from previsor.store.archive import Archive
from previsor.store.tables.inputs import rectification, rectification_total

# One row a line. A row group holds one period, in order of debtor and then of line.
LINES = pa.schema(
    [
        ("debtor_key", pa.int64()),
        ("lender", pa.string()),
        ("period", pa.int32()),
        ("situation", pa.int8()),
        ("level", pa.int8()),  # 0 deletes the row
        ("amount", pa.int64()),
    ]
)
_STRETCH = 4_000_000


@dataclass(frozen=True)
class DraftRectification:
    path: Path
    rows: dict[int, int]  # by period
    deletions: dict[int, int]
    lenders: int


@contextmanager
def drafted(archive: Archive, tables: Iterable[pa.Table]) -> Iterator[DraftRectification]:
    """Nothing is stored yet."""
    rows: dict[int, int] = {}
    deletions: dict[int, int] = {}
    lenders: set[str] = set()
    with archive.draft() as path:
        with pq.ParquetWriter(
            path,
            LINES,
            compression="zstd",
            use_dictionary=["lender", "period"],
            column_encoding={"debtor_key": "DELTA_BINARY_PACKED"},
            write_statistics=["debtor_key", "period"],
            write_page_checksum=True,
        ) as file:
            for stretch in parquet.sorted_stretches(tables, _STRETCH):
                lenders.update(pc.unique(stretch["lender"]).to_pylist())
                for period, lines in _by_period(stretch):
                    file.write_table(lines.cast(LINES), row_group_size=parquet.ROW_GROUP)
                    deleting = int((lines["level"].to_numpy() == 0).sum())
                    rows[period] = rows.get(period, 0) + len(lines)
                    deletions[period] = deletions.get(period, 0) + deleting
        yield DraftRectification(path, rows, deletions, len(lenders))


def _by_period(lines: pa.Table) -> Iterator[tuple[int, pa.Table]]:
    lines = lines.take(parquet.key_order(lines["period"].to_numpy().astype(np.int64)))
    periods = lines["period"].to_numpy()
    starts = np.flatnonzero(np.diff(periods, prepend=0)).tolist()
    for start, stop in pairwise([*starts, len(lines)]):
        yield int(periods[start]), lines[start:stop]


def keep(archive: Archive, draft: DraftRectification) -> str:
    label = f"{max(draft.rows)}-rectifications"
    return archive.keep(draft.path, "registry", label, sum(draft.rows.values()))


def add_rectification(
    archive: Archive, draft: DraftRectification, **description: object
) -> records.Record:
    """`description` gives the file that `keep` returned, and the kind, dates and source."""
    stored = records.add(archive.db, rectification, **description)
    totals = {
        "period": list(draft.rows),
        "rows": list(draft.rows.values()),
        "deletions": list(draft.deletions.values()),
    }
    bulk.insert(archive.db, rectification_total, pa.table(totals), rectification_id=stored.id)
    return stored
