"""Fixed-width lines as a matrix of bytes, and the fields that the BCRA's files have.

A block is transposed, so that `text[5:11]` holds positions 6 to 11 of every line, and each
operation runs along all the lines at once.
"""

import codecs
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from previsor.intake.tables import limits
from previsor.intake.tables.problems import Integers, Mask, refusal
from previsor.language import say

Bytes = NDArray[np.uint8]

SPACE, COMMA, ZERO = ord(" "), ord(","), ord("0")
AMOUNT_WIDTH = 12

_LF, _CR = ord("\n"), ord("\r")
_CENTAVOS_IN_A_TENTH = 10_000  # of a thousand pesos
_CACHE_LINES = 4096


@dataclass(frozen=True)
class Lines:
    """The lines of a block that are not blank."""

    text: Bytes  # width by lines, padded with spaces
    lengths: Integers  # without the line end, and without spaces past the width
    rows: Integers
    unterminated: bool  # the file ends in the last of them, with no line end


def lines_of(chunks: Iterable[bytes], width: int, source: str) -> Iterator[Lines]:
    """Take chunks cut anywhere. Lines may end in CRLF, LF or CR, and the file in a 0x1A."""
    row, rest, kept = 1, b"", 0
    for chunk in single_byte(chunks):
        data = rest + chunk
        if b"\n" not in data:
            data = data[:-1].replace(b"\r", b"\n") + data[-1:] if data.count(b"\r") > 1 else data
        end = data.rfind(b"\n") + 1
        rest = data[end:]
        if len(rest) > limits.LINE_BYTES:
            message = say(
                "a line is longer than the limit of {limit:,} bytes.", limit=limits.LINE_BYTES
            )
            raise refusal(source, message, say("Check that this is the BCRA's file."), row)
        if end:
            lines, count = _lines(np.frombuffer(data, np.uint8, end), data, width, row, False)
            row, kept = row + count, kept + len(lines.rows)
            # A copy that was converted twice has a blank line after each real one.
            if row - kept > limits.BLANK_LINES + 2 * kept:
                message = say("it has over {limit:,} blank lines.", limit=limits.BLANK_LINES)
                raise refusal(source, message, say("Check that this is the BCRA's file."))
            yield lines
    rest = rest.rstrip(b"\x1a")
    if rest.strip():
        data = rest.replace(b"\r", b"\n") + b"\n"
        yield _lines(np.frombuffer(data, np.uint8), data, width, row, rest[-1] != _CR)[0]


