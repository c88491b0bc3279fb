"""Finds repeated loan ids in a book of any size, holding eight bytes for each loan."""

from collections.abc import Iterable, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.errors import Problem
from previsor.intake.book.loans import LoanTable
from previsor.intake.tables import limits
from previsor.intake.tables.cells import as_mask, bytes_of
from previsor.intake.tables.problems import quoted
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


def report_repeats(tables: Sequence[LoanTable], parts: Iterable[Hashes]) -> dict[int, bool]:
    """Where hashes repeat, go back to the files and compare the ids themselves.

    Returns, for each table with repeats, whether any is of an id in another table.
    """
    every = np.concatenate(list(parts))
    every.sort()
    suspects = np.unique(every[1:][every[1:] == every[:-1]])[: limits.PROBLEMS_KEPT]
    first_seen: dict[str, tuple[int, int]] = {}
    across: dict[int, bool] = {}
    for place, each in enumerate(tables) if len(suspects) else ():
        for ids, rows in each.ids():
            found = np.isin(hashes(ids), suspects) & as_mask(pc.not_equal(ids, ""))
            for loan, row in zip(ids.filter(found).to_pylist(), rows[found].tolist(), strict=True):
                other, first = first_seen.setdefault(loan, (place, row))
                if (other, first) == (place, row):
                    continue
                across[place] = across.get(place, False) or other != place
                source = None if other == place else tables[other].typed.table.problems.source
                remedy = say("Give each loan one row and an id of its own.")
                problem = Problem(
                    _repeated(loan, first, source), remedy, row, each.typed.headers["loan_id"]
                )
                each.typed.table.problems.add(problem)
    return across


def _repeated(loan: str, first: int, source: str | None) -> str:
    if source is None:
        return say(
            "loan {loan} is repeated: it is also on row {first}.", loan=quoted(loan), first=first
        )
    return say(
        "loan {loan} is repeated: it is also on row {first} of {source}.",
        loan=quoted(loan),
        first=first,
        source=source,
    )
