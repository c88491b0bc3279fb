"""Collects every fault of a file, so that the user can mend them all at once."""

import threading
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from previsor.errors import InputError, Problem
from previsor.intake.tables import limits
from previsor.language import say

Mask = NDArray[np.bool_]
Integers = NDArray[np.int64]


class Problems:
    """Counts all of a file's problems and keeps the first ones. Threads may share it."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.count = 0
        self._kept: list[Problem] = []
        self._lock = threading.Lock()

    def add(self, problem: Problem) -> None:
        with self._lock:
            self.count += 1
            if len(self._kept) < limits.PROBLEMS_KEPT:
                self._kept.append(problem)

    def add_where(self, faulty: Mask, describe: Callable[[Integers], Iterable[Problem]]) -> None:
        """Count a problem for each true position; `describe` gets those that will be kept."""
        positions = np.flatnonzero(faulty)
        with self._lock:
            self.count += len(positions)
            if len(kept := positions[: limits.PROBLEMS_KEPT - len(self._kept)]):
                self._kept += describe(kept)

    def in_order(self) -> list[Problem]:
        return sorted(self._kept, key=lambda problem: problem.row or 0)

    def raise_if_any(self) -> None:
        if self.count:
            raise InputError(self.source, self.in_order(), self.count)


def refusal(source: Path | str, message: str, remedy: str, row: int | None = None) -> InputError:
    """A fault after which the rest of the file cannot be read."""
    return InputError(str(source), [Problem(message, remedy, row)])


def second_table(row: int | None) -> Problem:
    remedy = say(
        "Move it to a sheet or file of its own, and import them together; delete it if it has no"
        " loans."
    )
    return Problem(say("a second table starts here, with its own header."), remedy, row)


def too_many_columns(path: Path) -> InputError:
    return refusal(
        path,
        say("it has over {limit:,} columns.", limit=limits.COLUMNS),
        say("Remove those not needed."),
    )


def too_many_cells(path: Path) -> InputError:
    return refusal(
        path,
        say("a sheet spans over {limit:,} cells.", limit=limits.WORKBOOK_CELLS),
        say("Delete any stray cells far from the table, or save it as CSV."),
    )


def too_much_text(path: Path) -> InputError:
    return refusal(
        path,
        say("its cells hold over {limit:,} bytes of text.", limit=limits.WORKBOOK_TEXT_BYTES),
        say("Remove the column with long texts."),
    )


def unopenable(path: Path) -> InputError:
    return refusal(
        path,
        say("it is damaged, protected by a password, or not an xlsx or xls workbook."),
        say("Save it again as xlsx or CSV; if it is an archive, unpack it."),
    )


def no_such_sheet(path: Path, wanted: str, names: list[str]) -> InputError:
    return refusal(
        path,
        say("it has no sheet {wanted!r}.", wanted=wanted),
        say("Give --sheet one of {names}.", names=names),
    )


def merged_down(path: Path, row: int) -> InputError:
    message = say("a merged cell spans several rows, and only the first holds its value.")
    return refusal(path, message, say("Unmerge it and fill in each row."), row)


def no_rows(path: Path | str) -> InputError:
    return refusal(path, say("it has a header but no rows."), say("Export it again."))


def quoted(text: str) -> str:
    return repr(text if len(text) <= 40 else f"{text[:40]}...")
