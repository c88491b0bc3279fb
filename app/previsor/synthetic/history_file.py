"""Writes 24DSF.txt, the registry's 24 months of history."""

from pathlib import Path

import numpy as np

from previsor import progress
from previsor.language import say
from previsor.synthetic import fields, lenders
from previsor.synthetic.bank import Bank
from previsor.synthetic.packing import SUFFIXES, Packing, packed
from previsor.synthetic.people import Block, Stream, national_blocks, people_of
from previsor.synthetic.ratings import debt, ratings

MONTHS = 24

_MONTH = np.dtype([("situation", "S2"), ("amount", "S12"), ("protected", "S1")])
_LINE = np.dtype([("lender", "S5"), ("identity", "S13"), ("months", _MONTH, MONTHS), ("end", "S2")])


def write_history(bank: Bank, folder: Path, month: int, *, packing: Packing = "folder") -> Path:
    """Write the history that ends with this period, and return its path.

    Every month stands under its own period, so the newest lacks the lenders that report late.
    """
    end = bank.timeline.index(bank.checked([month])[0]) + 1
    months = bank.timeline[:end][-MONTHS:]
    path = folder / f"24DSF{month}{SUFFIXES[packing]}"
    blocks = national_blocks(bank)
    with (
        progress.step(say("Writing the synthetic history"), len(blocks)) as advance,
        packed(path, packing) as inside,
        (inside / "24DSF.txt").open("wb") as file,
    ):
        for block in blocks:
            file.write(_lines(block, months))
            advance(1)
    return path


def _lines(block: Block, months: list[int]) -> bytes:
    people = people_of(block)
    situations, amounts = [], []
    for age, (_, rows) in enumerate(ratings(block, people, months, late=False), 1 - len(months)):
        situations.append(rows["situation"] * (lenders.LAG[rows["lender"]] <= -age))
        amounts.append(debt(rows) * (situations[-1] > 0))
    reported = np.flatnonzero(np.any(situations, axis=0))
    order = block.random(Stream.HISTORY).permutation(reported)
    lender = rows["lender"][order]

    lines = np.empty(len(order), _LINE)
    lines["lender"] = fields.left_aligned(lender, 5)
    lines["identity"] = fields.identities(people)[rows["person"][order]]
    lines["months"] = (b"0 ", fields.NO_AMOUNT, b"0")
    lines["end"] = b"\r\n"
    for back, (situation, amount) in enumerate(zip(situations[::-1], amounts[::-1], strict=True)):
        column = lines["months"][:, back]
        column["situation"] = fields.SITUATIONS[situation[order]]
        column["amount"] = fields.amounts(amount[order])
        # An empty month is zeros at some lenders and blanks at others.
        column[(situation[order] == 0) & (lender % 2 == 0)] = (b"  ", b" " * 12, b" ")
    return lines.tobytes()
