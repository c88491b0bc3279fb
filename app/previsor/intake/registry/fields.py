"""The fields that the BCRA's files share, and how their faults are told."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from previsor.domain.debtors import debtor_key
from previsor.errors import Problem
from previsor.intake.registry import fixed_width as fw
from previsor.intake.tables.problems import Integers, Mask, Problems
from previsor.language import say

# Situation 11 is a debt wholly covered by preferred A: the best level, not the worst.
LEVELS = {1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 11: 1, 21: 2, 22: 2, 23: 2}

_LEVEL_OF = np.array([LEVELS.get(situation, 0) for situation in range(100)], np.int8)
_TAX_ID_TYPE = 11
_CODES = 10**5
_REMEDY = say("Download or unpack the file again, and do not edit it.")


class LineFaults:
    """Reports the first fault of each line: after a shift, all later fields are wrong too."""

    def __init__(self, lines: fw.Lines, problems: Problems) -> None:
        self._lines = lines
        self._problems = problems
        self._sound = np.ones(len(lines.rows), bool)

    def require_length(self, fits: Mask, width: int) -> None:
        def describe(at: int) -> Problem:
            length = int(self._lines.lengths[at])
            fault = say("truncated") if length < width else say("shifted or joined to another")
            message = say(
                "the line has {length} characters instead of {width}: it is {fault}.",
                length=length,
                width=width,
                fault=fault,
            )
            return Problem(message, _REMEDY, int(self._lines.rows[at]))

        self._problems.add_where(~fits, lambda positions: map(describe, positions))
        self._sound &= fits

    def require(self, valid: Mask, name: str, start: int, width: int) -> None:
        """`start` counts from zero."""

        def describe(at: int) -> Problem:
            found = self._lines.text[start : start + width, at].tobytes().decode("latin-1")
            what = say("the value") if name == "id" else repr(found.rstrip())
            return Problem(
                say("{what} is not valid there; the line may be shifted.", what=what),
                _REMEDY,
                int(self._lines.rows[at]),
                say(
                    "{name} (positions {start}-{end})",
                    name=name,
                    start=start + 1,
                    end=start + width,
                ),
            )

        if not valid.all():
            self._problems.add_where(
                self._sound & ~valid, lambda positions: map(describe, positions)
            )
            self._sound &= valid


def levels(situations: Integers) -> NDArray[np.int8]:
    """Zero for what is not a situation."""
    return _LEVEL_OF[situations]


def lenders(text: fw.Bytes, faults: LineFaults) -> pa.Array:
    codes = fw.number(text[:5])
    faults.require(fw.is_number(text[:5]) & ~fw.is_blank(text[:5]), say("lender"), 0, 5)
    is_used, place = np.zeros(_CODES, bool), np.empty(_CODES, np.int32)
    is_used[codes] = True
    used = np.flatnonzero(is_used)
    place[used] = np.arange(len(used))
    names = pc.utf8_lpad(pa.array(used).cast(pa.string()), 5, "0")
    return pa.DictionaryArray.from_arrays(place[codes], names, safe=False)


def periods(text: fw.Bytes, faults: LineFaults) -> NDArray[np.int32]:
    found = fw.number(text[5:11]).astype(np.int32)
    years = found // 100
    months = found - 100 * years
    is_month = (years >= 1990) & (years < 2200) & (months >= 1) & (months <= 12)
    faults.require(fw.all_digits(text[5:11]) & is_month, say("period"), 5, 6)
    return found


def debtors(text: fw.Bytes, start: int, faults: LineFaults) -> tuple[Integers, pa.Array]:
    """The keys, and the ids that are not CUITs, from the id type at `start` and the id after it.

    Such an id is written with its type, as 98:AB123, so that it cannot pass for someone's CUIT.
    """
    kind, digits = text[start : start + 2], text[start + 2 : start + 13]
    is_tax_id = fw.number(kind) == _TAX_ID_TYPE
    faults.require(fw.all_digits(kind), say("id type"), start, 2)
    valid = np.where(is_tax_id, fw.all_digits(digits), ~fw.is_blank(digits))
    faults.require(valid, say("id"), start + 2, 11)
    keys, other_ids = fw.number(digits), pa.nulls(len(is_tax_id), pa.string())
    if is_tax_id.all():
        return keys, other_ids
    written = text[start : start + 13, ~is_tax_id].T.tobytes().decode("latin-1")
    ids = [
        f"{written[at : at + 2]}:{written[at + 2 : at + 13].strip()}"
        for at in range(0, len(written), 13)
    ]
    keys[~is_tax_id] = [debtor_key(each) for each in ids]
    return keys, pa.array(ids).take(pa.array(np.cumsum(~is_tax_id) - 1, mask=is_tax_id))
