"""Which page of a list, in which order."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Self

import pandas as pd
import pyarrow as pa

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store import names
from previsor.store.ordering import ranked

PAGE_ROWS = 50


@dataclass(frozen=True)
class Paging:
    sort: str = ""  # a column; by default, the list's own order
    descending: bool = False
    number: int = 1

    def settled(self, count: int, columns: Collection[str], usual: str, descending: bool) -> Self:
        """With an order, and on a page that exists."""
        if self.sort and self.sort not in columns:
            raise PrevisorError(
                say("This list can be sorted by: {columns}.", columns=", ".join(columns))
            )
        within = replace(self, number=max(min(self.number, _pages(count)), 1))
        return within if self.sort else replace(within, sort=usual, descending=descending)

    @property
    def start(self) -> int:
        return (self.number - 1) * PAGE_ROWS

    @property
    def stop(self) -> int:
        return self.number * PAGE_ROWS


@dataclass(frozen=True)
class Page:
    rows: pd.DataFrame
    count: int  # in the whole list
    paging: Paging

    @property
    def pages(self) -> int:
        return _pages(self.count)


def page_of(rows: pd.DataFrame, paging: Paging, usual: str, descending: bool) -> Page:
    paging = paging.settled(len(rows), list(rows.columns), usual, descending)
    return Page(in_order(rows, paging, paging.start, paging.stop), len(rows), paging)


def in_order(rows: pd.DataFrame, paging: Paging, start: int, stop: int) -> pd.DataFrame:
    values = rows[paging.sort]
    if values.dtype == "str":
        values = pd.Series(pd.array(searchable(values), dtype="str"))
    return rows.take(ranked(values, paging.descending, start, stop))


def searchable(texts: "pd.Series[str]") -> pa.Array:
    plain = pa.table({"text": texts.fillna("").astype("str")})["text"]
    return names.searchable(plain.combine_chunks())


def _pages(count: int) -> int:
    return max(-(-count // PAGE_ROWS), 1)
