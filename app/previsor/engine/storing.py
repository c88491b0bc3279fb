"""Writes a run's results to the database and the archive as they are computed."""

from collections.abc import Iterable
from contextlib import ExitStack

import pandas as pd
from sqlalchemy import Connection

from previsor.domain.debtors import KeyRange
from previsor.engine.inputs import RunInputs, StoredInput
from previsor.engine.partition import Computed
from previsor.engine.scores import ScoringJob
from previsor.engine.summing import RunSums, check_controls
from previsor.scoring.card import SCORE
from previsor.scoring.stability import stability
from previsor.store import bulk, cards, parquet, runs
from previsor.store.archive import Archive
from previsor.store.positions import add_positions
from previsor.store.records import Record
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
            for part in parts:
                rows = {kind: parquet.to_arrow(getattr(part, kind)) for kind in kinds}
                for kind in kinds:
                    write[kind](rows[kind])
                bulk.insert(db, debtor_result, rows["debtors"], run_id=stored.id)
                bulk.insert(db, loan_result, rows["loans"], run_id=stored.id)
                _store_positions(db, inputs.today.delivery, part.keys, part.positions)
                _store_positions(db, inputs.earlier_delivery, part.keys, part.earlier_positions)
                sums.add(part)
        check_controls(sums, book, opening)
        for kind, path in paths.items():
            count = book.loans if kind == "loans" else book.debtors
            name = archive.keep(path, "runs", f"{stored.as_of}-{kind}", count)
            runs.complete(db, stored.id, **{f"{kind}_file": name})
    return sums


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


def _store_positions(
    db: Connection, delivery: StoredInput | None, keys: KeyRange, rows: pd.DataFrame | None
) -> None:
    if delivery is not None and rows is not None and not rows.empty:
        add_positions(db, delivery.id, keys, rows)
