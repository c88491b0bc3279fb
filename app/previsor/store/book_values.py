"""The values that a column of a stored book takes. It loads no pandas, since `explain` asks."""

from pathlib import Path

import pyarrow.parquet as pq


def distinct(path: Path, name: str) -> set[object]:
    with pq.ParquetFile(path, page_checksum_verification=True) as file:
        return set(file.read([name])[name].unique().to_pylist())
