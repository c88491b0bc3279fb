"""Repeats a run to learn who is behind the flows that it stored only in total."""

from functools import partial

import numpy as np
import pandas as pd

from previsor.analytics.roll_forward import LoanChanges
from previsor.domain.arrays import ByDebtor, Ints
from previsor.domain.debtors import KeyRange
from previsor.domain.measures import ROLL_FORWARD
from previsor.engine.inputs import RunInputs
from previsor.engine.job import RunJob, prepare_job
from previsor.engine.parallel import in_order
from previsor.engine.partition import rolled_forward
from previsor.engine.workspace import Workspace
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.regulation.assessment import assess
from previsor.regulation.discrepancy import caught
from previsor.store import runs
from previsor.store.debtor_lists import Movements
from previsor.store.records import Record
from previsor.store.totals import read_flows

_NOBODY = LoanChanges(np.zeros(0, np.int64), np.zeros(0, np.int64))


def overrides_hide_the_rule(inputs: RunInputs) -> bool:
    """Whether the stored `next_reason` may not say whom the rule holds next month."""
    return bool(inputs.outlook.overrides) and not inputs.first_definitions


def movements_of(ws: Workspace, run: Record) -> Movements:
    runs.require_detail(run)
    inputs = RunInputs.of(ws.db, run)
    job = prepare_job(ws.archive, inputs)
    work = partial(_partition, job, overrides_hide_the_rule(inputs))
    parts = list(in_order(work, job.partitions(), say("Movements"), ws.settings.processing))
    causes = {
        cause: pd.concat([moved[cause] for moved, _caught in parts], ignore_index=True)
        for cause in ROLL_FORWARD
    }
    stored = read_flows(ws.db, run.id, "roll_forward").set_index("origin")["provision"]
    if any(rows["change"].sum() != stored.get(cause, 0) for cause, rows in causes.items()):
        raise PrevisorError(
            say(
                "The debtors' movements do not add up to the roll-forward that was stored. Check"
                " the run with `previsor verify --as-of {as_of}`.",
                as_of=run.as_of,
            )
        )
    return Movements(run.inputs, causes, np.concatenate([held for _moved, held in parts]))


def _partition(
    job: RunJob, looks_ahead: bool, keys: KeyRange
) -> tuple[dict[str, pd.DataFrame], Ints]:
    case, held = job.case(keys), _NOBODY.debtor_keys
    results = assess(case, job.today.rules)
    changes = rolled_forward(job, keys, case, results)
    if looks_ahead:
        then = assess(job.next_case(case, results), job.outlook.rules)
        held = then.by_debtor.keys[caught(then.debtors)]
    return {cause: _by_debtor(changes.get(cause, _NOBODY)) for cause in ROLL_FORWARD}, held


def _by_debtor(changes: LoanChanges) -> pd.DataFrame:
    moved = changes.amounts != 0
    debtor = ByDebtor.of(pd.DataFrame({"debtor_key": changes.debtor_keys[moved]}))
    loans = np.bincount(debtor.of_row).astype(np.int32)
    change = debtor.sum(changes.amounts[moved])
    return pd.DataFrame({"debtor_key": debtor.keys, "loans": loans, "change": change})
