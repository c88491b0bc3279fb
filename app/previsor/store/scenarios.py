"""Stores and finds the results of standing scenarios."""

import pandas as pd
from sqlalchemy import Connection, select

from previsor.errors import Notice
from previsor.store import chain, parquet, records
from previsor.store.tables.scenarios import closing_scenario, scenario_total
from previsor.store.totals import stored_rows


def read_scenario(db: Connection, run_id: int, scenario: str) -> pd.DataFrame:
    """Totals by category, from the hash of the scenario's content; empty if none are stored."""
    return stored_rows(db, scenario_total, run_id=run_id, scenario=scenario)


def keep_scenario(db: Connection, run_id: int, content: str, totals: pd.DataFrame) -> None:
    scenario = records.keep_document(db, "scenario", content)
    if read_scenario(db, run_id, scenario).empty:
        rows = parquet.to_arrow(totals).to_pylist()
        db.execute(scenario_total.insert().values(run_id=run_id, scenario=scenario), rows)
        chain.note_added(db, scenario_total, {"run_id": run_id, "scenario": scenario})


def freeze(db: Connection, closing_id: int, name: str, outcome: str | Notice) -> None:
    values: dict[str, object] = {"scenario": outcome}
    if isinstance(outcome, Notice):
        values = {"fault": records.notice_to_json(outcome)}
    db.execute(closing_scenario.insert().values(closing_id=closing_id, name=name, **values))


def frozen(db: Connection, closing_id: int) -> dict[str, str | Notice]:
    """By name, the hash of each scenario's content, or why it has no result."""
    rows = db.execute(select(closing_scenario).filter_by(closing_id=closing_id))
    return {row.name: row.scenario or records.notice_from_json(row.fault) for row in rows}
