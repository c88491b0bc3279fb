"""The write-offs that a run uses, and the debtors to whom written-off loans belonged."""

from datetime import date, timedelta

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from sqlalchemy import Connection

from previsor.domain.arrays import day, months
from previsor.domain.months import first_day, month_of
from previsor.engine.inputs import WriteOffsUsed
from previsor.errors import AlteredError
from previsor.language import say
from previsor.store import books, write_offs
from previsor.store.archive import Archive
from previsor.store.book_rows import read_book
from previsor.store.records import Record


def period_starts_after(prior: Record | None, as_of: date) -> date:
    """A run answers for what happened since the prior run; a first run, for its own month."""
    return prior.as_of if prior else first_day(month_of(as_of)) - timedelta(days=1)


def chosen_write_offs(db: Connection, prior: Record | None, as_of: date) -> WriteOffsUsed | None:
    after = period_starts_after(prior, as_of)
    events = write_offs.events(db, after, as_of)
    if events.empty:
        return None
    return WriteOffsUsed(
        after=after,
        imports=tuple(events["import_id"].unique().tolist()),
        sha256=write_offs.digest(events),
        written_off=int(events["written_off"].sum()),
        recovered=int(events["recovered"].sum()),
    )


def same_write_offs(
    db: Connection, used: WriteOffsUsed | None, prior: Record | None, as_of: date
) -> bool:
    now = chosen_write_offs(db, prior, as_of)
    return (now and now.sha256) == (used and used.sha256)


def written_off_by_loan(
    db: Connection, used: WriteOffsUsed | None, as_of: date
) -> "pd.Series[int] | None":
    if used is None:
        return None
    events = write_offs.events(db, used.after, as_of, used.imports)
    if write_offs.digest(events) != used.sha256:
        raise AlteredError(say("Table write_off: the events are not those that the run used."))
    return events.groupby("loan_id")["written_off"].sum()


def with_debtors(archive: Archive, events: pd.DataFrame) -> pd.DataFrame:
    """Adds debtor_key, missing for a loan that is in no month's last book.

    It is that of the loan's last book up to the event's month, or else of its first after it. It is
    looked up each time, so that books and write-offs may be imported in any order.
    """
    ids, month = pa.array(events["loan_id"], pa.large_string()), months(events["date"].to_numpy())
    keys, found = np.zeros(len(events), np.int64), np.zeros(len(events), bool)
    last_books = {month_of(each.as_of): each for each in books.current_books(archive.db)}
    for book in (each for each in last_books.values() if each.file):
        wanted = ~found | (month >= months(day(book.as_of)))
        if not wanted.any():
            break
        loans = read_book(archive.path(book.file), names=["debtor_key", "loan_id"])
        place = pc.index_in(ids, loans["loan_id"].cast(pa.large_string())).fill_null(-1).to_numpy()
        wanted &= place >= 0
        keys[wanted] = loans["debtor_key"].to_numpy()[place[wanted]]
        found |= wanted
    return events.assign(debtor_key=pd.arrays.IntegerArray(keys, ~found))
