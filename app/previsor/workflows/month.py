"""A month as its reports see it. Once it is closed, nothing here changes."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from sqlalchemy import Connection, func, select

from previsor.domain.codes import level_of
from previsor.domain.months import add_months, month_of, month_text
from previsor.errors import PrevisorError
from previsor.regulation.deterioration import Deterioration, deteriorated_share
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.rules import Rules
from previsor.settings import Settings
from previsor.store import closings, deliveries, records, runs
from previsor.store.records import Record
from previsor.store.tables import closing as closing_tables
from previsor.store.tables import inputs as input_tables
from previsor.store.tables import runs as run_tables
from previsor.store.totals import read_totals
from previsor.workflows.arguments import Month, optional_month
from previsor.workflows.engine.inputs import RunInputs
from previsor.workflows.rulebooks import stored_rulebook
from previsor.workflows.workspace import Workspace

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


def month_record(ws: Workspace, month: Month | None, version: int | None = None) -> MonthRecord:
    """The latest month by default. `version` picks one of its closings, even if reopened."""
    db = ws.db
    run = runs.require_month(db, optional_month(month))
    number = month_of(run.as_of)
    closing = _version(db, number, version) if version else closings.closed_months(db).get(number)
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


def _version(db: Connection, month: int, version: int) -> Record:
    found = db.execute(
        select(closing_tables.closing).filter_by(month=month, version=version)
    ).first()
    if found is None:
        raise PrevisorError(
            f"{month_text(month)} has no closed version {version}. See `previsor log`."
        )
    return found


def _delivery(db: Connection, delivery_id: int | None) -> Record | None:
    return records.by_id(db, input_tables.delivery, delivery_id) if delivery_id else None


def consumer_deterioration(db: Connection, record: MonthRecord) -> list[Deterioration]:
    """Against the end of the last calendar quarter and a year ago, where those were run."""
    by_month = {month_of(run.as_of): run for run in record.history}
    rules, limits = record.rules, record.rules.deterioration.limits
    spans = {
        "quarter": (add_months(record.month, -((record.month % 100 - 1) % 3 + 1)), limits.quarter),
        "year": (add_months(record.month, -12), limits.year),
    }
    share, tests = _our_share(db, record.run, rules), []
    for span, (since, limit) in spans.items():
        earlier = by_month.get(since)
        before = _our_share(db, earlier, rules) if earlier else None
        if earlier and share is not None and before is not None:
            system = _system_share(db, record.run, rules), _system_share(db, earlier, rules)
            tests.append(Deterioration(span, since, limit, share, before, *system))
    return tests


def _our_share(db: Connection, run: Record, rules: Rules) -> Fraction | None:
    totals = read_totals(db, run.id, "portfolio")
    totals = totals[totals["value"] != "commercial"]
    debt: Counter[int] = Counter()
    for category, exposure in zip(totals["category"], totals["exposure"], strict=True):
        debt[level_of(category)] += int(exposure)
    return deteriorated_share(debt, rules)


def _system_share(db: Connection, run: Record, rules: Rules) -> Fraction | None:
    """The registry does not mark consumer debt, so that of persons stands for it.

    A table is not used: it may hold the bank's own customers only.
    """
    delivery, total = _delivery(db, run.delivery_id), input_tables.delivery_total
    if delivery is None or delivery.kind == "table":
        return None
    query = select(total.c.level, func.sum(total.c.amount)).group_by(total.c.level)
    rows = db.execute(query.filter_by(delivery_id=delivery.id, company=False))
    return deteriorated_share({level: int(amount) for level, amount in rows}, rules)
