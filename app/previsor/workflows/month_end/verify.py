"""Recomputes a stored run from what it recorded, and compares every stored figure."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from sqlalchemy import Connection, Table

from previsor.allowances.sums import added
from previsor.domain.debtors import KeyRange
from previsor.domain.money import pesos
from previsor.domain.months import is_month_end, month_of
from previsor.engine.allowances import measured
from previsor.engine.inputs import RunInputs
from previsor.engine.integrity import month_faults
from previsor.engine.job import RunJob, as_delivered, prepare_job
from previsor.engine.parallel import in_order
from previsor.engine.partition import Computed, compute
from previsor.engine.scores import prepare_scoring
from previsor.engine.storing import card_rows
from previsor.engine.summing import RunSums, check_controls
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import AlteredError, PrevisorError
from previsor.language import say
from previsor.store import closings, parquet, records, runs
from previsor.store.allowances import allowances_path
from previsor.store.audit import Audit
from previsor.store.book_rows import read_book
from previsor.store.comparison import differences, stored_table
from previsor.store.records import Record
from previsor.store.results import RunFiles, run_files
from previsor.store.tables.allowances import loan_allowance, run_allowance
from previsor.store.tables.cards import run_card, score_count
from previsor.store.tables.inputs import book, loan, position
from previsor.store.tables.runs import debtor_result, loan_result, run_flow, run_total
from previsor.store.tables.runs import run as run_table
from previsor.workflows.arguments import Day, optional_day
from previsor.workflows.month_end.verify_readings import reading_findings, scenario_findings


@dataclass(frozen=True)
class Verification:
    run_id: int
    identity: str
    as_of: date
    program_version: str  # the one that made the run
    matches: bool
    stored_provision: Decimal
    recomputed_provision: Decimal | None  # None where an input could not be trusted
    findings: list[str]
    seal: str | None = None  # where its month stands closed at this run


def verify(
    as_of: Day | None = None, *, run_id: int | None = None, home: Home = None
) -> Verification:
    """The run of a date, by default the latest; or any run, even a superseded one, by its id."""
    with read_only(home) as ws:
        run = runs.chosen_run(ws.db, optional_day(as_of), run_id)
        runs.require_detail(run)
        return verified(ws, Audit(ws.db), run)


def verified(ws: Workspace, audit: Audit, run: Record) -> Verification:
    """The run against its inputs; it, its closing, readings and scenarios against the chain."""
    closing = closings.closed_months(ws.db).get(month_of(run.as_of))
    closing = closing if closing and closing.run_id == run.id else None
    seal = audit.seal_of(closing.id) if closing else None
    sums, recomputed = RunSums(), None
    findings = month_faults(ws.db, audit, run.id, closing)
    try:
        findings.extend(_findings(ws, run, sums))
        recomputed = pesos(sums.written["provision"])
    except AlteredError as error:
        findings.append(str(error))
    except Exception:
        # An altered row can fail the calculation in any way, and the findings already name it.
        if not findings:
            raise
    return Verification(
        run_id=run.id,
        identity=runs.identity(run),
        as_of=run.as_of,
        program_version=run.program_version,
        matches=not findings,
        stored_provision=pesos(runs.provision_of(ws.db, run.id)),
        recomputed_provision=recomputed,
        findings=list(dict.fromkeys(findings)),
        seal=seal.sha256 if seal else None,
    )


def _findings(ws: Workspace, run: Record, sums: RunSums) -> Iterator[str]:
    db, inputs = ws.db, RunInputs.of(ws.db, run)
    yield from _header(db, run, inputs)
    if run.features_file and (fault := ws.archive.fault(run.features_file)):
        yield fault
    files, job = run_files(ws.archive, run), prepare_job(ws.archive, inputs)
    scoring = prepare_scoring(ws.archive, inputs, job)
    work = partial(compute, job, scoring)
    for part in in_order(work, job.partitions(), say("Verifying"), ws.settings.processing):
        yield from _detail(ws, run, inputs, files, part)
        sums.add(part)
    expected = {
        run_total: sums.totals,
        run_flow: sums.flows,
        score_count: sums.score_counts,
        run_card: pd.DataFrame(card_rows(sums, scoring) if scoring else []),
    }
    for table, rows in expected.items():
        yield from _compared(db, table, parquet.to_arrow(rows), None, run_id=run.id)
    yield from _allowances(ws, run, inputs, job)
    try:
        check_controls(sums, records.by_id(db, book, inputs.book.id), None)
    except PrevisorError:
        yield say("Table book: the control totals are not those of its loans.")
    yield from reading_findings(ws, run, inputs)
    yield from scenario_findings(ws, run)


def _allowances(ws: Workspace, run: Record, inputs: RunInputs, job: RunJob) -> Iterator[str]:
    """They are worked out from the stored results of the debtors, which have just been compared."""
    if (inputs.allowance is None) != (run.allowances_file is None):
        yield say("Table run: {name} is not what the run recorded.", name="allowances_file")
        return
    parts = []
    for part in measured(ws, run, inputs, job):
        path = allowances_path(ws.archive, run)
        yield from _results(ws.db, run, loan_allowance, path, part.allowances, part.keys)
        parts.append(part.sums)
    yield from _compared(ws.db, run_allowance, parquet.to_arrow(added(parts)), None, run_id=run.id)


def _header(db: Connection, run: Record, inputs: RunInputs) -> Iterator[str]:
    """The run's own row must say what its hashed record of inputs says."""
    delivery, prior = inputs.today.delivery, inputs.prior_run_id
    recorded = {
        "as_of": inputs.today.as_of,
        "book_id": inputs.book.id,
        "delivery_id": delivery.id if delivery else None,
        "prior_run_id": prior,
        "rulebook": inputs.rulebook,
    }
    for name, value in recorded.items():
        if getattr(run, name) != value:
            yield say("Table run: {name} is not what the run recorded.", name=name)
    if not run.in_database and (is_month_end(run.as_of) or closings.was_closed(db, run.id)):
        yield say("Table run: the database lacks the detail of a month's end or of a closed run.")
    if prior and records.by_id(db, run_table, prior).inputs != inputs.prior_inputs:
        yield say("Table run: the prior run is not the one that this run recorded.")


