"""Whether stored runs can tell what became of debtors. Samples and monitoring share this."""

from collections.abc import Sequence

from sqlalchemy import Connection

from previsor.domain.months import last_day, month_of, months_between
from previsor.engine.rulebooks import stored_rulebook
from previsor.store.records import Record


def is_month_end(run: Record) -> bool:
    return bool(run.as_of == last_day(month_of(run.as_of)))


def is_unbroken(db: Connection, purpose: str, runs: Sequence[Record]) -> bool:
    """A run in every month, and for reclassification the rule applied in each."""
    span = months_between(month_of(runs[0].as_of), month_of(runs[-1].as_of))
    if span != len(runs) - 1:
        return False
    if purpose == "default":
        return True
    rulebooks = {name: stored_rulebook(db, name) for name in {run.rulebook for run in runs}}
    return all(
        run.delivery_id and rulebooks[run.rulebook].on(run.as_of).discrepancy.applies
        for run in runs
    )
