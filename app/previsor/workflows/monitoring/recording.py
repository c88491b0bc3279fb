"""Takes and stores the indicators of a new run, in the run's own transaction."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

import pandas as pd
from sqlalchemy import Connection

from previsor.analytics.concentration import concentration
from previsor.analytics.figures.movement import Flows
from previsor.analytics.figures.position import ratio
from previsor.analytics.indicators import (
    Indicator,
    outcome_indicators,
    share_indicator,
    stability_indicators,
)
from previsor.domain.debtors import KeyRange
from previsor.domain.measures import ABSENT
from previsor.domain.months import month_of, months_between
from previsor.engine.card_inputs import stored_card
from previsor.engine.figures import position
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.scoring.populations import OUTCOME_MONTHS
from previsor.store import cards, monitoring, parquet, records, runs
from previsor.store.records import Record
from previsor.store.tables.inputs import book
from previsor.store.totals import read_flows, read_score_counts
from previsor.workflows.monitoring.allowances import follow_allowances
from previsor.workflows.monitoring.cohorts import measure_cohorts
from previsor.workflows.monitoring.stored_cards import last_month_counts, performances

LARGEST_LISTED = 10


def record_monitoring(ws: Workspace, run: Record) -> list[Notice]:
    history = _history(ws.db, run)
    notices = measure_cohorts(ws, history)
    of_allowance, unfollowed = follow_allowances(ws, history)
    indicators, largest = take_readings(ws, run)
    monitoring.add_largest(ws.db, run.id, largest)
    monitoring.add_indicators(ws.db, run.id, [*indicators, *of_allowance])
    return notices + unfollowed


def take_readings(ws: Workspace, run: Record) -> tuple[list[Indicator], pd.DataFrame]:
    """Those of the portfolio and the cards, and the largest debtors. Nothing is stored."""
    history, (of_concentration, largest) = _history(ws.db, run), _concentration(ws, run)
    indicators = [*_of_portfolio(ws.db, history), *of_concentration]
    for (purpose, role), used in cards.cards_of_run(ws.db, run.id).items():
        of_card = _of_card(ws.db, history, used)
        indicators += [replace(each, purpose=purpose, role=role) for each in of_card]
    return indicators, largest


def _history(db: Connection, run: Record) -> list[Record]:
    """A cohort's thirteen runs, and this one after them."""
    return runs.lineage(db, run, OUTCOME_MONTHS + 2)


def _of_card(db: Connection, history: Sequence[Record], used: Record) -> Iterator[Indicator]:
    card = stored_card(db, used.document)
    counts = read_score_counts(db, history[-1].id, used.card_id)
    yield from stability_indicators(card, counts, last_month_counts(db, history, used.card_id))
    for latest in performances(db, history, used, card, most=1):
        yield from outcome_indicators(card, latest)


def _of_portfolio(db: Connection, history: Sequence[Record]) -> Iterator[Indicator]:
    run = history[-1]
    now = position(db, run)

    def exact(name: str, value: Fraction | None) -> Indicator:
        return Indicator(name, None if value is None else float(value), now.total.debtors)

    yield exact("nonperforming_ratio", now.nonperforming_ratio)
    yield exact("nonperforming_coverage", now.nonperforming_coverage)
    if run.delivery_id:
        yield exact("discrepancy_share", now.provision_share(now.total.discrepancy_cost))
    if ("default", "champion") in cards.cards_of_run(db, run.id):
        yield exact("loss_to_provision", ratio(now.total.expected_loss, now.total.provision))
    if len(history) > 1 and months_between(month_of(history[-2].as_of), now.month) == 1:
        rolls = Flows.of(read_flows(db, run.id, "arrears"))
        fell = rolls.where(lambda old, new: old == "1" and new not in ("1", ABSENT))
        yield share_indicator("arrears_entry", fell.count, rolls.between("1").count)


def _concentration(ws: Workspace, run: Record) -> tuple[list[Indicator], pd.DataFrame]:
    """Both files have just been written or checked, so neither is hashed."""
    results = ws.archive.root / run.debtors_file
    loans = ws.archive.root / records.by_id(ws.db, book, run.book_id).file
    names = ["debtor_key", "debtor_id", "category", "exposure", "provision"]
    found = concentration(
        parquet.read(results, keys, names).to_pandas() for keys in parquet.partitions(results)
    )

    def name_of(key: int) -> str:
        rows = parquet.read(loans, KeyRange(key, key + 1), ["debtor_key", "debtor_name"])
        return str(rows["debtor_name"][0].as_py())

    listed = found.largest[:LARGEST_LISTED]
    debtor_names = pd.array([name_of(int(key)) for key in listed["debtor_key"]], "str")
    places = range(1, len(listed) + 1)
    return found.indicators, listed.assign(debtor_name=debtor_names, place=places)
