"""Training and scoring data: a table whose columns are not known beforehand."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.errors import Problem
from previsor.intake.tables import dates, numbers
from previsor.intake.tables.cells import Batch, as_mask
from previsor.intake.tables.headers import normal_name
from previsor.intake.tables.inference import KindTally, unavailable
from previsor.intake.tables.problems import Integers, no_rows, quoted
from previsor.intake.tables.table import ColumnRoles, ReadOptions, Table
from previsor.intake.tables.values import clean_text
from previsor.language import joined, say

_AS_TEXT = say("If the column holds codes, declare it as text.")


def read_data(
    path: Path | str,
    options: ReadOptions = ReadOptions(),  # noqa: B008 (it is immutable)
    *,
    text_columns: Collection[str] = (),
    only: Collection[str] | None = None,
) -> pd.DataFrame:
    """Columns under their own headers: float64, datetime64 or str, missing where empty.

    Codes with leading zeros and CUITs stay text. A column that is mostly numbers or dates is
    refused for the cells that are not, unless it is among `text_columns`. With `only`, other
    columns are not read. Both match headers whatever their case, spacing and accents.
    """
    table = Table(Path(path), options)
    positions = _positions(table, only)
    as_text = {normal_name(name) for name in text_columns}
    table.roles = ColumnRoles(
        text=[at for at, name in enumerate(table.headers) if normal_name(name) in as_text]
    )
    tallies = {index: KindTally() for index in positions if index not in table.roles.text}
    columns, count = _numeric_columns(table, tallies)
    kinds = {index: tallies[index].kind if index in tallies else "text" for index in positions}
    columns |= _other_columns(table, {at: kinds[at] for at in positions if at not in columns})
    table.problems.raise_if_any()
    if not count:
        raise no_rows(path)
    named = {table.headers[index]: columns[index] for index in positions}
    frame = pd.DataFrame(named, index=pd.RangeIndex(count), copy=False)
    return frame.iloc[:-1] if _ends_in_sums(frame) else frame


def _ends_in_sums(frame: pd.DataFrame) -> bool:
    """A totals row with no label: all it has are the sums of two or more columns."""
    telling = 0
    for _name, column in frame.items():
        if pd.isna(column.iloc[-1]):
            continue
        above = column.iloc[:-1]
        if column.dtype != np.float64 or not np.isclose(above.sum(), column.iloc[-1], 1e-12):
            return False
        telling += bool((above.abs() > 0).sum() >= 3)
    return telling >= 2


def _positions(table: Table, only: Collection[str] | None) -> list[int]:
    wanted = None if only is None else {normal_name(name) for name in only}
    positions: dict[str, int] = {}
    for index, header in enumerate(table.headers):
        if header and (wanted is None or normal_name(header) in wanted):
            if header in positions:
                message = say("two columns have this name.")
                table.problems.add(Problem(message, say("Rename one."), table.header_row, header))
            positions[header] = index
    table.problems.raise_if_any()
    return list(positions.values())


def _numeric_columns(
    table: Table, tallies: Mapping[int, KindTally]
) -> tuple[dict[int, pd.Series], int]:
    """The columns that turn out to be all numbers, and the number of rows."""
    parts: dict[int, list[numbers.Floats]] = {index: [] for index in tallies}
    count = 0
    for batch in table.batches():
        count += len(batch)
        for index, tally in tallies.items():
            if (values := tally.add(batch.columns[index], table.decimal_mark)) is not None:
                parts[index].append(values)
    columns = {
        index: pd.Series(np.concatenate(parts.pop(index)), copy=False)
        for index, tally in tallies.items()
        if count and tally.kind == "number" and not tally.strays
    }
    return columns, count


def _other_columns(table: Table, kinds: Mapping[int, str]) -> dict[int, pd.Series]:
    """A second pass, for text and dates, and to say where the stray cells are."""
    parts: dict[int, list[pa.Array]] = {index: [] for index in kinds}
    for batch in table.scan() if kinds else ():
        for index, kind in kinds.items():
            parts[index].append(_converted(table, batch, index, kind))
    return {
        index: pa.chunked_array(arrays).to_pandas() for index, arrays in parts.items() if arrays
    }


def _converted(table: Table, batch: Batch, index: int, kind: str) -> pa.Array:
    cells = batch.columns[index]
    if kind == "text":
        return pc.if_else(pa.array(cells.filled), clean_text(cells), None)
    if kind == "date":
        values = dates.days(cells)
    else:
        values = pa.array(numbers.floats(cells, table.decimal_mark), from_pandas=True)

    def describe(positions: Integers) -> Iterator[Problem]:
        strays = cells.take(positions)
        if kind == "date":
            reasons: list[tuple[str, str]] = [
                (
                    say("{text} is not a date, day first or ISO.", text=quoted(text)),
                    say("Correct it."),
                )
                for text in strays.texts()
            ]
        else:
            reasons = table.not_numbers(strays)
        for (message, remedy), row in zip(reasons, batch.rows[positions].tolist(), strict=True):
            yield Problem(message, joined(" ", [remedy, _AS_TEXT]), row, table.headers[index])

    table.problems.add_where(as_mask(values.is_null()) & ~unavailable(cells), describe)
    return values
