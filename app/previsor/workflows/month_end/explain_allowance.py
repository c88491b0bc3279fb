"""Adds a debtor's IFRS 9 allowances to its explanation. Unlike the rest, this loads pandas."""

from previsor.allowances.measurement import Calculator
from previsor.allowances.workings import workings
from previsor.domain.debtors import KeyRange
from previsor.engine.allowance_inputs import stored_model
from previsor.engine.allowances import month_end, prior_allowances
from previsor.engine.inputs import DeployedModel
from previsor.engine.rulebooks import rules_of_run
from previsor.engine.workspace import Workspace
from previsor.reporting.explanation import Explanation
from previsor.reporting.explanation.allowance import StoredAllowances, with_allowances
from previsor.store import records
from previsor.store.allowances import allowances_path, read_allowances
from previsor.store.records import Record
from previsor.store.results import run_files
from previsor.store.tables.cards import card


def explain_allowances(
    ws: Workspace, run: Record, used: DeployedModel, key: int, told: Explanation, lang: str
) -> Explanation:
    archive, keys = ws.archive.for_lookups(), KeyRange(key, key + 1)
    model, rows = stored_model(ws.db, used), read_allowances(allowances_path(archive, run), keys)
    today = month_end(run_files(archive, run), rules_of_run(ws.db, run), keys)
    prior = prior_allowances(archive, run)
    carried = prior.read(keys) if prior else None
    sums = workings(Calculator.of(model), today, carried, rows["card_factor"].to_numpy())
    stored = StoredAllowances(model, records.by_id(ws.db, card, used.id), rows, sums)
    return with_allowances(told, stored, lang)
