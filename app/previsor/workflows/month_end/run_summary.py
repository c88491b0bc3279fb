"""A stored run in a few figures."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

import pandas as pd
from sqlalchemy import Connection

from previsor.allowances.sums import by_stage
from previsor.domain.money import pesos
from previsor.domain.months import month_text
from previsor.engine.choice import first_of_next_month
from previsor.engine.figures import caught_position
from previsor.errors import Notice
from previsor.reporting.tables import pesos_column
from previsor.store import cards, records, runs
from previsor.store.allowances import read_sums
from previsor.store.records import Record
from previsor.store.tables.inputs import delivery
from previsor.store.totals import read_flows, read_totals


@dataclass(frozen=True)
class OutlookSummary:
    """The first of next month, with the same book."""

    on: date
    registry_period: str | None
    entering: int
    leaving: int
    net_cost: Decimal


@dataclass(frozen=True)
class RunSummary:
    run_id: int
    identity: str
    as_of: date
    created: bool  # False where the same inputs had already been run
    synthetic: bool
    registry_period: str | None
    debtors: int
    loans: int
    exposure: Decimal
    provision: Decimal
    discrepancy_debtors: int
    discrepancy_cost: Decimal
    gross_expected_loss: Decimal | None
    expected_loss: Decimal | None
    psi: float | None
    expected_extra_provision: Decimal | None
    outlook: OutlookSummary
    by_category: pd.DataFrame
    notices: list[Notice]
    allowance: Decimal | None = None  # under IFRS 9, with a model
    by_stage: pd.DataFrame | None = None


def summarise(db: Connection, run: Record, created: bool, synthetic: bool) -> RunSummary:
    totals = read_totals(db, run.id, "all")
    used = cards.cards_of_run(db, run.id)
    card = used.get(("default", "champion"))
    sums, money = read_sums(db, run.id), ("exposure", "provision")
    stages = by_stage(sums).reset_index() if len(sums) else None

    def total(name: str) -> Decimal:
        return pesos(totals[name].sum())

    return RunSummary(
        run_id=run.id,
        identity=runs.identity(run),
        as_of=run.as_of,
        created=created,
        synthetic=synthetic,
        registry_period=_period(db, run.delivery_id),
        debtors=int(totals["debtors"].sum()),
        loans=int(totals["loans"].sum()),
        exposure=total("exposure"),
        provision=total("provision"),
        discrepancy_debtors=caught_position(db, run).total.debtors,
        discrepancy_cost=total("discrepancy_cost"),
        gross_expected_loss=total("gross_expected_loss") if card else None,
        expected_loss=total("expected_loss") if card else None,
        psi=card.psi if card else None,
        expected_extra_provision=total("expected_extra_provision")
        if ("reclassification", "champion") in used
        else None,
        outlook=_outlook(db, run),
        by_category=_in_pesos(totals[["category", "debtors", "loans", *money]], *money),
        notices=records.notices_from_json(run.notices),
        allowance=None if stages is None else pesos(stages["allowance"].sum()),
        by_stage=None if stages is None else _in_pesos(stages, "exposure", "allowance"),
    )


def _in_pesos(table: pd.DataFrame, *names: str) -> pd.DataFrame:
    return table.assign(**{name: pesos_column(table[name]) for name in names})


def _period(db: Connection, delivery_id: int | None) -> str | None:
    return month_text(records.by_id(db, delivery, delivery_id).period) if delivery_id else None


def _outlook(db: Connection, run: Record) -> OutlookSummary:
    moves = read_flows(db, run.id, "next_discrepancy")
    changed = moves[moves["origin"] != moves["destination"]]
    return OutlookSummary(
        on=first_of_next_month(run.as_of),
        registry_period=_period(db, run.next_delivery_id),
        entering=int(changed.loc[changed["destination"] == "caught", "count"].sum()),
        leaving=int(changed.loc[changed["destination"] == "free", "count"].sum()),
        net_cost=pesos(moves["provision"].sum()),
    )
