"""A month's totals and the health of its cards, as its reports have them."""

from dataclasses import dataclass

from sqlalchemy import Connection

from previsor.analytics.figures import agenda
from previsor.analytics.figures.health import HealthView
from previsor.analytics.figures.movement import Migration
from previsor.analytics.figures.portfolio import PortfolioView
from previsor.analytics.figures.position import Sums
from previsor.engine.month import month_record
from previsor.engine.workspace import Home, read_only
from previsor.settings.monitoring import Monitoring
from previsor.store import runs
from previsor.store.totals import read_flows, read_totals
from previsor.workflows.arguments import Month, optional_month
from previsor.workflows.monitoring.gathering import health_view
from previsor.workflows.reports.portfolio import portfolio_view

_SPLITS = ("branch", "product", "portfolio", "collateral", "currency", "reason", "rating")


@dataclass(frozen=True)
class MonthTotals:
    view: PortfolioView
    splits: dict[str, dict[str, Sums]]  # by dimension and value
    next_month: Migration
    months: list[int]  # all that were run, newest first


@dataclass(frozen=True)
class CardsHealth:
    view: PortfolioView
    health: HealthView
    findings: list[agenda.Item]
    limits: Monitoring
    months: list[int]


def month_totals(month: Month | None = None, *, home: Home = None) -> MonthTotals:
    with read_only(home) as ws:
        record = month_record(ws, optional_month(month))
        return MonthTotals(
            view=portfolio_view(ws, record),
            splits={name: _split(ws.db, record.run.id, name) for name in _SPLITS},
            next_month=Migration.of(read_flows(ws.db, record.run.id, "next_category")),
            months=list(runs.month_runs(ws.db))[::-1],
        )


def cards_health(month: Month | None = None, *, home: Home = None) -> CardsHealth:
    with read_only(home) as ws:
        record = month_record(ws, optional_month(month))
        limits = record.settings.monitoring
        health = health_view(ws.db, record.history, limits)
        view, months = portfolio_view(ws, record), list(runs.month_runs(ws.db))[::-1]
        return CardsHealth(view, health, agenda.card_items(health), limits, months)


def _split(db: Connection, run_id: int, dimension: str) -> dict[str, Sums]:
    """Ratings in their order, and anything else by exposure."""
    values = read_totals(db, run_id, dimension).groupby("value")
    parts = [(str(value), Sums.of(rows)) for value, rows in values]
    return dict(parts if dimension == "rating" else sorted(parts, key=lambda e: -e[1].exposure))
