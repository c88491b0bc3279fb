"""A run's IFRS 9 allowances: a second pass, over the debtors' results that it has written.

It cannot be part of the first, since a card spreads each band's PD over the whole book.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path

import pandas as pd

from previsor.allowances import sums
from previsor.allowances.measurement import Calculator
from previsor.allowances.model import AllowanceModel
from previsor.allowances.movements import MOVED_COLUMNS, movements
from previsor.allowances.stages import CARRIED_COLUMNS, DEBTOR_COLUMNS, Carried, MonthEnd
from previsor.allowances.terms import BOOK_COLUMNS
from previsor.domain.debtors import KeyRange
from previsor.domain.money import pesos
from previsor.engine.allowance_inputs import stored_model
from previsor.engine.inputs import DeployedModel, RunInputs
from previsor.engine.job import RunJob
from previsor.engine.parallel import in_order
from previsor.engine.rulebooks import rules_of_run
from previsor.engine.workspace import Workspace
from previsor.errors import Notice, PrevisorError
from previsor.language import joined, say
from previsor.regulation.collateral import COLLATERAL, with_cover
from previsor.rulebook.rules import Rules
from previsor.store import bulk, parquet, records, runs
from previsor.store.allowances import allowances_path, read_allowances, read_sums
from previsor.store.archive import Archive
from previsor.store.book_rows import read_loans
from previsor.store.records import Record
from previsor.store.results import RunFiles, run_files
from previsor.store.tables.allowances import loan_allowance, run_allowance
from previsor.store.tables.inputs import book
from previsor.store.tables.runs import run as run_table

_LABEL = say("Working out the allowance")
_BOOK_COLUMNS = list(dict.fromkeys([*BOOK_COLUMNS, *COLLATERAL]))
_PRIOR_COLUMNS = list(dict.fromkeys([*CARRIED_COLUMNS, *MOVED_COLUMNS]))


@dataclass(frozen=True)
class PriorAllowances:
    as_of: date
    path: Path

    def read(self, keys: KeyRange) -> Carried:
        return Carried(self.as_of, read_allowances(self.path, keys, _PRIOR_COLUMNS))


@dataclass(frozen=True)
class Measured:
    keys: KeyRange
    allowances: pd.DataFrame
    sums: pd.DataFrame


@dataclass(frozen=True)
class _AllowanceJob:
    files: RunFiles
    rules: Rules
    calculator: Calculator
    prior: PriorAllowances | None
    replaced: Calculator | None  # the prior run's model, if it was another
    written_off: "pd.Series[int] | None"


def month_end(files: RunFiles, rules: Rules, keys: KeyRange) -> MonthEnd:
    loans = with_cover(read_loans(files.book_path, keys, _BOOK_COLUMNS), rules)
    return MonthEnd(files.as_of, loans, files.debtors(keys, [*DEBTOR_COLUMNS, "pd"]))


def prior_allowances(archive: Archive, run: Record) -> PriorAllowances | None:
    prior = records.by_id(archive.db, run_table, run.prior_run_id) if run.prior_run_id else None
    if prior is None or RunInputs.of(archive.db, prior).allowance is None:
        return None
    return PriorAllowances(prior.as_of, allowances_path(archive, prior))


def measured(ws: Workspace, run: Record, inputs: RunInputs, job: RunJob) -> Iterator[Measured]:
    """Each partition's allowances, for a run whose other results are in the archive."""
    if inputs.allowance is None:
        return
    files, rules = run_files(ws.archive, run), job.today.rules

    def ready(used: DeployedModel) -> Calculator:
        return _calculator(ws, stored_model(ws.db, used), inputs, files, rules)

    prior, replaced = prior_allowances(ws.archive, run), None
    if prior:
        was = RunInputs.of(ws.db, records.by_id(ws.db, run_table, run.prior_run_id)).allowance
        replaced = ready(was) if was and was.document != inputs.allowance.document else None
    task = _AllowanceJob(files, rules, ready(inputs.allowance), prior, replaced, job.written_off)
    yield from in_order(partial(_measure, task), files.partitions(), _LABEL, ws.settings.processing)


def allowance_with(ws: Workspace, run: Record, model: AllowanceModel) -> int:
    """What a stored run's allowance would be with that model. Nothing is stored."""
    files, rules = run_files(ws.archive, run), rules_of_run(ws.db, run)
    calculator = _calculator(ws, model, RunInputs.of(ws.db, run), files, rules)
    task = _AllowanceJob(files, rules, calculator, prior_allowances(ws.archive, run), None, None)
    parts = in_order(partial(_measure, task), files.partitions(), _LABEL, ws.settings.processing)
    return sum(int(part.allowances["allowance"].sum()) for part in parts)


