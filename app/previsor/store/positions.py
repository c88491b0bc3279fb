"""Reads what each lender says of some debtors, from a delivery in the archive."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from sqlalchemy import Connection, select

from previsor.domain import frames
from previsor.domain.arrays import find, labelled
from previsor.domain.debtors import KeyRange
from previsor.store import bulk, parquet
from previsor.store.archive import Archive
from previsor.store.records import Record
from previsor.store.tables.inputs import position

_SCAN_ROWS = 4_000_000


@dataclass(frozen=True)
class DeliveryFile:
    path: Path
    period: int
    median_debt: int
    block: int | None


def delivery_file(archive: Archive, delivery: Record) -> DeliveryFile:
    return DeliveryFile(
        archive.path(delivery.file), delivery.period, delivery.median_amount, delivery.block
    )


def read_positions(source: DeliveryFile | None, keys: NDArray[np.int64]) -> pd.DataFrame:
    """frames.POSITIONS for the debtors in `keys`, which is sorted and has no repeats."""
    if source is None or not len(keys):
        return frames.empty(frames.POSITIONS)
    pieces = []
    # A small book is spread over the whole national file, so read that a piece at a time.
    for span in parquet.partitions(source.path, _SCAN_ROWS):
        wanted = keys[np.searchsorted(keys, span.low) : np.searchsorted(keys, span.high)]
        if len(wanted):
            rows = _read(source, KeyRange(int(wanted[0]), int(wanted[-1]) + 1))
            pieces.append(rows.filter(find(rows["debtor_key"].to_numpy(), wanted) >= 0))
    found = parquet.to_frame(pa.concat_tables(pieces), {})
    return _merged(frames.conform(found, frames.POSITIONS))


def _read(source: DeliveryFile, debtors: KeyRange) -> pa.Table:
    if source.block is None:
        return parquet.read(source.path, debtors, list(frames.POSITIONS))
    names = {f"level_{source.block}": "level", f"amount_{source.block}": "amount"}
    rows = parquet.read(source.path, debtors, ["debtor_key", "lender", *names])
    rows = rows.rename_columns(names).filter(pc.field("level") > 0)
    rows = rows.append_column("lender_type", pa.nulls(len(rows), pa.string()))
    return rows.append_column("recategorised", pa.repeat(False, len(rows)))


def _merged(rows: pd.DataFrame) -> pd.DataFrame:
    """Where a lender and debtor repeat: add the amounts and keep the worse level."""
    lenders = rows["lender"].cat.reorder_categories(sorted(rows["lender"].cat.categories))
    key, lender = rows["debtor_key"].to_numpy(), lenders.cat.codes.to_numpy()
    by_lender = np.argsort(lender, kind="stable")
    order = by_lender[parquet.key_order(key[by_lender])]
    is_repeat = np.zeros(len(rows), bool)
    is_repeat[1:] = (np.diff(key[order]) == 0) & (np.diff(lender[order]) == 0)
    firsts, repeats = order[~is_repeat], order[is_repeat]
    # Each repeat's place among the firsts: that of the last one before it.
    into = np.flatnonzero(is_repeat) - np.arange(len(repeats)) - 1

    def combined(how: np.ufunc, column: "pd.Series[Any]") -> NDArray[Any]:
        values = column.to_numpy()
        merged: NDArray[Any] = values[firsts]
        how.at(merged, into, values[repeats])
        return merged

    stated = combined(np.maximum, rows["lender_type"].cat.codes)
    columns = {
        "debtor_key": key[firsts],
        "lender": lenders.array.take(firsts),
        "lender_type": labelled(stated, frames.LENDER_TYPE),
        "level": combined(np.maximum, rows["level"]),
        "amount": combined(np.add, rows["amount"]),
        "recategorised": combined(np.logical_or, rows["recategorised"]),
    }
    return pd.DataFrame(columns, copy=False)


def add_positions(db: Connection, delivery_id: int, keys: KeyRange, rows: pd.DataFrame) -> None:
    """Store a delivery's rows for the debtors of a range, unless an earlier run has."""
    stored = (
        select(position.c.debtor_key)
        .distinct()
        .where(
            position.c.delivery_id == delivery_id,
            position.c.debtor_key.between(keys.low, keys.high - 1),
        )
    )
    new = find(rows["debtor_key"].to_numpy(), np.sort(bulk.integers(db, stored))) < 0
    bulk.insert(db, position, parquet.to_arrow(rows[new]), delivery_id=delivery_id)
