"""Writes tables as CSV, xlsx or Parquet, by the file's extension.

Money comes as exact decimals (see `pesos_column`). Text stays text: a spreadsheet must never
take a debtor's name for a formula.
"""

from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from previsor.errors import PrevisorError
from previsor.files import written_whole
from previsor.language import say

PESOS = pa.decimal128(20, 2)
_FORMULA_START = r"^[\s]*[=+\-@]|^[\t\r]"
_PLAIN_NUMBER = r"^-?[0-9]+(\.[0-9]+)?$"


def pesos_column(centavos: "pd.Series[int]") -> "pd.Series[float]":
    """Centavos as exact pesos; each value reads as a Decimal."""
    whole = pa.array(centavos, pa.int64(), from_pandas=True).cast(pa.decimal128(20, 0))
    exact = pd.arrays.ArrowExtensionArray(whole.view(PESOS))
    return pd.Series(exact, index=centavos.index, name=centavos.name)


def check_format(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx", ".parquet"):
        raise PrevisorError(
            say("Cannot write {path}. End the name in .csv, .xlsx or .parquet.", path=path)
        )


def write_table(frame: pd.DataFrame, path: Path) -> None:
    write_chunks([frame], path)


def write_chunks(chunks: Iterable[pd.DataFrame], path: Path) -> None:
    """Write one table that comes in pieces, of which there is at least one."""
    check_format(path)
    with written_whole(path) as partial:
        if path.suffix.lower() == ".xlsx":
            from previsor.reporting.workbook import workbook

            with workbook(partial) as book:
                book.add_table("data", chunks)
        elif path.suffix.lower() == ".csv":
            _write_csv(map(_arrow, chunks), partial)
        else:
            _write_parquet(map(_arrow, chunks), partial)


def _arrow(frame: pd.DataFrame) -> pa.Table:
    rows = pa.Table.from_pandas(frame, preserve_index=False)
    return pa.table([_simple(column) for column in rows.columns], names=rows.column_names)


def _simple(column: pa.ChunkedArray) -> pa.ChunkedArray:
    if pa.types.is_dictionary(column.type) or pa.types.is_large_string(column.type):
        return column.cast(pa.string())
    if pa.types.is_timestamp(column.type) and column.type.tz is None:
        return column.cast(pa.date32())
    return column


def _write_parquet(tables: Iterator[pa.Table], path: Path) -> None:
    first = next(tables)
    with pq.ParquetWriter(path, first.schema, compression="zstd") as file:
        for rows in chain([first], tables):
            file.write_table(rows)


def _write_csv(tables: Iterator[pa.Table], path: Path) -> None:
    first = next(tables)
    header = pa.table([[name] for name in first.column_names], names=first.column_names)
    with path.open("wb") as file:
        for rows in chain([header, first], tables):
            lines = pc.binary_join_element_wise(*map(_csv_cells, rows.columns), ",")
            file.write("".join(f"{line}\n" for line in lines.to_pylist()).encode())


def _csv_cells(column: pa.ChunkedArray) -> pa.ChunkedArray:
    cells = column.cast(pa.string()).fill_null("")
    if not pa.types.is_string(column.type):
        return cells
    formula = pc.and_not(
        pc.match_substring_regex(cells, _FORMULA_START),
        pc.match_substring_regex(cells, _PLAIN_NUMBER),
    )
    cells = pc.if_else(formula, pc.binary_join_element_wise("'", cells, ""), cells)
    # Excel in Spanish splits on semicolons, so those are quoted too.
    needs_quotes = pc.match_substring_regex(cells, '[",;\t\r\n]')
    quoted = pc.binary_join_element_wise('"', pc.replace_substring(cells, '"', '""'), '"', "")
    return pc.if_else(needs_quotes, quoted, cells)
