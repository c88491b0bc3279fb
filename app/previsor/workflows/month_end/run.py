"""Classifies, provisions and scores the book on a date."""

from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

from previsor.domain.months import month_of
from previsor.engine import notices
from previsor.engine.allowances import store_allowances
from previsor.engine.choice import choose_inputs, require_book
from previsor.engine.in_force import amendment_notices
from previsor.engine.inputs import RunInputs
from previsor.engine.job import prepare_job
from previsor.engine.month import report_settings
from previsor.engine.parallel import in_order
from previsor.engine.partition import compute
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.scores import ScoringJob, prepare_scoring
from previsor.engine.staleness import changes_since
from previsor.engine.storing import store_detail, store_sums
from previsor.engine.workspace import Home, Workspace, read_only, writing
from previsor.errors import Notice
from previsor.language import say
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.notices import rulebook_notices
from previsor.scoring.features import registry
from previsor.store import books, closings, parquet, present, records, runs
from previsor.store.audit import Audit
from previsor.store.records import Record
from previsor.store.tables import inputs as input_tables
from previsor.store.tables import runs as run_tables
from previsor.workflows.arguments import Day, optional_day
from previsor.workflows.monitoring.light_alerts import raise_alerts
from previsor.workflows.monitoring.recording import record_monitoring
from previsor.workflows.month_end.run_summary import RunSummary, summarise


def run(
    as_of: Day | None = None, *, without_registry: bool = False, home: Home = None
) -> RunSummary:
    """Run on a date, by default that of the latest book. The same inputs again change nothing."""
    with writing(home) as ws:
        day = optional_day(as_of) or require_book(ws.db, None).as_of
        rulebook = workspace_rulebook(ws.home)
        rulebook.on(day)  # a date before the rules is refused before anything else is asked for
        inputs, card_notices = choose_inputs(ws, day, rulebook, without_registry)
        standing = _standing_run(ws, inputs, rulebook)
        stored = standing or _new_run(ws, inputs, rulebook, card_notices)
        raise_alerts(ws, stored)  # for a standing run too: the limits may have been edited
        summary = summarise(ws.db, stored, not standing, ws.settings.institution.synthetic)
        return replace(summary, notices=[*summary.notices, *_passed_over(ws, stored)])


def run_all(*, without_registry: bool = False, home: Home = None) -> list[RunSummary]:
    """Run the last book of each open month, oldest first, so that counters have their history."""
    with read_only(home) as ws:
        require_book(ws.db, None)
        closed = closings.closed_months(ws.db)
        imported, made = books.current_books(ws.db), runs.current_runs(ws.db)
        real = (each.as_of for each in (*imported, *made) if not present.is_ahead(each))
        latest = max(real, default=date.min)
        # A mistyped run is repeated only once it is overtaken: later months then start from it.
        stored = sorted(
            [each.as_of for each in imported]
            + [each.as_of for each in made if each.as_of <= latest]
        )
        first = workspace_rulebook(ws.home).starts_on
    # A date before the rules is a slip, which must not hold back the others.
    days = [day for day in stored if day >= first] or stored
    last_days = {month_of(day): day for day in days if month_of(day) not in closed}
    return [run(day, without_registry=without_registry, home=home) for day in last_days.values()]


def _passed_over(ws: Workspace, stored: Record) -> list[Notice]:
    if stored.as_of <= max(ws.today(), runs.require_run(ws.db, None).as_of):
        return []
    message = say(
        "The run as of {as_of} is in the future, so other commands take it only when given its"
        " date.",
        as_of=stored.as_of,
    )
    return [Notice.of("future_run", message)]


def _standing_run(ws: Workspace, inputs: RunInputs, rulebook: Rulebook) -> Record | None:
    """The stored run that makes a new one needless. A closed month takes no new one."""
    day = inputs.today.as_of
    last = runs.run_up_to(ws.db, day)
    if last and last.as_of == day and last.debtors_file:
        is_closed = month_of(day) in closings.closed_months(ws.db)
        is_same = last.inputs == records.digest(inputs.model_dump_json())
        if is_same and (is_closed or not Audit(ws.db).is_altered(run_tables.run, last.id)):
            return last
        same_mode = (last.delivery_id is None) == (inputs.today.delivery is None)
        if is_closed and same_mode and not changes_since(ws, last, rulebook):
            return last
    closings.require_open(ws.db, day)
    return None


