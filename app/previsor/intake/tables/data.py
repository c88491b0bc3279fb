"""Training and scoring data: a table whose columns are not known beforehand."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.errors import InputError, Problem
from previsor.intake.tables import number_format, numbers
from previsor.intake.tables.cells import Batch, Cells, as_mask
from previsor.intake.tables.headers import normal_name
from previsor.intake.tables.inference import unavailable
from previsor.intake.tables.model_values import DataTally, infinities, moments
from previsor.intake.tables.problems import Integers, no_rows, quoted
from previsor.intake.tables.table import ColumnRoles, ReadOptions, Table
from previsor.intake.tables.values import clean_text
from previsor.language import joined, say

# The key, in a table's `attrs`, of the headers whose numbers were written with a % sign.
PERCENT = "percent"
# In a DataFrame, text that is so few whole numbers is taken to be codes, held so on purpose.
_MOST_CODES = 50
_AS_TEXT = say("If the column holds codes, declare it as text.")


def read_data(
    path: Path | str,
    options: ReadOptions = ReadOptions(),  # noqa: B008 (it is immutable)
    *,
    text_columns: Collection[str] = (),
    date_columns: Collection[str] = (),
    only: Collection[str] | None = None,
) -> pd.DataFrame:
    """Columns under their own headers: float64, datetime64 or str, missing where empty.

    Codes with leading zeros and CUITs stay text. A column that is mostly numbers or dates is
    refused for the cells that are not, unless it is among `text_columns`. With `only`, other
    columns are not read. All match headers whatever their case, spacing and accents.
    """
    table = Table(Path(path), options)
    positions = _positions(table, only)
    as_text = {normal_name(name) for name in text_columns}
    as_dates = {normal_name(name) for name in date_columns}
    declared = {
        at: "date" if name in as_dates else "text"
        for at, name in enumerate(map(normal_name, table.headers))
        if name in as_text | as_dates
    }
    table.roles = ColumnRoles(text=list(declared))
    tallies = {index: DataTally() for index in positions if index not in table.roles.text}
    columns, count = _numeric_columns(table, tallies)
    kinds = {
        index: tallies[index].kind if index in tallies else declared[index] for index in positions
    }
    columns |= _other_columns(table, {at: kinds[at] for at in positions if at not in columns})
    for problem in filter(None, (t.mixed_units(table.headers[at]) for at, t in tallies.items())):
        table.problems.add(problem)
    table.problems.raise_if_any()
    if not count:
        raise no_rows(path)
    named = {table.headers[index]: columns[index] for index in positions}
    frame = pd.DataFrame(named, index=pd.RangeIndex(count), copy=False)
    frame.attrs[PERCENT] = [table.headers[at] for at, t in tallies.items() if t.signed is not None]
    return frame.iloc[:-1] if _ends_in_sums(frame) else frame


def typed(
    frame: pd.DataFrame,
    source: str,
    decimal: str | None = None,
    *,
    text_columns: Collection[str] = (),
    date_columns: Collection[str] = (),
) -> pd.DataFrame:
    """A DataFrame with its values read as a file's would be: 15% is a number, Dec-2024 a date.

    A column that is not wholly of one kind is left as it is, and a categorical one stays so
    unless it holds dates.
    """
    as_text, as_dates = ({*map(normal_name, each)} for each in (text_columns, date_columns))
    result, percent = frame.rename(columns=str), list(frame.attrs.get(PERCENT, ()))
    rows, written = np.arange(1, len(frame) + 1), {}
    for at, (name, column) in enumerate(list(result.items())):
        key, held = normal_name(str(name)), pd.api.types.infer_dtype(column, skipna=True)
        if str(column.dtype).lower() == "float32":
            # By way of text, so that 0.1 does not become 0.10000000149.
            result.isetitem(at, column.astype("str").astype(float).to_numpy())
        elif key in as_dates or (key not in as_text and held in ("string", "categorical", "mixed")):
            written[at] = Cells(pa.array(column.astype("str").fillna("").tolist(), pa.string()))
    batch = Batch(rows, list(written.values()), 0)
    mark = decimal or number_format.decide([batch], (), range(len(written))).mark
    for at, cells in written.items():
        name, tally = str(result.columns[at]), DataTally()
        values = tally.add_rows(cells, lambda: mark, rows)
        if problem := tally.mixed_units(name):
            raise InputError(source, [problem])
        if normal_name(name) in as_dates or tally.kind == "date":
            days = moments(cells)
            if (as_mask(days.is_valid()) | unavailable(cells)).all():
                result.isetitem(at, days.to_numpy(zero_copy_only=False))
        elif values is not None and _are_numbers(tally, cells, result.iloc[:, at]):
            result.isetitem(at, values)
            percent += [name] * (tally.signed is not None)
    result.attrs = {PERCENT: percent}
    return result


def _are_numbers(tally: DataTally, cells: Cells, column: pd.Series) -> bool:
    are_codes = not cells.non_digits and column.nunique() <= _MOST_CODES
    is_declared = isinstance(column.dtype, pd.CategoricalDtype)
    return tally.kind == "number" and not (tally.strays or are_codes or is_declared)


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
    table: Table, tallies: Mapping[int, DataTally]
) -> tuple[dict[int, pd.Series], int]:
    """The columns that turn out to be all numbers, and the number of rows."""
    parts: dict[int, list[numbers.Floats]] = {index: [] for index in tallies}
    count = 0
    for batch in table.batches():
        count += len(batch)
        for index, tally in tallies.items():
            values = tally.add_rows(batch.columns[index], table.decimal_mark, batch.rows)
            if values is not None:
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
        values = moments(cells)
    else:
        read, infinite = numbers.floats(cells, table.decimal_mark), infinities(cells)
        read = read if infinite is None else np.where(infinite == 0, read, infinite)
        values = pa.array(read, from_pandas=True)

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
