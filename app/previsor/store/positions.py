"""Reads what each lender says of some debtors, from a delivery in the archive."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from sqlalchemy import Connection, select

from previsor.domain import frames
from previsor.domain.arrays import find, labelled, pick
from previsor.domain.debtors import KeyRange
from previsor.domain.months import add_months
from previsor.store import bulk, parquet
from previsor.store.amendments import AS_DELIVERED, Amendments, lines_in
from previsor.store.archive import Archive
from previsor.store.records import Record
from previsor.store.tables.inputs import position

_SCAN_ROWS = 4_000_000
_PERIODS = 10**6  # above any YYYYMM


@dataclass(frozen=True)
class DeliveryFile:
    path: Path
    period: int
    median_debt: int
    block: int | None
    amendments: Amendments = AS_DELIVERED
    loans_too: bool = False  # read the column `loans` as well, which takes a second pass


def with_loans(source: DeliveryFile | None, wanted: bool = True) -> DeliveryFile | None:
    return replace(source, loans_too=wanted) if source else None


def delivery_file(
    archive: Archive, delivery: Record, amendments: Amendments = AS_DELIVERED
) -> DeliveryFile:
    path = archive.path(delivery.file)
    return DeliveryFile(path, delivery.period, delivery.median_amount, delivery.block, amendments)


def read_positions(source: DeliveryFile | None, keys: NDArray[np.int64]) -> pd.DataFrame:
    """frames.POSITIONS for the debtors in `keys`, which is sorted and has no repeats."""
    if source is None or not len(keys):
        return frames.empty(frames.POSITIONS)
    rows = _positions(source, keys, loans_only=False)
    if not source.loans_too:
        return rows
    return rows.assign(loans=_positions(source, keys, loans_only=True)["amount"])


def _positions(source: DeliveryFile, keys: NDArray[np.int64], loans_only: bool) -> pd.DataFrame:
    lines = _rectifying(source, keys)
    pieces = []
    # A small book is spread over the whole national file, so read that a piece at a time.
    for span in parquet.partitions(source.path, _SCAN_ROWS):
        wanted = keys[np.searchsorted(keys, span.low) : np.searchsorted(keys, span.high)]
        if len(wanted):
            rows = _read(source, _span(wanted), lines is not None, loans_only)
            pieces.append(rows.filter(find(rows["debtor_key"].to_numpy(), wanted) >= 0))
    rows = pa.concat_tables(pieces)
    if lines is not None:
        rows = _rectified(rows, lines)
    found = parquet.to_frame(rows.select(list(frames.POSITIONS)), {})
    merged = _merged(frames.conform(found, frames.POSITIONS))
    return merged if lines is None else merged[merged["level"] > 0].reset_index(drop=True)


def _span(keys: NDArray[np.int64]) -> KeyRange:
    return KeyRange(int(keys[0]), int(keys[-1]) + 1)


def _read(source: DeliveryFile, debtors: KeyRange, with_period: bool, loans_only: bool) -> pa.Table:
    if source.block is None:
        names = [*frames.POSITIONS, *["period"] * with_period, *["loans"] * loans_only]
        rows = parquet.read(source.path, debtors, names)
        if not loans_only:
            return rows
        loans = pc.coalesce(rows["loans"], rows["amount"])
        return rows.drop_columns(["loans", "amount"]).append_column("amount", loans)
    rows = _month(source.path, debtors, source.block, source.period)
    if carried := source.amendments.carried:
        before = _month(source.path, debtors, source.block + 1, add_months(source.period, -1))
        rows = pa.concat_tables([rows, before.filter(pc.field("lender").isin(carried))])
    return rows


def _month(path: Path, debtors: KeyRange, block: int, period: int) -> pa.Table:
    """One month of a history file."""
    names = {f"level_{block}": "level", f"amount_{block}": "amount"}
    rows = parquet.read(path, debtors, ["debtor_key", "lender", *names])
    rows = rows.rename_columns(names).filter(pc.field("level") > 0)
    return _unmarked(rows.append_column("period", pa.repeat(np.int32(period), len(rows))))


def _unmarked(rows: pa.Table) -> pa.Table:
    """For the files that tell neither a lender's type nor whether it recategorised."""
    rows = rows.append_column("lender_type", pa.nulls(len(rows), pa.string()))
    return rows.append_column("recategorised", pa.repeat(False, len(rows)))


def _rectifying(source: DeliveryFile, keys: NDArray[np.int64]) -> pa.Table | None:
    """The lines that bear on these debtors in this delivery, in the order in which they apply."""
    late = source.amendments.late
    periods = {source.period, *(period for _lender, period in late)}
    parts = [
        part for path in source.amendments.files for part in lines_in(path, periods, _span(keys))
    ]
    if not parts:
        return None
    lines = pa.concat_tables(parts)
    bears = pc.field("period") == source.period
    for period in periods - {source.period}:
        lenders = [lender for lender, its_period in late if its_period == period]
        bears |= (pc.field("period") == period) & pc.field("lender").isin(lenders)
    lines = lines.filter(find(lines["debtor_key"].to_numpy(), keys) >= 0).filter(bears)
    return lines if len(lines) else None


def _rectified(rows: pa.Table, lines: pa.Table) -> pa.Table:
    """With the lines that stand, and with level 0 and no debt in the rows that they replace.

    The last line for a debtor, lender and period replaces the rows of that period. If it gives a
    debt, it also replaces the lender's older rows, or that debt would count twice.
    """
    debtors, lenders = np.unique(lines["debtor_key"].to_numpy()), pc.unique(lines["lender"])

    def numbered(table: pa.Table) -> NDArray[np.int64]:
        """In order of debtor, lender and period; negative for what no line can name."""
        debtor = find(table["debtor_key"].to_numpy(), debtors)
        lender = pc.index_in(table["lender"], lenders).fill_null(-1).to_numpy()
        number = (debtor * len(lenders) + lender) * _PERIODS + table["period"].to_numpy()
        return np.where((debtor < 0) | (lender < 0), -1, number)

    named, from_end = np.unique(numbered(lines)[::-1], return_index=True)
    last = lines.take(len(lines) - 1 - from_end)
    debts = np.flatnonzero(last["level"].to_numpy() > 0)
    newest = debts[np.diff(named[debts] // _PERIODS, append=-1) != 0]
    row = numbered(rows)
    newer = pick(named[newest], find(row // _PERIODS, named[newest] // _PERIODS), -1)
    stands = pa.array((find(row, named) < 0) & (row >= newer))
    for name in ("level", "amount", "recategorised"):
        nothing = pa.scalar(0).cast(rows[name].type)
        place = rows.schema.get_field_index(name)
        rows = rows.set_column(place, name, pc.if_else(stands, rows[name], nothing))
    added = _unmarked(last.take(newest)).select(rows.column_names)
    return pa.concat_tables([rows, added.cast(rows.schema)])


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
    if rows.empty:
        return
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
