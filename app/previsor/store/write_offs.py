"""Stores and reads write-offs and recoveries."""

from collections.abc import Collection
from datetime import date

import pandas as pd
from sqlalchemy import Connection, func, select

from previsor.domain.write_offs import WRITE_OFFS
from previsor.store import bulk, parquet, records
from previsor.store.records import Record
from previsor.store.tables.closing import closing
from previsor.store.tables.journal import write_off, write_off_import, write_off_withdrawal
from previsor.store.write_off_rows import WITHDRAWN, digest_of, event_rows


def events(
    db: Connection,
    after: date = date.min,
    until: date = date.max,
    imports: Collection[int] | None = None,
) -> pd.DataFrame:
    """WRITE_OFFS and import_id: of those `imports`, or of all that were not withdrawn."""
    columns = {**WRITE_OFFS, "import_id": "int64"}
    rows = event_rows(db, after, until, imports)
    return pd.DataFrame(rows, columns=list(columns)).astype(columns)


def digest(some: pd.DataFrame) -> str:
    return digest_of(zip(*(some[name].tolist() for name in WRITE_OFFS), strict=True))


def add_import(db: Connection, new: pd.DataFrame, source_name: str, source_sha256: str) -> Record:
    stored = records.add(
        db,
        write_off_import,
        source_name=source_name,
        source_sha256=source_sha256,
        events_sha256=digest(new),
        last_closing_id=records.last_id(db, closing) or 0,
    )
    rows = new.rename(columns={"date": "happened_on"}).assign(number=range(1, len(new) + 1))
    bulk.insert(db, write_off, parquet.to_arrow(rows), import_id=stored.id)
    return stored


def standing_import(db: Connection, import_id: int) -> Record | None:
    query = select(write_off_import).filter_by(id=import_id)
    return db.execute(query.where(write_off_import.c.id.not_in(WITHDRAWN))).first()


def withdraw(db: Connection, import_id: int, reason: str) -> None:
    last = records.last_id(db, closing) or 0
    records.add(db, write_off_withdrawal, import_id=import_id, reason=reason, last_closing_id=last)


def daily_sums(db: Connection) -> list[Record]:
    """For each import and day: the day, the two sums, and the last closing made before the import
    and before its withdrawal, if any."""
    closings = write_off_import.c.last_closing_id, write_off_withdrawal.c.last_closing_id
    sums = func.sum(write_off.c.written_off), func.sum(write_off.c.recovered)
    query = select(write_off.c.happened_on, *sums, *closings).select_from(
        write_off.join(write_off_import).outerjoin(write_off_withdrawal)
    )
    return list(db.execute(query.group_by(write_off.c.happened_on, *closings)))
