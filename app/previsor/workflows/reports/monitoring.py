"""Writes a month's monitoring report, or the risk committee's pack. Both read aggregates only."""

from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path

from previsor.analytics.figures import agenda
from previsor.analytics.figures.health import HealthView
from previsor.analytics.figures.portfolio import PortfolioView
from previsor.analytics.figures.risk import RiskView
from previsor.domain.months import last_day, month_text
from previsor.engine.month import MonthRecord, month_record
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import Notice
from previsor.reporting import pdf, scenarios
from previsor.reporting.cover import month_cover
from previsor.reporting.wording import Wording
from previsor.settings.monitoring import Monitoring
from previsor.store.alerts import Alert, open_alerts
from previsor.workflows.arguments import Month, optional_month, pdf_path
from previsor.workflows.early_warning.standing_scenarios import standing_scenarios
from previsor.workflows.monitoring.gathering import health_view
from previsor.workflows.monitoring.risk import risk_view
from previsor.workflows.reports.portfolio import portfolio_view

_CATALOGUES = ("portfolio", "notices", "allowance", "monitoring")


@dataclass(frozen=True)
class MonthReport:
    month: str
    as_of: date
    run_id: int
    identity: str
    status: str  # draft, closed or superseded
    synthetic: bool
    language: str
    light: str | None  # the worst of the portfolio and the champions
    open_alerts: int
    pdf: Path
    notices: list[Notice]


@dataclass(frozen=True)
class _Figures:
    """The templates know them by these names."""

    view: PortfolioView
    health: HealthView
    risk: RiskView
    alerts: list[Alert]
    limits: Monitoring


def report_monitoring(
    month: Month | None = None,
    *,
    output: Path | str,
    lang: str | None = None,
    version: int | None = None,
    home: Home = None,
) -> MonthReport:
    """The latest month by default. `version` picks one of its closings, even if since reopened."""
    path = pdf_path(output)
    with read_only(home) as ws:
        record = month_record(ws, optional_month(month), version)
        words = Wording(lang or record.settings.institution.language, *_CATALOGUES)
        figures = _figures(ws, record)
    return _write("monitoring.html", path, words, figures, items=agenda.card_items(figures.health))


def report_committee(
    month: Month | None = None,
    *,
    output: Path | str,
    lang: str | None = None,
    version: int | None = None,
    home: Home = None,
) -> MonthReport:
    """The latest month by default. `version` picks one of its closings, even if since reopened."""
    path = pdf_path(output)
    with read_only(home) as ws:
        record = month_record(ws, optional_month(month), version)
        language = lang or record.settings.institution.language
        words = Wording(language, *_CATALOGUES, "scenarios", "committee")
        figures, standing = _figures(ws, record), standing_scenarios(ws, record)
    return _write(
        "committee.html",
        path,
        words,
        figures,
        items=agenda.agenda(figures.view, figures.health),
        scenarios=standing,
        scenario_words={
            "title": partial(scenarios.title, words=words),
            "shocks": partial(scenarios.described, words=words),
            "fault": partial(scenarios.fault_text, words=words),
        },
    )


def _figures(ws: Workspace, record: MonthRecord) -> _Figures:
    limits = record.settings.monitoring
    known_at = record.closing.created_at if record.closing else None
    return _Figures(
        view=portfolio_view(ws, record),
        health=health_view(ws.db, record.history, limits),
        risk=risk_view(ws.db, record),
        alerts=open_alerts(ws.db, known_at, up_to=last_day(record.month)),
        limits=limits,
    )


def _write(
    template: str, path: Path, words: Wording, figures: _Figures, **values: object
) -> MonthReport:
    view, lineage = figures.view, figures.view.lineage
    cover = month_cover(words("title"), view, words)
    pdf.write_pdf(pdf.render_html(template, words, cover, **vars(figures), **values), path)
    return MonthReport(
        month=month_text(view.now.month),
        as_of=view.now.as_of,
        run_id=lineage.run.id,
        identity=lineage.identity,
        status=lineage.state,
        synthetic=lineage.synthetic,
        language=words.language,
        light=figures.health.state,
        open_alerts=len(figures.alerts),
        pdf=path,
        notices=list(lineage.notices["run"]),
    )