def _detail(
    ws: Workspace, run: Record, inputs: RunInputs, files: RunFiles, part: Computed
) -> Iterator[str]:
    db, keys = ws.db, part.keys
    yield from _results(db, run, debtor_result, files.debtors_path, part.debtors, keys)
    yield from _results(db, run, loan_result, files.loans_path, part.loans, keys)
    if run.in_database or records.by_id(db, book, inputs.book.id).in_database:
        loans = read_book(files.book_path, keys)
        yield from _compared(db, loan, loans, keys, book_id=inputs.book.id)
    if run.in_database and inputs.today.delivery:
        # Other runs have stored other debtors' rows of the same delivery.
        delivered = as_delivered(ws.archive, inputs.today.delivery, part.positions, part.debtors)
        used = parquet.to_arrow(delivered)
        stored = stored_table(db, position, keys, used, delivery_id=inputs.today.delivery.id)
        stored = stored.filter(pc.is_in(stored["debtor_key"], pa.array(part.debtors["debtor_key"])))
        found = differences(position, stored, used)
        yield from (say("Table {name}: {what}.", name=position.name, what=each) for each in found)


def _results(
    db: Connection, run: Record, table: Table, path: Path, expected: pd.DataFrame, keys: KeyRange
) -> Iterator[str]:
    """The database's copy, where one is due, and the archive's file."""
    rows, copy = parquet.to_arrow(expected), parquet.read(path, keys)
    yield from _compared(db, table, rows if run.in_database else rows[:0], keys, run_id=run.id)
    for each in differences(table, copy, rows):
        yield say("File {name}: {what}.", name=path.name, what=each)


def _compared(
    db: Connection, table: Table, expected: pa.Table, keys: KeyRange | None, **where: int
) -> list[str]:
    found = differences(table, stored_table(db, table, keys, expected, **where), expected)
    return [say("Table {name}: {what}.", name=table.name, what=each) for each in found]
