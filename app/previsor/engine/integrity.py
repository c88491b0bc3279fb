"""Whether the figures that a month prints are still those that were stored."""

from collections import Counter
from collections.abc import Iterator, Sequence

import pandas as pd
from sqlalchemy import Connection

from previsor.domain.arrays import sum_by
from previsor.domain.measures import MEASURES
from previsor.errors import PROBLEMS_SHOWN, AlteredError
from previsor.language import joined, say
from previsor.store import parquet, records, runs
from previsor.store.archive import Archive
from previsor.store.audit import Audit
from previsor.store.records import Record
from previsor.store.results import RunFiles, run_files
from previsor.store.tables import closing as closing_tables
from previsor.store.tables import inputs as input_tables
from previsor.store.tables import runs as run_tables
from previsor.store.tables.scenarios import scenario_total
from previsor.store.totals import read_flows, read_totals

HISTORY_RUNS = 25  # as far back as any report reads
# Each of these holds every loan once.
_WHOLE_DIMENSIONS = ("portfolio", "collateral", "product", "branch", "currency", "reason")

Sums = Counter[tuple[str, str]]  # by category and measure


def month_faults(db: Connection, audit: Audit, run_id: int, closing: Record | None) -> list[str]:
    """Of a run, the runs under it, what they read and its closing. No large table is read."""
    history = runs.references(db, run_id, HISTORY_RUNS)
    deliveries = {*(e.delivery_id for e in history), *(e.next_delivery_id for e in history[:1])}
    closed = [closing.id] if closing else []
    named = {
        run_tables.run: {run_id, *(each.prior_run_id for each in history[: HISTORY_RUNS - 1])}
        - {None},
        input_tables.book: [each.book_id for each in history[:1]],
        input_tables.delivery: deliveries - {None},
        input_tables.delivery_period: deliveries - {None},
        scenario_total: [run_id],
        closing_tables.closing: closed,
        closing_tables.reopening: closed,
    }
    return audit.faults(named, closing)


def require_intact(faults: Sequence[str], refusal: str) -> None:
    if faults:
        advice = say(
            "`previsor verify --all` lists all that differs. Restore the workspace from a backup"
            " or, if only the runs of open months are named, run those months again."
        )
        raise AlteredError(joined("\n  ", [refusal, *faults[:PROBLEMS_SHOWN]]) + "\n" + advice)


def totals_faults(archive: Archive, run: Record) -> list[str]:
    """Where a run's totals differ from its detail in the archive, or from one another."""
    return list(dict.fromkeys(_totals_faults(archive.db, run, run_files(archive, run))))


def _totals_faults(db: Connection, run: Record, files: RunFiles) -> Iterator[str]:
    def fault(table: str, measure: str) -> str:
        return say(
            "Table {name}: the totals of run {id} do not add up, in {measure}.",
            name=table,
            id=run.id,
            measure=measure,
        )

    whole = read_totals(db, run.id, "all")
    in_loans = [name for name in MEASURES if name in parquet.column_names(files.loans_path)]
    additive = [name for name in MEASURES if name != "debtors"]
    pairs = [(_sums(whole, ["debtors", "loans", *in_loans]), _detail_sums(files, in_loans))]
    pairs += [
        (_sums(whole, additive), _sums(read_totals(db, run.id, dimension), additive))
        for dimension in _WHOLE_DIMENSIONS
    ]
    for stored, found in pairs:
        differing = {key[1] for key in {*stored, *found} if stored[key] != found[key]}
        yield from (fault("run_total", measure) for measure in sorted(differing))
    book = records.by_id(db, input_tables.book, run.book_id)
    for measure in ("principal", "accrued_interest"):
        if whole[measure].sum() != getattr(book, measure):
            yield fault("run_total", measure)
    if run.prior_run_id:
        moved = read_flows(db, run.id, "roll_forward")["provision"].sum()
        if runs.provision_of(db, run.prior_run_id) + moved != whole["provision"].sum():
            yield fault("run_flow", "provision")


def _detail_sums(files: RunFiles, measures: Sequence[str]) -> Sums:
    found: Sums = Counter()
    for keys in files.partitions():
        loans = files.loans(keys, ["debtor_key", "category", *measures])
        found.update(_sums(loans.assign(loans=1), ["loans", *measures]))
        debtors = files.debtors(keys, ["debtor_key", "category"])
        found.update(_sums(debtors.assign(debtors=1), ["debtors"]))
    return found


def _sums(rows: pd.DataFrame, measures: Sequence[str]) -> Sums:
    place, categories = pd.factorize(rows["category"], use_na_sentinel=False)
    found: Sums = Counter()
    for measure in measures:
        sums = sum_by(place, rows[measure].to_numpy("int64", na_value=0), len(categories))
        found.update({(str(k), measure): v for k, v in zip(categories, sums.tolist(), strict=True)})
    return found
