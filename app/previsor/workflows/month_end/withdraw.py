"""Takes back a book that should never have been imported, and its runs. Nothing is deleted."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date

from sqlalchemy import Connection

from previsor.domain.months import month_text
from previsor.engine.inputs import RunInputs
from previsor.engine.workspace import Home, writing
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.store import books, closings, journal, records, runs
from previsor.store.closings import ClosedMonthError
from previsor.store.records import Record
from previsor.store.tables.runs import run
from previsor.store.tables.withdrawals import withdrawal
from previsor.workflows.arguments import Day, as_day, required_text
from previsor.workflows.monitoring.light_alerts import take_back_alerts


@dataclass(frozen=True)
class BookWithdrawal:
    as_of: date
    book_ids: list[int]  # every version of that date
    run_ids: list[int]
    notices: list[Notice]


def withdraw_book(as_of: Day, *, reason: str, home: Home = None) -> BookWithdrawal:
    """From now on the date has no book. Its runs can still be explained and verified by number."""
    day, reason = as_day(as_of), required_text(reason, "--reason")
    with writing(home) as ws:
        book_ids = [each.id for each in books.versions_of(ws.db, day)]
        if not book_ids:
            raise PrevisorError(
                say(
                    "There is no book as of {as_of} to withdraw. See `previsor log --action"
                    " import_book`.",
                    as_of=day,
                )
            )
        closings.require_open(ws.db, day)
        every = records.all_rows(ws.db, run)
        resting = _resting_on(ws.db, every, book_ids, day)
        _require_none_closed(ws.db, resting, day)
        for book_id in book_ids:
            records.add(ws.db, withdrawal, book_id=book_id, reason=reason)
        run_ids = [each.id for each in every if each.book_id in book_ids]
        summary = say("Withdrew the book of {as_of}: {reason}", as_of=day, reason=reason)
        records.log(ws.db, "withdraw_book", summary, book_ids=book_ids, run_ids=run_ids)
        if run_ids:
            take_back_alerts(ws)
        notices = [*_to_run_again(ws.db, resting), *_to_reverse(ws.db, run_ids)]
        return BookWithdrawal(day, book_ids, run_ids, notices)


def _resting_on(
    db: Connection, every: list[Record], book_ids: Collection[int], day: date
) -> set[int]:
    """The runs that read one of the books or its exchange rates, or start from a run that did."""
    resting: set[int] = set()
    for each in (each for each in every if each.as_of >= day):
        inputs = RunInputs.of(db, each)
        if (
            each.book_id in book_ids
            or each.prior_run_id in resting
            or any(read.id in book_ids for read in inputs.look_back.books)
            or any(rates.as_of == day for rates in inputs.rates or ())
        ):
            resting.add(each.id)
    return resting


def _require_none_closed(db: Connection, resting: Collection[int], day: date) -> None:
    closed = closings.closed_months(db)
    if months := [month_text(month) for month, each in closed.items() if each.run_id in resting]:
        raise ClosedMonthError(
            say(
                "Closed months rest on the book as of {as_of} ({months}), so it was not withdrawn."
                ' Reopen each one first, with `previsor reopen --month {month} --reason "..."`.',
                as_of=day,
                months=", ".join(months),
                month=months[-1],
            )
        )


def _to_reverse(db: Connection, run_ids: Collection[int]) -> list[Notice]:
    last = {each.month: each.run_id for each in journal.every_closing(db)}
    months = [month_text(month) for month, run_id in sorted(last.items()) if run_id in run_ids]
    message = say(
        "The next closing reverses the journal entries of {months}.", months=", ".join(months)
    )
    return [Notice.of("entries_on_withdrawn_book", message)] if months else []


def _to_run_again(db: Connection, resting: Collection[int]) -> list[Notice]:
    days = [each.as_of for each in runs.month_runs(db).values() if each.id in resting]
    if not days:
        return []
    message = say(
        "The runs from {as_of} on rest on that book. Repeat them with `previsor run --all`.",
        as_of=days[0],
    )
    return [Notice.of("runs_on_withdrawn_book", message)]
