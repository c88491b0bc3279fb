"""Gathers a month's breakdowns, migrations, vintages and concentration."""

from sqlalchemy import Connection

from previsor.analytics.figures import risk
from previsor.analytics.figures.movement import Flows
from previsor.analytics.figures.risk import RiskView, RollRates
from previsor.analytics.vintages import vintage_curves
from previsor.domain.months import month_of
from previsor.engine.card_inputs import stored_card
from previsor.engine.month import MonthRecord
from previsor.store import cards, monitoring
from previsor.store.totals import read_flows, read_totals

_CHAMPION = ("default", "champion")


def risk_view(db: Connection, record: MonthRecord) -> RiskView:
    run, day, rules = record.run, record.run.as_of, record.rules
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
        ratings=risk.groups(day, read_totals(db, run.id, "rating"), order, rules),
        products=risk.largest_groups(day, products, rules),
        branches=risk.largest_groups(day, read_totals(db, run.id, "branch"), rules),
        product_changes=changes,
        rating_migration=Flows.of(read_flows(db, run.id, "rating")) if same_card else None,
        rating_order=order,
        roll_rates=RollRates.of(read_flows(db, run.id, "arrears")),
        vintage_years=risk.vintage_years(day, vintages[record.month], rules),
        vintage_curves=vintage_curves(vintages),
        largest=monitoring.largest_of(db, run.id),
    )
