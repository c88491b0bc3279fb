"""Finds the subtotals among a table's rows, and checks them and its totals against those rows."""

import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import accumulate

import numpy as np

from previsor.errors import Problem
from previsor.intake.tables import numbers
from previsor.intake.tables.cells import Batch
from previsor.intake.tables.problems import Mask, quoted
from previsor.language import say

_LABEL = r"(?i)^[^\pL\d]*(?:sub[- ]?|grand? )?(?:total(?:es|s)?|sumas?|tot)\b|\btotal$"
_GRAND = r"(?i)^[^\pL\d]*(?:grand? total|total(?:es)? (?:general(?:es)?|gral))\W*$"
_TAX_ID = r"\d{2}[-. ]?\d{8}[-. ]?\d"
# Not a heading that could bear on a provision, such as a currency or a product.
_HEADING = r"(?i)^[^\pL\d]*(?:sucursal|suc|agencia|filial|zona|oficial|vendedor|p[aá]gina)[ .:]"
_STATED = r"\d|^#"


def headings(batch: Batch, identifying: Collection[int]) -> Mask:
    """Rows with nothing but the name of the branch or the like whose rows follow, or a rule."""
    found: Mask = np.any([~batch.columns[index].filled for index in identifying], axis=0)
    if found.any():
        columns = batch.where(found).columns
        is_alone = np.sum([cells.filled for cells in columns], axis=0) == 1
        found[found] = is_alone & np.any([cells.matching(_HEADING) for cells in columns], axis=0)
    if len(batch):  # the dashes that a database's console puts under the header
        first = (cells.take(np.zeros(1, np.int64)) for cells in batch.columns)
        found[0] |= int(batch.rows[0]) not in batch.misfits and all(
            cell.matching("^[-=]*$")[0] for cell in first
        )
    return found


def subtotal_rows(batch: Batch, identifying: Collection[int], summed: Collection[int]) -> Mask:
    """Rows labelled as a total, in place of their ids or with none, and rows of amounts alone."""
    found = np.zeros(len(batch), bool)
    ids = [batch.columns[index] for index in identifying]
    for cells in ids:
        found |= ~cells.filled
        if b"ot" in cells.non_digits or b"OT" in cells.non_digits:
            found |= cells.matching(_LABEL)
    if found.any():
        rows = batch.where(found)
        ids = [rows.columns[index] for index in identifying]
        in_place = np.any([cells.matching(_LABEL) for cells in ids], axis=0)
        elsewhere = np.any([cells.matching(_LABEL) for cells in rows.columns], axis=0)
        no_ids = ~np.any([cells.filled for cells in ids], axis=0)
        has_debtor = np.any([cells.matching(_TAX_ID) for cells in ids], axis=0)
        others = [cells.filled for at, cells in enumerate(rows.columns) if at not in summed]
        is_bare = ~np.any(others, axis=0) & ~np.isin(rows.rows, list(rows.misfits))
        found[found] = (in_place | ((elsewhere | is_bare) & no_ids)) & ~has_debtor
    return found


def repeated_headers(batch: Batch, headers: Sequence[str], identifying: Collection[int]) -> Mask:
    """A printed report has its header again on each page. A different one starts another table."""
    found = np.zeros(len(batch), bool)
    named = [index for index in identifying if headers[index]]
    marks = {at: headers[at].encode().translate(None, b"0123456789") for at in named}
    if named and all(marks[index] in batch.columns[index].non_digits for index in named):
        found = np.all([batch.columns[at].equal_to(headers[at]) for at in named], axis=0)
    if found.any():
        again = zip(batch.where(found).columns, headers, strict=True)
        same = [cells.equal_to(header) | ~cells.filled for cells, header in again if header]
        found[found] = np.all(same, axis=0)
    return found


def wrong_subtotals(
    subtotals: Batch,
    scan: Callable[[], Iterable[Batch]],
    summed: Mapping[int, str],
    mark: numbers.DecimalMark,
) -> Iterator[Problem]:
    """Each must be the sum of the rows between it and another, or an end: groups may be nested."""
    running = _running_sums(subtotals, scan(), summed, mark)
    is_grand = np.any([cells.matching(_GRAND) for cells in subtotals.columns], axis=0)
    for index, header in summed.items():
        cells, sums = subtotals.columns[index], running[index]
        ordered, values = sorted(sums), numbers.floats(cells, mark)
        slack = Decimal("0.006") + max(map(abs, sums)) * Decimal("1e-15")
        for place in np.flatnonzero(cells.matching(_STATED)).tolist():
            here, stated = sums[place + 1], Decimal(values[place])
            if not stated.is_finite():
                fits = False
            elif is_grand[place]:
                fits = abs(sums[-1] - stated) <= slack
            elif abs(stated) <= slack:
                fits = abs(here - sums[place]) <= slack
            else:
                fits = _among(ordered, here - stated, slack) or (
                    not sums[1] and _among(ordered, here + stated, slack)
                )
            if not fits:
                total = sums[-1] if is_grand[place] else here - sums[place]
                yield wrong_total(cells[place], float(total), int(subtotals.rows[place]), header)


def wrong_total(stated: str, total: float, row: int, header: str) -> Problem:
    message = say(
        "the totals row says {stated}, but the rows add up to {total:.2f}.",
        stated=quoted(stated),
        total=total,
    )
    remedy = say("Look for missing or filtered rows, or remove the totals row.")
    return Problem(message, remedy, row, header)


def _running_sums(
    subtotals: Batch, batches: Iterable[Batch], summed: Collection[int], mark: numbers.DecimalMark
) -> dict[int, list[Decimal]]:
    """Each column's sum at the start, at each subtotal and at the end."""
    groups = {index: [Decimal(0)] * (len(subtotals) + 1) for index in summed}
    for batch in batches:
        which, starts = np.unique(np.searchsorted(subtotals.rows, batch.rows), return_index=True)
        for index, sums in groups.items() if len(batch) else ():
            values = np.nan_to_num(numbers.floats(batch.columns[index], mark))
            for group, part in zip(which.tolist(), np.split(values, starts[1:]), strict=True):
                sums[group] += Decimal(math.fsum(part.tolist()))
    return {index: list(accumulate(sums, initial=Decimal(0))) for index, sums in groups.items()}


def _among(ordered: Sequence[Decimal], value: Decimal, slack: Decimal) -> bool:
    place = bisect_left(ordered, value - slack)
    return place < len(ordered) and ordered[place] <= value + slack
