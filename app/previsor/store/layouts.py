"""Stores and finds layouts. None is edited: a change, or forgetting one, is a new row."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy import Connection

from previsor.store import records
from previsor.store.tables.layouts import layout


def current_layouts(db: Connection) -> list[records.Record]:
    """Oldest first."""
    rows = records.all_rows(db, layout)
    last = {(row.content["source"], *row.content["headers"]): row for row in rows}
    return sorted((row for row in last.values() if not row.forgotten), key=lambda row: row.id)


def add_layout(db: Connection, content: Mapping[str, Any], *, forgotten: bool = False) -> None:
    records.add(db, layout, name=content["name"], content=content, forgotten=forgotten)
