"""Parquet files, whose columns already have types."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from previsor.errors import InputError
from previsor.intake.tables import limits
from previsor.intake.tables.cells import Batch, Cells, Source
from previsor.intake.tables.problems import refusal, too_many_columns
from previsor.language import say

_BATCH_CELLS = 2_000_000


def open_parquet(path: Path) -> Source:
    try:
        with pq.ParquetFile(path) as file:
            schema, rows = file.schema_arrow, file.metadata.num_rows
    except (pa.ArrowException, OSError, ValueError):
        raise _damaged(path) from None
    if len(schema) > limits.COLUMNS:
        raise too_many_columns(path)
    for column in schema:
        if pa.types.is_nested(column.type):
            raise refusal(
                path,
                say("column {name} holds lists or records.", name=column.name),
                say("Remove or flatten it."),
            )
    headers = ["" if name.startswith("__index_level_") else name for name in schema.names]
    return Source("Parquet", headers, None, [], rows, lambda: _batches(path))


def _batches(path: Path) -> Iterator[Batch]:
    row = 1
    try:
        with pq.ParquetFile(path, buffer_size=1 << 16, pre_buffer=False) as file:
            size = min(_BATCH_CELLS // max(len(file.schema_arrow), 1), 200_000)
            for batch in file.iter_batches(size, use_threads=False):
                columns = [_cells(values) for values in batch.columns]
                yield Batch(np.arange(row, row + len(batch)), columns, len(batch))
                row += len(batch)
    except (pa.ArrowException, OSError):
        raise _damaged(path) from None


def _cells(values: pa.Array) -> Cells:
    if pa.types.is_dictionary(values.type):
        values = values.dictionary_decode()
    kind = values.type
    if pa.types.is_floating(kind) and kind != pa.float64():
        # By way of text, so that a float32 of 0.1 does not become 0.10000000149.
        values = values.cast(pa.string()).cast(pa.float64())
    if pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind):
        return Cells(values, np.ones(len(values), bool))
    if pa.types.is_timestamp(kind):
        values = (pc.local_timestamp(values) if kind.tz else values).cast(pa.date32())
    return Cells(values.cast(pa.string()))


def _damaged(path: Path) -> InputError:
    return refusal(path, say("it is not a whole Parquet table."), say("Export or copy it again."))
