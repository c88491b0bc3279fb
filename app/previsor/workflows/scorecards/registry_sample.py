"""Draws a reclassification sample from the registry alone: the bank's own rows are its books."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache, partial
from pathlib import Path

import numpy as np
import pyarrow.compute as pc
from sqlalchemy import Connection

from previsor.analytics.outcomes import OUTCOME_COLUMNS, outcomes
from previsor.analytics.own_rows import Rebuilt, rebuilt
from previsor.domain.arrays import Ints, find, is_, ranks
from previsor.domain.debtors import KeyRange
from previsor.domain.months import add_months, last_day, month_text
from previsor.engine.choice import price_index_on
from previsor.engine.features import FeatureJob, features
from previsor.engine.in_force import delivery_source
from previsor.engine.job import amended_file
from previsor.engine.parallel import in_order
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Workspace
from previsor.engine.written_off_debtors import WrittenOffDebtors
from previsor.language import say
from previsor.regulation.categories import LEVEL
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.rules import Rules
from previsor.scoring.features import registry
from previsor.scoring.features.series import MONTHS
from previsor.scoring.history_options import HistoryOptions
from previsor.scoring.populations import OUTCOME_MONTHS, population
from previsor.store import deliveries, parquet
from previsor.store.positions import DeliveryFile, read_positions
from previsor.store.records import Record
from previsor.workflows.scorecards.observation_dates import (
    NoMonthError,
    observation_months,
    outcome_window,
)
from previsor.workflows.scorecards.sample_rows import Drawn, draw

PURPOSE = "reclassification"
# Of 24 months, twelve go to outcomes and two to publication. Seven leave room for two dates.
LOOK_BACK = 7
PARTITION_LINES = 4_000_000
# The periods, the one in force included, that a feature needs to mean what it does in a run.
_PERIODS_NEEDED = {
    "worst_level_3m": 3,
    "troubled_share_change_3m": 4,
    "worst_level_6m": 6,
    **dict.fromkeys(("troubled_share_change_6m", "lenders_change_6m"), 7),
    **dict.fromkeys(("new_lenders_6m", "debt_growth_6m"), 7),
}


@dataclass(frozen=True)
class _Month:
    own: DeliveryFile  # that of the month itself, from which only the bank's rows are taken
    in_force: DeliveryFile
    rules: Rules
    features: FeatureJob | None  # only where the month is observed


@dataclass(frozen=True)
class _Stored:
    """For each month that can be rebuilt, its own delivery and those in force, newest first."""

    own: dict[int, Record]
    in_force: dict[int, list[Record]]

    def looking_back(self, month: int) -> list[Record]:
        """Up to twelve periods without a gap, from the one in force."""
        known = self.in_force[month][:MONTHS]
        return [
            each
            for age, each in enumerate(known)
            if each.period == add_months(known[0].period, -age)
        ]

    def fault(self, look_back: int, month: int) -> str | None:
        if any(each not in self.own for each in outcome_window(month)):
            return "window_incomplete"
        return "look_back_short" if len(self.looking_back(month)) < look_back else None


def draw_from_registry(ws: Workspace, options: HistoryOptions) -> Drawn:
    code, rulebook = ws.settings.institution.code, workspace_rulebook(ws.home)
    stored, look_back = _stored(ws.db, code, rulebook), options.look_back or LOOK_BACK
    observed, faults = observation_months(stored.own, partial(stored.fault, look_back), options)
    if not observed:
        months = list(map(month_text, stored.own))
        held = (
            say(
                "{count}, from {first} to {last}",
                count=len(months),
                first=months[0],
                last=months[-1],
            )
            if months
            else say("none")
        )
        raise NoMonthError(
            say(
                "No month can be observed in the registry: each needs {look_back} periods in force"
                " and rows of lender {code} in it and in each of the next {outcome_months}. Months"
                " with such rows and a delivery in force: {held}. Import the 24-month history file"
                " with `previsor import registry FILE`, and check institution.code in the"
                " settings.",
                look_back=look_back,
                code=code,
                outcome_months=OUTCOME_MONTHS,
                held=held,
            )
        )
    drawn = Drawn(source="registry")
    for month, fault in faults.items():
        drawn.excluded[fault] += deliveries.rows_of_lender(ws.db, stored.own[month].id, code)
    timeline = _timeline(ws, stored, observed, rulebook)
    partitions = parquet.partitions(timeline[observed[-1]].own.path, PARTITION_LINES)
    written_off = WrittenOffDebtors.of(ws.archive, last_day(observed[0]))
    work = partial(_observe, timeline, code, options, written_off)
    for part in in_order(work, partitions, say("Observing the registry"), ws.settings.processing):
        drawn.add(part)
    return drawn


def _stored(db: Connection, code: str, rulebook: Rulebook) -> _Stored:
    """A month without the bank's rows is a gap, and not one in which every customer left."""
    own, in_force = {}, {}
    for month, delivery in {
        each.period: each for each in deliveries.current_deliveries(db)
    }.items():
        known = deliveries.in_force(db, last_day(month))
        has_rows = known and deliveries.has_lender(db, delivery.id, code)
        if has_rows and rulebook.on(last_day(month)).discrepancy.applies:
            own[month], in_force[month] = delivery, known
    return _Stored(own, in_force)


