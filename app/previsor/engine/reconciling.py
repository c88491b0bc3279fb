"""Compares a stored run with the other side's rows, a range of debtors at a time."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from sqlalchemy import Connection

from previsor.analytics.reconciliation.comparison import ComparedRange, compared
from previsor.analytics.reconciliation.readings import final_category
from previsor.analytics.reconciliation.sides import Sides, by_debtor
from previsor.domain import frames
from previsor.domain.arrays import ByDebtor, Ints, is_
from previsor.domain.debtors import KeyRange
from previsor.domain.months import add_months
from previsor.domain.reconciled import THEIR_ROWS
from previsor.engine.in_force import delivery_source
from previsor.engine.inputs import RunInputs
from previsor.engine.job import RunJob, amended_file, prepare_job
from previsor.regulation.assessment import Assessment
from previsor.store import deliveries, parquet
from previsor.store.archive import Archive
from previsor.store.positions import DeliveryFile, read_positions
from previsor.store.records import Record
from previsor.store.results import RunFiles, run_files

_STRETCH = 500_000
_SCAN_ROWS = 4_000_000


@dataclass(frozen=True)
class SpooledRows:
    """The rows of a file, in a scratch file that can be read by range."""

    path: Path
    given: frozenset[str]
    least_reported = 0

    def rows(self, keys: KeyRange, _ours: pd.DataFrame) -> pd.DataFrame:
        return parquet.to_frame(parquet.by_key(parquet.read(self.path, keys)), {})


def spool(rows: Iterable[pa.Table], path: Path) -> None:
    with parquet.writer(path) as write:
        for stretch in parquet.sorted_stretches(rows, _STRETCH):
            write(stretch)


@dataclass(frozen=True)
class ReportedRows:
    """What the lender itself reported to the registry for one month."""

    delivery: DeliveryFile
    institution: str
    least_reported: int
    given = frozenset({"category", "balance"})

    def rows(self, keys: KeyRange, ours: pd.DataFrame) -> pd.DataFrame:
        # Our debtors are asked for too, since a rectification may have added one.
        found = np.unique(np.concatenate([ours["debtor_key"].to_numpy(), *self._keys(keys)]))
        rows = read_positions(self.delivery, found)
        rows = rows[is_(rows["lender"], self.institution)]
        return rows[["debtor_key", "recategorised"]].assign(
            debtor_id=rows["debtor_key"].astype("str").where(rows["debtor_key"] >= 0),
            category=rows["level"].astype("str"),
            balance=rows["amount"],
        )

    def _keys(self, keys: KeyRange) -> Iterator[Ints]:
        for span in parquet.partitions(self.delivery.path, _SCAN_ROWS):
            both = KeyRange(max(span.low, keys.low), min(span.high, keys.high))
            if both.low < both.high:
                rows = parquet.read(self.delivery.path, both, ["debtor_key", "lender"])
                yield rows.filter(pc.field("lender") == self.institution)["debtor_key"].to_numpy()


def reported_months(db: Connection, institution: str) -> dict[int, Record]:
    """For each month, the best delivery with the lender's rows of it, which may have come late."""
    found = {}
    for each in deliveries.current_deliveries(db):
        if deliveries.has_lender(db, each.id, institution):
            late = dict(deliveries.late_filers(db, each, ()))
            found[late.get(institution, each.period)] = each
    return found


def reported_rows(archive: Archive, delivery: Record, institution: str, on: date) -> ReportedRows:
    """With every rectification that is stored, however late it came."""
    file = amended_file(archive, delivery_source(archive.db, delivery, date.max))
    # The registry leaves out debts under ARS 25,000, or 1,000 before July 2024.
    return ReportedRows(file, institution, 2_500_000 if on >= date(2024, 7, 1) else 100_000)


@dataclass(frozen=True)
class Reconciling:
    job: RunJob
    files: RunFiles
    theirs: SpooledRows | ReportedRows
    other_periods: tuple[DeliveryFile, ...]

    def compare(self, keys: KeyRange) -> ComparedRange:
        case, rules = self.job.case(keys), self.job.today.rules
        debtors = self.files.debtors(keys)
        results = Assessment(debtors, self.files.loans(keys), ByDebtor.of(case.loans))
        rows = frames.filled(self.theirs.rows(keys, debtors), THEIR_ROWS)
        sides = Sides(case, results, rules, by_debtor(rows), self.theirs.given)
        positions = (read_positions(each, results.by_debtor.keys) for each in self.other_periods)
        others = (final_category(debtors, each, case.institution, rules) for each in positions)
        return compared(sides, others, self.theirs.least_reported)


def prepare_reconciling(
    archive: Archive, run: Record, theirs: SpooledRows | ReportedRows
) -> Reconciling:
    db, files = archive.db, run_files(archive, run)
    inputs = RunInputs.of(db, run)
    stored = {each.period: each for each in deliveries.current_deliveries(db)}
    used = inputs.today.delivery
    periods = [add_months(used.month, step) for step in (-1, 1)] if used else []
    others = (delivery_source(db, stored[each], run.as_of) for each in periods if each in stored)
    job = prepare_job(archive, inputs).reading_loans()
    loans_only = job.today.rules.discrepancy.loans_only
    read = (replace(amended_file(archive, each), loans_too=loans_only) for each in others)
    return Reconciling(job, files, theirs, tuple(read))
