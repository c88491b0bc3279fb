"""Stores and finds indicators, matured cohorts and the largest debtors."""

from collections.abc import Sequence
from dataclasses import asdict, fields

import pandas as pd
from sqlalchemy import Connection, select

from previsor.analytics.cohorts import Forecast
from previsor.analytics.indicators import Indicator
from previsor.store import bulk, parquet
from previsor.store.records import Record
from previsor.store.tables.monitoring import cohort, cohort_score, largest_debtor, reading
from previsor.store.totals import stored_rows


def add_indicators(db: Connection, run_id: int, indicators: Sequence[Indicator]) -> None:
    db.execute(reading.insert().values(run_id=run_id), [asdict(each) for each in indicators])


def indicators_of(db: Connection, run_id: int) -> list[Indicator]:
    """In key order, whatever the database's collation."""
    columns = [reading.c[each.name] for each in fields(Indicator)]
    rows = db.execute(select(*columns).where(reading.c.run_id == run_id))
    found = [Indicator(*row) for row in rows]
    return sorted(found, key=lambda each: (each.purpose, each.role, each.name, each.subject))


def add_cohort(
    db: Connection,
    purpose: str,
    window: Sequence[Record],
    measured_by: Record,
    scores: pd.DataFrame,
    forecast: Forecast,
) -> None:
    """`window` runs from the month scored to the twelfth after it."""
    row = cohort.insert().values(
        purpose=purpose,
        scored_run_id=window[0].id,
        last_run_id=window[-1].id,
        measured_run_id=measured_by.id,
        **asdict(forecast),
    )
    cohort_id = db.execute(row.returning(cohort.c.id)).scalar_one()
    bulk.insert(db, cohort_score, parquet.to_arrow(scores), cohort_id=cohort_id)


def cohorts_known_to(db: Connection, history: Sequence[Record]) -> list[Record]:
    """Those that ended in one of these runs, oldest first. Later runs add none to this list."""
    query = select(cohort).where(
        cohort.c.last_run_id.in_([each.id for each in history]),
        cohort.c.measured_run_id <= history[-1].id,
    )
    return list(db.execute(query.order_by(cohort.c.last_run_id, cohort.c.purpose)))


def cohort_scores(db: Connection, cohort_id: int, role: str) -> pd.DataFrame:
    """Columns score, goods, bads and leavers."""
    return stored_rows(db, cohort_score, cohort_id=cohort_id, role=role)


def forecast_of(row: Record) -> Forecast:
    return Forecast(row.forecast, row.leavers_forecast, row.at_stake, row.cost)


def add_largest(db: Connection, run_id: int, debtors: pd.DataFrame) -> None:
    bulk.insert(db, largest_debtor, parquet.to_arrow(debtors), run_id=run_id)


def largest_of(db: Connection, run_id: int) -> pd.DataFrame:
    return stored_rows(db, largest_debtor, run_id=run_id)
