"""Sets the allowance's forecasts of twelve months ago beside what happened."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path
from statistics import NormalDist

import pandas as pd

from previsor.allowances.follow_up import FORECAST_COLUMNS, LATER_COLUMNS, FollowUp, followed
from previsor.allowances.stages import Carried
from previsor.analytics.indicators import Indicator
from previsor.domain.debtors import KeyRange
from previsor.domain.months import month_of
from previsor.engine.allowance_inputs import stored_model
from previsor.engine.inputs import RunInputs
from previsor.engine.outcome_window import is_month_end, is_unbroken
from previsor.engine.parallel import in_order
from previsor.engine.workspace import Workspace
from previsor.errors import AlteredError, Notice
from previsor.language import say
from previsor.scoring.populations import OUTCOME_MONTHS
from previsor.store import allowances, parquet, write_offs
from previsor.store.records import Record


@dataclass(frozen=True)
class _Year:
    files: list[tuple[date, Path]]  # the forecast's first
    events: pd.DataFrame


def follow_allowances(
    ws: Workspace, history: Sequence[Record]
) -> tuple[list[Indicator], list[Notice]]:
    """Store the last year that has ended. A night within a month repeats what is stored of it."""
    run = history[-1]
    window = (history if is_month_end(run) else history[:-1])[-OUTCOME_MONTHS - 1 :]
    if len(window) <= OUTCOME_MONTHS or not all(e.allowances_file for e in (*window, run)):
        return [], []
    if not is_unbroken(ws.db, "default", window):
        return [], []
    known = allowances.last_to_follow(ws.db, window[-1].id)
    try:
        by_stage = allowances.follow_ups(ws.db, known) if known else _measure(ws, window)
    except AlteredError as error:
        # Provisions never wait for monitoring.
        message = say(
            "The allowance's forecast as of {as_of} was not compared with what happened. {error}",
            as_of=window[0].as_of,
            error=error,
        )
        return [], [Notice("allowance_not_followed", message, {"as_of": str(window[0].as_of)})]
    allowances.add_follow_ups(ws.db, run.id, window, by_stage)
    return list(_indicators(ws, window[0], sum(by_stage.values(), FollowUp()))), []


def _measure(ws: Workspace, window: Sequence[Record]) -> dict[int, FollowUp]:
    files = [(run.as_of, ws.archive.path(run.allowances_file)) for run in window]
    year = _Year(files, write_offs.events(ws.db, window[0].as_of, window[-1].as_of))
    label, ranges = say("Following {as_of}", as_of=window[0].as_of), parquet.partitions(files[0][1])
    parts = list(in_order(partial(_follow, year), ranges, label, ws.settings.processing))
    return {stage: sum((part[stage] for part in parts), FollowUp()) for stage in parts[0]}


def _follow(year: _Year, keys: KeyRange) -> dict[int, FollowUp]:
    def read(as_of: date, path: Path, names: Sequence[str]) -> Carried:
        return Carried(as_of, allowances.read_allowances(path, keys, list(names)))

    later = (read(*each, LATER_COLUMNS) for each in year.files[1:])
    return followed(read(*year.files[0], FORECAST_COLUMNS), later, year.events)


def _indicators(ws: Workspace, forecast: Record, found: FollowUp) -> Iterator[Indicator]:
    used = RunInputs.of(ws.db, forecast).allowance
    record = stored_model(ws.db, used).estimation if used else None

    def compared(name: str, actual: float | None, expected: float, variance: float) -> Indicator:
        value = actual / expected if actual is not None and expected else None
        gap = abs((actual or 0) - expected) / math.sqrt(variance) if variance else math.inf
        return Indicator(
            name,
            value,
            size=max(found.defaults, int(found.expected_defaults)),
            p_value=None if value is None else 2 * NormalDist().cdf(-gap),
            cohort=month_of(forecast.as_of),
            independent=record is None or record.month_ends[-1] <= forecast.as_of,
        )

    yield compared(
        "allowance_defaults", found.defaults, found.expected_defaults, found.defaults_variance
    )
    # Without any write-off stored, a default that left the book would pass for one that was paid.
    is_known = not found.vanished or bool(write_offs.daily_sums(ws.db))
    loss = found.loss if is_known else None
    yield compared("allowance_losses", loss, found.expected_loss, found.loss_variance)
