"""Write-offs and recoveries as plain rows. Quick commands need them, so this loads no pandas."""

from collections.abc import Collection, Iterable, Sequence
from datetime import date
from typing import Any

from sqlalchemy import ColumnElement, Connection, and_, case, func, select

from previsor.store import records
from previsor.store.records import Record
from previsor.store.tables.journal import write_off, write_off_repeat, write_off_withdrawal

WITHDRAWN = select(write_off_withdrawal.c.import_id)
REPEATS_EVENT = and_(
    write_off_repeat.c.stored_by == write_off.c.import_id,
    write_off.c.number.between(write_off_repeat.c.first_number, write_off_repeat.c.last_number),
)


def holder(imports: Collection[int] | None = None) -> ColumnElement[int]:
    """The first import that has an event, if any: of `imports`, or of all not withdrawn."""

    def counts(import_id: ColumnElement[int]) -> ColumnElement[bool]:
        return import_id.not_in(WITHDRAWN) if imports is None else import_id.in_(imports)

    own, later = write_off.c.import_id, write_off_repeat.c.import_id
    repeater = select(func.min(later)).where(REPEATS_EVENT, counts(later)).correlate(write_off)
    return case((counts(own), own), else_=repeater.scalar_subquery())


def event_rows(
    db: Connection, after: date, until: date, imports: Collection[int] | None = None
) -> Sequence[Record]:
    """Those that the files of these `imports` had, or of all that were not withdrawn."""
    row, held_by = write_off.c, holder(imports)
    query = select(
        *(row.loan_id, row.happened_on, row.written_off, row.recovered),
        *(held_by.label("held_by"), row.import_id, row.number),
    ).where(row.happened_on > after, row.happened_on <= until, held_by.is_not(None))
    return db.execute(query.order_by(row.import_id, row.number)).all()


def digest_of(events: Iterable[Sequence[Any]]) -> str:
    """Of the events themselves, whatever their order and whichever files brought them.

    Each starts with its loan, its day, the amount written off and the amount recovered.
    """
    ordered = sorted((each[0], f"{each[1]:%Y-%m-%d}", each[2], each[3]) for each in events)
    columns = [[each[place] for each in ordered] for place in range(4)]
    return records.digest(records.canonical(columns))
