"""Parquet files, whose columns already have types."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from previsor.errors import InputError
from previsor.intake.tables import limits
from previsor.intake.tables.cells import Batch, Cells, Source
from previsor.intake.tables.problems import refusal, too_many_columns, too_much_text
from previsor.language import say

_BATCH_CELLS = 2_000_000


def open_parquet(path: Path) -> Source:
    try:
        with pq.ParquetFile(path) as file:
            schema, rows = file.schema_arrow, file.metadata.num_rows
            repetitive = _repetitive(file.metadata)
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
    single = frozenset(
        index for index, each in enumerate(schema) if each.type in (pa.float16(), pa.float32())
    )
    return Source("Parquet", headers, None, [], rows, lambda: _batches(path, repetitive), single)


def _repetitive(metadata: pq.FileMetaData) -> list[str]:
    """Text columns that are stored as a dictionary, and so can unpack to any size."""
    groups = [metadata.row_group(index) for index in range(metadata.num_row_groups)]
    chunks = (group.column(index) for group in groups for index in range(group.num_columns))
    return sorted(
        {
            chunk.path_in_schema
            for chunk in chunks
            if chunk.physical_type == "BYTE_ARRAY"
            and chunk.has_dictionary_page
            and chunk.total_uncompressed_size < 16 * chunk.num_values
        }
    )


def _batches(path: Path, repetitive: list[str]) -> Iterator[Batch]:
    row = 1
    try:
        with pq.ParquetFile(
            path, buffer_size=1 << 16, pre_buffer=False, read_dictionary=repetitive
        ) as file:
            size = min(_BATCH_CELLS // max(len(file.schema_arrow), 1), 200_000)
            for batch in file.iter_batches(size, use_threads=False):
                if sum(map(_unpacked_bytes, batch.columns)) > limits.WORKBOOK_TEXT_BYTES:
                    raise too_much_text(path)
                columns = [_cells(values) for values in batch.columns]
                yield Batch(np.arange(row, row + len(batch)), columns, len(batch))
                row += len(batch)
    except (pa.ArrowException, OSError):
        raise _damaged(path) from None


def _unpacked_bytes(values: pa.Array) -> int:
    if pa.types.is_dictionary(values.type) and _is_bytes(values.type.value_type):
        return int(pc.sum(pc.binary_length(values.dictionary).take(values.indices)).as_py() or 0)
    return 0


def _is_bytes(kind: pa.DataType) -> bool:
    plain = (pa.string(), pa.large_string(), pa.binary(), pa.large_binary())
    return kind in plain or bool(pa.types.is_fixed_size_binary(kind))


def _cells(values: pa.Array) -> Cells:
    if pa.types.is_dictionary(values.type):
        values = values.dictionary_decode()
    if isinstance(values.type, pa.UuidType):
        return Cells(pa.array([each and str(each) for each in values.to_pylist()], pa.string()))
    if isinstance(values, pa.ExtensionArray):
        values = values.storage
    kind = values.type
    if pa.types.is_floating(kind) and kind != pa.float64():
        # By way of text, so that a float32 of 0.1 does not become 0.10000000149.
        values = values.cast(pa.string()).cast(pa.float64())
    if pa.types.is_integer(kind) or pa.types.is_floating(kind) or pa.types.is_decimal(kind):
        return Cells(values, np.ones(len(values), bool))
    if pa.types.is_timestamp(kind):
        values = (pc.local_timestamp(values) if kind.tz else values).cast(pa.date32())
    with suppress(pa.ArrowInvalid, pa.ArrowNotImplementedError):
        if not pa.types.is_fixed_size_binary(kind):
            return Cells(values.cast(pa.string()))
    return Cells(pa.array(map(_spelt, values.to_pylist()), pa.string()))


def _spelt(value: object) -> str:
    """Bytes as the text that they hold, or else in hexadecimal."""
    if not isinstance(value, bytes):
        return "" if value is None else str(value)
    with suppress(UnicodeDecodeError):
        if (text := value.decode()).isprintable():
            return text
    return value.hex()


def _damaged(path: Path) -> InputError:
    return refusal(path, say("it is not a whole Parquet table."), say("Export or copy it again."))
