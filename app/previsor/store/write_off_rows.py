"""Write-offs and recoveries as plain rows. Quick commands need them, so this loads no pandas."""

from collections.abc import Collection, Iterable, Sequence
from datetime import date
from typing import Any

from sqlalchemy import Connection, select

from previsor.store import records
from previsor.store.records import Record
from previsor.store.tables.journal import write_off, write_off_withdrawal

WITHDRAWN = select(write_off_withdrawal.c.import_id)


def event_rows(
    db: Connection, after: date, until: date, imports: Collection[int] | None = None
) -> Sequence[Record]:
    """Those of these `imports`, or of all that were not withdrawn."""
    row = write_off.c
    query = select(row.loan_id, row.happened_on, row.written_off, row.recovered, row.import_id)
    query = query.where(
        row.happened_on > after,
        row.happened_on <= until,
        row.import_id.not_in(WITHDRAWN) if imports is None else row.import_id.in_(imports),
    )
    return db.execute(query.order_by(row.import_id, row.number)).all()


def digest_of(events: Iterable[Sequence[Any]]) -> str:
    """Of the events themselves, whatever their order and whichever files brought them.

    Each starts with its loan, its day, the amount written off and the amount recovered.
    """
    ordered = sorted((each[0], f"{each[1]:%Y-%m-%d}", each[2], each[3]) for each in events)
    columns = [[each[place] for each in ordered] for place in range(4)]
    return records.digest(records.canonical(columns))
