"""A month as its reports see it. Once it is closed, nothing here changes."""

from dataclasses import dataclass

from sqlalchemy import Connection

from previsor.domain.months import month_of
from previsor.engine.inputs import RunInputs
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.workspace import Workspace
from previsor.regulation.deterioration import (
    Deterioration,
    Shares,
    consumer_share,
    deteriorated_share,
    deteriorations,
)
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.rules import Rules
from previsor.settings import Settings
from previsor.store import closings, deliveries, records, runs
from previsor.store.records import Record
from previsor.store.tables import closing as closing_tables
from previsor.store.tables import inputs as input_tables
from previsor.store.tables import runs as run_tables
from previsor.store.totals import read_totals

_HISTORY_RUNS = 25
# The sections that shape a report. No other is ever stored: one may hold a password.
_REPORT_SECTIONS = {"institution", "expected_loss", "accounts", "monitoring", "scenarios"}


@dataclass(frozen=True)
class MonthRecord:
    month: int
    run: Record
    closing: Record | None  # None for a draft
    reopening: Record | None  # only for an earlier version, since superseded
    settings: Settings  # as at the close; today's for a draft
    inputs: RunInputs  # its `recovery` is what the expected loss used
    rulebook: Rulebook
    rules: Rules
    book: Record
    delivery: Record | None
    next_delivery: Record | None
    overrides: list[Record]
    history: list[Record]  # the runs that this one was built on, oldest first, ending with it
    bank_name: str  # empty if neither the settings nor the registry give one


def report_settings(settings: Settings) -> str:
    return settings.model_dump_json(include=_REPORT_SECTIONS)


def month_record(ws: Workspace, month: int | None, version: int | None = None) -> MonthRecord:
    """The latest month by default. `version` picks one of its closings, even if reopened."""
    db = ws.db
    run = runs.require_month(db, month)
    number = month_of(run.as_of)
    closing = closings.closed_months(db).get(number)
    if version:
        closing = closings.require_version(db, number, version)
    settings = ws.settings
    if closing:
        run = records.by_id(db, run_tables.run, closing.run_id)
        settings = Settings.model_validate_json(records.read_document(db, closing.settings))
    inputs, rulebook = RunInputs.of(db, run), stored_rulebook(db, run.rulebook)
    names = deliveries.lender_names(db, closing.created_at if closing else None)
    return MonthRecord(
        month=number,
        run=run,
        closing=closing,
        reopening=closings.reopening_of(db, closing.id) if closing else None,
        settings=settings,
        inputs=inputs,
        rulebook=rulebook,
        rules=rulebook.on(run.as_of),
        book=records.by_id(db, input_tables.book, run.book_id),
        delivery=_delivery(db, run.delivery_id),
        next_delivery=_delivery(db, run.next_delivery_id),
        overrides=[
            records.by_id(db, closing_tables.override, o.id) for o in inputs.today.overrides
        ],
        history=runs.lineage(db, run, _HISTORY_RUNS),
        bank_name=settings.institution.name or names.get(inputs.institution, ""),
    )


def _delivery(db: Connection, delivery_id: int | None) -> Record | None:
    return records.by_id(db, input_tables.delivery, delivery_id) if delivery_id else None


def consumer_deterioration(db: Connection, record: MonthRecord) -> list[Deterioration]:
    """Gather the shares that CLA 7.4 compares, for the months that were run."""
    by_month, rules = {month_of(run.as_of): run for run in record.history}, record.rules

    def shares(month: int) -> Shares:
        if (run := by_month.get(month)) is None:
            return None, None
        ours = consumer_share(read_totals(db, run.id, "portfolio"), rules)
        delivery = _delivery(db, run.delivery_id)
        # A table may hold the bank's own customers only, so it does not stand for the system.
        if delivery is None or delivery.kind == "table":
            return ours, None
        # The registry does not mark consumer debt, so that of persons stands for it.
        return ours, deteriorated_share(deliveries.debt_of_persons(db, delivery.id), rules)

    return list(deteriorations(record.month, shares, rules))
