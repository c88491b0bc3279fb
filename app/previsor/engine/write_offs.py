"""The write-offs that a run uses."""

from datetime import date, timedelta
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from previsor.domain.months import first_day, month_of
from previsor.engine.inputs import WriteOffsUsed
from previsor.errors import AlteredError
from previsor.language import say
from previsor.store.records import Record
from previsor.store.write_off_rows import digest_of, event_rows

if TYPE_CHECKING:
    import pandas as pd


def period_starts_after(prior: Record | None, as_of: date) -> date:
    """A run answers for what happened since the prior run; a first run, for its own month."""
    return prior.as_of if prior else first_day(month_of(as_of)) - timedelta(days=1)


def chosen_write_offs(db: Connection, prior: Record | None, as_of: date) -> WriteOffsUsed | None:
    after = period_starts_after(prior, as_of)
    events = event_rows(db, after, as_of)
    if not events:
        return None
    return WriteOffsUsed(
        after=after,
        imports=tuple(dict.fromkeys(each.held_by for each in events)),
        sha256=digest_of(events),
        written_off=sum(each.written_off for each in events),
        recovered=sum(each.recovered for each in events),
    )


def same_write_offs(
    db: Connection, used: WriteOffsUsed | None, prior: Record | None, as_of: date
) -> bool:
    now = chosen_write_offs(db, prior, as_of)
    return (now and now.sha256) == (used and used.sha256)


def written_off_by_loan(
    db: Connection, used: WriteOffsUsed | None, as_of: date
) -> "pd.Series[int] | None":
    from previsor.store import write_offs  # which loads pandas, as `explain` must not

    if used is None:
        return None
    events = write_offs.events(db, used.after, as_of, used.imports)
    if write_offs.digest(events) != used.sha256:
        raise AlteredError(say("Table write_off: the events are not those that the run used."))
    return events.groupby("loan_id")["written_off"].sum()
