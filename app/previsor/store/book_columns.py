"""A book's file holds the columns of `frames.IF_GIVEN` only where the lender's file gave them.

It may instead hold an extra column of the same name, as release 0.1.0 stored them. Extra columns
are floats or text, which none of these is.
"""

import pandas as pd
import pyarrow as pa

from previsor.domain import frames
from previsor.domain.codes import REPAYMENTS

_TYPES = {
    "Int64": pa.int64(),
    "Int32": pa.int32(),
    frames.DAY: pa.timestamp("ms"),
}


def completed(rows: pa.Table, wanted: frames.Columns = frames.IF_GIVEN) -> pa.Table:
    """With each wanted column, missing throughout if absent. A namesake goes by `as_extra`."""
    rows = rows.rename_columns(
        [frames.as_extra(each.name) if _is_namesake(each) else each.name for each in rows.schema]
    )
    for name, dtype in wanted.items():
        if name not in rows.column_names:
            rows = rows.append_column(name, _missing(dtype, len(rows)))
    return rows


def _is_namesake(column: pa.Field) -> bool:
    return column.name in frames.IF_GIVEN and column.type in (pa.float64(), pa.string())


def _missing(dtype: object, count: int) -> pa.Array:
    if isinstance(dtype, str) and dtype in _TYPES:
        return pa.nulls(count, _TYPES[dtype])
    ordered = isinstance(dtype, pd.CategoricalDtype)
    labels = pa.array(REPAYMENTS if ordered else [], pa.string())
    return pa.DictionaryArray.from_arrays(pa.nulls(count, pa.int8()), labels, ordered=ordered)
