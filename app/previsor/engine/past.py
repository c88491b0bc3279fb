"""What a run takes from those before it: the exchange rates of their books.

A run records the rates of the books since its prior run, so its chain holds them all. A run whose
rules do not provision adjustments, as none of release 0.1.0 did, records neither those nor when its
debtors became non-performing. The next run makes up for both, the second in `prior_run`.
"""

from collections.abc import Iterator
from datetime import date

from sqlalchemy import Connection

from previsor.domain.exchange import ExchangeRates, in_millionths
from previsor.engine.inputs import BookRates, RunInputs
from previsor.store import books, runs
from previsor.store.records import Record, by_id
from previsor.store.tables.inputs import book as book_table
from previsor.store.tables.runs import run as run_table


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
    after = book_date(db, prior) if prior and _is_traced(db, prior) else date.min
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
    return exchange_rates(db, prior_of(db, run), book, RunInputs.of(db, run).rates)


def has_same_rates(db: Connection, run: Record, inputs: RunInputs) -> bool:
    """Whether the books stored today would give the rates that the run recorded."""
    book = by_id(db, book_table, run.book_id)
    return inputs.rates is None or inputs.rates == rates_since(db, prior_of(db, run), book)


def prior_of(db: Connection, run: Record) -> Record | None:
    return by_id(db, run_table, run.prior_run_id) if run.prior_run_id else None


def _chain(db: Connection, run: Record | None) -> Iterator[Record]:
    while run:
        yield run
        run = prior_of(db, run)


def _is_traced(db: Connection, run: Record) -> bool:
    return RunInputs.of(db, run).rates is not None


def book_date(db: Connection, run: Record) -> date:
    on: date = by_id(db, book_table, run.book_id).as_of
    return on
