"""Hashes each column of a subject's rows, alike on SQLite and PostgreSQL."""

import hashlib
import json
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Column, ColumnElement, Connection, Row, Table, select

from previsor.store.sealed import LEFT_OUT, REFERRED_TO, Subject
from previsor.store.tables.records import archive_file

Rows = Sequence[Row[*tuple[Any, ...]]]
Digests = dict[str, str]  # by table.column

EMPTY = ""  # the digest of a column that holds nothing
_DIGITS = 32  # 128 bits


def hash_of(value: object) -> str:
    text = json.dumps(value, sort_keys=True, separators=(",", ":"), default=str)
    return hashlib.sha256(text.encode()).hexdigest()


def key_text(values: Sequence[object]) -> str:
    return "/".join(map(str, values))


def column_names(subject: Subject) -> set[str]:
    tables = [subject.table, *(part.table for part in subject.parts)]
    return {_name(column) for table in tables for column in table.columns} - LEFT_OUT.keys()


def file_columns(subject: Subject) -> set[str]:
    """Those that pruning empties."""
    keys = subject.table.foreign_keys
    return {_name(key.parent) for key in keys if key.references(archive_file)}


@dataclass(frozen=True)
class Digester:
    db: Connection
    _referred: dict[tuple[Table, object], str] = field(default_factory=dict, init=False)

    def rows(self, subject: Subject, *where: ColumnElement[bool]) -> dict[str, Rows]:
        """The subject's own rows, by key."""
        found, key = defaultdict(list), subject.key
        for row in self.db.execute(select(subject.table).where(*where)):
            found[key_text([row._mapping[column] for column in key])].append(row)
        return dict(found)

    def digests(self, subject: Subject, rows: Rows) -> Digests:
        """Of the rows of one key, and of their parts."""
        found, owner = self._of_table(subject.table, rows), rows[0]._mapping[subject.key[0]]
        for part in subject.parts:
            query = select(part.table).where(_belongs(subject, part, owner))
            found |= self._of_table(part.table, self.db.execute(query).all())
        return found

    def _of_table(self, table: Table, rows: Rows) -> Digests:
        columns = list(table.columns)
        # Sorted here, and as text: collations differ, and SQLite takes any value in any column.
        key = [place for place, column in enumerate(columns) if column.primary_key]
        ordered = sorted(rows, key=lambda row: [str(row[place]) for place in key])
        values = zip(*ordered, strict=True) if rows else [()] * len(columns)
        return {
            _name(column): self._of_column(column, each)
            for column, each in zip(columns, values, strict=True)
            if _name(column) not in LEFT_OUT
        }

    def _of_column(self, column: Column[Any], values: Sequence[Any]) -> str:
        if column.type.python_type is float:
            values = [_as_in_sqlite(each) for each in values]
        if all(each is None for each in values):
            return EMPTY
        for table in REFERRED_TO:
            if any(key.references(table) for key in column.foreign_keys):
                values = [(each, self._referred_row(table, each)) for each in values]
        return hash_of(values)[:_DIGITS]

    def _referred_row(self, table: Table, key: object) -> str:
        if (table, key) not in self._referred:
            query = select(*(table.c[name] for name in REFERRED_TO[table]))
            row = self.db.execute(query.where(table.primary_key.columns[0] == key)).first()
            self._referred[table, key] = hash_of(row and tuple(row))
        return self._referred[table, key]


def _name(column: ColumnElement[Any]) -> str:
    return f"{column.table.name}.{column.name}"


def _belongs(subject: Subject, part: Column[Any], owner: object) -> ColumnElement[bool]:
    (target,) = (key.column for key in part.foreign_keys)
    if target.table is subject.table:
        return part == owner
    (parent,) = (each for each in subject.parts if each.table is target.table)
    return part.in_(select(target).where(_belongs(subject, parent, owner)))


def _as_in_sqlite(value: object) -> object:
    """It keeps neither NaN nor the sign of zero."""
    if not isinstance(value, float):
        return value
    return None if math.isnan(value) else value + 0.0
