"""Rows reach SQLite with their values and their types, however they are cut into statements."""

from datetime import date

import pyarrow as pa
import sqlalchemy as sa
from hypothesis import given, settings
from hypothesis import strategies as st

from previsor.store import bulk

KINDS = {
    "whole": (st.integers(-(2**63), 2**63 - 1), pa.int64()),
    "share": (st.floats(allow_nan=False), pa.float64()),
    "flag": (st.booleans(), pa.bool_()),
    "name": (st.sampled_from(["", "007", "ñ'); --", "?1"]), pa.large_string()),
    "day": (st.dates(date(1900, 1, 1)), pa.date32()),
}


@st.composite
def columns(draw):
    """Each is constant, varying or has gaps."""
    count = draw(st.integers(1, 9))
    return {
        name: draw(st.lists(st.sampled_from(few), min_size=count, max_size=count))
        for name, (values, _) in KINDS.items()
        for few in [draw(st.lists(st.none() | values, min_size=1, max_size=3))]
    }


@settings(max_examples=60)
@given(columns(), st.integers(1, 4))
def test_every_value_is_stored_as_it_was(monkeypatch, given, per_statement):
    monkeypatch.setattr(bulk, "_ROWS_PER_STATEMENT", per_statement)
    monkeypatch.setattr(bulk, "_BATCH", 7)
    table = sa.Table("t", sa.MetaData(), *map(sa.Column, ["run_id", *KINDS]))
    arrays = {name: pa.array(given[name], kind) for name, (_, kind) in KINDS.items()}
    rows = pa.table(arrays | {"day": arrays["day"].cast(pa.timestamp("ms"))})
    with sa.create_engine("sqlite://", poolclass=sa.NullPool).begin() as db:
        db.exec_driver_sql(f"CREATE TABLE t (run_id, {', '.join(KINDS)})")  # it converts nothing
        bulk.insert(db, table, rows, run_id=5)
        stored = db.exec_driver_sql("SELECT * FROM t ORDER BY rowid").all()
    days = [each and each.isoformat() for each in given["day"]]
    assert stored == [(5, *row) for row in zip(*(given | {"day": days}).values(), strict=True)]
