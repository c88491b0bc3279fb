"""Compares the rows of a table with what they should be."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from sqlalchemy import Column, Connection, Table, Text, cast, select
from sqlalchemy.sql.elements import ColumnElement

from previsor.domain.debtors import KeyRange
from previsor.language import say

_ARROW = {int: pa.int64(), float: pa.float64(), bool: pa.bool_()}


def stored_table(db: Connection, table: Table, keys: KeyRange | None, **where: int) -> pa.Table:
    """The other columns of the matching rows. Dates come as text."""
    columns = [column for column in table.columns if column.name not in where]
    query = select(*map(_selected, columns)).filter_by(**where)
    if keys:
        query = query.where(table.c.debtor_key.between(keys.low, keys.high - 1))
    rows = db.execute(query).all()
    values = zip(*rows, strict=True) if rows else [()] * len(columns)
    return pa.table(
        {column.name: _array(each, column) for column, each in zip(columns, values, strict=True)}
    )


def _selected(column: Column[object]) -> ColumnElement[object] | ColumnElement[str]:
    return column if column.type.python_type in (*_ARROW, str) else cast(column, Text)


def _array(values: tuple[object, ...], column: Column[object]) -> pa.Array:
    """SQLite accepts any value in any column: one of another type is kept, as text."""
    try:
        found = pa.array(values)
        return found.cast(_ARROW.get(column.type.python_type, pa.string()))
    except (pa.ArrowException, OverflowError):
        return pa.array([str(each) for each in values])


def differences(table: Table, stored: pa.Table, expected: pa.Table) -> list[str]:
    """What differs, as column names and counts: never a debtor's data."""
    if len(stored) != len(expected):
        return [
            say(
                "{found:,} rows where there should be {expected:,}",
                found=len(stored),
                expected=len(expected),
            )
        ]
    order = [
        (each.name, "ascending") for each in table.primary_key if each.name in stored.schema.names
    ]
    if not len(stored):
        return []
    names = stored.schema.names
    stored, expected = (
        pa.table({name: _plain(rows[name]) for name in names}).sort_by(order)
        for rows in (stored, expected)
    )
    counts = {name: _unequal(stored[name], expected[name]) for name in stored.schema.names}
    return [
        say("{name} differs in {count:,} rows", name=name, count=count)
        for name, count in counts.items()
        if count
    ]


def _plain(values: pa.ChunkedArray) -> pa.ChunkedArray:
    if pa.types.is_timestamp(values.type):
        values = values.cast(pa.date32())
    if pa.types.is_integer(values.type):
        return values.cast(pa.int64())
    return values if values.type in _ARROW.values() else values.cast(pa.string())


def _unequal(stored: pa.ChunkedArray, expected: pa.ChunkedArray) -> int:
    if stored.type != expected.type:
        stored, expected = stored.cast(pa.string()), expected.cast(pa.string())
    if pa.types.is_floating(stored.type):
        same = np.isclose(
            stored.to_numpy(), expected.to_numpy(), rtol=0, atol=1e-12, equal_nan=True
        )
        return int(np.count_nonzero(~same))
    both_missing = pc.and_(stored.is_null(), expected.is_null())
    same = pc.or_(pc.equal(stored, expected).fill_null(False), both_missing)
    return len(stored) - int(pc.sum(same).as_py() or 0)
