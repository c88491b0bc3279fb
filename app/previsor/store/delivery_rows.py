"""Writes a registry delivery whole to the archive, with its control totals."""

from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
from numpy.typing import NDArray

from previsor.domain.debtors import FIRST_COMPANY_KEY, KeyRange
from previsor.domain.money import MAX_TOTAL, pesos
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.pipeline import ahead
from previsor.store import bulk, parquet, records
from previsor.store.archive import Archive
from previsor.store.tables.inputs import delivery, delivery_period, delivery_total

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

    def count(keys: KeyRange) -> tuple[int, int]:
        pair = _pairs(parquet.read(path, keys, ["debtor_key", "lender"]))
        pair.sort(kind="stable")  # it merges the stretches, which are almost in order
        return _different(pair >> _LENDER_BITS), _different(pair)

    with ThreadPoolExecutor(2) as pool:
        counts = list(pool.map(count, parquet.partitions(path, _PARTITION // 2)))
    return sum(debtors for debtors, _ in counts), sum(pairs for _, pairs in counts)


def _different(ordered: NDArray[np.int64]) -> int:
    return int(np.count_nonzero(ordered[1:] != ordered[:-1])) + (len(ordered) > 0)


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


_TEXT_CODE = pa.dictionary(pa.int32(), pa.string())

# One row a line of the file, repeats included. A history file has instead debtor_key, other_id,
# lender, and level_N and amount_N for N from 0 (the newest month), with level 0 for no debt.
ROWS = pa.schema(
    [
        ("debtor_key", pa.int64()),
        ("other_id", pa.string()),  # null for a CUIT
        ("lender", _TEXT_CODE),
        ("lender_type", _TEXT_CODE),  # null unless a table states it
        ("period", pa.int32()),
        ("situation", pa.int8()),  # as written, such as 11 or 21
        ("level", pa.int8()),
        ("amount", pa.int64()),
        ("loans", pa.int64()),
        ("data_protection", pa.int8()),
        ("recategorised", pa.bool_()),
        ("days_past_due", pa.int16()),
    ]
)
_STRETCH = 2_000_000
_HISTORY_STRETCH = 500_000
_GROUPS = ["lender", "level", "company"]
_SUMS = ["rows", "amount", "loans"]
_SPOOLING = pa.ipc.IpcWriteOptions(compression="lz4")


@dataclass(frozen=True)
class DraftDelivery:
    path: Path
    totals: pa.Table  # rows, amount and loans by lender, level, company, period and situation
    debtors: int
    repeats: int  # lines beyond the first for one lender and debtor
    median_amount: int
    block: int | None = None  # which of a history file's months

    @property
    def rows(self) -> int:
        return int(pc.sum(self.totals["rows"]).as_py())

    @property
    def amount(self) -> int:
        return int(pc.sum(self.totals["amount"]).as_py())

    @property
    def lenders(self) -> list[str]:
        return sorted(pc.unique(self.totals["lender"]).to_pylist())


@contextmanager
def drafted(archive: Archive, tables: Iterable[pa.Table]) -> Iterator[DraftDelivery]:
    """Write tables typed as ROWS in stretches sorted by debtor. Nothing is stored yet."""
    groups, totals = [*_GROUPS, "period", "situation", "lender_type"], []
    sample = AmountSample()

    def counted() -> Iterator[pa.Table]:
        for rows in _sorted_pieces(_within_limit(tables, ["amount"])):
            sample.add(rows["amount"].to_numpy())
            company = pc.greater_equal(rows["debtor_key"], FIRST_COMPANY_KEY)
            marked = rows.append_column("company", company)
            totals.append(summed(marked.append_column("rows", pa.repeat(1, len(rows))), groups))
            yield rows

    with archive.draft() as path:
        with parquet.writer(path) as write, closing(ahead(counted(), 4)) as pieces:
            for rows in pieces:
                write(rows)
        whole = summed(pa.concat_tables(totals), groups)
        debtors, pairs = distinct(path)
        repeats = pc.sum(whole["rows"]).as_py() - pairs
        yield DraftDelivery(path, whole, debtors, repeats, sample.median)


def _sorted_pieces(tables: Iterable[pa.Table]) -> Iterator[pa.Table]:
    """Each stretch in key order, a piece at a time, so that its writing can begin at once."""
    for stretch in parquet.stretches(tables, _STRETCH):
        order, size = parquet.key_order(stretch["debtor_key"].to_numpy()), 8 * parquet.ROW_GROUP
        for start in range(0, len(order), size):
            yield stretch.take(order[start : start + size])
        del stretch, order  # before the next is gathered


@contextmanager
def drafted_by_period(
    archive: Archive, tables: Iterable[pa.Table]
) -> Iterator[list[DraftDelivery]]:
    """One draft for each period of the rows, oldest first. Their text need not be encoded."""
    places: dict[int, list[int]] = {}
    with ExitStack() as stack:
        spool = stack.enter_context(archive.draft())
        schema = pa.schema(each.with_type(_plain(each.type)) for each in ROWS)
        with pa.ipc.new_file(spool, schema, options=_SPOOLING) as writer:
            for rows in tables:
                for period in pc.unique(rows["period"]).to_pylist():
                    for batch in rows.filter(pc.equal(rows["period"], period)).to_batches():
                        places.setdefault(period, []).append(writer.stats.num_record_batches)
                        writer.write_batch(batch)
        spooled = pa.ipc.open_file(stack.enter_context(pa.OSFile(str(spool))))

        def rows_of(period: int) -> Iterator[pa.Table]:
            return (pa.table(spooled.get_batch(place)).cast(ROWS) for place in places[period])

        yield [stack.enter_context(drafted(archive, rows_of(period))) for period in sorted(places)]


@contextmanager
def drafted_history(
    archive: Archive, tables: Iterable[pa.Table], periods: Sequence[int]
) -> Iterator[list[DraftDelivery]]:
    """One file, and a draft for each of its months that has rows, oldest first."""
    blocks = range(len(periods))
    tables = _within_limit(tables, [f"amount_{block}" for block in blocks])
    groups = [*_GROUPS, "period", "situation"]
    totals: list[list[pa.Table]] = [[] for _ in blocks]  # each holds the running total
    samples = [AmountSample() for _ in blocks]
    with archive.draft() as path:
        with parquet.writer(path) as write:
            for rows in parquet.sorted_stretches(tables, _HISTORY_STRETCH):
                write(rows)
                for block, sums in enumerate(history_totals(rows, periods)):
                    totals[block] = [summed(pa.concat_tables([*totals[block], sums]), groups)]
                    samples[block].add(rows[f"amount_{block}"].to_numpy())
        debtors, pairs = distinct_by_month(path, len(periods))
        drafts = []
        for block in reversed(blocks):
            whole = totals[block][0]
            if len(whole):
                repeats = pc.sum(whole["rows"]).as_py() - pairs[block]
                drafts.append(
                    DraftDelivery(
                        path, whole, debtors[block], repeats, samples[block].median, block
                    )
                )
        yield drafts


def summed(totals: pa.Table, groups: Sequence[str]) -> pa.Table:
    sums = totals.group_by(groups, use_threads=False).aggregate([(name, "sum") for name in _SUMS])
    sums = sums.rename_columns({f"{name}_sum": name for name in _SUMS})
    return sums.cast(pa.schema(each.with_type(_plain(each.type)) for each in sums.schema))


def _plain(kind: pa.DataType) -> pa.DataType:
    return pa.string() if pa.types.is_dictionary(kind) else kind


def _within_limit(tables: Iterable[pa.Table], amounts: Sequence[str]) -> Iterator[pa.Table]:
    sums = np.zeros(len(amounts))
    for rows in tables:
        sums += [rows[name].to_numpy().sum(dtype=float) for name in amounts]
        if sums.max() > MAX_TOTAL:
            raise PrevisorError(
                say(
                    "A month's debts add up to over the limit of ARS {max_total:,}. Check the"
                    " units of the file's amounts.",
                    max_total=pesos(MAX_TOTAL),
                )
            )
        yield rows


def keep(archive: Archive, draft: DraftDelivery, period: int) -> str:
    return archive.keep(draft.path, "registry", str(period), pq.read_metadata(draft.path).num_rows)


def add_delivery(
    archive: Archive, draft: DraftDelivery, *, file: str, **description: object
) -> records.Record:
    """`file` is what `keep` returned. `description` gives the period, kind, dates and source."""
    stored = records.add(
        archive.db,
        delivery,
        file=file,
        block=draft.block,
        rows=draft.rows,
        debtors=draft.debtors,
        repeats=draft.repeats,
        lenders=len(draft.lenders),
        amount=draft.amount,
        median_amount=draft.median_amount,
        **description,
    )
    bulk.insert(archive.db, delivery_total, summed(draft.totals, _GROUPS), delivery_id=stored.id)
    if stored.kind == "monthly":
        bulk.insert(archive.db, delivery_period, _periods(draft.totals), delivery_id=stored.id)
    return stored


def note_periods(archive: Archive, stored: records.Record) -> None:
    """Note the periods of each lender's rows, for a monthly file that was stored without them."""
    with pq.ParquetFile(archive.path(stored.file)) as file:
        found = [
            _periods(file.read_row_group(group, ["period", "lender"]))
            for group in range(file.num_row_groups)
        ]
    rows = _periods(pa.concat_tables(found))
    bulk.insert(archive.db, delivery_period, rows, delivery_id=stored.id)


def _periods(rows: pa.Table) -> pa.Table:
    pairs = rows.group_by(["period", "lender"], use_threads=False).aggregate([])
    return pairs.cast(pa.schema([("period", pa.int32()), ("lender", pa.string())]))
