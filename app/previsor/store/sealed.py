"""What the seal covers. Every table is named here, as covered or as left out with a reason.

A column added to a covered table is covered with no change here.
"""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import Column, Table

from previsor.store.tables import (
    access,
    allowances,
    cards,
    closing,
    inputs,
    journal,
    layouts,
    monitoring,
    operations,
    records,
    runs,
    scenarios,
    seals,
    withdrawals,
)


@dataclass(frozen=True)
class Subject:
    """A table whose rows come from `records.add` or `bulk.insert`, and then never change."""

    table: Table
    # The foreign keys of the rows written with one, in its transaction. Each leads to it or to
    # another of its parts.
    parts: tuple[Column[Any], ...] = ()
    # A report checks every row that its month could know of, or with this only those it names.
    when_named: bool = False
    key_length: int | None = None  # how many columns of the primary key tell one from another

    @property
    def key(self) -> list[Column[Any]]:
        return list(self.table.primary_key)[: self.key_length]


_OF_A_RUN = (
    runs.run_total.c.run_id,
    runs.run_flow.c.run_id,
    allowances.run_allowance.c.run_id,
    allowances.allowance_follow_up.c.run_id,
    cards.run_card.c.run_id,
    cards.score_count.c.run_id,
    monitoring.reading.c.run_id,
    monitoring.largest_debtor.c.run_id,
    monitoring.cohort.c.measured_run_id,
    monitoring.cohort_score.c.cohort_id,
)
_OF_A_CLOSING = (scenarios.closing_scenario.c.closing_id, journal.journal_entry.c.closing_id)
_OF_WRITE_OFFS = (journal.write_off.c.import_id, journal.write_off_repeat.c.import_id)

SUBJECTS = {
    each.table: each
    for each in (
        Subject(records.event, when_named=True),
        Subject(inputs.book, when_named=True),
        Subject(layouts.layout, when_named=True),
        Subject(withdrawals.withdrawal),
        Subject(inputs.delivery, (inputs.delivery_total.c.delivery_id,), when_named=True),
        Subject(inputs.delivery_period, when_named=True, key_length=1),  # may be noted later
        Subject(inputs.rectification, (inputs.rectification_total.c.rectification_id,)),
        Subject(inputs.lender_decision),
        Subject(inputs.lender_name),
        Subject(cards.card),
        Subject(cards.deployment),
        Subject(cards.price_index),
        Subject(closing.override),
        Subject(journal.write_off_import, _OF_WRITE_OFFS),
        Subject(journal.write_off_withdrawal),
        Subject(runs.run, _OF_A_RUN, when_named=True),
        Subject(scenarios.scenario_total, when_named=True, key_length=2),
        Subject(operations.alert),
        Subject(operations.alert_acknowledgement),
        Subject(access.request),
        Subject(access.decision),
        Subject(closing.reopening),
        Subject(closing.closing, _OF_A_CLOSING),
    )
}

# These columns are hashed with each row that refers to them. Adding one would break every seal.
REFERRED_TO = {
    records.document: ("kind", "content"),
    records.archive_file: ("sha256", "bytes", "rows"),
}

_COPY = "A copy of the archive, for queries. No report reads it, and `verify` compares every row."
CHECKED_OTHERWISE = {
    seals.link: "The chain itself.",
    inputs.loan: _COPY,
    inputs.position: _COPY,
    runs.debtor_result: _COPY,
    runs.loan_result: _COPY,
    allowances.loan_allowance: _COPY,
}

# Tables, and columns as table.column, that may change unnoticed.
LEFT_OUT = {
    "user_account": "Roles and passwords, which change. Each change is in the log.",
    "book.in_database": "Where the detail is kept, which closing and pruning change.",
    "run.in_database": "Where the detail is kept, which closing and pruning change.",
    "alert_subject": "The last reading, overwritten each night. Reports print the alerts.",
    "alert_dispatch": "Attempts to send an alert, which no report prints.",
    "job": "The scheduler's attempts, which no report prints.",
}
