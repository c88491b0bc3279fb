"""One page of a long list, found without sorting the rest."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.arrays import Ints, ranks
from previsor.store.names import places_where

_SAMPLE = 20_000


def ranked(values: "pd.Series[Any]", descending: bool, start: int, stop: int) -> Ints:
    """The places of the values that rank from `start` up to `stop`.

    Equal values keep their order, so that pages never overlap, and missing ones go last.
    """
    column, order = _sortable(values), "descending" if descending else "ascending"

    def in_order(some: pa.Array) -> Ints:
        return np.asarray(pc.array_sort_indices(some, order=order).to_numpy(), np.int64)

    if len(column) <= 2 * _SAMPLE or column.null_count or stop - start > _SAMPLE:
        return in_order(column)[start:stop]
    # A sample gives two values that should enclose the page, and only what lies between is sorted.
    sample = column.take(np.random.default_rng(0).integers(len(column), size=_SAMPLE))
    sample, margin = sample.take(in_order(sample)), 4 * int(_SAMPLE**0.5)
    low, high = (rank * _SAMPLE // len(column) for rank in (start, stop))
    precedes = pc.greater if descending else pc.less
    inside, before = np.ones(len(column), bool), 0
    if low >= margin:
        inside[places_where(precedes(column, sample[min(low - margin, _SAMPLE - 1)]))] = False
        before = len(column) - int(np.count_nonzero(inside))
    if high + margin < _SAMPLE:
        inside &= ~precedes(sample[high + margin], column).to_numpy(zero_copy_only=False)
    places = np.flatnonzero(inside)
    if before > start or before + len(places) < min(stop, len(column)):
        return in_order(column)[start:stop]
    return places[in_order(column.take(places))[start - before : stop - before]]


def _sortable(values: "pd.Series[Any]") -> pa.Array:
    if isinstance(values.dtype, pd.CategoricalDtype):
        if not values.cat.ordered:
            values = values.cat.reorder_categories(sorted(values.cat.categories))
        return pa.array(ranks(values), mask=values.isna().to_numpy())
    column = pa.array(values, from_pandas=True)
    return column.combine_chunks() if isinstance(column, pa.ChunkedArray) else column
