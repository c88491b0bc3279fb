"""Collects every fault of a file, so that the user can mend them all at once."""

import threading
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from previsor.errors import InputError, Problem
from previsor.intake import limits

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
        self.add_where(np.ones(1, bool), lambda _index: problem)

    def add_where(self, faulty: Mask, describe: Callable[[int], Problem]) -> None:
        """Add one problem for each true position; `describe` is given that position."""
        if not faulty.any():
            return
        positions = np.flatnonzero(faulty)
        with self._lock:
            room = limits.PROBLEMS_KEPT - len(self._kept)
            self._kept += [describe(position) for position in positions[:room].tolist()]
            self.count += len(positions)

    def raise_if_any(self) -> None:
        if self.count:
            in_order = sorted(self._kept, key=lambda problem: problem.row or 0)
            raise InputError(self.source, in_order, self.count)


def refusal(source: Path | str, message: str, remedy: str, row: int | None = None) -> InputError:
    """A fault after which the rest of the file cannot be read."""
    return InputError(str(source), [Problem(message, remedy, row)])


def quoted(text: str) -> str:
    return repr(text if len(text) <= 40 else f"{text[:40]}...")
