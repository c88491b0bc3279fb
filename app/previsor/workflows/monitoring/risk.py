"""Gathers a month's breakdowns, migrations, vintages and concentration."""

from sqlalchemy import Connection

from previsor.analytics.vintages import vintage_curves
from previsor.domain.months import month_of
from previsor.reporting.views import risk
from previsor.reporting.views.movement import Flows
from previsor.reporting.views.risk import RiskView, RollRates
from previsor.store import cards, monitoring
from previsor.store.totals import read_totals
from previsor.workflows.engine.card_inputs import stored_card
from previsor.workflows.month import MonthRecord

_CHAMPION = ("default", "champion")


def risk_view(db: Connection, record: MonthRecord) -> RiskView:
    run, day = record.run, record.run.as_of
    card = cards.cards_of_run(db, run.id).get(_CHAMPION)
    order = risk.rating_order(stored_card(db, card.document).ratings if card else ())
    products = read_totals(db, run.id, "product")
    vintages = {month_of(e.as_of): read_totals(db, e.id, "vintage") for e in record.history}
    changes, same_card = [], False
    if run.prior_run_id:
        changes = risk.provision_changes(products, read_totals(db, run.prior_run_id, "product"))
        earlier = cards.cards_of_run(db, run.prior_run_id).get(_CHAMPION)
        same_card = bool(card and earlier and card.card_id == earlier.card_id)
    return RiskView(
        ratings=risk.groups(day, read_totals(db, run.id, "rating"), order),
        products=risk.largest_groups(day, products),
        branches=risk.largest_groups(day, read_totals(db, run.id, "branch")),
        product_changes=changes,
        rating_migration=Flows.read(db, run.id, "rating") if same_card else None,
        rating_order=order,
        roll_rates=RollRates.read(db, run.id, "arrears"),
        vintage_years=risk.vintage_years(day, vintages[record.month]),
        vintage_curves=vintage_curves(vintages),
        largest=monitoring.largest_of(db, run.id),
    )
