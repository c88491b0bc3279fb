"""Parquet files ordered by debtor_key, so that a range of debtors reads without a scan.

These functions take plain paths and no database, so that any worker can call them.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import pairwise
from pathlib import Path
from typing import Any, Protocol

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from numpy.typing import NDArray

from previsor.domain.arrays import NONE, labelled, pick
from previsor.domain.debtors import ALL_DEBTORS, KeyRange
from previsor.domain.frames import Columns
from previsor.store import row_groups
from previsor.store.row_groups import KEY

ROW_GROUP = 32_768
PARTITION_ROWS = 260_000
_SAMPLE = 8_192
_DICTIONARY = "dictionary"
_MAY_HAVE_GAPS = {"Int64": np.int64, "Int32": np.int32}
_TEXT: Any = pd.StringDtype(na_value=np.nan)
_PLACE_BITS = 26  # eleven digits take the other 37


class Write(Protocol):
    def __call__(self, rows: pa.Table, /) -> None: ...


@contextmanager
def writer(path: Path) -> Iterator[Write]:
    """The first table written fixes the schema, and is the sample that encodings are chosen by."""
    with ExitStack() as stack:
        file: pq.ParquetWriter | None = None

        def write(rows: pa.Table, /) -> None:
            nonlocal file
            file = file or stack.enter_context(_open_writer(path, rows))
            file.write_table(rows.cast(file.schema), row_group_size=ROW_GROUP)

        yield write


def _open_writer(path: Path, first: pa.Table) -> pq.ParquetWriter:
    encodings = {name: _encoding(name, first[name][:_SAMPLE]) for name in first.column_names}
    return pq.ParquetWriter(
        path,
        first.schema,
        compression="zstd",
        use_dictionary=[name for name, how in encodings.items() if how == _DICTIONARY],
        column_encoding={name: how for name, how in encodings.items() if how != _DICTIONARY},
        write_statistics=[KEY],
        write_page_checksum=True,
    )


def _encoding(name: str, sample: pa.ChunkedArray) -> str:
    """The smallest for such values, among those that every common reader of Parquet knows."""
    if pa.types.is_dictionary(sample.type) or pa.types.is_timestamp(sample.type):
        return _DICTIONARY
    if sample.type == pa.int64():
        zeros = pc.sum(pc.equal(sample, 0), min_count=0).as_py()
        is_dense = 2 * zeros < len(sample) and not _repeats_much(sample)
        return "DELTA_BINARY_PACKED" if name == KEY or is_dense else "PLAIN"
    if sample.type in (pa.string(), pa.large_string()):
        if name == "debtor_id":
            return "DELTA_BYTE_ARRAY"  # in key order, each starts like the one before
        return _DICTIONARY if _repeats_much(sample) else "PLAIN"
    return "PLAIN"


def _repeats_much(sample: pa.ChunkedArray) -> bool:
    return bool(pc.count_distinct(sample).as_py() * 8 <= len(sample))


def to_arrow(frame: pd.DataFrame) -> pa.Table:
    return pa.table({name: pa.array(values) for name, values in frame.items()})


def to_frame(rows: pa.Table, columns: Columns) -> pd.DataFrame:
    """With the declared types, for those of `columns` that it has."""
    arrays = {name: _as_declared(rows[name], columns.get(name)) for name in rows.column_names}
    return pd.DataFrame(arrays, pd.RangeIndex(len(rows)), copy=False)


def _as_declared(values: pa.ChunkedArray, declared: Any) -> Any:
    """The usual kinds go straight to their type: a cast in pandas costs more than a small file."""
    kind = values.type
    if pa.types.is_dictionary(kind) and isinstance(declared, pd.CategoricalDtype):
        return _coded(values.combine_chunks(), declared)
    if pa.types.is_integer(kind) and (values.null_count or declared in _MAY_HAVE_GAPS):
        array: Any = _with_gaps(values, _MAY_HAVE_GAPS.get(declared, np.int64))
    elif pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_timestamp(kind):
        array = values.to_numpy()
    elif kind in (pa.string(), pa.large_string()):
        array = _TEXT.__from_arrow__(values)
    else:
        array = values.to_pandas()
    if declared is None or array.dtype == pd.api.types.pandas_dtype(declared):
        return array
    return pd.Series(array).astype(declared)


def _coded(values: pa.DictionaryArray, dtype: "pd.CategoricalDtype[Any]") -> "pd.Categorical[Any]":
    rank = {label: place for place, label in enumerate(dtype.categories.tolist())}
    ranks = np.array([rank.get(label, NONE) for label in values.dictionary.to_pylist()], np.int8)
    return labelled(pick(ranks, values.indices.fill_null(-1).to_numpy(), NONE), dtype)


def _with_gaps(values: pa.ChunkedArray, kind: type) -> pd.arrays.IntegerArray:
    """Left to Arrow, whole numbers with gaps would pass through float."""
    count = len(values)
    if values.null_count == count:
        return pd.arrays.IntegerArray(np.zeros(count, kind), np.ones(count, bool))
    whole = values.fill_null(0).cast(pa.from_numpy_dtype(kind)).to_numpy().copy()
    return pd.arrays.IntegerArray(whole, values.is_null().to_numpy())


def sorted_stretches(tables: Iterable[pa.Table], size: int) -> Iterator[pa.Table]:
    """Regroup into tables of about `size` rows, each in key order."""
    return map(by_key, stretches(tables, size))


def stretches(tables: Iterable[pa.Table], size: int) -> Iterator[pa.Table]:
    """Regroup into tables of about `size` rows, each in one piece."""
    held: list[pa.Table] = []
    count = 0
    for rows in tables:
        held.append(rows)
        count += len(rows)
        if count >= size:
            yield _joined(held)
            count = 0
    if count:
        yield _joined(held)


def _joined(held: list[pa.Table]) -> pa.Table:
    """It empties the list, so that the rows are not in memory twice."""
    rows = pa.concat_tables(held)
    held.clear()
    return rows.unify_dictionaries().combine_chunks()


def by_key(rows: pa.Table) -> pa.Table:
    """In key order. A debtor's rows keep theirs."""
    rows = rows.unify_dictionaries().combine_chunks()
    return rows.take(key_order(rows[KEY].to_numpy()))