def store_allowances(ws: Workspace, run: Record, inputs: RunInputs, job: RunJob) -> list[Notice]:
    if inputs.allowance is None:
        return []
    parts = []
    with ws.archive.draft() as path:
        with parquet.writer(path) as write:
            for part in measured(ws, run, inputs, job):
                rows = parquet.to_arrow(part.allowances)
                write(rows)
                if run.in_database:
                    bulk.insert(ws.db, loan_allowance, rows, run_id=run.id)
                parts.append(part.sums)
        totals, loans = sums.added(parts), records.by_id(ws.db, book, run.book_id).loans
        _check_controls(ws, run, totals, loans)
        name = ws.archive.keep(path, "runs", f"{run.as_of}-allowances", loans)
    runs.complete(ws.db, run.id, allowances_file=name)
    bulk.insert(ws.db, run_allowance, parquet.to_arrow(totals), run_id=run.id)
    return list(_notices(ws, inputs.allowance, totals))


def _calculator(
    ws: Workspace, model: AllowanceModel, inputs: RunInputs, files: RunFiles, rules: Rules
) -> Calculator:
    calculator = Calculator.of(model)
    if not any((each.purpose, each.role) == ("default", "champion") for each in inputs.cards):
        return calculator
    work = partial(_card_totals, calculator, files, rules)
    return calculator.with_card(in_order(work, files.partitions(), _LABEL, ws.settings.processing))


def _card_totals(
    calculator: Calculator, files: RunFiles, rules: Rules, keys: KeyRange
) -> pd.DataFrame:
    return calculator.card_totals(month_end(files, rules, keys))


def _measure(job: _AllowanceJob, keys: KeyRange) -> Measured:
    today, moved = month_end(job.files, job.rules, keys), None
    prior = job.prior.read(keys) if job.prior else None
    allowances = job.calculator.allowances(today, prior)
    if prior:
        events = None if job.written_off is None else job.written_off.reset_index()
        as_before = job.replaced.allowances(today, prior) if job.replaced else None
        moved = movements(prior.allowances, allowances, events, as_before)
    return Measured(keys, allowances, sums.summed(today, allowances, moved))


def _check_controls(ws: Workspace, run: Record, totals: pd.DataFrame, loans: int) -> None:
    """Every loan is there, and the movements lead from the prior run's stored allowance to this."""
    holds = totals.loc[totals["dimension"] == "reason", "loans"].sum() == loans
    moves = totals[(totals["dimension"] == "movement") & (totals["value"] != "closing")]
    if len(moves):
        opening = moves[moves["value"] == "opening"].set_index("stage")["allowance"].to_dict()
        holds &= opening == sums.allowance_by_stage(read_sums(ws.db, run.prior_run_id))
        closing = moves.groupby("stage")["allowance"].sum().to_dict()
        holds &= closing == sums.allowance_by_stage(totals)
    if not holds:
        raise PrevisorError(
            say(
                "The allowance does not add up to the book's loans, or from the previous month's."
                " Nothing was stored. Check that month with `previsor verify`, and report this if"
                " it matches."
            )
        )


def _notices(ws: Workspace, used: DeployedModel, totals: pd.DataFrame) -> Iterator[Notice]:
    model = stored_model(ws.db, used)
    in_use = set(totals.loc[totals["dimension"] == "segment", "value"])
    unused = sorted(model.segments.keys() - in_use)
    # An estimated model may well hold a product that is no longer sold.
    if unused and (model.estimation is None or "" in in_use):
        message = say(
            "No loan is in these segments of the allowance model: {segments}. A loan whose"
            " {column} is spelt otherwise takes the whole book's figures.",
            segments=joined(", ", unused),
            column=model.segment_by,
        )
        yield Notice.of("allowance_segments_unused", message)
    outlived = totals[(totals["dimension"] == "assumed") & (totals["value"] == "outlived")]
    if len(outlived):
        message = say(
            "Loans with no arrears, though their maturity passed over 30 days ago: {count:,}, with"
            " an exposure of ARS {exposure:,}. Each is taken as due next month, so the allowance"
            " may be too low. Correct matures_on, or give their repayment as revolving.",
            count=int(outlived["loans"].sum()),
            exposure=pesos(int(outlived["exposure"].sum())),
        )
        yield Notice.of("allowance_maturity_outlived", message)
    if model.synthetic and not ws.settings.institution.synthetic:
        message = say("The figures of the allowance model {name} are made up.", name=model.name)
        yield Notice.of("allowance_synthetic", message)
