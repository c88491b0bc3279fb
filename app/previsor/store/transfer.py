"""Copies a whole database, within SQLite or between it and PostgreSQL, in bounded memory.

Tables are reflected and never taken from today's definitions, so an older schema copies too.
"""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from sqlalchemy import Connection, Table, func

from previsor import progress
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store import database
from previsor.store.migrate import migrate
from previsor.store.tables.records import event

ROWS = "*"
_BATCH = 20_000
_HALF = 2**32

Rows = Sequence[Sequence[object]]
# For each table, its number of ROWS and the sum of each 64-bit column, which all money is.
Totals = dict[str, dict[str, int]]


def snapshot(source: Connection, path: Path) -> None:
    """Write what a reading transaction sees as a new SQLite file."""
    url = database.sqlite_url(path)
    if source.dialect.name == "sqlite":
        path.touch(mode=0o600)
        with database.explaining(url), closing(sqlite3.connect(path)) as copy:
            database.sqlite_driver(source).backup(copy)
        return
    database.create_sqlite_file(path, "DELETE")  # a write-ahead log would hold it all twice
    with database.transaction(url, write=True, foreign_keys=False) as target:
        _copy(source, target)
    database.create_sqlite_file(path)


def is_sound(path: Path) -> bool:
    """Whether every page of a SQLite file is in order."""
    with closing(sqlite3.connect(path)) as driver:
        try:
            return bool(driver.execute("PRAGMA quick_check(1)").fetchone() == ("ok",))
        except sqlite3.DatabaseError:
            return False


def _copy(source: Connection, target: Connection) -> Totals:
    """Fill an empty database of the other kind, and check it. Only Previsor's tables are copied."""
    database.require_utf8(target)
    others = set(sa.inspect(target).get_table_names())
    migrate(target, database.require_schema(source))
    tables = [table for table in _tables(target) if table.name not in others]
    expected = _totals(source, tables)
    write = _insert_sqlite if target.dialect.name == "sqlite" else _copy_postgres
    rows = sum(each[ROWS] for each in expected.values())
    with progress.step(say("Copying the database"), rows) as advance:
        for table in tables:
            target.execute(table.delete())  # a migration may have put rows there
            write(target, table, _batches(source, table, advance))
    found = _totals(target, tables)
    if differing := [name for name in expected if expected[name] != found[name]]:
        raise PrevisorError(
            say(
                "The copy of {differing} does not add up to the original, so it was discarded."
                " Nothing was changed. Check the database server, and report this.",
                differing=", ".join(differing),
            )
        )
    return found


def copy_unless_copied(source: Connection, target: Connection) -> Totals:
    """A command that was killed just after its copy was committed finds that copy, and goes on."""
    revision = database.schema_revision(target)
    if revision is None:
        return _copy(source, target)
    if revision == database.schema_revision(source):
        names = sa.inspect(source).get_table_names()
        tables = [table for table in _tables(target) if table.name in names]
        totals = _totals(source, tables)
        if _first_event(source) == _first_event(target) and totals == _totals(target, tables):
            return totals
    raise not_empty(target)


def not_empty(db: Connection) -> PrevisorError:
    return PrevisorError(
        say(
            "The database {database} already holds a workspace, and was left as it is. Set"
            " PREVISOR_DATABASE_URL to an empty database.",
            database=database.describe(db.engine.url),
        )
    )


def _first_event(db: Connection) -> object:
    return db.scalar(sa.select(func.min(event.c.created_at)))


def _tables(db: Connection) -> list[Table]:
    """Each after those that it refers to."""
    schema = sa.MetaData()
    schema.reflect(db)
    return [table for table in schema.sorted_tables if table.name != "alembic_version"]


def _totals(db: Connection, tables: Sequence[Table]) -> Totals:
    totals = {}
    for table in tables:
        wide = [column for column in table.columns if isinstance(column.type, sa.BigInteger)]
        # Added in two halves, since SQLite's sum stops at 64 bits.
        halves = [func.sum(half) for each in wide for half in (each.op("/")(_HALF), each % _HALF)]
        row = db.execute(sa.select(func.count(), *halves).select_from(table)).one()
        count, *sums = (int(value or 0) for value in row)
        totals[table.name] = {ROWS: count} | {
            column.name: high * _HALF + low
            for column, high, low in zip(wide, sums[::2], sums[1::2], strict=True)
        }
    return totals


def _batches(db: Connection, table: Table, advance: progress.Advance) -> Iterator[Rows]:
    """Values as SQLite holds them, which is also a form that COPY reads."""
    plain = db.dialect.name == "sqlite"
    columns = [sa.column(each.name) if plain else _as_in_sqlite(each) for each in table.columns]
    query = sa.select(*columns).select_from(sa.table(table.name))
    with db.execute(query.execution_options(yield_per=_BATCH)) as result:
        for rows in result.partitions():
            yield rows
            advance(len(rows))


def _as_in_sqlite(column: sa.Column[Any]) -> sa.ColumnElement[Any]:
    value: sa.ColumnElement[Any] = sa.column(column.name)
    if isinstance(column.type, sa.DateTime):
        return func.to_char(value, "YYYY-MM-DD HH24:MI:SS.US")
    if isinstance(column.type, sa.Date):
        return func.to_char(value, "YYYY-MM-DD")
    return sa.cast(value, sa.Text) if isinstance(column.type, sa.JSON) else value


def _insert_sqlite(db: Connection, table: Table, batches: Iterator[Rows]) -> None:
    statement = f"INSERT INTO {_with_columns(table)} VALUES ({','.join('?' * len(table.columns))})"
    for rows in batches:
        database.sqlite_driver(db).executemany(statement, map(tuple, rows))


def _copy_postgres(db: Connection, table: Table, batches: Iterator[Rows]) -> None:
    """One COPY a table, so that a row may refer to a later one."""
    driver: Any = db.connection.driver_connection
    with driver.cursor().copy(f"COPY {_with_columns(table)} FROM STDIN") as copy:
        for rows in batches:
            for row in rows:
                copy.write_row(tuple(row))
    if (key := table.autoincrement_column) is not None:
        sequence = func.pg_get_serial_sequence(table.name, key.name)
        db.execute(sa.select(func.setval(sequence, func.max(key))))
    db.exec_driver_sql(f'ANALYZE "{table.name}"')


def _with_columns(table: Table) -> str:
    names = ",".join(f'"{column.name}"' for column in table.columns)
    return f'"{table.name}" ({names})'
