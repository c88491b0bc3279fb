"""What data for a model may hold beyond a book's values: infinities, months and percentages."""

import re
from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.months import first_day
from previsor.errors import Problem
from previsor.intake.tables import dates, numbers
from previsor.intake.tables.cells import Cells, as_mask
from previsor.intake.tables.inference import KindTally
from previsor.intake.tables.problems import Integers, quoted
from previsor.language import say

_INFINITE = r"(?i)^[-+]?(?:inf|infinity|infinito|∞)$"
_MAY_BE_DATED = r"^[\pL\d][\pL\d\pZ/.,:+-]{3,34}$"
_QUARTER = re.compile(r"(?i)(?:(\d{4})[-/ ]?[QT]([1-4])|[QT]?([1-4])[QT]?[-/ ]?(\d{4}))")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[Mm](\d\d?)|[-/ ]([^\W\d_]{3,}))")
_LETTERS_BY_DIGITS = re.compile(r"(?<=\d)(?=[^\W\d_])|(?<=[^\W\d_])(?=\d)")


def moments(cells: Cells) -> pa.Array:
    """Dates, with a month or a quarter as its first day. Null where a cell is none of these."""
    days = dates.days(cells)
    rest = pc.if_else(days.is_null(), cells.text, "").dictionary_encode()
    starts = pa.array(map(_start, rest.dictionary.to_pylist()), pa.date32())
    return pc.coalesce(days, starts.take(rest.indices).cast(days.type))


def _start(text: str) -> date | None:
    if (found := _QUARTER.fullmatch(text)) and re.search("(?i)[QT]", text):
        text = f"{found[1] or found[4]}-{3 * int(found[2] or found[3]) - 2}"
    elif found := _YEAR_FIRST.fullmatch(text):
        text = f"{found[2] or found[3]}/{found[1]}"
    text = _LETTERS_BY_DIGITS.sub("-", text)  # 01JAN2024
    month = dates.parse_period(text)
    return dates.parse_day(text) or (first_day(month) if month else None)


def infinities(cells: Cells) -> numbers.Floats | None:
    """Infinite where a cell says so, and 0 elsewhere. None if no cell does."""
    if b"inf" not in cells.non_digits.lower() and "∞".encode() not in cells.non_digits:
        return None
    found = np.where(cells.matching(_INFINITE), np.where(cells.matching("^-"), -np.inf, np.inf), 0)
    return found if found.any() else None


@dataclass
class DataTally(KindTally):
    """`signed` is the largest value with a % sign; `unsigned` the largest without, and where."""

    signed: float | None = None
    unsigned: tuple[float, str, int] = (0.0, "", 0)

    @property
    def kind(self) -> Literal["number", "date", "text"]:
        """Beside decimal commas, 03.2024 is a month and not a number in the wrong format."""
        return "date" if self.values and self.days == self.values else super().kind

    def add_rows(
        self, cells: Cells, mark: numbers.DecimalMark, rows: Integers
    ) -> numbers.Floats | None:
        if self.plainly_text:
            return None
        if (infinite := infinities(cells)) is not None:
            finite = pc.if_else(pa.array(infinite != 0), None, cells.values)
            cells = Cells(finite, cells.stored_numbers)
        values = self.add(cells, mark)
        if values is None or not len(values):
            return values
        sizes = np.nan_to_num(np.abs(values))
        if b"%" in cells.non_digits and (has_sign := cells.matching("%$")).any():
            self.signed = max(self.signed or 0, float(sizes[has_sign].max()))
            sizes[has_sign] = 0
        at = int(sizes.argmax())
        self.unsigned = max(self.unsigned, (float(sizes[at]), cells[at], int(rows[at])))
        return values if infinite is None else np.where(infinite == 0, values, infinite)

    def mixed_units(self, header: str) -> Problem | None:
        """Beside 15%, 0.2 is a share, but 20 has lost its sign."""
        size, text, row = self.unsigned
        if self.kind != "number" or self.signed is None or size <= max(2 * self.signed, 1):
            return None
        message = say("{text} has no % sign, unlike others in its column.", text=quoted(text))
        return Problem(message, say("Write all numbers in one format."), row, header)

    def _add_dates(self, cells: Cells) -> None:
        likely = cells.matching(_MAY_BE_DATED) & cells.matching(r"\d\d")
        dated = cells.take(np.flatnonzero(likely))
        self._count_dates(dated, as_mask(moments(dated).is_valid()))
