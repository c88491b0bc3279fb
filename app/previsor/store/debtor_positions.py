"""What the lenders say of one debtor: `positions.read_positions` for one key, without pandas."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from previsor.domain.codes import LENDER_TYPES
from previsor.domain.debtors import KeyRange
from previsor.domain.months import add_months
from previsor.domain.position import LenderPosition, RectifiedRow
from previsor.store.amendments import AS_DELIVERED, Amendments, lines_in
from previsor.store.archive import Archive
from previsor.store.records import Record, by_id
from previsor.store.row_groups import rows_with_key
from previsor.store.tables.inputs import delivery


def positions_of(
    archive: Archive,
    delivery_id: int,
    key: int,
    amendments: Amendments = AS_DELIVERED,
    loans_only: bool = False,
) -> tuple[list[LenderPosition], list[RectifiedRow]]:
    """A row for each lender, in order; and the rectifications that went into them."""
    stored = by_id(archive.db, delivery, delivery_id)
    path = archive.for_lookups().path(stored.file)
    rows = list(_delivered(path, stored, key, amendments, loans_only))
    lines, rectified = _last_lines(stored.period, key, amendments), []
    # Of a lender's periods the oldest goes first, so that a newer debt takes its place.
    for _, (file, line) in sorted(lines.items()):
        gone = [row for row in rows if _replaces(line, row)]
        rows = [
            replace(row, level=0, amount=0, recategorised=False) if row in gone else row
            for row in rows
        ]
        rows.append(line)
        if gone or line.level:
            rectified.append(RectifiedRow(file, line, _merged(gone) if gone else None))
    lenders = sorted({row.lender for row in rows if row.level})
    return [_merged([row for row in rows if row.lender == each]) for each in lenders], rectified


def _delivered(
    path: Path, stored: Record, key: int, amendments: Amendments, loans_only: bool
) -> Iterator[LenderPosition]:
    if stored.block is None:
        names = ["lender", "period", "level", "amount", "lender_type", "recategorised"]
        for row in rows_with_key(path, key, [*names, *["loans"] * loans_only]):
            loans = row.pop("loans", None)
            yield (
                LenderPosition(**row)
                if loans is None
                else LenderPosition(**row | {"amount": loans})
            )
        return
    blocks = (stored.block, stored.block + 1)
    names = [f"{name}_{block}" for block in blocks for name in ("level", "amount")]
    for row in rows_with_key(path, key, ["lender", *names]):
        back = int(row["lender"] in amendments.carried)
        if level := row[f"level_{blocks[back]}"]:
            period = add_months(stored.period, -back)
            yield LenderPosition(row["lender"], period, level, row[f"amount_{blocks[back]}"])


def _last_lines(
    period: int, key: int, amendments: Amendments
) -> dict[tuple[str, int], tuple[int, LenderPosition]]:
    periods, last = {period, *(late for _lender, late in amendments.late)}, {}
    for file, path in enumerate(amendments.files):
        for lines in lines_in(path, periods, KeyRange(key, key + 1)):
            for row in lines.select(["lender", "period", "level", "amount"]).to_pylist():
                line = LenderPosition(**row)
                if line.period == period or (line.lender, line.period) in amendments.late:
                    last[line.lender, line.period] = file, line
    return last


def _replaces(line: LenderPosition, row: LenderPosition) -> bool:
    is_reached = row.period == line.period or (line.level > 0 and row.period < line.period)
    return row.lender == line.lender and row.level > 0 and is_reached


def _merged(rows: list[LenderPosition]) -> LenderPosition:
    stated = filter(None, (row.lender_type for row in rows))
    return LenderPosition(
        lender=rows[0].lender,
        period=max(row.period for row in rows if row.level),
        level=max(row.level for row in rows),
        amount=sum(row.amount for row in rows),
        lender_type=max(stated, key=LENDER_TYPES.index, default=None),
        recategorised=any(row.recategorised for row in rows),
    )
