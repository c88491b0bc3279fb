"""Reads a run's stored totals and flows. Their size does not grow with the book's."""

import pandas as pd
from sqlalchemy import Connection, Table, select

from previsor.store.tables.cards import score_count
from previsor.store.tables.runs import run_flow, run_total


def read_totals(db: Connection, run_id: int, dimension: str) -> pd.DataFrame:
    """Columns value, category and measures.MEASURES."""
    return stored_rows(db, run_total, run_id=run_id, dimension=dimension)


def read_flows(db: Connection, run_id: int, kind: str) -> pd.DataFrame:
    """Columns origin, destination, count, exposure and provision; kinds are measures.FLOWS."""
    return stored_rows(db, run_flow, run_id=run_id, kind=kind)


def read_score_counts(db: Connection, run_id: int, card_id: int) -> pd.DataFrame:
    """Columns characteristic, bin and count."""
    return stored_rows(db, score_count, run_id=run_id, card_id=card_id)


def stored_rows(db: Connection, table: Table, **where: object) -> pd.DataFrame:
    """The other columns of the matching rows, in key order whatever the database's collation."""
    columns = [column for column in table.columns if column.name not in where]
    rows = db.execute(select(*columns).filter_by(**where)).all()
    frame = pd.DataFrame(rows, columns=[column.name for column in columns])
    types = {each.name: "int64" if each.type.python_type is int else "str" for each in columns}
    keys = [column.name for column in columns if column.primary_key]
    return frame.astype(types).sort_values(keys, ignore_index=True)
