"""Tells from its values whether an undeclared column holds numbers, dates or text."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.no_value import NO_VALUE_MARKS, NO_VALUE_WORDS
from previsor.intake.tables import dates, numbers
from previsor.intake.tables.cells import Cells, as_mask
from previsor.intake.tables.problems import Mask

_NO_VALUE = pa.array(NO_VALUE_WORDS)
_NOT_AVAILABLE = pa.array(NO_VALUE_MARKS)
_TAX_ID = r"^(?:2[03-7]|3[034])[-. ]?(?:\d{8}|\d\d\.\d{3}\.\d{3})[-. ]?\d(?:[.,]0+)?$"
_CATEGORY = r"^(?:2[abcABC]|[<>]=? ?\d+|\d+ ?\+|\d+ ?- ?\d+)$"
_DATE_LIKE = r"^(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/]\d\d?[-/]\d\d(?:\d\d)?)(?:$|[ T])"
_MOSTLY = 0.7
_ENOUGH_CELLS = 1_000


def no_value(cells: Cells, words: pa.Array = _NO_VALUE) -> Mask:
    """Cells that are empty or say so, as NULL and n/a do."""
    if not cells.non_digits.translate(None, b".,-/") and words is _NO_VALUE:
        return ~cells.filled
    return ~cells.filled | as_mask(pc.is_in(pc.ascii_lower(cells.text), words))


def unavailable(cells: Cells) -> Mask:
    """The wider sense of "no value" that data for a model has, in which a gap does no harm."""
    return no_value(cells) | no_value(cells, _NOT_AVAILABLE)


@dataclass
class KindTally:
    """What has been seen in one column so far."""

    values: int = 0
    in_format: int = 0  # numbers that the file's decimal mark reads
    number_like: int = 0  # in either format
    categories: int = 0  # such as 2a or 3+, which stand among whole numbers
    days: int = 0
    date_like: int = 0  # month first too
    tax_ids: int = 0
    has_codes: bool = False  # digits that a float would spoil: leading zeros, or too many
    has_fractions: bool = False  # then they are not codes, however padded

    @property
    def kind(self) -> Literal["number", "date", "text"]:
        """What most of its values are."""
        is_code = self.has_codes and not self.has_fractions
        if is_code or (self.values and self.tax_ids >= _MOSTLY * self.values):
            return "text"
        if self.number_like >= _MOSTLY * self.values:
            is_category = self.categories and self.in_format + self.categories == self.values
            return "text" if is_category else "number"
        return "date" if self.date_like >= _MOSTLY * self.values else "text"

    @property
    def strays(self) -> int:
        """How many values cannot be read as its kind."""
        return (
            self.values
            - {"number": self.in_format, "date": self.days, "text": self.values}[self.kind]
        )

    @property
    def plainly_text(self) -> bool:
        """Whether there is no need to look further."""
        mostly_words = 2 * max(self.number_like, self.date_like) < self.values
        return mostly_words and self.values > _ENOUGH_CELLS

    def add(self, cells: Cells, mark: numbers.DecimalMark) -> numbers.Floats | None:
        """Count a batch, and return it as numbers unless the column is plainly text."""
        if self.plainly_text:
            return None
        values = numbers.floats(cells, mark)
        read = ~np.isnan(values)
        count = int(np.count_nonzero(read))
        self.values += count
        self.in_format += count
        self.number_like += count
        self._add_digit_strings(cells, values)
        if (unread := cells.filled & ~read).any():
            rest = cells.take(np.flatnonzero(unread))
            self._add_others(rest.take(np.flatnonzero(~unavailable(rest))))
        return values

    def _add_digit_strings(self, cells: Cells, values: numbers.Floats) -> None:
        self.has_fractions |= bool((values > np.floor(values)).any())
        if (values >= 2e10).any():
            self.tax_ids += int((cells.matching(_TAX_ID) & ~np.isnan(values)).sum())
            self.has_codes |= bool(cells.matching(r"^\d{16,}$").any())
        if cells.values.type == pa.string() and not self.has_fractions:
            zero_first = as_mask(pc.starts_with(cells.text, "0")) & (cells.lengths > 1)
            if zero_first.any():
                padded = cells.take(np.flatnonzero(zero_first))
                self.has_codes |= bool(padded.matching(r"^0\d+$").any())

    def _add_others(self, cells: Cells) -> None:
        fits = numbers.fitting_marks(cells)
        self.values += len(cells)
        self.number_like += int((fits["."] | fits[","]).sum())
        self.categories += int(cells.matching(_CATEGORY).sum())
        self.tax_ids += int(cells.matching(_TAX_ID).sum())
        self._add_dates(cells)

    def _add_dates(self, cells: Cells) -> None:
        dated = cells.take(np.flatnonzero(cells.matching(r"\d.*[-/. ].*\d\d")))
        self._count_dates(dated, as_mask(dates.days(dated).is_valid()))

    def _count_dates(self, dated: Cells, is_day: Mask) -> None:
        self.days += int(is_day.sum())
        self.date_like += int((is_day | dated.matching(_DATE_LIKE)).sum())
