"""Follows the debtors that a run scored through the next twelve months, once for each cohort."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import pandas as pd
from sqlalchemy import Connection

from previsor.analytics import cohorts
from previsor.analytics.cohorts import Forecast
from previsor.analytics.outcomes import NOBODY, outcomes
from previsor.domain import frames
from previsor.domain.arrays import Ints
from previsor.domain.debtors import KeyRange
from previsor.domain.months import add_months, last_day, month_of
from previsor.engine.card_inputs import stored_card
from previsor.engine.outcome_window import is_month_end, is_unbroken
from previsor.engine.parallel import in_order
from previsor.engine.scores import column_prefix
from previsor.engine.workspace import Workspace
from previsor.engine.written_off_debtors import WrittenOffDebtors
from previsor.errors import AlteredError, Notice
from previsor.language import say
from previsor.scoring.populations import OUTCOME_MONTHS
from previsor.store import cards, monitoring, parquet
from previsor.store.records import Record
from previsor.workflows.monitoring.stored_cards import role_in

Counted = dict[str, tuple[pd.DataFrame, Forecast]]


@dataclass(frozen=True)
class _Window:
    scored: Path
    later: list[Path]
    columns: dict[str, dict[str, str]]  # by purpose and role, the column of scores
    written_off: dict[tuple[str, str], Ints]  # by purpose and role, those who are bad for it


def measure_cohorts(ws: Workspace, history: Sequence[Record]) -> list[Notice]:
    """Store the cohorts that have matured by the last of these runs, and are not stored yet.

    A month is over once it has a run on its last day, or a later month has one. So the nights
    within a month find their cohort stored, and read no old file.
    """
    run = history[-1]
    ends = [len(history) - 1, *([len(history)] if is_month_end(run) else [])]
    stored = {(row.last_run_id, row.purpose) for row in monitoring.cohorts_known_to(ws.db, history)}
    for window in (history[end - OUTCOME_MONTHS - 1 : end] for end in ends if end > OUTCOME_MONTHS):
        columns: dict[str, dict[str, str]] = {}
        for purpose, role in cards.cards_of_run(ws.db, window[0].id):
            if (window[-1].id, purpose) not in stored and is_unbroken(ws.db, purpose, window):
                columns.setdefault(purpose, {})[role] = f"{column_prefix(purpose, role)}score"
        try:
            if columns and all(each.debtors_file for each in window):
                _measure(ws, window, columns, run)
        except AlteredError as error:
            # Provisions never wait for monitoring.
            message = say(
                "The outcomes of the scores of {as_of} were not measured. {error}",
                as_of=window[0].as_of,
                error=error,
            )
            return [Notice("cohort_not_measured", message, {"as_of": str(window[0].as_of)})]
    return []


def first_outcomes_due(
    db: Connection, history: Sequence[Record], purpose: str, card_id: int
) -> int | None:
    """The month at whose end the first of the card's unbroken cohorts matures."""
    recent = history[-OUTCOME_MONTHS - 1 :]
    for at, run in enumerate(recent):
        if role_in(db, run.id, card_id) and is_unbroken(db, purpose, recent[at:]):
            return add_months(month_of(run.as_of), OUTCOME_MONTHS)
    return None


def _measure(
    ws: Workspace, runs: Sequence[Record], columns: dict[str, dict[str, str]], by: Record
) -> None:
    scored, *later = (ws.archive.path(run.debtors_file) for run in runs)
    lost = WrittenOffDebtors.of(ws.archive, runs[0].as_of, last_day(month_of(runs[-1].as_of))).keys
    # A card of format 1 was built without write-offs, and is monitored as it was built.
    written_off = {
        slot: lost if stored_card(ws.db, used.document).format_version > 1 else NOBODY
        for slot, used in cards.cards_of_run(ws.db, runs[0].id).items()
    }
    work, label = (
        partial(_count, _Window(scored, later, columns, written_off)),
        say("Following {as_of}", as_of=runs[0].as_of),
    )
    parts = list(in_order(work, parquet.partitions(scored), label, ws.settings.processing))
    for purpose in columns:
        scores = pd.concat([part[purpose][0] for part in parts])
        scores = scores.groupby(["role", "score"], as_index=False).sum()
        forecast = sum((part[purpose][1] for part in parts), Forecast())
        monitoring.add_cohort(ws.db, purpose, runs, by, scores, forecast)


def _count(window: _Window, keys: KeyRange) -> Counted:
    scores = [name for roles in window.columns.values() for name in roles.values()]
    names = ["debtor_key", "own_category", *cohorts.STAKE_COLUMNS, *scores]
    debtors = _read(window.scored, keys, names)
    months = [_read(path, keys, cohorts.LATER_COLUMNS) for path in window.later]
    counted = {}
    for purpose, columns in window.columns.items():
        tables, forecast = [], Forecast()
        for role, column in columns.items():
            lost = window.written_off[purpose, role]
            later = outcomes(purpose, debtors["debtor_key"].to_numpy(), months, lost)
            tables.append(cohorts.count_by_score(purpose, debtors, role, column, later))
            if (purpose, role) == ("reclassification", "champion"):
                forecast = cohorts.forecast_against_outcome(debtors, later, months)
        counted[purpose] = pd.concat(tables), forecast
    return counted


def _read(path: Path, keys: KeyRange, names: Sequence[str]) -> pd.DataFrame:
    return parquet.to_frame(parquet.read(path, keys, list(names)), frames.STORED_DEBTORS)
