"""Adds a debtor's IFRS 9 allowances to its explanation."""

from previsor.allowances.workings import workings
from previsor.engine.allowance_inputs import stored_model
from previsor.engine.inputs import DeployedModel
from previsor.engine.workspace import Workspace
from previsor.reporting.explanation import Explanation
from previsor.reporting.explanation.allowance import StoredAllowances, with_allowances
from previsor.store import records
from previsor.store.debtor_rows import allowances_of
from previsor.store.records import Record
from previsor.store.tables.cards import card


def explain_allowances(
    ws: Workspace, run: Record, used: DeployedModel, key: int, told: Explanation, lang: str
) -> Explanation:
    model, rows = stored_model(ws.db, used), allowances_of(ws.archive, run, key)
    version = records.by_id(ws.db, card, used.id)
    return with_allowances(
        told, StoredAllowances(model, version, rows, workings(model, rows)), lang
    )
