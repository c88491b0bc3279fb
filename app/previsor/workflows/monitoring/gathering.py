"""Gathers a month's lights and the health of its cards, from stored aggregates alone."""

from collections.abc import Iterator, Sequence

from sqlalchemy import Connection

from previsor.analytics.figures.health import BackTest, CardHealth, HealthView, Panel
from previsor.analytics.figures.portfolio import TREND_MONTHS
from previsor.analytics.lights import judge
from previsor.analytics.performance import counts_leavers_as_good, performance
from previsor.domain.months import month_of
from previsor.engine.card_inputs import stored_card
from previsor.scoring.stability import stability
from previsor.settings.monitoring import Monitoring
from previsor.store import cards, monitoring
from previsor.store.records import Record
from previsor.store.totals import read_score_counts
from previsor.workflows.monitoring import stored_cards
from previsor.workflows.monitoring.cohorts import first_outcomes_due


def panel_of(db: Connection, run: Record, limits: Monitoring) -> Panel:
    indicators = monitoring.indicators_of(db, run.id)
    return Panel(indicators, judge(indicators, limits))


def health_view(db: Connection, history: Sequence[Record], limits: Monitoring) -> HealthView:
    """`history` is a run's lineage. Its earlier months are judged by these same limits."""
    recent = history[-TREND_MONTHS:]
    panels = {month_of(run.as_of): panel_of(db, run, limits) for run in recent}
    used = cards.cards_of_run(db, history[-1].id).values()
    champions_first = sorted(used, key=lambda each: each.role != "champion")
    return HealthView(
        panels=panels,
        cards=[_card_health(db, recent, each, panels) for each in champions_first],
        back_tests=list(_back_tests(db, recent)),
    )


def _card_health(
    db: Connection, history: Sequence[Record], used: Record, panels: dict[int, Panel]
) -> CardHealth:
    card, run = stored_card(db, used.document), history[-1]
    counts = read_score_counts(db, run.id, used.card_id)
    previous = stored_cards.last_month_counts(db, history, used.card_id)
    roles = {
        month_of(each.as_of): stored_cards.role_in(db, each.id, used.card_id) for each in history
    }
    cohorts = comparable = stored_cards.performances(db, history, used, card)
    if used.role != "champion":
        champion = stored_cards.champion_beside(db, run.id, used)
        comparable = stored_cards.performances(db, history, used, card, defined_by=champion)
    return CardHealth(
        purpose=used.purpose,
        role=used.role,
        version=used.version,
        card=card,
        debtors=used.debtors,
        stability=stability(card, counts),
        since_last_month=None if previous is None else stability(card, counts, previous),
        panels={
            month: panels[month].of(used.purpose, role) for month, role in roles.items() if role
        },
        cohorts=cohorts,
        as_champion=comparable,
        leavers_are_good=counts_leavers_as_good(card),
        outcomes_due=first_outcomes_due(db, history, used.purpose, used.card_id),
    )


def _back_tests(db: Connection, history: Sequence[Record]) -> Iterator[BackTest]:
    """Each forecast is judged by the definition of the card that made it."""
    for month, row in stored_cards.matured(db, history, "reclassification").items():
        if used := cards.cards_of_run(db, row.scored_run_id).get((row.purpose, "champion")):
            scores = monitoring.cohort_scores(db, row.id, used.role)
            card = stored_card(db, used.document)
            as_good = counts_leavers_as_good(card)
            debtors = performance(card, month, scores, as_good)
            yield BackTest(used.version, debtors, monitoring.forecast_of(row), as_good)
