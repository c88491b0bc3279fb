"""Writes a registry delivery whole to the archive, with its control totals."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.debtors import FIRST_COMPANY_KEY
from previsor.store import bulk, parquet, records
from previsor.store.archive import Archive
from previsor.store.tables.inputs import delivery, delivery_total

_TEXT_CODE = pa.dictionary(pa.int32(), pa.string())

# One row a line of the file, repeats included. A history file has instead debtor_key, other_id,
# lender, and level_N and amount_N for N from 0 (the newest month), with level 0 for no debt.
ROWS = pa.schema(
    [
        ("debtor_key", pa.int64()),
        ("other_id", pa.string()),  # null for a CUIT
        ("lender", _TEXT_CODE),
        ("lender_type", _TEXT_CODE),  # null unless a table states it
        ("period", pa.int32()),
        ("situation", pa.int8()),  # as written, such as 11 or 21
        ("level", pa.int8()),
        ("amount", pa.int64()),
        ("loans", pa.int64()),
        ("data_protection", pa.int8()),
        ("recategorised", pa.bool_()),
        ("days_past_due", pa.int16()),
    ]
)
_STRETCH = 2_000_000
_GROUPS = ["lender", "level", "company"]


@dataclass(frozen=True)
class DraftDelivery:
    path: Path
    totals: pa.Table  # lender, level, company, rows, amount
    rows: int
    debtors: int
    repeats: int  # lines beyond the first for one lender and debtor


@contextmanager
def drafted(archive: Archive, tables: Iterable[pa.Table]) -> Iterator[DraftDelivery]:
    """Write tables typed as ROWS in stretches sorted by debtor. Nothing is stored yet."""
    totals = []
    with archive.draft() as path:
        with parquet.writer(path) as write:
            for rows in parquet.sorted_stretches(tables, _STRETCH):
                write(rows)
                company = pc.greater_equal(rows["debtor_key"], FIRST_COMPANY_KEY)
                counted = rows.append_column("company", company)
                totals.append(_summed(counted.append_column("rows", pa.repeat(1, len(rows)))))
        whole = _summed(pa.concat_tables(totals))
        count = pc.sum(whole["rows"]).as_py()
        debtors, pairs = _distinct(path)
        yield DraftDelivery(path, whole, count, debtors, count - pairs)


def _summed(rows: pa.Table) -> pa.Table:
    sums = rows.group_by(_GROUPS).aggregate([("rows", "sum"), ("amount", "sum")])
    sums = sums.rename_columns({"rows_sum": "rows", "amount_sum": "amount"})
    return sums.set_column(0, "lender", sums["lender"].cast(pa.string()))


def _distinct(path: Path) -> tuple[int, int]:
    """The number of debtors, and of pairs of debtor and lender."""
    debtors = pairs = 0
    for keys in parquet.partitions(path, 2 * _STRETCH):
        rows = parquet.read(path, keys, ["debtor_key", "lender"]).unify_dictionaries()
        key = rows["debtor_key"].to_numpy()
        lender = rows["lender"].combine_chunks().indices.to_numpy()
        pair = np.sort((key << 17) | lender)
        debtors += 1 + int(np.count_nonzero(np.diff(pair >> 17)))
        pairs += 1 + int(np.count_nonzero(np.diff(pair)))
    return debtors, pairs


def add_delivery(
    archive: Archive, draft: DraftDelivery, *, period: int, **description: object
) -> records.Record:
    """`description` gives the delivery's kind, availability, source and notices."""
    stored = records.add(
        archive.db,
        delivery,
        period=period,
        file=archive.keep(draft.path, "registry", str(period), draft.rows),
        rows=draft.rows,
        debtors=draft.debtors,
        repeats=draft.repeats,
        lenders=pc.count_distinct(draft.totals["lender"]).as_py(),
        amount=pc.sum(draft.totals["amount"]).as_py(),
        **description,
    )
    bulk.insert(archive.db, delivery_total, draft.totals, delivery_id=stored.id)
    return stored
