"""Writes millions of rows through the database's own fast path."""

import io
import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
from numpy.typing import NDArray
from sqlalchemy import Connection, Select, Table, Text, cast, func, select

from previsor.store import chain

_BATCH = 50_000
_ROWS_PER_STATEMENT = 200
_SAMPLE = 1_000
# SQLite stores NaN as NULL, and the driver binds a float several times faster than None.
_NULL = float("nan")


def insert(db: Connection, table: Table, rows: pa.Table, **fixed: int) -> None:
    """Insert the table's columns of `rows`, and `fixed` on each. Key order is much faster."""
    names = [column.name for column in table.columns if column.name not in fixed]
    write = _insert_sqlite if db.dialect.name == "sqlite" else _copy_postgres
    for start in range(0, len(rows), _BATCH):
        batch = rows.select(names).slice(start, _BATCH)
        given = [name for name in names if batch[name].null_count < len(batch)]
        columns = {name: _plain(batch[name].combine_chunks()) for name in given}
        columns |= {name: pa.repeat(value, len(batch)) for name, value in fixed.items()}
        write(db.connection.driver_connection, table.name, columns)
    chain.note_added(db, table, fixed)


def _plain(column: pa.Array) -> pa.Array:
    if pa.types.is_timestamp(column.type):
        return column.cast(pa.date32()).dictionary_encode()
    return column.cast(pa.int8()) if pa.types.is_boolean(column.type) else column


def _copy_postgres(driver: Any, table: str, columns: dict[str, pa.Array]) -> None:
    text = io.BytesIO()
    pyarrow.csv.write_csv(pa.table(columns), text, pyarrow.csv.WriteOptions(include_header=False))
    with driver.cursor().copy(f"COPY {table} ({_listed(columns)}) FROM STDIN (FORMAT csv)") as copy:
        copy.write(text.getvalue())


def _insert_sqlite(driver: Any, table: str, columns: dict[str, pa.Array]) -> None:
    """Binding values is the cost, so a column with a single value is bound once a statement."""
    assert isinstance(driver, sqlite3.Connection)
    constant = {name: column for name, column in columns.items() if _is_constant(column)}
    varying = {name: _values(column) for name, column in columns.items() if name not in constant}
    shared = [_values(column[:1]).tolist()[0] for column in constant.values()]
    # A plain ? takes the number after the highest so far.
    row = ",".join([*(f"?{place + 1}" for place in range(len(shared))), *"?" * len(varying)])
    most = driver.getlimit(sqlite3.SQLITE_LIMIT_VARIABLE_NUMBER) // len(columns)
    size, count = min(most, _ROWS_PER_STATEMENT), len(next(iter(columns.values())))
    full = count - count % size
    for first, last, rows in ((0, full, size), (full, count, count - full)):
        if last > first:
            # OR FAIL spares each statement its own journal: any error undoes the whole transaction.
            driver.executemany(
                f"INSERT OR FAIL INTO {table} ({_listed([*constant, *varying])})"
                f" VALUES {','.join([f'({row})'] * rows)}",
                _parameters(shared, list(varying.values()), range(first, last, rows)),
            )


def _parameters(
    shared: list[object], varying: list[NDArray[Any]], starts: range
) -> Iterator[list[object]]:
    """One list, filled anew for each statement, so that Python's values stay in the cache."""
    cells: list[object] = [*shared, *[None] * (starts.step * len(varying))]
    for start in starts:
        for place, values in enumerate(varying, len(shared)):
            cells[place :: len(varying)] = values[start : start + starts.step].tolist()
        yield cells


def _is_constant(column: pa.Array) -> bool:
    if column.null_count:
        return False
    values = column.indices if pa.types.is_dictionary(column.type) else column
    return bool(values[0] == values[-1] and pc.all(pc.equal(values, values[0])).as_py())


def _values(column: pa.Array) -> NDArray[Any]:
    """Whose `tolist` gives what the driver binds."""
    values: NDArray[Any]
    if column.type in (pa.string(), pa.large_string()) and _repeats(column):
        column = column.dictionary_encode()  # one str for each value, encoded once
    if pa.types.is_dictionary(column.type):
        labels = np.array([*column.dictionary.cast(pa.string()).to_pylist(), _NULL], dtype=object)
        values = labels[column.indices.cast(pa.int32()).fill_null(-1).to_numpy()]
        return values
    # With gaps, whole numbers would pass through float.
    whole = column.fill_null(0) if pa.types.is_integer(column.type) else column
    values = whole.to_numpy(zero_copy_only=False)
    if column.null_count:
        values = values.astype(object)
        values[column.is_null().to_numpy(zero_copy_only=False)] = _NULL
    return values


def _repeats(column: pa.Array) -> bool:
    return bool(pc.count_distinct(column.slice(0, _SAMPLE)).as_py() * 4 < _SAMPLE)


def _listed(columns: Iterable[str]) -> str:
    return ",".join(f'"{name}"' for name in columns)


def integers(db: Connection, query: Select[int]) -> NDArray[np.int64]:
    """One column of whole numbers, fetched as a single text and not row by row."""
    column = query.subquery().c[0]
    joined = db.scalar(select(func.aggregate_strings(cast(column, Text), " ")))
    return np.fromstring(joined or "", np.int64, sep=" ")
