"""A table's cells before they are given a meaning, whatever kind of file held them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.intake.tables.problems import Integers, Mask

UNCALCULATED = "#NOT_CALCULATED!"

Grid = list[list[object]]
Failed = dict[tuple[int, int], str]  # the error at each (row, column), from zero

_VISIBLE_ASCII = bytes(range(33, 127))
# Zero-width marks come with text pasted from web pages, and with files joined end to end.
_BLANKS = " \t\r\n\v\f\xa0\u2002\u2003\u2007\u2009\u202f\u3000\u200b\u200e\u200f\u2060\ufeff"


class Cells:
    """One column of a batch.

    `stored_numbers` marks the cells that a workbook or Parquet file held as numbers. Their text
    has a decimal point whatever the file's format for numbers that were typed as text.
    """

    def __init__(self, values: pa.Array, stored_numbers: Mask | None = None) -> None:
        self.values = values
        self.stored_numbers = stored_numbers
        self._text: pa.Array | None = None
        self._non_digits: bytes | None = None
        self._filled: Mask | None = None

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, index: int) -> str:
        return str(self.text[index].as_py())

    @property
    def text(self) -> pa.Array:
        """Trimmed, and "" where empty."""
        if self._text is None:
            self._text = _trimmed(_as_text(self.values))
        return self._text

    @property
    def non_digits(self) -> bytes:
        """All that is not a digit in the column: a quick way to tell which work can be skipped."""
        if self._non_digits is None:
            self._non_digits = bytes_of(self.text).translate(None, b"0123456789")
        return self._non_digits

    @property
    def lengths(self) -> Integers:
        offsets = _offsets(self.text)
        return offsets[1:] - offsets[:-1]

    @property
    def filled(self) -> Mask:
        if self._filled is None:
            self._filled = self.lengths > 0
        return self._filled

    def texts(self) -> list[str]:
        return list(self.text.to_pylist())

    def matching(self, pattern: str) -> Mask:
        return as_mask(pc.match_substring_regex(self.text, pattern))

    def equal_to(self, text: str) -> Mask:
        return as_mask(pc.equal(self.text, text))

    def byte_from_end(self, place: int) -> NDArray[np.uint8]:
        """Each cell's last byte for 1, the one before for 2; zero where the cell is shorter."""
        offsets = _offsets(self.text)
        data = np.frombuffer(bytes(place) + bytes_of(self.text), np.uint8)
        return np.where(self.lengths >= place, data[offsets[1:] - offsets[0]], np.uint8(0))

    def take(self, positions: Integers) -> "Cells":
        stored = self.stored_numbers
        return Cells(self.values.take(positions), None if stored is None else stored[positions])

    def followed_by(self, other: "Cells") -> "Cells":
        values = pa.concat_arrays([self.values, other.values])
        if self.stored_numbers is None or other.stored_numbers is None:
            return Cells(values)
        return Cells(values, np.concatenate([self.stored_numbers, other.stored_numbers]))


@dataclass(frozen=True)
class Batch:
    """Consecutive rows. `misfits` gives, by row number, the fault of each ill-formed line."""

    rows: Integers
    columns: Sequence[Cells]
    progress: int
    misfits: Mapping[int, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.rows)

    def where(self, kept: Mask) -> "Batch":
        if kept.all():
            return self
        positions = np.flatnonzero(kept)
        columns = [cells.take(positions) for cells in self.columns]
        return Batch(self.rows[positions], columns, self.progress, self.misfits)

    def followed_by(self, other: "Batch") -> "Batch":
        return Batch(
            np.concatenate([self.rows, other.rows]),
            [a.followed_by(b) for a, b in zip(self.columns, other.columns, strict=True)],
            self.progress + other.progress,
            {**self.misfits, **other.misfits},
        )


@dataclass(frozen=True)
class Source:
    """An opened file. Each call of `read` goes through all that lies under the header."""

    description: str
    headers: list[str]
    header_row: int | None
    titles: Sequence[Sequence[str]]  # the rows above the header
    size: int  # what the batches' progress adds up to
    read: Callable[[], Iterator[Batch]]
    single_precision: frozenset[int] = frozenset()  # the columns stored as 32-bit floats
    has_uncalculated: bool = False


def as_mask(flags: pa.Array) -> Mask:
    mask: Mask = flags.to_numpy(zero_copy_only=False)
    return mask


def bytes_of(text: pa.Array) -> bytes:
    """The text of all cells, end to end."""
    offsets, data = _offsets(text), text.buffers()[2]
    return bytes(memoryview(data)[offsets[0] : offsets[-1]]) if data else b""


def _offsets(text: pa.Array) -> Integers:
    if not len(text):
        return np.zeros(1, np.int64)
    return np.frombuffer(text.buffers()[1], np.int32, len(text) + 1, 4 * text.offset)


def _as_text(values: pa.Array) -> pa.Array:
    text = values.cast(pa.string())
    if pa.types.is_floating(values.type):
        # Arrow would write a CUIT held as a float with an exponent.
        whole = pc.and_(pc.equal(pc.floor(values), values), pc.less(pc.abs(values), 2.0**53))
        integers = pc.if_else(whole, values, None).cast(pa.int64(), safe=False)
        text = pc.if_else(pc.is_nan(values), "", pc.coalesce(integers.cast(pa.string()), text))
    return text.fill_null("") if text.null_count else text


def _trimmed(text: pa.Array) -> pa.Array:
    data = bytes_of(text)
    if b'="' in data:  # ="007" is how exports keep Excel from dropping the zeros
        text = pc.replace_substring_regex(text, '^="([^"]*)"$', r"\1")
    if not data.translate(None, _VISIBLE_ASCII):
        return text
    if b"\0" in data:  # which PostgreSQL cannot store
        text = pc.replace_substring(text, "\0", "")
    return pc.utf8_trim(text, _BLANKS)
