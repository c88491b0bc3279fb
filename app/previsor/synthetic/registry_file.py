"""Writes the monthly deliveries of the Central de Deudores, with the real ones' caveats."""

from collections.abc import Iterable
from contextlib import ExitStack
from datetime import date
from pathlib import Path

import numpy as np

from previsor import progress
from previsor.domain.months import add_months, first_day
from previsor.language import say
from previsor.synthetic import fields, lenders
from previsor.synthetic.bank import Bank, Mask
from previsor.synthetic.packing import SUFFIXES, Packing, packed
from previsor.synthetic.people import Stream, national_blocks, people_of
from previsor.synthetic.ratings import WHOLLY_COVERED, Ratings, ratings

REPEATED_SHARE = 0.001
LINES_AT_ONCE = 10_000  # few enough to stay in the processor's cache

# Each field of deudores.txt, as it reads when there is nothing to say.
_BLANK_LINE = {
    "lender": b"00000",
    "period": b"000000",
    "identity": b"0" * 13,
    "activity": b"000",
    "situation": b"1 ",
    **dict.fromkeys(("loans", "unused", "guarantees", "other"), fields.NO_AMOUNT),
    **dict.fromkeys(("with_a", "with_b", "with_none"), fields.NO_AMOUNT),
    **dict.fromkeys(("counter_a", "counter_b", "counter_none"), fields.NO_AMOUNT),
    "provisions": b"0".ljust(fields.AMOUNT_WIDTH),
    **dict.fromkeys(("covered", "protected", "refinanced", "recategorised"), b"0"),
    **dict.fromkeys(("in_court", "technical"), b"0"),
    "days": b"0   ",
    "end": b"\r\n",
}
_LINE = np.dtype([(name, f"S{len(blank)}") for name, blank in _BLANK_LINE.items()])
_LENDERS = fields.zero_padded(np.arange(100_000), 5)


def published_on(month: int) -> date:
    """The date in a delivery's Fecha_Proceso file. The delivery is in force the month after."""
    return first_day(add_months(month, 1)).replace(day=24)


def write_registry(
    bank: Bank, folder: Path, months: Iterable[int] | None = None, *, packing: Packing = "folder"
) -> dict[int, Path]:
    """Write these periods' deliveries and return their paths.

    By default, the one in force at each book, which is two months older, and the next after those.
    """
    if months is None:
        months = bank.timeline[-bank.months - 2 : -1]
    chosen = bank.checked(months)
    paths = {month: folder / f"{month}DEUDORES{SUFFIXES[packing]}" for month in chosen}
    blocks = national_blocks(bank)
    with ExitStack() as stack:
        advance = stack.enter_context(
            progress.step(say("Writing synthetic deliveries"), len(blocks))
        )
        files = {}
        for month, path in paths.items():
            inside = stack.enter_context(packed(path, packing))
            (inside / "Maeent.txt").write_bytes(lenders.directory())
            (inside / f"Fecha_Proceso_{published_on(month):%Y%m%d}.txt").touch()
            files[month] = stack.enter_context((inside / "deudores.txt").open("wb"))
        for block in blocks:
            people = people_of(block)
            identities = fields.identities(people)
            for month, rows in ratings(block, people, chosen, late=True):
                rows = _as_delivered(block.random(Stream.DELIVERY, month), rows)
                for start in range(0, len(rows), LINES_AT_ONCE):
                    some = rows[start : start + LINES_AT_ONCE]
                    files[month].write(_lines(some, identities, people.company, month))
            advance(1)
    return paths


def _as_delivered(random: np.random.Generator, rows: Ratings) -> Ratings:
    """In no order, and with a few debts split over two lines of which one may look better."""
    present = np.flatnonzero(rows["situation"])
    plain = present[(rows["loans"] > 0)[present] & (rows["with_a"] + rows["with_b"] == 0)[present]]
    split = plain[random.random(len(plain)) < REPEATED_SHARE]
    repeats = rows.take(split)
    repeats["loans"] //= 3
    repeats["situation"] = 1
    rows["loans"][split] -= repeats["loans"]
    order = random.permutation(np.concatenate([present, len(rows) + np.arange(len(split))]))
    return np.concatenate([rows, repeats]).take(order)


def _lines(rows: Ratings, identities: fields.Fields, company: Mask, month: int) -> memoryview:
    text = bytearray(b"".join(_BLANK_LINE.values())) * len(rows)
    lines = np.frombuffer(text, _LINE)
    periods = np.array([add_months(month, -lag) for lag in range(lenders.MAX_LAG + 1)], "S6")
    lines["lender"] = _LENDERS[rows["lender"]]
    lines["period"] = periods[lenders.LAG[rows["lender"]]]
    lines["identity"] = identities[rows["person"]]
    lines["activity"][company[rows["person"]]] = b"471"
    lines["situation"] = fields.SITUATIONS[rows["situation"]]
    for name in ("loans", "guarantees", "other", "with_a", "with_b"):
        lines[name] = fields.amounts(rows[name])
    secured = rows["with_a"] + rows["with_b"]
    lines["with_none"] = lines["loans"]
    lines["with_none"][secured > 0] = fields.amounts((rows["loans"] - secured)[secured > 0])
    lines["counter_none"] = lines["guarantees"]
    lines["covered"][rows["situation"] == WHOLLY_COVERED] = b"1"
    lines["protected"][rows["person"] % 5_000 == 77] = b"2"
    for name in ("refinanced", "recategorised"):
        # Lenders outside the financial system answer "not applicable".
        lines[name][rows["lender"] // 1_000 == 55] = b"9"
        lines[name][rows[name]] = b"1"
    late = np.flatnonzero(rows["days"])
    lines["days"][late] = fields.left_aligned(rows["days"][late], 4)
    return memoryview(text)
