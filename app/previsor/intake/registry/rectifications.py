"""The lines of inf_ret.txt and inf_retparc.txt, which rectify rows of earlier deliveries.

The debtor's name is in each line, and is never read.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress

import numpy as np
import pyarrow as pa

from previsor.domain.money import MAX_LOAN
from previsor.intake.registry import fields
from previsor.intake.registry import fixed_width as fw
from previsor.intake.registry.fixed_width import AMOUNT_WIDTH
from previsor.intake.tables import limits
from previsor.intake.tables.problems import Integers, Problems
from previsor.language import say

WIDTH = 93

_NAME, _SITUATION, _AMOUNT = 24, 79, 81


def rectification_rows(lines: fw.Lines, problems: Problems) -> pa.Table:
    """One row a line; level 0 deletes. A value may stand on either side of its field."""
    text, faults = lines.text, fields.LineFaults(lines, problems)
    situation, amount = text[_SITUATION:_AMOUNT], text[_AMOUNT:]
    situations, (centavos, certain) = fw.number(situation), fw.centavos(amount)
    deletes = (situations == 0) & (centavos == 0)
    # A copy may have lost its trailing spaces. Without its decimal, an amount may have lost digits.
    trimmed = (lines.lengths > _AMOUNT) & (deletes | (amount == fw.COMMA).any(axis=0))
    fits = (lines.lengths == WIDTH) | (trimmed & (lines.lengths < WIDTH))
    faults.require_length(fits, WIDTH)
    lenders = fields.lenders(text, faults)
    periods = fields.periods(text, faults)
    keys, _other_ids = fields.debtors(text, 11, faults)
    levels = fields.levels(situations)
    known = fw.is_number(situation) & ~fw.is_blank(situation) & ((levels > 0) | deletes)
    faults.require(known, say("situation"), _SITUATION, 2)
    flush = (amount[0] != fw.SPACE) | (amount[-1] != fw.SPACE)
    valid = fw.is_amount(amount, left_aligned=False) & flush & certain & (centavos <= MAX_LOAN)
    faults.require(valid, say("amount"), _AMOUNT, AMOUNT_WIDTH)
    return pa.table(
        {
            "debtor_key": keys,
            "lender": lenders,
            "period": periods,
            "situation": situations.astype(np.int8),
            "level": levels,
            "amount": centavos,
        }
    )


def with_plain_names(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Mend the names that would move the fields after them: with a line feed, or in UTF-8."""
    rest = b""
    for chunk in fw.single_byte(chunks):
        data = rest + chunk
        ends, lengths = _pieces(data)
        whole = ends[lengths > _AMOUNT]  # these are not inside a name
        end = int(whole[-1]) + 1 if len(whole) else len(data) * (len(data) > limits.LINE_BYTES)
        rest = data[end:]
        if end:
            yield _mended(data[:end])
    if rest:
        yield _mended(rest)


def _pieces(data: bytes) -> tuple[Integers, Integers]:
    """Where each line feed is, and the bytes between it and the one before."""
    ends = np.flatnonzero(np.frombuffer(data, np.uint8) == ord("\n"))
    return ends, np.diff(ends, prepend=-1) - 1


def _mended(data: bytes) -> bytes:
    ends, lengths = _pieces(data)
    if data.endswith(b"\n") and (lengths == WIDTH + data.endswith(b"\r\n")).all():
        return data
    with suppress(UnicodeDecodeError):
        data = data.decode().encode("latin-1", "replace")
    ends, lengths = _pieces(data + b"\n")
    mended = bytearray(data)
    # Other files may have spaces past their width. Here they mean a longer name, after which
    # situation 11 with 900,0 would read as 1 with 1900,0: so let the line be seen as too long.
    block, past = np.frombuffer(mended, np.uint8), (ends - lengths + WIDTH)[lengths > WIDTH]
    block[past[block[past] == fw.SPACE]] = ord("?")
    for first in np.flatnonzero((lengths >= _NAME) & (lengths < _SITUATION)).tolist():
        start = int(ends[first] - lengths[first])
        end = data.find(b"\n", start + _SITUATION)
        line = data[start : end if end >= 0 else None].rstrip(b"\r\x1a")
        if _AMOUNT < len(line) <= WIDTH and line[5:13].isdigit():
            mended[start + _NAME : start + _SITUATION] = b" " * (_SITUATION - _NAME)
    return bytes(mended)
