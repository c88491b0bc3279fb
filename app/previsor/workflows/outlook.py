"""The first of next month, worked out afresh: a delivery may have arrived since the run."""

from collections.abc import Iterator
from functools import partial

import pandas as pd

from previsor.domain.debtors import KeyRange
from previsor.errors import Notice
from previsor.regulation.assessment import assess
from previsor.regulation.situation import Prior, Situation
from previsor.store.positions import read_positions
from previsor.store.records import Record
from previsor.store.results import RunFiles, run_files
from previsor.workflows.engine.choice import dated, first_of_next_month
from previsor.workflows.engine.job import InForce, in_force
from previsor.workflows.engine.parallel import in_order
from previsor.workflows.engine.partition import with_outlook
from previsor.workflows.rulebooks import workspace_rulebook
from previsor.workflows.workspace import Workspace


def outlook_tables(ws: Workspace, run: Record) -> tuple[Iterator[pd.DataFrame], list[Notice]]:
    known = dated(ws.db, first_of_next_month(run.as_of))
    then = in_force(ws.archive, known, workspace_rulebook(ws.home))
    files = run_files(ws.archive, run)
    notices = []
    if (known.delivery.id if known.delivery else None) == run.delivery_id:
        message = (
            f"No newer registry delivery is stored for {then.as_of}. The outlook will change if"
            " one becomes available this month."
        )
        notices.append(Notice("outlook_same_delivery", message, {"on": str(then.as_of)}))
    work = partial(_partition, files, then, ws.settings.institution.code)
    return in_order(work, files.partitions(), "Next month", ws.settings.processing), notices


def _partition(files: RunFiles, then: InForce, institution: str, keys: KeyRange) -> pd.DataFrame:
    debtors = files.named(keys)
    situation = Situation(
        as_of=then.as_of,
        institution=institution,
        loans=files.book(keys),
        positions=read_positions(then.delivery, debtors["debtor_key"].to_numpy()),
        overrides=then.overrides,
        prior=Prior(files.as_of, debtors, files.loans(keys)),
    )
    table = with_outlook(debtors, assess(situation, then.rules).debtors)
    return table.assign(
        provision_change=table["next_provision"] - table["provision"], next_on=then.as_of
    )
