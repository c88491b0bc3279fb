"""What a run takes from those before it: their results, and the exchange rates of their books.

A run records the rates of the books since its prior run, so its chain holds them all. A run whose
rules do not provision adjustments, as none of release 0.1.0 did, records neither those nor when its
debtors became non-performing. The next run makes up for both.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from sqlalchemy import Connection

from previsor.domain import frames
from previsor.domain.debtors import KeyRange
from previsor.domain.exchange import ExchangeRates, in_millionths
from previsor.engine.inputs import BookRates, RunInputs
from previsor.engine.rulebooks import rules_of_run
from previsor.regulation.case import Prior
from previsor.regulation.nonperforming import ENTRY_FACTS, entry
from previsor.rulebook.rules import Rules
from previsor.store import books, runs
from previsor.store.archive import Archive
from previsor.store.records import Record, by_id
from previsor.store.results import RunFiles, read_debtors, run_files
from previsor.store.tables.inputs import book as book_table
from previsor.store.tables.runs import run as run_table


@dataclass(frozen=True)
class _Link:
    as_of: date
    book_on: date
    debtors_path: Path
    rules: Rules


@dataclass(frozen=True)
class PriorRun:
    """A stored run, as the prior of a later date."""

    files: RunFiles
    # Unless the run says since when its debtors are non-performing: the runs that do, oldest first.
    retraced: tuple[_Link, ...] = ()

    def prior(self, keys: KeyRange) -> Prior:
        debtors = self.files.debtors(keys)
        if self.retraced:
            found = self._retrace(keys).debtors
            debtors = frames.extended(debtors, **{name: found[name] for name in frames.ENTRY})
        return Prior(self.files.as_of, debtors, self.files.loans(keys))

    def _retrace(self, keys: KeyRange) -> Prior:
        prior = Prior()
        for link in self.retraced:
            if link.rules.provision.adjustments_as_interest:
                debtors = read_debtors(link.debtors_path, keys, ["debtor_key", *frames.ENTRY])
            else:
                debtors = read_debtors(link.debtors_path, keys, ENTRY_FACTS)
                found = entry(debtors, prior, link.book_on, _tracing(link.rules))
                debtors = frames.extended(debtors, **found)
            prior = replace(prior, as_of=link.as_of, debtors=debtors)
        return prior


def _tracing(rules: Rules) -> Rules:
    provision = rules.provision.model_copy(update={"adjustments_as_interest": True})
    return rules.model_copy(update={"provision": provision})


def prior_run(archive: Archive, run: Record, retrace: bool = True) -> PriorRun:
    files, db = run_files(archive, run), archive.db
    untraced = untraced_runs(db, run) if retrace else []
    if not untraced:
        return PriorRun(files)
    start = _prior_of(db, untraced[0])
    links = (
        _Link(
            each.as_of, _book_on(db, each), archive.path(each.debtors_file), rules_of_run(db, each)
        )
        for each in [*([start] if start else []), *untraced]
    )
    return PriorRun(files, tuple(links))


def untraced_runs(db: Connection, last: Record | None) -> list[Record]:
    """From `last` back, the runs that lack `nonperforming_since`. They come oldest first."""
    found = []
    for run in _chain(db, last):
        if _is_traced(db, run):
            break
        runs.require_detail(run)
        found.append(run)
    return found[::-1]


def rates_since(db: Connection, prior: Record | None, book: Record) -> tuple[BookRates, ...]:
    """Those that a run on `book` records: all that its prior's chain lacks, and always its own."""
    after = _book_on(db, prior) if prior and _is_traced(db, prior) else date.min
    stored = [each for each in books.current_books(db) if after < each.as_of < book.as_of]
    return tuple(
        BookRates(as_of=each.as_of, rates=rates)
        for each in (*stored, book)
        if (rates := each.options.get("fx"))
    )


def exchange_rates(
    db: Connection, prior: Record | None, book: Record, recorded: tuple[BookRates, ...] | None
) -> ExchangeRates:
    """`recorded` is what a run has of `rates_since`. With None, what is stored today serves."""
    latest = rates_since(db, prior, book) if recorded is None else recorded
    if not latest or latest[-1].as_of != book.as_of:
        return ExchangeRates(book.as_of)
    by_date = {each.as_of: each.rates for each in latest}
    for run in _chain(db, prior):
        if (earlier := RunInputs.of(db, run).rates) is None:
            break
        by_date = {each.as_of: each.rates for each in earlier} | by_date
    history = {
        currency: {
            on: in_millionths(rates[currency])
            for on, rates in sorted(by_date.items())
            if currency in rates and on <= book.as_of
        }
        for currency in by_date[book.as_of]
    }
    now = {currency: rates[book.as_of] for currency, rates in history.items()}
    return ExchangeRates(book.as_of, now, history)


def rates_of_run(db: Connection, run: Record) -> ExchangeRates:
    book = by_id(db, book_table, run.book_id)
    return exchange_rates(db, _prior_of(db, run), book, RunInputs.of(db, run).rates)


def has_same_rates(db: Connection, run: Record, inputs: RunInputs) -> bool:
    """Whether the books stored today would give the rates that the run recorded."""
    book = by_id(db, book_table, run.book_id)
    return inputs.rates is None or inputs.rates == rates_since(db, _prior_of(db, run), book)


def _prior_of(db: Connection, run: Record) -> Record | None:
    return by_id(db, run_table, run.prior_run_id) if run.prior_run_id else None


def _chain(db: Connection, run: Record | None) -> Iterator[Record]:
    while run:
        yield run
        run = _prior_of(db, run)


def _is_traced(db: Connection, run: Record) -> bool:
    return RunInputs.of(db, run).rates is not None


def _book_on(db: Connection, run: Record) -> date:
    on: date = by_id(db, book_table, run.book_id).as_of
    return on
