"""Reads a run's stored totals and flows. Their size does not grow with the book's."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray
from sqlalchemy import Connection, Table, select

from previsor.store.tables.cards import score_count
from previsor.store.tables.runs import run_flow, run_total


def read_totals(db: Connection, run_id: int, dimension: str) -> pd.DataFrame:
    """Columns value, category and measures.MEASURES."""
    return stored_rows(db, run_total, run_id=run_id, dimension=dimension)


def values_of(db: Connection, run_id: int, dimension: str) -> list[str]:
    query = select(run_total.c.value).distinct().filter_by(run_id=run_id, dimension=dimension)
    return sorted(db.scalars(query))


def read_flows(db: Connection, run_id: int, kind: str) -> pd.DataFrame:
    """Columns origin, destination, count, exposure and provision; kinds are measures.FLOWS."""
    return stored_rows(db, run_flow, run_id=run_id, kind=kind)


def read_score_counts(db: Connection, run_id: int, card_id: int) -> pd.DataFrame:
    """Columns characteristic, bin and count."""
    return stored_rows(db, score_count, run_id=run_id, card_id=card_id)


def stored_rows(db: Connection, table: Table, **where: object) -> pd.DataFrame:
    """The other columns of the matching rows, in key order whatever the database's collation."""
    columns = [column for column in table.columns if column.name not in where]
    keys = [place for place, column in enumerate(columns) if column.primary_key]
    rows = db.execute(select(*columns).filter_by(**where)).all()
    rows = sorted(rows, key=lambda row: [row[place] for place in keys])
    return pd.DataFrame(
        {
            column.name: _typed([row[place] for row in rows], column.type.python_type)
            for place, column in enumerate(columns)
        },
        copy=False,
    )


def _typed(values: list[Any], kind: type) -> NDArray[np.int64] | ExtensionArray:
    return np.array(values, np.int64) if kind is int else pd.array(values, dtype="str")
