"""A month's figures for a screen: the very ones that its reports print."""

from dataclasses import dataclass

from previsor.analytics.figures.portfolio import PortfolioView
from previsor.engine.month import month_record
from previsor.engine.workspace import Home, read_only
from previsor.store import alerts, closings, runs
from previsor.store.alerts import Alert
from previsor.workflows.arguments import Month, optional_month
from previsor.workflows.reports.portfolio import portfolio_view


@dataclass(frozen=True)
class ReportableMonth:
    is_closed: bool
    superseded: list[int]  # the versions that were reopened


def month_figures(month: Month, *, home: Home = None) -> PortfolioView:
    with read_only(home) as ws:
        return portfolio_view(ws, month_record(ws, optional_month(month)))


def open_alerts(*, home: Home = None) -> list[Alert]:
    with read_only(home) as ws:
        return alerts.open_alerts(ws.db)


def reportable_months(*, home: Home = None) -> dict[int, ReportableMonth]:
    """The latest first."""
    with read_only(home) as ws:
        closed = closings.closed_months(ws.db)
        return {
            month: ReportableMonth(
                month in closed,
                list(range(1, closings.next_version(ws.db, month) - (month in closed))),
            )
            for month in reversed(runs.month_runs(ws.db))
        }
