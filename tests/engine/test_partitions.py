"""Key ranges over Parquet, and bulk writes."""

from datetime import date

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import BigInteger, Boolean, Column, Date, Double, MetaData, Table, Text, select

from previsor.engine.workspace import writing
from previsor.store import bulk, parquet

KEYS = st.lists(
    st.integers(-(2**62), -1) | st.integers(0, 5) | st.integers(0, 10**11 - 1), min_size=1
)


@given(KEYS)
def test_key_order_is_a_stable_sort(keys):
    expected = sorted(range(len(keys)), key=keys.__getitem__)
    assert parquet.key_order(np.array(keys)).tolist() == expected


@settings(max_examples=40)
@given(KEYS, st.integers(1, 9))
def test_partitions_hold_each_row_once_and_no_debtor_twice(tmp_path_factory, keys, size):
    path = tmp_path_factory.mktemp("ranges") / "rows.parquet"
    tables = (pa.table({"debtor_key": [key]}) for key in keys)
    with parquet.writer(path) as write:
        for stretch in parquet.sorted_stretches(tables, size):
            write(stretch)
    parts = [
        parquet.read(path, each)["debtor_key"].to_pylist() for each in parquet.partitions(path, 3)
    ]
    assert [key for part in parts for key in sorted(part)] == sorted(keys)
    assert all(parts)
    assert sum(len(set(part)) for part in parts) == len(set(keys))


@pytest.mark.parametrize("count", [1, 500, 1051])
def test_a_bulk_write_keeps_every_value(each_database, bank, count):
    cycles = {
        "id": (BigInteger, range(count)),
        "large": (BigInteger, [2**63 - 1, None, -(2**53) - 1]),
        "share": (Double, [None, 0.1 + 0.2]),
        "text": (Text, ["", None, "NULL", "\\.", 'a,"b"\n', "007", "ñ"]),
        "same": (Text, ["007"]),
        "none": (Text, [None]),
        "flag": (Boolean, [True, False, None]),
        "day": (Date, [date(2026, 2, 28), None]),
    }
    table = Table(
        "bulk_test", MetaData(), *(Column(name, kind) for name, (kind, _) in cycles.items())
    )
    rows = [
        {name: cycle[n % len(cycle)] for name, (_, cycle) in cycles.items()} for n in range(count)
    ]
    given = pa.Table.from_pylist(rows)
    given = given.set_column(7, "day", given["day"].cast(pa.timestamp("ms")))
    with writing(bank.home) as ws:
        table.create(ws.db)
        bulk.insert(ws.db, table, given)
        assert [row._asdict() for row in ws.db.execute(select(table).order_by("id"))] == rows
