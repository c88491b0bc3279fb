"""What changes a stored delivery when it is read. The delivery's own file is never rewritten.

It loads neither pandas nor Arrow's compute functions, so that looking one debtor up starts fast.
"""

from bisect import bisect_left
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from previsor.domain.debtors import KeyRange
from previsor.store.row_groups import KEY, Span, spans


@dataclass(frozen=True)
class Amendments:
    carried: tuple[str, ...] = ()  # the lenders that keep their rows of the month before
    files: tuple[Path, ...] = ()  # of rectifications, in the order in which they apply
    late: frozenset[tuple[str, int]] = frozenset()  # the lender and period of the older rows


AS_DELIVERED = Amendments()


def lines_in(path: Path, periods: Collection[int], debtors: KeyRange) -> Iterator[pa.Table]:
    """A rectification file's lines. Those of one debtor and period come in the file's order."""
    metadata, groups = _index(path)
    with pq.ParquetFile(path, metadata=metadata, page_checksum_verification=True) as file:
        for group, (period, span) in enumerate(groups):
            if period in periods and span.least < debtors.high and span.greatest >= debtors.low:
                lines = file.read_row_group(group, use_threads=False)
                start, stop = (
                    bisect_left(lines[KEY], key, key=pa.Int64Scalar.as_py)
                    for key in (debtors.low, debtors.high)
                )
                yield lines[start:stop]


@lru_cache(maxsize=64)
def _index(path: Path) -> tuple[pq.FileMetaData, list[tuple[int, Span]]]:
    """Each row group's one period and its keys. A file is named by its hash, so they hold."""
    with pq.ParquetFile(path) as file:
        column = file.schema_arrow.get_field_index("period")
        groups = map(file.metadata.row_group, range(file.num_row_groups))
        periods = (group.column(column).statistics.min for group in groups)
        return file.metadata, list(zip(periods, spans(file), strict=True))
