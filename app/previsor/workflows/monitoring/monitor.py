"""A month's lights and the figures behind them, as tables."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import pandas as pd

from previsor.analytics.figures.health import (
    OUTCOME_CHECKS,
    PORTFOLIO_CHECKS,
    STABILITY_CHECKS,
    HealthView,
)
from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.engine.month import month_record
from previsor.engine.workspace import Home, read_only
from previsor.errors import Notice
from previsor.language import coded, say
from previsor.store import runs
from previsor.workflows.arguments import Month, optional_month
from previsor.workflows.monitoring.gathering import health_view

Row = tuple[object, ...]

_CARD = ["purpose", "role"]
LIGHTS = [*_CARD, "check", "subject", "value", "light", "why", "amber", "red", "size", "base"]
LIGHTS += ["p_value", "points", "cohort", "independent"]
COHORTS = [*_CARD, "cohort", "independent", "debtors", "leavers", "bads", "expected_bads"]
COHORTS += ["gini", "ks", "brier", "binomial_p", "hosmer_lemeshow_p", "spiegelhalter_p"]
RATINGS = [*_CARD, "cohort", "rating", "debtors", "bads", "expected_bads", "binomial_p"]
BACK_TESTS = ["cohort", "card_version", "independent", "debtors", "leavers", "expected_caught"]
BACK_TESTS += ["caught", "forecast", "leavers_forecast", "at_stake", "cost"]
BACK_TESTS += ["leavers_are_good", "compared_forecast"]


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
    with read_only(home) as ws:
        record = month_record(ws, optional_month(month), version)
        health = health_view(ws.db, record.history, record.settings.monitoring)
    return MonitoringSummary(
        month=month_text(record.month),
        as_of=record.run.as_of,
        run_id=record.run.id,
        identity=runs.identity(record.run),
        synthetic=record.settings.institution.synthetic,
        light=health.state,
        lights=pd.DataFrame(_lights(health), columns=LIGHTS),
        cohorts=pd.DataFrame(_cohorts(health), columns=COHORTS),
        ratings=pd.DataFrame(_ratings(health), columns=RATINGS),
        back_tests=pd.DataFrame(_back_tests(health), columns=BACK_TESTS),
        notices=list(_notices(health)),
    )


def _lights(health: HealthView) -> Iterator[Row]:
    for panel in (health.portfolio, *(each.panel for each in health.cards)):
        for check in (*PORTFOLIO_CHECKS, *STABILITY_CHECKS, *OUTCOME_CHECKS):
            for light in panel.named(check):
                of, limits = light.indicator, light.limits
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
            *(test.leavers_are_good, pesos(test.comparable)),
        )


def _notices(health: HealthView) -> Iterator[Notice]:
    if not health.cards:
        yield Notice("no_card", say("No card scored this run, so only the portfolio is monitored."))
    for each in health.cards:
        purpose, role = each.purpose, each.role
        values: dict[str, str | int] = {"purpose": each.purpose, "role": each.role}
        if not each.leavers_are_good:
            message = say(
                "The {purpose} {role} was built without the debtors who repaid and left, and is"
                " monitored without them. Applied to the whole book, its probabilities are too"
                " high, and no light shows it. Develop it again, or recalibrate it.",
                purpose=coded(purpose),
                role=coded(role),
            )
            yield Notice("card_without_leavers", message, values)
        if each.latest is None:
            due = month_text(each.outcomes_due) if each.outcomes_due else ""
            message = (
                say(
                    "The {purpose} {role}'s outcomes have not matured. The first will at the end"
                    " of {month}.",
                    purpose=coded(purpose),
                    role=coded(role),
                    month=due,
                )
                if due
                else say(
                    "The {purpose} {role}'s outcomes have not matured. The first will twelve"
                    " months after a run with the registry.",
                    purpose=coded(purpose),
                    role=coded(role),
                )
            )
            yield Notice("outcomes_not_matured", message, values | {"due": due})
        elif each.latest.independent is False:
            message = say(
                "The {purpose} {role}'s last cohort overlaps its development sample: it is not"
                " independent.",
                purpose=coded(purpose),
                role=coded(role),
            )
            yield Notice("cohort_not_independent", message, values)
