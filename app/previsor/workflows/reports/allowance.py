"""Gathers a month's IFRS 9 allowance, from stored aggregates alone."""

from sqlalchemy import Connection

from previsor.allowances.estimation import reservations
from previsor.allowances.sums import allowance_by_stage
from previsor.analytics.figures.allowance import AllowanceView
from previsor.analytics.figures.portfolio import TREND_MONTHS
from previsor.domain.months import month_of
from previsor.engine.allowance_inputs import stored_model
from previsor.engine.month import MonthRecord
from previsor.store import records, runs
from previsor.store.allowances import follow_ups, read_sums
from previsor.store.tables.cards import card


def allowance_view(db: Connection, record: MonthRecord) -> AllowanceView | None:
    run, used, accounts = record.run, record.inputs.allowance, record.settings.accounts
    if used is None:
        return None
    model = stored_model(db, used)
    sums = {month_of(e.as_of): read_sums(db, e.id) for e in record.history[-TREND_MONTHS:]}
    in_2019 = accounts.provision_2019
    return AllowanceView(
        model=model,
        stored=records.by_id(db, card, used.id),
        sums=sums[record.month],
        by_month={
            m: sum(allowance_by_stage(each).values()) for m, each in sums.items() if len(each)
        },
        minimum=runs.provision_of(db, run.id),
        provision_2019=None if in_2019 is None else int(in_2019 * 100),
        is_booked=accounts.follow == "allowance",
        measured_recoveries=record.inputs.measured_recoveries,
        reservations=reservations(model),
        follow_ups=follow_ups(db, run.id),
    )
