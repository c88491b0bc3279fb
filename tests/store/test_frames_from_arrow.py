"""Arrow's columns become frames with their declared types, and lose no digit on the way."""

from datetime import date, datetime, time

import pandas as pd
import pyarrow as pa
from hypothesis import given, settings
from hypothesis import strategies as st

from previsor.domain import frames
from previsor.domain.codes import CATEGORIES
from previsor.store.parquet import to_frame

CODED = pa.dictionary(pa.int8(), pa.string())
WHOLE = st.integers(-(2**63), 2**63 - 1)
DAYS = st.dates(date(1900, 1, 1)).map(lambda day: datetime.combine(day, time()))
COLUMNS = {  # the values, their type in the file, and the declared one
    "amount": (WHOLE, pa.int64(), "int64"),
    "widened": (st.integers(0, 100), pa.int8(), "int32"),
    "optional": (st.none() | WHOLE, pa.int64(), "Int64"),
    "count": (st.none() | st.integers(0, 2**31 - 1), pa.int64(), "Int32"),
    "category": (st.none() | st.sampled_from(CATEGORIES), CODED, frames.CATEGORY),
    "spelt_out": (st.sampled_from(CATEGORIES), pa.string(), frames.CATEGORY),
    "product": (st.sampled_from(["a", "ñ", ""]), CODED, "str"),
    "name": (st.none() | st.text(max_size=3), pa.string(), "str"),
    "day": (st.none() | DAYS, pa.timestamp("ms"), frames.DAY),
    "flag": (st.booleans(), pa.bool_(), "bool"),
}
ROW = st.fixed_dictionaries({name: values for name, (values, _, _) in COLUMNS.items()})


@settings(max_examples=40)
@given(st.lists(st.lists(ROW, max_size=3), max_size=3))
def test_every_value_and_type_survives_however_the_rows_were_grouped(groups):
    schema = pa.schema({name: kind for name, (_, kind, _) in COLUMNS.items()})
    declared = {name: dtype for name, (_, _, dtype) in COLUMNS.items()}
    table = pa.Table.from_batches([pa.RecordBatch.from_pylist(g, schema) for g in groups], schema)
    rows = [row for group in groups for row in group]
    expected = {name: pd.array([row[name] for row in rows], declared[name]) for name in COLUMNS}
    pd.testing.assert_frame_equal(to_frame(table, declared), pd.DataFrame(expected))


def test_a_replaced_column_keeps_its_place():
    frame = frames.extended(pd.DataFrame({"a": [1], "b": [2]}, [7]), c=[3], a=[0])
    assert list(frame.to_dict("index")[7].items()) == [("a", 0), ("b", 2), ("c", 3)]