def _new_run(ws: Workspace, inputs: RunInputs, rulebook: Rulebook, found: list[Notice]) -> Record:
    db, day = ws.db, inputs.today.as_of
    job = prepare_job(ws.archive, inputs, rulebook)
    scoring = prepare_scoring(ws.archive, inputs, job)
    if scoring:
        reusable = _reusable_features(ws, inputs, scoring)
        scoring = replace(scoring, features=replace(scoring.features, reusable=reusable))
    book, prior = records.by_id(db, input_tables.book, inputs.book.id), runs.prior_run(db, day)
    opening = runs.provision_of(db, prior.id) if prior else None

    stored = _register(ws, inputs, rulebook)
    work = partial(compute, job, scoring)
    parts = in_order(work, job.partitions(), say("Running {day}", day=day), ws.settings.processing)
    sums = store_detail(ws.archive, stored, inputs, parts, book, opening)
    store_sums(db, stored.id, sums, scoring)
    table = run_tables.run
    of_allowance = store_allowances(ws, records.by_id(db, table, stored.id), inputs, job)
    of_monitoring = record_monitoring(ws, records.by_id(db, table, stored.id))

    delivery = stored.delivery_id and records.by_id(db, input_tables.delivery, stored.delivery_id)
    warnings = [
        *notices.registry_notices(delivery, day, job.today.rules.discrepancy.stale_after_months),
        *amendment_notices(db, inputs.today.delivery),
        *notices.history_notices(db, day, book, prior, rulebook.starts_on),
        *rulebook_notices(rulebook, day),
        *notices.size_notices(sums.caveats, rulebook, day),
        *notices.caveat_notices(sums.caveats, book, inputs),
        *found,
        *notices.scoring_notices(scoring, sums),
        *of_allowance,
        *of_monitoring,
    ]
    runs.complete(db, stored.id, notices=records.notices_to_json(warnings))
    records.log(
        db,
        "run",
        say("Run {id} as of {day}", id=stored.id, day=day),
        run_id=stored.id,
        inputs=stored.inputs,
    )
    return records.by_id(db, table, stored.id)


def _register(ws: Workspace, inputs: RunInputs, rulebook: Rulebook) -> Record:
    today, outlook = inputs.today, inputs.outlook
    return records.add(
        ws.db,
        run_tables.run,
        as_of=today.as_of,
        book_id=inputs.book.id,
        delivery_id=today.delivery.id if today.delivery else None,
        next_delivery_id=outlook.delivery.id if outlook.delivery else None,
        prior_run_id=inputs.prior_run_id,
        rulebook=records.keep_document(ws.db, "rulebook", rulebook.to_json()),
        settings=records.keep_document(ws.db, "settings", report_settings(ws.settings)),
        inputs=records.keep_document(ws.db, "inputs", inputs.model_dump_json()),
        program_version=inputs.program_version,
        notices=[],
        in_database=ws.keeps_in_database(today.as_of),
    )


def _reusable_features(ws: Workspace, inputs: RunInputs, scoring: ScoringJob) -> Path | None:
    """The last run's features, if its registry history came from the very same deliveries."""
    last = runs.run_up_to(ws.db, inputs.today.as_of)
    if last is None or last.features_file is None or ws.archive.fault(last.features_file):
        return None

    def basis(of: RunInputs) -> object:
        return of.today.delivery, of.look_back.deliveries, of.institution, of.program_version

    path = ws.archive.root / last.features_file
    needed = set(scoring.features.wanted) & set(registry.HISTORY)
    same = basis(RunInputs.of(ws.db, last)) == basis(inputs)
    return path if same and needed <= set(parquet.column_names(path)) else None
