"""Recognises what people put under a table: a totals row, and notes."""

import re
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from previsor.intake.tables.cells import Batch, Cells
from previsor.intake.tables.headers import normal_name
from previsor.intake.tables.numbers import fitting_marks

ROWS_SEARCHED = 20

_LABEL = r"(?:gran_|grand_)?(?:total|totales|totals|suma|sumas|sum)"
_PLAIN_LABEL = re.compile(rf"{_LABEL}(?:_general|_generales|_gral|_total|_cartera)?")
_LONGER_LABEL = re.compile(rf"{_LABEL}_.*")
_TAX_ID = re.compile(r"[0-9]{2}[-. ]?[0-9]{8}[-. ]?[0-9]")


@dataclass(frozen=True)
class Footer:
    first: int  # the position in the batch at which it starts
    totals: Batch | None
    note_rows: tuple[int, ...]
    notes: tuple[str, ...] = ()


def find_footer(batch: Batch, identifying: Collection[int]) -> Footer:
    """Look at the end of a table's last batch, whose blank rows are already gone.

    `identifying` are the columns that every real row fills, such as the ids.
    """
    end = len(batch)
    while end > max(1, len(batch) - ROWS_SEARCHED) and _is_note(_row(batch, end - 1)):
        end -= 1
    notes = tuple(batch.rows[end:].tolist())
    texts = tuple("".join(_row(batch, at)) for at in range(end, len(batch)))
    if end > 1 and _is_totals(batch, end - 1, identifying):
        return Footer(end - 1, batch.where(np.arange(len(batch)) == end - 1), notes, texts)
    # A lone cell right under the last row may be a row that was cut short.
    set_apart = notes and (
        notes[0] > batch.rows[end - 1] + 1 or _row(batch, end)[0].startswith(("#", "*", "("))
    )
    return Footer(end, None, notes, texts) if set_apart else Footer(len(batch), None, ())


def _row(batch: Batch, position: int) -> list[str]:
    return [cells.take(np.array([position]))[0] for cells in batch.columns]


def _is_note(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return len(row) > 1 and len(filled) == 1 and bool(re.search(r"[^\W\d]\S* +\S", filled[0]))


def _is_totals(batch: Batch, position: int, identifying: Collection[int]) -> bool:
    row = _row(batch, position)
    words = [
        normal_name(cell)
        for cell, cells in zip(row, batch.columns, strict=True)
        if normal_name(cell) and not _is_number(cells.take(np.array([position])))
    ]
    if any(_TAX_ID.fullmatch(row[index]) for index in identifying):
        return False
    if not words:
        return bool(identifying) and not any(row[index] for index in identifying)
    if _PLAIN_LABEL.fullmatch(words[0]):
        return len(set(words)) == 1 or any(not row[index] for index in identifying)
    # "Total Austral" is a company, but its row would have no gaps.
    return len(words) == 1 and bool(_LONGER_LABEL.fullmatch(words[0])) and not all(row)


def _is_number(cell: Cells) -> bool:
    return any(fits[0] for fits in fitting_marks(cell).values())
