"""A text file in any usual encoding, as UTF-8 blocks of whole lines."""

import codecs
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa

from previsor.errors import InputError, PrevisorError
from previsor.intake.tables import limits
from previsor.intake.tables.problems import refusal
from previsor.language import say

_ELSE_CP1252 = "previsor.else_cp1252"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def encoding_of(start: bytes, given: str | None) -> str | None:
    """The encoding that the file marks, else the one given. None is UTF-8 or Windows-1252."""
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    if start.startswith(codecs.BOM_UTF8):
        return None
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 4 and min(even, odd) <= len(start) // 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    if given:
        try:
            "a".encode(given)
        except (LookupError, ValueError):
            raise PrevisorError(
                say(
                    "{given!r} is not an encoding. Use a name such as utf-8, cp1252 or cp850.",
                    given=given,
                )
            ) from None
    return given or None


def text_blocks(path: Path, encoding: str | None, size: int) -> Iterator[tuple[bytes, int]]:
    """Yield each block with the number of the file's bytes that it took.

    Only the last block can lack a line end.
    """
    decoder = codecs.getincrementaldecoder(encoding)() if encoding else None
    rest = b""
    with path.open("rb") as file:
        while raw := file.read(size):
            last = not file.peek(1)
            try:
                data = rest + (decoder.decode(raw, last).encode() if decoder else raw)
            except UnicodeError:
                raise _undecodable(path, encoding) from None
            end = len(data) if last else _end_of_last_line(data)
            block, rest = data[:end], data[end:]
            if last:
                block = block.rstrip(b"\x1a\0")
            if b"\0" in block:
                raise refusal(
                    path, say("it is not a text table."), say("Save it as CSV, xlsx or Parquet.")
                )
            if len(rest) > limits.LINE_BYTES or _has_long_line(block):
                raise refusal(
                    path,
                    say(
                        "a line is longer than the limit of {limit:,} bytes.",
                        limit=limits.LINE_BYTES,
                    ),
                    say("Check that this is a table with one row a line."),
                )
            block = block if decoder else _as_utf8(block.removeprefix(codecs.BOM_UTF8), path)
            yield block.removeprefix(codecs.BOM_UTF8), len(raw)


def _end_of_last_line(data: bytes) -> int:
    # A final CR may be the first half of a CRLF.
    return (data.rfind(b"\n") + 1) or (data.rfind(b"\r", 0, -1) + 1)


def _has_long_line(block: bytes) -> bool:
    start = 0
    while len(block) - start > limits.LINE_BYTES:
        stop = start + limits.LINE_BYTES + 1
        end = block.rfind(b"\n", start, stop) + 1 or block.rfind(b"\r", start, stop) + 1
        if not end:
            return True
        start = end
    return False


def _as_utf8(block: bytes, path: Path) -> bytes:
    if block.isascii() or _is_utf8(block):
        return block
    # Rows pasted together from two programs can be in both encodings.
    mixed = not block.decode(errors="ignore").isascii()
    try:
        return (block.decode(errors=_ELSE_CP1252) if mixed else block.decode("cp1252")).encode()
    except UnicodeDecodeError:
        raise _undecodable(path, say("UTF-8 or Windows-1252")) from None


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error(_ELSE_CP1252, _as_cp1252)


def _is_utf8(data: bytes) -> bool:
    buffers = [None, pa.py_buffer(np.array([0, len(data)], np.int32)), pa.py_buffer(data)]
    try:
        pa.Array.from_buffers(pa.string(), 1, buffers).validate(full=True)
    except pa.ArrowInvalid:
        return False
    return True


def _undecodable(path: Path, encoding: str | None) -> InputError:
    return refusal(
        path,
        say("it is not whole text in {encoding}.", encoding=encoding),
        say("Save it again as UTF-8, or name its encoding, such as --encoding cp850."),
    )
