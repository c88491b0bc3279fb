"""Finds debtors in a Parquet file by its row groups' keys.

It loads neither pandas nor Arrow's compute functions, so that looking one debtor up starts fast.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from previsor.errors import AlteredError
from previsor.language import say

KEY = "debtor_key"


class Span(NamedTuple):
    least: int
    greatest: int
    rows: int


def spans(file: pq.ParquetFile) -> list[Span]:
    """The keys that each row group holds."""
    metadata, column = file.metadata, file.schema_arrow.get_field_index(KEY)
    found = []
    for index in range(metadata.num_row_groups):
        group = metadata.row_group(index)
        keys = group.column(column).statistics
        found.append(Span(keys.min, keys.max, group.num_rows) if group.num_rows else Span(0, 0, 0))
    return found


@contextmanager
def opened(path: Path, as_dictionaries: Sequence[str] | None = None) -> Iterator[pq.ParquetFile]:
    """The checksum of each page is checked, since the caller may not have hashed the file."""
    try:
        with pq.ParquetFile(
            path, page_checksum_verification=True, read_dictionary=as_dictionaries, pre_buffer=False
        ) as file:
            yield file
    except (OSError, pa.ArrowInvalid) as error:
        fault = say("The archive file {path} cannot be read.", path=path)
        raise AlteredError(say("{fault} Restore it from a backup.", fault=fault)) from error


def rows_with_key(path: Path, key: int, names: Sequence[str]) -> list[dict[str, Any]]:
    """One debtor's rows, in the file's order. A column that the file lacks is None."""
    with opened(path) as file:
        in_file = set(file.schema_arrow.names)
        present = [name for name in names if name in in_file]
        rows = [
            row
            for group, span in enumerate(spans(file))
            if span.rows and span.least <= key <= span.greatest
            for row in _in_group(file, group, key, present)
        ]
    return [{name: _plain(row.get(name)) for name in names} for row in rows]


def _in_group(file: pq.ParquetFile, group: int, key: int, names: list[str]) -> list[dict[str, Any]]:
    keys = file.read_row_group(group, [KEY], use_threads=False)[KEY]
    start = bisect_left(keys, key, key=pa.Int64Scalar.as_py)
    stop = bisect_right(keys, key, key=pa.Int64Scalar.as_py)
    if start == stop:
        return []
    batches = file.iter_batches(stop, [group], names, use_threads=False)  # none past the debtor
    found: list[dict[str, Any]] = []
    for batch in batches:
        found += batch[start:stop].to_pylist()
        start, stop = max(start - len(batch), 0), stop - len(batch)
        if stop <= 0:
            break
    return found


def _plain(value: object) -> object:
    return value.date() if isinstance(value, datetime) else value