def key_order(keys: NDArray[np.int64]) -> NDArray[np.int64]:
    """A stable argsort. A CUIT leaves room for its place in one int64, and plain sorts are fast."""
    if len(keys) >> _PLACE_BITS:
        return np.argsort(keys, kind="stable")
    packed = ((np.maximum(keys, -1) + 1) << _PLACE_BITS) | np.arange(len(keys))
    packed.sort()
    order: NDArray[np.int64] = packed & ((1 << _PLACE_BITS) - 1)
    other_ids = order[: np.count_nonzero(keys < 0)]
    other_ids[:] = other_ids[np.argsort(keys[other_ids], kind="stable")]
    return order


def column_names(path: Path) -> list[str]:
    return list(pq.read_schema(path).names)


def read(
    path: Path, debtors: KeyRange = ALL_DEBTORS, names: Sequence[str] | None = None
) -> pa.Table:
    """The rows of a range of debtors, in the file's order. `names` must include debtor_key."""
    with pq.ParquetFile(path, pre_buffer=False) as file:
        spans = row_groups.spans(file)
        groups = [
            index
            for index, (low, high, _rows) in enumerate(spans)
            if low < debtors.high and high >= debtors.low
        ]
        rows = file.read_row_groups(groups, columns=names, use_threads=len(groups) > 1)
    if all(debtors.low <= spans[each][0] and spans[each][1] < debtors.high for each in groups):
        return rows
    keys = rows[KEY]
    return rows.filter(pc.and_(pc.greater_equal(keys, debtors.low), pc.less(keys, debtors.high)))


def partitions(path: Path, size: int | None = None) -> list[KeyRange]:
    """Ranges that cover every possible debtor, each with about `size` of the file's rows."""
    size = size or PARTITION_ROWS
    with pq.ParquetFile(path) as file:
        spans = sorted(row_groups.spans(file))
    cuts, held = {ALL_DEBTORS.low, ALL_DEBTORS.high}, 0
    for low, _high, rows in spans:
        if held >= size and low > spans[0][0]:
            cuts.add(low)
            held = 0
        held += rows
    return [KeyRange(low, high) for low, high in pairwise(sorted(cuts))]


def same_rows(first: Path, second: Path) -> bool:
    """Whether two files hold the same values, however they were encoded and by whatever version.

    The order of rows and columns does not count, nor does a column that is empty in every row.
    """
    if pq.read_metadata(first).num_rows != pq.read_metadata(second).num_rows:
        return False
    return all(
        _filled_columns(read(first, keys)) == _filled_columns(read(second, keys))
        for keys in partitions(first)
    )


def _filled_columns(rows: pa.Table) -> dict[str, pa.ChunkedArray]:
    """In one order, with one type for each kind of value and one way of being empty."""
    rows = rows.unify_dictionaries().combine_chunks()
    columns = {name: _comparable(rows[name]) for name in rows.column_names}
    names = sorted(name for name, values in columns.items() if values.null_count < len(values))
    if not names:
        return {}
    # By place, since a book's own column may have any name.
    by_place = {str(place): columns[name] for place, name in enumerate([KEY, *names])}
    order = pc.sort_indices(pa.table(by_place), [(place, "ascending") for place in by_place])
    return {name: columns[name].take(order) for name in names}


def _comparable(values: pa.ChunkedArray) -> pa.ChunkedArray:
    if pa.types.is_integer(values.type):
        return values.cast(pa.int64())
    if pa.types.is_temporal(values.type):
        return values.cast(pa.date32())
    if pa.types.is_floating(values.type):
        return pc.if_else(pc.is_nan(values), None, values)
    if pa.types.is_boolean(values.type):
        return values
    text = values.cast(pa.string())
    return pc.if_else(pc.equal(text, ""), None, text)
