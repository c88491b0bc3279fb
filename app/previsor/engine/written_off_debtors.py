"""The debtors to whom written-off loans belonged."""

from dataclasses import dataclass
from datetime import date
from typing import Self

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.arrays import Days, Ints, day, months
from previsor.domain.months import month_of
from previsor.store import books, write_offs
from previsor.store.archive import Archive
from previsor.store.book_rows import read_book


@dataclass(frozen=True)
class WrittenOffDebtors:
    """One item for each write-off of a known debtor. A twelve-month outcome counts it as bad."""

    days: Days
    keys: Ints

    @classmethod
    def of(cls, archive: Archive, after: date, until: date = date.max) -> Self:
        events = write_offs.events(archive.db, after, until)
        known = with_debtors(archive, events[events["written_off"] > 0]).dropna()
        return cls(known["date"].to_numpy(), known["debtor_key"].to_numpy(np.int64))

    def between(self, after: date, until: date) -> Ints:
        return self.keys[(self.days > day(after)) & (self.days <= day(until))]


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
