"""A month as its reports see it. Once it is closed, nothing here changes."""

from dataclasses import dataclass

from sqlalchemy import Connection

from previsor.domain.months import month_of, month_text
from previsor.engine.inputs import RunInputs
from previsor.engine.integrity import HISTORY_RUNS, month_faults, require_intact, totals_faults
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.workspace import Workspace
from previsor.language import say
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
from previsor.store import chain, closings, deliveries, records, runs
from previsor.store.audit import Audit
from previsor.store.records import Record
from previsor.store.tables import closing as closing_tables
from previsor.store.tables import inputs as input_tables
from previsor.store.tables import runs as run_tables
from previsor.store.totals import read_totals

# The sections that shape a report. No other is ever stored: one may hold a password.
_REPORT_SECTIONS = {"institution", "expected_loss", "accounts", "monitoring", "scenarios"}


@dataclass(frozen=True)
class MonthRecord:
    month: int
    run: Record
    closing: Record | None  # None for a draft
    seal: Record | None  # the closing's link in the chain
    reopening: Record | None  # only for an earlier version, since superseded
    prior_reopening: Record | None  # the one that led to this version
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
    """The latest month by default. `version` picks one of its closings, even if reopened.

    Raises AlteredError if anything that its reports print is not as it was stored.
    """
    db = ws.db
    number = month if month and version else month_of(runs.require_month(db, month).as_of)
    closing = closings.closed_months(db).get(number)
    if version:
        closing = closings.require_version(db, number, version)
    run = _checked_run(ws, number, closing)
    settings = ws.settings
    if closing:
        settings = Settings.model_validate_json(records.read_document(db, closing.settings))
    inputs, rulebook = RunInputs.of(db, run), stored_rulebook(db, run.rulebook)
    names = deliveries.lender_names(db, closing.created_at if closing else None)
    return MonthRecord(
        month=number,
        run=run,
        closing=closing,
        seal=chain.seal_of(db, closing.id) if closing else None,
        reopening=closings.reopening_of(db, closing.id) if closing else None,
        prior_reopening=closings.reopening_before(db, closing) if closing else None,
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
        history=runs.lineage(db, run, HISTORY_RUNS),
        bank_name=settings.institution.name or names.get(inputs.institution, ""),
    )


def _checked_run(ws: Workspace, month: int, closing: Record | None) -> Record:
    refusal = say(
        "What is stored for {month} fails its check, so its figures are not shown.",
        month=month_text(month),
    )
    run_id = closing.run_id if closing else runs.require_month(ws.db, month).id
    require_intact(month_faults(ws.db, Audit(ws.db), run_id, closing), refusal)
    run = records.by_id(ws.db, run_tables.run, run_id)
    # Its fingerprint dates from the upgrade, and says nothing of the time before.
    if run.debtors_file and RunInputs.of(ws.db, run).first_definitions:
        require_intact(totals_faults(ws.archive, run), refusal)
    return run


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