def single_byte(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Undo what Notepad may have done on saving a copy."""
    decoder = None
    for index, chunk in enumerate(chunks):
        if not index and chunk.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            decoder = codecs.getincrementaldecoder("utf-16")("replace")
        if decoder:
            yield decoder.decode(chunk).encode("latin-1", "replace")
        else:
            yield chunk if index else chunk.removeprefix(codecs.BOM_UTF8)


def _lines(block: Bytes, data: bytes, width: int, row: int, cut: bool) -> tuple[Lines, int]:
    stride = data.find(b"\n") + 1
    count = len(block) // stride
    if (
        stride - width in (1, 2)
        and count * stride == len(block)
        and (block[stride - 1 :: stride] == _LF).all()
        and ((block[stride - 2 :: stride] == _CR) == (stride - width == 2)).all()
    ):
        text = _transposed(block.reshape(count, stride)[:, :width])
        return Lines(text, np.full(count, width), np.arange(row, row + count), cut), count
    ends = np.flatnonzero(block == _LF)
    starts = np.concatenate([[0], ends[:-1] + 1])
    lengths = ends - starts
    for _ in range(2):  # a copy converted twice ends its lines in CR CR LF
        lengths -= (lengths > 0) & (block[starts + lengths - 1] == _CR)
    for index in np.flatnonzero(
        (lengths > width) | ((block[starts] <= SPACE) & (lengths > 0))
    ).tolist():
        used = len(data[starts[index] : ends[index]].rstrip(b" \t\r\x1a"))
        lengths[index] = used and max(used, min(lengths[index], width))
    kept = np.flatnonzero(lengths)
    starts, lengths = starts[kept], lengths[kept]
    padded = np.concatenate([block, np.full(width, SPACE, np.uint8)])
    text = _transposed(np.lib.stride_tricks.sliding_window_view(padded, width)[starts])
    for position in range(lengths.min(initial=width), width):
        text[position, lengths <= position] = SPACE
    return Lines(text, lengths, row + kept, cut), len(ends)


def _transposed(lines: Bytes) -> Bytes:
    """Eight bytes move at a time and are then shifted apart, which takes half as long."""
    text, whole = np.empty(lines.shape[::-1], np.uint8), lines.shape[1] // 8 * 8
    for start in range(0, len(lines), _CACHE_LINES):
        some, into = lines[start : start + _CACHE_LINES], text[:, start : start + _CACHE_LINES]
        words = some[:, :whole].view("<u8").T.copy()
        for byte in range(8):
            into[byte:whole:8] = words
            words >>= 8
        into[whole:] = some[:, whole:].T
    return text


def is_digit(field: Bytes) -> Mask:
    mask: Mask = field - np.uint8(ZERO) < 10
    return mask


def all_digits(field: Bytes) -> Mask:
    return np.asarray(is_digit(field).all(axis=0))


def is_blank(field: Bytes) -> Mask:
    mask: Mask = (field == SPACE).all(axis=0)
    return mask


def is_number(field: Bytes) -> Mask:
    """Digits with no gap among them, on either side of the field; or only spaces."""
    digit = is_digit(field)
    mask: Mask = (digit | (field == SPACE)).all(axis=0) & _unbroken(digit)
    return mask


def without_padding(field: Bytes) -> Bytes:
    """Less the last positions, where every line has a space: most of an amount's field."""
    width = len(field)
    while width > 1 and (field[width - 1] == SPACE).all():
        width -= 1
    return field[:width]


def is_amount(field: Bytes, left_aligned: bool) -> Mask:
    """60,6 or ,8 or a whole number; or only spaces."""
    digit, space = is_digit(field), field == SPACE
    decimal_comma = (field[:-1] == COMMA) & digit[1:]
    decimal_comma[:-1] &= space[2:]
    valid = digit | space
    valid[:-1] |= decimal_comma
    if left_aligned:
        valid[:-1] &= space[:-1] <= space[1:]  # after a space, only spaces
    mask = np.asarray(valid.all(axis=0))
    return mask if left_aligned else mask & _unbroken(~space)


def _unbroken(written: Mask) -> Mask:
    runs = (written[1:] & ~written[:-1]).sum(axis=0, dtype=np.uint8) + written[0]
    mask: Mask = runs <= 1
    return mask


def number(field: Bytes) -> Integers:
    """The field's digits as one number, whatever stands among them."""
    value = field - np.uint8(ZERO)
    digit = (value < 10).view(np.uint8)
    value *= digit
    scale = digit * np.uint8(9) + np.uint8(1)
    # Two digits at a time, which still fit in a byte.
    odd = len(field) % 2
    pairs = value[odd::2] * scale[odd + 1 :: 2] + value[odd + 1 :: 2]
    scales = scale[odd::2] * scale[odd + 1 :: 2]
    total = value[0].astype(np.int64) if odd else np.zeros(field.shape[1:], np.int64)
    for pair, pair_scale in zip(pairs, scales, strict=True):
        total *= pair_scale
        total += pair
    return total


def centavos(field: Bytes) -> tuple[Integers, Mask]:
    """An amount in thousands of pesos, and where its meaning is certain.

    It is not for 000000000606, which may or may not have an implied decimal.
    """
    value, has_comma = number(field), (field == COMMA).any(axis=0)
    certain = has_comma | (field[0] != ZERO) | (value == 0)
    return np.where(has_comma, value, 10 * value) * _CENTAVOS_IN_A_TENTH, certain
