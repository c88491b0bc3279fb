"""Gathers a month's figures for the reports, so that all of them show the same ones."""

from collections.abc import Iterator

from previsor.analytics.figures.movement import Flows, Migration, RuleFlows
from previsor.analytics.figures.portfolio import TREND_MONTHS, Lineage, PortfolioView
from previsor.domain import codes
from previsor.domain.months import last_day
from previsor.engine.figures import breakdown, caught_position, position
from previsor.engine.foundations import stale_below
from previsor.engine.in_force import rectifications_of
from previsor.engine.month import MonthRecord, consumer_deterioration
from previsor.engine.staleness import out_of_date
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.language import say
from previsor.store import cards, records, runs
from previsor.store.records import Record
from previsor.store.totals import read_flows
from previsor.workflows.monitoring.gathering import panel_of
from previsor.workflows.reports.allowance import allowance_view

# Where a run and an import have different codes for one warning.
_IMPORT_CODES = {"credit_balances": "credit_balance"}


def portfolio_view(ws: Workspace, record: MonthRecord) -> PortfolioView:
    db, run = ws.db, record.run
    lights = panel_of(db, run, record.settings.monitoring)
    events = record.inputs.write_offs
    return PortfolioView(
        lineage=_lineage(ws, record),
        rules=record.rules,
        recovery=record.inputs.recovery,
        history=[position(db, each) for each in record.history[-TREND_MONTHS:]],
        portfolios=breakdown(db, run, "portfolio", codes.PORTFOLIOS),
        collateral=breakdown(db, run, "collateral", codes.COLLATERAL_CLASSES),
        reasons=breakdown(db, run, "reason", codes.REASONS),
        under_rule=caught_position(db, run),
        written_off=events.written_off if events else 0,
        recovered=events.recovered if events else 0,
        write_offs=breakdown(db, run, "write_off", ("due", "counting")),
        reviews=breakdown(db, run, "review", ("overdue", "within_three_months", "later")),
        causes=Flows.of(read_flows(db, run.id, "roll_forward")),
        migration=Migration.of(read_flows(db, run.id, "category")),
        discrepancy_flows=RuleFlows.of(read_flows(db, run.id, "discrepancy")),
        outlook=RuleFlows.of(read_flows(db, run.id, "next_discrepancy")),
        deterioration=consumer_deterioration(db, record),
        psi_light=lights.of("default", "champion").state("psi"),
        allowance=allowance_view(db, record),
    )


def _lineage(ws: Workspace, record: MonthRecord) -> Lineage:
    run, institution = record.run, record.settings.institution
    entries = record.rulebook.entries
    applied = rectifications_of(ws.db, record.inputs.today.delivery)
    coming = rectifications_of(ws.db, record.inputs.outlook.delivery)
    return Lineage(
        bank_name=record.bank_name,
        institution=record.inputs.institution,
        synthetic=institution.synthetic,
        timezone=institution.timezone,
        run=run,
        identity=runs.identity(run),
        prior_run=record.history[-2] if run.prior_run_id else None,
        closing=record.closing,
        seal=record.seal,
        reopening=record.reopening,
        prior_reopening=record.prior_reopening,
        book=record.book,
        delivery=record.delivery,
        next_delivery=record.next_delivery,
        cards=cards.cards_of_run(ws.db, run.id),
        card_approvals=cards.approvals_of_run(ws.db, run),
        bank_rules=sorted(key for key, entry in entries.items() if entry.on(run.as_of).by_bank),
        notices=_notices(ws, record),
        rectifications=applied,
        next_rectifications=[each for each in coming if each.id not in {one.id for one in applied}],
    )


def _notices(ws: Workspace, record: MonthRecord) -> dict[str, list[Notice]]:
    of_run = [*_warnings(ws, record), *records.notices_from_json(record.run.notices)]
    said = {_IMPORT_CODES.get(notice.code, notice.code) for notice in of_run}

    def unsaid(source: Record | None) -> list[Notice]:
        stored = records.notices_from_json(source.notices) if source else []
        return [notice for notice in stored if notice.code not in said]

    return {"run": of_run, "book": unsaid(record.book), "registry": unsaid(record.delivery)}


def _warnings(ws: Workspace, record: MonthRecord) -> Iterator[Notice]:
    run = record.run
    if not record.closing:
        yield from list(out_of_date(ws, run)) or stale_below(ws, run)
    if run.as_of < last_day(record.month):
        yield Notice(
            "not_month_end",
            say("The month's last run is as of {as_of}, before the month's end.", as_of=run.as_of),
            {"as_of": str(run.as_of)},
        )
