"""A book's own columns, which are kept for scorecards and report breakdowns."""

from collections.abc import Iterable
from dataclasses import dataclass

import pyarrow as pa

from previsor.errors import Notice
from previsor.intake.tables import dates, numbers
from previsor.intake.tables.cells import Batch
from previsor.intake.tables.headers import normal_name
from previsor.intake.tables.inference import KindTally
from previsor.intake.tables.table import Table
from previsor.intake.tables.values import clean_text
from previsor.language import say


@dataclass(frozen=True)
class OtherColumn:
    name: str
    position: int
    kind: str  # number, date or text

    def read(self, batch: Batch, table: Table) -> pa.Array:
        cells = batch.columns[self.position]
        if self.kind == "number":
            return pa.array(numbers.floats(cells, table.decimal_mark), from_pandas=True)
        if self.kind == "date":
            return dates.days(cells).cast(pa.date32()).cast(pa.string()).fill_null("")
        return clean_text(cells)


def blank(kind: str, count: int) -> pa.Array:
    """For the loans of a table that lacks the column."""
    return pa.nulls(count, pa.float64()) if kind == "number" else pa.repeat("", count)


def survey(table: Table, positions: Iterable[int], reserved: Iterable[str]) -> list[OtherColumn]:
    """Go through the file once, so that each column has one type from first row to last."""
    tallies = {index: KindTally() for index in positions}
    for batch in table.preview() if tallies else ():
        for index, tally in tallies.items():
            tally.add(batch.columns[index], table.decimal_mark)
        if all(tally.plainly_text for tally in tallies.values()):
            break
    columns, taken = [], set(reserved)
    for index, tally in tallies.items():
        name = _free_name(normal_name(table.headers[index]) or f"column_{index + 1}", taken)
        taken.add(name)
        columns.append(OtherColumn(name, index, "text" if tally.strays else tally.kind))
        if tally.strays:
            message = say(
                "Column {header!r} was kept as text, because {strays:,} of its values could not be"
                " read as {kind}. If a scorecard needs it, correct them, or give --decimal.",
                header=table.headers[index],
                strays=tally.strays,
                kind=say("a date") if tally.kind == "date" else say("a number"),
            )
            values: dict[str, str | int] = {"column": name, "count": tally.strays}
            table.notices.append(Notice("column_kept_as_text", message, values))
    return columns


def _free_name(name: str, taken: set[str]) -> str:
    free, number = name, 1
    while free in taken:
        number += 1
        free = f"{name}_{number}"
    return free
