"""Finds repeated loan ids in a book of any size, holding eight bytes for each loan."""

from collections.abc import Iterable

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.errors import Problem
from previsor.intake.tables import limits
from previsor.intake.tables.cells import bytes_of
from previsor.intake.tables.problems import quoted
from previsor.intake.tables.table import Table
from previsor.language import say

Hashes = NDArray[np.uint64]

_ODD = np.uint64(0x9E3779B97F4A7C15)


def hashes(ids: pa.Array) -> Hashes:
    """Equal ids give equal hashes, whatever else is in their batches."""
    ids = ids.fill_null("")
    longest = pc.max(pc.binary_length(ids)).as_py() or 1
    if longest > limits.TEXT_LENGTH:  # refused elsewhere
        return hashes(pc.utf8_slice_codeunits(ids, 0, limits.TEXT_LENGTH // 4))
    width = -(-longest // 8)
    words = np.frombuffer(bytes_of(pc.ascii_rpad(ids, 8 * width, "\0")), np.uint64)
    mixed = np.zeros(len(ids), np.uint64)
    # From the end, so that the padding leaves no trace.
    for word in words.reshape(-1, width).T[::-1]:
        mixed = (mixed ^ word) * _ODD
        mixed ^= mixed >> np.uint64(29)
    return mixed


def report_repeats(table: Table, column: int, parts: Iterable[Hashes]) -> None:
    """Where hashes repeat, go back to the file and compare the ids themselves."""
    every = np.concatenate(list(parts))
    every.sort()
    suspects = np.unique(every[1:][every[1:] == every[:-1]])[: limits.PROBLEMS_KEPT]
    first_rows: dict[str, int] = {}
    for batch in table.scan() if len(suspects) else ():
        cells = batch.columns[column]
        found = np.isin(hashes(cells.text), suspects) & cells.filled
        ids, rows = cells.text.filter(found).to_pylist(), batch.rows[found].tolist()
        for loan, row in zip(ids, rows, strict=True):
            if (first := first_rows.setdefault(loan, row)) != row:
                message = say(
                    "loan {loan} is repeated: it is also on row {first}.",
                    loan=quoted(loan),
                    first=first,
                )
                remedy = say("Give each loan one row and an id of its own.")
                table.problems.add(Problem(message, remedy, row, table.headers[column]))
