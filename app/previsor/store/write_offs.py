"""Stores and reads write-offs and recoveries."""

from collections.abc import Collection
from datetime import date

import pandas as pd
from sqlalchemy import Connection, case, func, select

from previsor.domain.write_offs import WRITE_OFFS
from previsor.store import bulk, parquet, records
from previsor.store.records import Record
from previsor.store.tables.closing import closing
from previsor.store.tables.journal import (
    write_off,
    write_off_import,
    write_off_repeat,
    write_off_withdrawal,
)
from previsor.store.write_off_rows import REPEATS_EVENT, WITHDRAWN, digest_of, event_rows, holder


def events(
    db: Connection,
    after: date = date.min,
    until: date = date.max,
    imports: Collection[int] | None = None,
) -> pd.DataFrame:
    """Of those `imports`, or of all that were not withdrawn.

    WRITE_OFFS, the first of the imports that has each event, and the key that it is stored under.
    """
    columns = {**WRITE_OFFS, **dict.fromkeys(("held_by", "import_id", "number"), "int64")}
    rows = event_rows(db, after, until, imports)
    return pd.DataFrame(rows, columns=list(columns)).astype(columns)


def digest(some: pd.DataFrame) -> str:
    return digest_of(zip(*(some[name].tolist() for name in WRITE_OFFS), strict=True))


def has_import_of(db: Connection, some: pd.DataFrame) -> bool:
    """Whether the file of an import that stands had just these events."""
    query = select(write_off_import.c.id).filter_by(events_sha256=digest(some))
    return db.execute(query.where(write_off_import.c.id.not_in(WITHDRAWN))).first() is not None


def add_import(
    db: Connection, new: pd.DataFrame, repeated: pd.DataFrame, source_name: str, source_sha256: str
) -> Record:
    """`repeated` has the rows of `events` that the file has too, in their order."""
    stored = records.add(
        db,
        write_off_import,
        source_name=source_name,
        source_sha256=source_sha256,
        events_sha256=digest(pd.concat([new, repeated])),
        last_closing_id=records.last_id(db, closing) or 0,
    )
    rows = new.rename(columns={"date": "happened_on"}).assign(number=range(1, len(new) + 1))
    bulk.insert(db, write_off, parquet.to_arrow(rows), import_id=stored.id)
    starts = (repeated["import_id"].diff() != 0) | (repeated["number"].diff() != 1)
    ranges = repeated.groupby(starts.cumsum()).agg(
        stored_by=("import_id", "first"),
        first_number=("number", "first"),
        last_number=("number", "last"),
    )
    bulk.insert(db, write_off_repeat, parquet.to_arrow(ranges), import_id=stored.id)
    return stored


def standing_import(db: Connection, import_id: int) -> Record | None:
    query = select(write_off_import).filter_by(id=import_id)
    return db.execute(query.where(write_off_import.c.id.not_in(WITHDRAWN))).first()


def withdraw(db: Connection, import_id: int, reason: str) -> None:
    last = records.last_id(db, closing) or 0
    records.add(db, write_off_withdrawal, import_id=import_id, reason=reason, last_closing_id=last)


def daily_sums(db: Connection) -> list[Record]:
    """The day, the two sums, and the last closing made before the events were stored and before
    the last import that had them was withdrawn, if it was."""
    row, taken_back = write_off.c, write_off_withdrawal.c
    repeaters = select(write_off_repeat.c.import_id).where(REPEATS_EVENT).correlate(write_off)
    last = select(func.max(taken_back.last_closing_id)).where(
        (taken_back.import_id == row.import_id) | taken_back.import_id.in_(repeaters)
    )
    withdrawn_after = case((holder().is_(None), last.scalar_subquery())).label("withdrawn_after")
    columns = row.happened_on, row.written_off, row.recovered, write_off_import.c.last_closing_id
    rows = select(*columns, withdrawn_after).select_from(write_off.join(write_off_import))
    day, written_off, recovered, *closings = rows.subquery().c
    query = select(day, func.sum(written_off), func.sum(recovered), *closings)
    return list(db.execute(query.group_by(day, *closings)))