def _timeline(
    ws: Workspace, stored: _Stored, observed: list[int], rulebook: Rulebook
) -> dict[int, _Month]:
    """From a year before the first date, so that own levels have a past, to the last outcome."""

    def file(delivery: Record, day: date) -> DeliveryFile:
        return amended_file(ws.archive, delivery_source(ws.db, delivery, day))

    wanted, jobs = _wanted(ws.db, stored, observed), {}
    for month in observed:
        newest, *earlier = stored.looking_back(month)
        jobs[month] = FeatureJob(
            wanted=wanted,
            books={},
            period=newest.period,
            median_debt=newest.median_amount,
            earlier=tuple(file(each, last_day(month)) for each in earlier),
            price_index=price_index_on(ws.db, last_day(month)),
        )
    first, last = add_months(observed[0], -MONTHS), add_months(observed[-1], OUTCOME_MONTHS)
    return {
        month: _Month(
            file(own, date.max),  # what the book really was, however late that was told
            replace(
                file(stored.in_force[month][0], last_day(month)),
                loans_too=rulebook.on(last_day(month)).discrepancy.loans_only,
            ),
            rulebook.on(last_day(month)),
            jobs.get(month),
        )
        for month, own in stored.own.items()
        if first <= month <= last
    }


def _wanted(db: Connection, stored: _Stored, observed: list[int]) -> tuple[str, ...]:
    periods = min(len(stored.looking_back(month)) for month in observed)
    history = [name for name in registry.HISTORY if _PERIODS_NEEDED.get(name, MONTHS) <= periods]
    has_prices = all(price_index_on(db, last_day(month)) for month in observed)
    debt = "registry_debt_constant" if has_prices else "registry_debt_relative"
    return tuple(sorted([*registry.CURRENT, *history, debt]))


def _observe(
    timeline: dict[int, _Month],
    code: str,
    options: HistoryOptions,
    written_off: WrittenOffDebtors,
    keys: KeyRange,
) -> Drawn:
    customers = _customers(
        {each.own.path for each in timeline.values() if each.features}, code, keys
    )
    seen, presumed, later = {}, {}, {}
    for month, book in _books(timeline, code, customers):
        later[month] = book.results.debtors[list(OUTCOME_COLUMNS)]
        presumed[month] = book.presumed
        if (job := timeline[month].features) and len(book.presumed):
            seen[month] = book, job

    drawn = Drawn()
    for month, (book, job) in seen.items():
        rules, debtors = timeline[month].rules, book.results.debtors
        who, window = book.results.by_debtor.keys, outcome_window(month)
        lost = written_off.between(last_day(month), last_day(window[-1]))
        part = draw(
            last_day(month),
            debtors,
            features(job, book.case, book.results, book.ratings, rules),
            {
                "may_reflect_rule": book.presumed,
                f"outside_{PURPOSE}": ~population(PURPOSE, debtors, book.ratings, rules),
            },
            outcomes(PURPOSE, who, (later[each] for each in window), lost),
            options,
        )
        plain = outcomes(PURPOSE, who, (later[each][~presumed[each]] for each in window), lost)
        rows = part.tables[0]
        part.presumed_bads = int((rows["bad"] & ~plain.bad[rows.index]).sum())
        drawn.add(part)
    return drawn


def _customers(paths: set[Path], code: str, keys: KeyRange) -> Ints:
    found = []
    for path in paths:
        rows = parquet.read(path, keys, ["debtor_key", "lender"])
        found.append(rows.filter(pc.field("lender") == code)["debtor_key"].to_numpy())
    return np.unique(np.concatenate(found))


def _books(timeline: dict[int, _Month], code: str, keys: Ints) -> Iterator[tuple[int, Rebuilt]]:
    """Oldest first: a month's own levels depend on earlier months only."""
    # A period gives its own month's book, and is in force two months later.
    read = lru_cache(maxsize=5)(partial(read_positions, keys=keys))
    levels = np.ones(len(keys), np.int8)
    for number, month in timeline.items():
        rows = read(month.own)
        own = rows[is_(rows["lender"], code)]
        place = find(own["debtor_key"].to_numpy(), keys)
        book = rebuilt(
            last_day(number), own, levels[place], read(month.in_force), code, month.rules
        )
        levels[place] = LEVEL[ranks(book.results.debtors["own_category"])]
        yield number, book
