"""Counts a delivery's rows, debtors and lender-debtor pairs, in bounded memory."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from previsor.domain.debtors import FIRST_COMPANY_KEY
from previsor.store import parquet

_PARTITION = 4_000_000
_LENDER_BITS = 17
_SAMPLE = 500_000


class AmountSample:
    """The amounts above zero, thinned out evenly once there are many."""

    def __init__(self) -> None:
        self._amounts = np.zeros(0, np.int64)
        self._step = 1

    def add(self, amounts: NDArray[np.int64]) -> None:
        picked = amounts[:: self._step]
        self._amounts = np.concatenate([self._amounts, picked[picked > 0]])
        while len(self._amounts) > _SAMPLE:
            self._amounts, self._step = self._amounts[::2], 2 * self._step

    @property
    def median(self) -> int:
        return int(np.median(self._amounts)) if len(self._amounts) else 0


def history_totals(rows: pa.Table, periods: Sequence[int]) -> Iterator[pa.Table]:
    lenders = rows["lender"].combine_chunks()
    company = rows["debtor_key"].to_numpy() >= FIRST_COMPANY_KEY
    shape = (len(lenders.dictionary), 2, 8)
    first_cell = np.ravel_multi_index((lenders.indices.to_numpy(), company, 0), shape)
    for block, period in enumerate(periods):
        cells = first_cell + rows[f"level_{block}"].to_numpy()
        counts = np.bincount(cells, minlength=np.prod(shape))
        amounts = np.zeros_like(counts)
        np.add.at(amounts, cells, rows[f"amount_{block}"].to_numpy())
        counts.reshape(shape)[:, :, 0] = 0
        used = np.flatnonzero(counts)
        lender, is_company, level = np.unravel_index(used, shape)
        yield pa.table(
            {
                "lender": lenders.dictionary.take(lender),
                "level": level,
                "company": is_company.astype(bool),
                "period": np.full(len(used), period),
                "situation": level,
                "rows": counts[used],
                "amount": amounts[used],
                "loans": pa.nulls(len(used), pa.int64()),
            }
        )


def _pairs(rows: pa.Table) -> NDArray[np.int64]:
    """One number for each debtor and lender. A foreign id's hash keeps 46 of its bits."""
    lender = rows["lender"].unify_dictionaries().combine_chunks().indices.to_numpy()
    pairs: NDArray[np.int64] = (rows["debtor_key"].to_numpy() << _LENDER_BITS) | lender
    return pairs


def distinct(path: Path) -> tuple[int, int]:
    """The number of debtors, and of pairs of debtor and lender."""
    debtors = pairs = 0
    for keys in parquet.partitions(path, _PARTITION):
        pair = np.sort(_pairs(parquet.read(path, keys, ["debtor_key", "lender"])))
        debtors += len(_starts(pair >> _LENDER_BITS))
        pairs += len(_starts(pair))
    return debtors, pairs


def distinct_by_month(path: Path, months: int) -> tuple[list[int], list[int]]:
    levels = [f"level_{block}" for block in range(months)]
    counts = np.zeros((2, months), np.int64)
    for keys in parquet.partitions(path, _PARTITION // 2):
        rows = parquet.read(path, keys, ["debtor_key", "lender", *levels])
        present = np.zeros(len(rows), np.int32)  # a bit for each month
        for block, name in enumerate(levels):
            present |= (rows[name].to_numpy() > 0) * np.int32(1 << block)
        pair = _pairs(rows)
        order = np.argsort(pair)
        pair, present = pair[order], present[order]
        for count, owners in zip(counts, (pair >> _LENDER_BITS, pair), strict=True):
            merged = np.bitwise_or.reduceat(present, _starts(owners))
            count += [np.count_nonzero(merged & (1 << block)) for block in range(months)]
    return counts[0].tolist(), counts[1].tolist()


def _starts(ordered: NDArray[np.int64]) -> NDArray[np.int64]:
    """Where each distinct value first stands."""
    return np.flatnonzero(np.concatenate([[len(ordered) > 0], ordered[1:] != ordered[:-1]]))
