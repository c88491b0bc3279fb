"""A month's lights and the figures behind them, as tables."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import pandas as pd

from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.errors import Notice
from previsor.reporting.views.health import (
    OUTCOME_CHECKS,
    PORTFOLIO_CHECKS,
    STABILITY_CHECKS,
    HealthView,
)
from previsor.store import runs
from previsor.workflows.arguments import Month
from previsor.workflows.monitoring.health import health_view
from previsor.workflows.month import month_record
from previsor.workflows.workspace import Home, reading

Row = tuple[object, ...]

_CARD = ["purpose", "role"]
_LIGHTS = [*_CARD, "check", "subject", "value", "light", "why", "amber", "red", "size", "base"]
_LIGHTS += ["p_value", "points", "cohort", "independent"]
_COHORTS = [*_CARD, "cohort", "independent", "debtors", "leavers", "bads", "expected_bads"]
_COHORTS += ["gini", "ks", "brier", "binomial_p", "hosmer_lemeshow_p", "spiegelhalter_p"]
_RATINGS = [*_CARD, "cohort", "rating", "debtors", "bads", "expected_bads", "binomial_p"]
_BACK_TESTS = ["cohort", "card_version", "independent", "debtors", "leavers", "expected_caught"]
_BACK_TESTS += ["caught", "forecast", "leavers_forecast", "at_stake", "cost"]


@dataclass(frozen=True)
class MonitoringSummary:
    month: str
    as_of: date
    run_id: int
    identity: str
    synthetic: bool
    light: str | None  # the worst of the portfolio and the champions
    lights: pd.DataFrame
    cohorts: pd.DataFrame
    ratings: pd.DataFrame
    back_tests: pd.DataFrame
    notices: list[Notice]


def monitor(
    month: Month | None = None, *, version: int | None = None, home: Home = None
) -> MonitoringSummary:
    """The latest month by default. A closed month is judged by the limits of its close."""
    with reading(home) as ws:
        record = month_record(ws, month, version)
        health = health_view(ws.db, record.history, record.settings.monitoring)
    return MonitoringSummary(
        month=month_text(record.month),
        as_of=record.run.as_of,
        run_id=record.run.id,
        identity=runs.identity(record.run),
        synthetic=record.settings.institution.synthetic,
        light=health.state,
        lights=pd.DataFrame(_lights(health), columns=_LIGHTS),
        cohorts=pd.DataFrame(_cohorts(health), columns=_COHORTS),
        ratings=pd.DataFrame(_ratings(health), columns=_RATINGS),
        back_tests=pd.DataFrame(_back_tests(health), columns=_BACK_TESTS),
        notices=list(_notices(health)),
    )


def _lights(health: HealthView) -> Iterator[Row]:
    for panel in (health.portfolio, *(each.panel for each in health.cards)):
        for check in (*PORTFOLIO_CHECKS, *STABILITY_CHECKS, *OUTCOME_CHECKS):
            for light in panel.named(check):
                of, limits = light.reading, light.limits
                yield (
                    *(of.purpose, of.role, check, of.subject, of.value, light.state, light.why),
                    *(limits.amber, limits.red, of.size, of.base, of.p_value, of.points),
                    *(month_text(of.cohort) if of.cohort else None, of.independent),
                )


def _cohorts(health: HealthView) -> Iterator[Row]:
    for card in health.cards:
        for each in card.cohorts:
            whole, tests = each.overall, (each.hosmer_lemeshow, each.spiegelhalter)
            yield (
                *(card.purpose, card.role, month_text(each.month), each.independent),
                *(whole.debtors, each.leavers, whole.bads, whole.expected),
                *(each.gini.value if each.gini else None, each.ks, each.brier, whole.p_value),
                *(test.p_value if test else None for test in tests),
            )


def _ratings(health: HealthView) -> Iterator[Row]:
    for card in health.cards:
        for each in card.cohorts:
            cohort = card.purpose, card.role, month_text(each.month)
            for rating, of in each.ratings.items():
                yield *cohort, rating, of.debtors, of.bads, of.expected, of.p_value


def _back_tests(health: HealthView) -> Iterator[Row]:
    for test in health.back_tests:
        cohort, whole, money = test.debtors, test.debtors.overall, test.pesos
        yield (
            *(month_text(cohort.month), test.version, cohort.independent),
            *(whole.debtors, cohort.leavers, whole.expected, whole.bads),
            *map(pesos, (money.forecast, money.leavers_forecast, money.at_stake, money.cost)),
        )


def _notices(health: HealthView) -> Iterator[Notice]:
    if not health.cards:
        yield Notice("no_card", "No card scored this run, so only the portfolio is monitored.")
    for each in health.cards:
        name = f"The {each.purpose} {each.role}"
        values: dict[str, str | int] = {"purpose": each.purpose, "role": each.role}
        if each.latest is None:
            due = month_text(each.outcomes_due) if each.outcomes_due else ""
            when = f"at the end of {due}" if due else "twelve months after a run with the registry"
            message = f"{name}'s outcomes have not matured. The first will {when}."
            yield Notice("outcomes_not_matured", message, values | {"due": due})
        elif each.latest.independent is False:
            message = (
                f"{name}'s last cohort overlaps its development sample: it is not independent."
            )
            yield Notice("cohort_not_independent", message, values)
