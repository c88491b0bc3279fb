"""What a line of runs has stored about one card, in whichever role it then had."""

from collections.abc import Sequence

import pandas as pd
from sqlalchemy import Connection

from previsor.analytics.performance import Performance, counts_leavers_as_good, performance
from previsor.domain.months import add_months, month_of
from previsor.engine.card_inputs import stored_card
from previsor.scoring.card import Card
from previsor.scoring.populations import OUTCOME_MONTHS
from previsor.store import cards, monitoring
from previsor.store.records import Record
from previsor.store.totals import read_score_counts


def role_in(db: Connection, run_id: int, card_id: int) -> str | None:
    used = cards.cards_of_run(db, run_id).values()
    return next((each.role for each in used if each.card_id == card_id), None)


def last_month_counts(
    db: Connection, history: Sequence[Record], card_id: int
) -> pd.DataFrame | None:
    """None unless the month just before was run, and with this very card."""
    if len(history) < 2:
        return None
    prior, run = history[-2:]
    is_last_month = add_months(month_of(prior.as_of), 1) == month_of(run.as_of)
    counts = read_score_counts(db, prior.id, card_id)
    return counts if is_last_month and len(counts) else None


def champion_beside(db: Connection, run_id: int, used: Record) -> Card:
    """The champion of the same purpose in that run; without one, the card itself."""
    champion = cards.cards_of_run(db, run_id).get((used.purpose, "champion"), used)
    return stored_card(db, champion.document)


def matured(db: Connection, history: Sequence[Record], purpose: str) -> dict[int, Record]:
    """By the month scored, the cohorts that matured in the last thirteen runs, oldest first."""
    recent = history[-OUTCOME_MONTHS - 1 :]
    scored = {run.id: add_months(month_of(run.as_of), -OUTCOME_MONTHS) for run in recent}
    rows = [row for row in monitoring.cohorts_known_to(db, recent) if row.purpose == purpose]
    return {scored[row.last_run_id]: row for row in rows}


def performances(
    db: Connection,
    history: Sequence[Record],
    used: Record,
    card: Card,
    most: int | None = None,
    defined_by: Card | None = None,
) -> list[Performance]:
    """On the `most` latest cohorts that the card scored, oldest first.

    Leavers count as they did in its own development, or in that of `defined_by`.
    """
    scored = [
        (month, row, role)
        for month, row in matured(db, history, used.purpose).items()
        if (role := role_in(db, row.scored_run_id, used.card_id))
    ]
    as_good = counts_leavers_as_good(defined_by or card)
    return [
        performance(card, month, monitoring.cohort_scores(db, row.id, role), as_good)
        for month, row, role in scored[-(most or len(scored)) :]
    ]
