"""Writes a run's results to the archive, and copies its detail to the database where it is due."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pyarrow as pa
from sqlalchemy import Connection

from previsor import progress
from previsor.domain.debtors import KeyRange
from previsor.engine.inputs import RunInputs
from previsor.engine.job import as_delivered, prepare_job
from previsor.engine.partition import Computed
from previsor.engine.scores import ScoringJob
from previsor.engine.summing import RunSums, check_controls
from previsor.language import say
from previsor.regulation.case import Case
from previsor.scoring.card import SCORE
from previsor.scoring.stability import stability
from previsor.store import bulk, cards, parquet, runs
from previsor.store.archive import Archive
from previsor.store.book_rows import load_book
from previsor.store.positions import add_positions
from previsor.store.records import Record
from previsor.store.results import run_files
from previsor.store.tables.allowances import loan_allowance
from previsor.store.tables.cards import score_count
from previsor.store.tables.runs import debtor_result, loan_result, run_flow, run_total


def store_detail(
    archive: Archive,
    stored: Record,
    inputs: RunInputs,
    parts: Iterable[Computed],
    book: Record,
    opening: int | None,
) -> RunSums:
    db, sums = archive.db, RunSums()
    kinds = ["debtors", "loans", *(["features"] if inputs.cards else [])]
    with ExitStack() as drafts:
        paths = {kind: drafts.enter_context(archive.draft()) for kind in kinds}
        with ExitStack() as writers:
            write = {kind: writers.enter_context(parquet.writer(paths[kind])) for kind in kinds}
            beside = writers.enter_context(ThreadPoolExecutor(2))
            for part in parts:
                rows = {kind: parquet.to_arrow(getattr(part, kind)) for kind in kinds}
                written = [beside.submit(write[kind], rows[kind]) for kind in kinds]
                if stored.in_database:
                    _copy_results(db, stored, rows["debtors"], rows["loans"])
                    _copy_positions(archive, inputs, part.keys, part)
                sums.add(part)
                for each in written:
                    each.result()
        check_controls(sums, book, opening)
        if stored.in_database:
            load_book(archive, book.id)
        for kind, path in paths.items():
            count = book.loans if kind == "loans" else book.debtors
            name = archive.keep(path, "runs", f"{stored.as_of}-{kind}", count)
            runs.complete(db, stored.id, **{f"{kind}_file": name})
    return sums


def load_detail(archive: Archive, stored: Record) -> None:
    """Copy the detail of a night that is in the archive alone into the database."""
    if stored.in_database:
        return
    db, inputs = archive.db, RunInputs.of(archive.db, stored)
    files, job = run_files(archive, stored), prepare_job(archive, inputs)
    load_book(archive, stored.book_id)
    ranges = files.partitions()
    with progress.step(say("Storing the results"), len(ranges)) as advance:
        for keys in ranges:
            debtors, loans = (
                parquet.read(each, keys) for each in (files.debtors_path, files.loans_path)
            )
            _copy_results(db, stored, debtors, loans)
            if stored.allowances_file:
                allowances = parquet.read(archive.path(stored.allowances_file), keys)
                bulk.insert(db, loan_allowance, allowances, run_id=stored.id)
            _copy_positions(archive, inputs, keys, job.case(keys))
            advance(1)
    runs.complete(db, stored.id, in_database=True)


def store_sums(db: Connection, run_id: int, sums: RunSums, scoring: ScoringJob | None) -> None:
    bulk.insert(db, run_total, parquet.to_arrow(sums.totals), run_id=run_id)
    bulk.insert(db, run_flow, parquet.to_arrow(sums.flows), run_id=run_id)
    if scoring:
        bulk.insert(db, score_count, parquet.to_arrow(sums.score_counts), run_id=run_id)
        cards.add_run_cards(db, run_id, card_rows(sums, scoring))


def card_rows(sums: RunSums, scoring: ScoringJob) -> list[dict[str, object]]:
    rows = []
    for slot, card in scoring.cards.items():
        counts = sums.score_counts[sums.score_counts["card_id"] == slot.id]
        debtors = int(counts.loc[counts["characteristic"] == SCORE, "count"].sum())
        rows.append(
            {
                "purpose": slot.purpose,
                "role": slot.role,
                "card_id": slot.id,
                "debtors": debtors,
                "psi": stability(card, counts).psi,
            }
        )
    return list(rows)


def _copy_results(db: Connection, stored: Record, debtors: pa.Table, loans: pa.Table) -> None:
    bulk.insert(db, debtor_result, debtors, run_id=stored.id)
    bulk.insert(db, loan_result, loans, run_id=stored.id)


def _copy_positions(
    archive: Archive, inputs: RunInputs, keys: KeyRange, used: Computed | Case
) -> None:
    today, earlier = inputs.today.delivery, inputs.earlier_delivery
    if today:
        rows = as_delivered(archive, today, used.positions, used.loans)
        add_positions(archive.db, today.id, keys, rows)
    if earlier and (before := used.earlier_positions) is not None:
        add_positions(archive.db, earlier.id, keys, as_delivered(archive, earlier, before, before))
