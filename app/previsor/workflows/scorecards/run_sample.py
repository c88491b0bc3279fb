"""Draws a sample from stored runs: features as of each month's last run, outcomes from the next."""

from dataclasses import dataclass
from functools import partial

from previsor.analytics.outcomes import OUTCOME_COLUMNS, outcomes
from previsor.domain.arrays import ByDebtor, Ints
from previsor.domain.debtors import KeyRange
from previsor.domain.months import last_day
from previsor.engine.choice import look_back, price_index_on
from previsor.engine.features import FeatureJob, features, prepare_features
from previsor.engine.inputs import RunInputs
from previsor.engine.job import source_file
from previsor.engine.outcome_window import is_month_end, is_unbroken
from previsor.engine.parallel import in_order
from previsor.engine.rulebooks import stored_rulebook
from previsor.engine.workspace import Workspace
from previsor.engine.written_off_debtors import WrittenOffDebtors
from previsor.language import say
from previsor.regulation.assessment import Assessment
from previsor.regulation.case import Case
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import Rules
from previsor.scoring.features import book, catalogue, registry
from previsor.scoring.features.series import MONTHS
from previsor.scoring.history_options import HistoryOptions
from previsor.scoring.populations import OUTCOME_MONTHS, population
from previsor.store import parquet, records, runs
from previsor.store.positions import DeliveryFile, read_positions, with_loans
from previsor.store.records import Record
from previsor.store.results import RunFiles, run_files
from previsor.store.tables import inputs as input_tables
from previsor.workflows.scorecards.observation_dates import (
    NoMonthError,
    observation_months,
    outcome_window,
)
from previsor.workflows.scorecards.sample_rows import Drawn, draw

_BOOK_TEXT = ("portfolio", "product", "branch")


@dataclass(frozen=True)
class _Observation:
    purpose: str
    options: HistoryOptions
    institution: str
    rules: Rules
    files: RunFiles
    delivery: DeliveryFile | None
    features: FeatureJob
    later: list[RunFiles]
    written_off: Ints


def draw_from_runs(ws: Workspace, purpose: str, options: HistoryOptions) -> Drawn:
    by_month, needed = runs.month_runs(ws.db), options.look_back or MONTHS
    months, faults = observation_months(
        by_month, partial(_fault, ws, purpose, needed, by_month), options
    )
    if not months:
        raise NoMonthError(
            say(
                "No month can be observed: each needs {needed} months of history, itself included,"
                " and a run in each of the next {outcome_months}; {count} months have runs. Import"
                " more and use `previsor run --all`, or lower history.look_back in the recipe.",
                needed=needed,
                outcome_months=OUTCOME_MONTHS,
                count=len(by_month),
            )
        )
    files = {
        month: run_files(ws.archive, run) for month, run in by_month.items() if month >= months[0]
    }
    wanted = _wanted(ws, [by_month[month] for month in months], [files[month] for month in months])
    drawn, written_off = Drawn(), WrittenOffDebtors.of(ws.archive, by_month[months[0]].as_of)
    for month, fault in faults.items():
        drawn.excluded[fault] += records.by_id(
            ws.db, input_tables.book, by_month[month].book_id
        ).debtors
    for month in months:
        run, inputs = by_month[month], RunInputs.of(ws.db, by_month[month])
        history = look_back(ws.db, run.as_of, inputs.today.delivery, wanted)
        observation = _Observation(
            purpose=purpose,
            options=options,
            institution=inputs.institution,
            rules=stored_rulebook(ws.db, run.rulebook).on(run.as_of),
            files=files[month],
            delivery=source_file(ws.archive, inputs.today.delivery),
            features=prepare_features(ws.archive, wanted, inputs.today.delivery, history),
            later=[files[each] for each in outcome_window(month)],
            written_off=written_off.between(run.as_of, last_day(outcome_window(month)[-1])),
        )
        work, label = partial(_observe, observation), say("Observing {as_of}", as_of=run.as_of)
        for part in in_order(work, files[month].partitions(), label, ws.settings.processing):
            drawn.add(part)
    return drawn


def _fault(
    ws: Workspace, purpose: str, needed: int, by_month: dict[int, Record], month: int
) -> str | None:
    window = [by_month[each] for each in (month, *outcome_window(month)) if each in by_month]
    if len(window) <= OUTCOME_MONTHS or not is_unbroken(ws.db, purpose, window):
        return "window_incomplete"
    # A month is over once it has a run on its last day, or a later month has one.
    if window[-1] is by_month[max(by_month)] and not is_month_end(window[-1]):
        return "window_incomplete"
    run = by_month[month]
    delivery = RunInputs.of(ws.db, run).today.delivery
    held = look_back(ws.db, run.as_of, delivery, catalogue.NUMBERS)
    spans = [held.books, held.deliveries] if delivery else [held.books]
    return "look_back_short" if min(map(len, spans)) + 1 < needed else None


def _wanted(ws: Workspace, observed: list[Record], files: list[RunFiles]) -> list[str]:
    """The features that every date can give, with amounts in one unit throughout."""
    names = [*book.CURRENT, *book.HISTORY, "own_level", *_BOOK_TEXT]
    names += [*registry.CURRENT, *registry.HISTORY]
    has_prices = all(price_index_on(ws.db, run.as_of) for run in observed)
    names += catalogue.CONSTANT if has_prices else catalogue.RELATIVE
    if not all(run.delivery_id for run in observed):
        names = [name for name in names if name not in catalogue.FROM_REGISTRY]
    others = [set(catalogue.other_columns(parquet.column_names(each.book_path))) for each in files]
    reserved = {"observed_on", "bad", "synthetic"}
    return sorted({*names, *set.intersection(*others)} - reserved)


def _observe(at: _Observation, keys: KeyRange) -> Drawn:
    loans = at.files.book(keys)
    results = Assessment(at.files.debtors(keys), at.files.loans(keys), ByDebtor.of(loans))
    debtors = results.by_debtor.keys
    delivery = with_loans(at.delivery, at.rules.discrepancy.loans_only)
    case = Case(at.files.as_of, at.institution, loans, read_positions(delivery, debtors))
    ratings = Ratings.of(case.positions, results.debtors, at.institution, at.rules)
    later = (each.debtors(keys, OUTCOME_COLUMNS) for each in at.later)
    return draw(
        at.files.as_of,
        results.debtors,
        features(at.features, case, results, ratings, at.rules),
        {f"outside_{at.purpose}": ~population(at.purpose, results.debtors, ratings, at.rules)},
        outcomes(at.purpose, debtors, later, at.written_off),
        at.options,
    )
