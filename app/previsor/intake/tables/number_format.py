"""Decides whether a file writes decimals with a point or with a comma."""

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass

import numpy as np

from previsor.intake.tables.cells import Batch, Cells
from previsor.intake.tables.numbers import MARKS, fitting_marks
from previsor.intake.tables.problems import quoted
from previsor.language import say

MARK_NAMES = {".": say("decimal point"), ",": say("decimal comma")}

# Enough to outvote slips. The values that disagree are refused later, wherever they are.
_ENOUGH_VOTES = 1_000
_MOSTLY = 0.8


@dataclass(frozen=True)
class NumberFormat:
    mark: str | None
    row: int | None = None  # of a value that shows it; None where the user gave it


def decide(
    batches: Iterable[Batch], trusted: Collection[int], others: Collection[int]
) -> NumberFormat:
    """Go by the values that only one mark can read, such as 0,5 or 1.234.567.

    The `trusted` columns are known to hold numbers. The `others` count only if those say
    nothing, and only if they agree among themselves.
    """
    votes, other_votes = Counter[str](), Counter[str]()
    seen_on: dict[tuple[bool, str], int] = {}
    for batch in batches:
        for index in (*trusted, *others):
            is_trusted = index in trusted
            if votes.total() >= _ENOUGH_VOTES or (votes and not is_trusted):
                break
            for mark, positions in _evidence(batch.columns[index], is_trusted).items():
                (votes if is_trusted else other_votes)[mark] += len(positions)
                seen_on.setdefault((is_trusted, mark), int(batch.rows[positions[0]]))
        if votes or (not trusted and other_votes):
            break
    if votes or (other_votes and (not trusted or len(other_votes) == 1)):
        mark = (votes or other_votes).most_common(1)[0][0]
        return NumberFormat(mark, seen_on[bool(votes), mark])
    return NumberFormat(None)


def explain(cells: Cells, chosen: NumberFormat) -> list[tuple[str, str]]:
    """The message and the remedy for each of these cells, which were not read as numbers."""
    fits = fitting_marks(cells)
    return [
        _reason(text, [mark for mark in MARKS if fits[mark][index]], chosen)
        for index, text in enumerate(cells.texts())
    ]


def _reason(text: str, marks: list[str], chosen: NumberFormat) -> tuple[str, str]:
    if not marks:
        return say("{text} is not a number.", text=quoted(text)), say("Correct it.")
    if chosen.mark is None and ("." in text or "," in text):
        return (
            say(
                "{text} is ambiguous: nothing in the file settles its decimal mark.",
                text=quoted(text),
            ),
            say(
                "Give --decimal comma if 1.234 is over a thousand, or --decimal point if 1,234 is."
            ),
        )
    if chosen.mark is None or chosen.mark in marks:
        return say("{text} is too large.", text=quoted(text)), say("Correct it.")
    origin = (
        say("as on row {row}", row=chosen.row)
        if chosen.row
        else say("as --decimal or the settings say")
    )
    return (
        say(
            "{text} does not fit the file's {mark} ({origin}).",
            text=quoted(text),
            mark=MARK_NAMES[chosen.mark],
            origin=origin,
        ),
        say("Write all numbers in one format."),
    )


def _evidence(cells: Cells, trusted: bool) -> dict[str, list[int]]:
    if b"." not in cells.non_digits and b"," not in cells.non_digits:
        return {}
    fits = fitting_marks(cells)
    either = fits["."] | fits[","]
    if not trusted and either.sum() < _MOSTLY * cells.matching(r"\d").sum():
        return {}
    only = {mark: np.flatnonzero(fits[mark] & (fits["."] != fits[","])) for mark in MARKS}
    return {mark: positions.tolist() for mark, positions in only.items() if len(positions)}
