"""Compares the rows of a table with what they should be."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from sqlalchemy import Column, Connection, Table, Text, cast, false, func, or_, select, type_coerce
from sqlalchemy.sql.elements import ColumnElement

from previsor.domain.debtors import KeyRange
from previsor.language import say

_ARROW = {int: pa.int64(), float: pa.float64(), bool: pa.bool_()}
_BETWEEN, _NULL = "\x01", "\x02"


def stored_table(
    db: Connection, table: Table, keys: KeyRange | None, like: pa.Table, **where: int
) -> pa.Table:
    """The other columns of the matching rows. Dates come as text.

    `like` is what they are expected to be. It only makes the reading faster.
    """
    columns = [column for column in table.columns if column.name not in where]
    matching = [table.c[name] == value for name, value in where.items()]
    if keys:
        matching.append(table.c.debtor_key.between(keys.low, keys.high - 1))
    unused = {name for name in like.column_names if like[name].null_count == len(like) > 0}
    found = _by_column(db, columns, matching, unused) or _by_row(db, columns, matching)
    return pa.table({column.name: found[column.name] for column in columns})


def _by_column(
    db: Connection,
    columns: Sequence[Column[Any]],
    matching: Sequence[ColumnElement[bool]],
    unused: Collection[str],
) -> dict[str, pa.Array] | None:
    """Each column fetched as one text, which is several times faster than row by row.

    None if an `unused` column has a value, or a value holds the separator.
    """
    used = [column for column in columns if column.name not in unused]
    empty = [column for column in columns if column.name in unused]
    texts = [func.aggregate_strings(_as_text(db, column), _BETWEEN) for column in used]
    strays = or_(false(), *(column.is_not(None) for column in empty))
    query = select(func.count(), func.count().filter(strays), *texts).where(*matching)
    count, stray_rows, *joined = db.execute(query).one()
    if stray_rows or not count:
        return None
    found = {each.name: pa.nulls(count, _type_of(each)) for each in empty}
    for column, text in zip(used, joined, strict=True):
        values = pc.split_pattern(pa.array([text], pa.string()), _BETWEEN).flatten()
        if len(values) != count:
            return None
        if column.nullable:
            values = pc.if_else(pc.equal(values, _NULL), None, values)
        try:
            found[column.name] = values.cast(_type_of(column))
        except pa.ArrowInvalid:
            return None
    return found


def _as_text(db: Connection, column: Column[Any]) -> ColumnElement[str]:
    # SQLite joins values of any type, and a cast would only slow it.
    text = type_coerce(column, Text) if db.dialect.name == "sqlite" else cast(column, Text)
    return func.coalesce(text, _NULL) if column.nullable else text


def _by_row(
    db: Connection, columns: Sequence[Column[Any]], matching: Sequence[ColumnElement[bool]]
) -> dict[str, pa.Array]:
    rows = db.execute(select(*map(_selected, columns)).where(*matching)).all()
    values = zip(*rows, strict=True) if rows else [()] * len(columns)
    return {column.name: _array(each, column) for column, each in zip(columns, values, strict=True)}


def _selected(column: Column[object]) -> ColumnElement[object] | ColumnElement[str]:
    return column if column.type.python_type in (*_ARROW, str) else cast(column, Text)


def _array(values: tuple[object, ...], column: Column[object]) -> pa.Array:
    """SQLite accepts any value in any column: one of another type is kept, as text."""
    try:
        return pa.array(values).cast(_type_of(column))
    except (pa.ArrowException, OverflowError):
        return pa.array([str(each) for each in values])


def _type_of(column: Column[Any]) -> pa.DataType:
    return _ARROW.get(column.type.python_type, pa.string())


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
    if not len(stored):
        return []
    names = stored.schema.names
    keys = [each.name for each in table.primary_key if each.name in names]
    if any(_unequal(stored[name], expected[name]) for name in keys):
        stored, expected = (
            pa.table({name: _plain(rows[name]) for name in names}).sort_by(
                [(name, "ascending") for name in keys]
            )
            for rows in (stored, expected)
        )
    counts = {name: _unequal(stored[name], expected[name]) for name in names}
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
    if stored.null_count == expected.null_count == len(stored) or stored.equals(expected):
        return 0
    stored, expected = _plain(stored), _plain(expected)
    if stored.equals(expected):
        return 0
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
