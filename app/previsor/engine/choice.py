"""Chooses what a run on a date reads, from what is stored now."""

from collections.abc import Collection
from datetime import date

from sqlalchemy import Connection

from previsor.domain.months import add_months, first_day, month_of, months_between
from previsor.engine.allowance_inputs import deployed_model, measured_recoveries
from previsor.engine.card_inputs import usable_cards
from previsor.engine.in_force import dated, delivery_source
from previsor.engine.inputs import LookBack, RunInputs, StoredInput
from previsor.engine.past import rates_since, untraced_runs
from previsor.engine.workspace import Workspace
from previsor.engine.write_offs import chosen_write_offs
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.rulebook.dated import Rulebook
from previsor.scoring.features import book as book_features
from previsor.scoring.features import catalogue, registry
from previsor.scoring.features.series import MONTHS
from previsor.store import books, cards, deliveries, records, runs
from previsor.store.records import Record
from previsor.store.tables.inputs import book as book_table
from previsor.version import __version__

# A month's price index is published in the middle of the next.
_PRICE_LAG_MONTHS = 2


class NoRegistryError(PrevisorError):
    """No delivery is in force, and the run was not told to do without."""


def choose_inputs(
    ws: Workspace, as_of: date, rulebook: Rulebook, without_registry: bool
) -> tuple[RunInputs, list[Notice]]:
    book = require_book(ws.db, as_of)
    in_force = [] if without_registry else deliveries.in_force(ws.db, as_of)
    if not in_force and not without_registry:
        raise _no_registry(ws.db, as_of)
    prior = runs.prior_run(ws.db, as_of)
    is_news = len(in_force) > 1 and not (prior and prior.delivery_id == in_force[0].id)
    price = price_index_on(ws.db, as_of)
    deployed, wanted, notices = usable_cards(ws, as_of, book, bool(in_force), price is not None)
    today = dated(ws.db, as_of, without_registry)
    adjusts = rulebook.on(as_of).provision.adjustments_as_interest
    untraced = untraced_runs(ws.db, prior) if adjusts else []
    model = deployed_model(ws.db, as_of)
    measured = measured_recoveries(ws.db, model, ws.settings.expected_loss)
    inputs = RunInputs(
        program_version=__version__,
        institution=ws.settings.institution.code,
        rulebook=records.digest(rulebook.to_json()),
        book=book_source(book),
        today=today,
        outlook=dated(ws.db, first_of_next_month(as_of), without_registry),
        earlier_delivery=delivery_source(ws.db, in_force[1], as_of) if is_news else None,
        prior_run_id=prior.id if prior else None,
        prior_inputs=prior.inputs if prior else None,
        prior_results=_prior_results(ws.db, prior) if prior else (),
        cards=deployed,
        look_back=look_back(ws.db, as_of, today.delivery, wanted),
        recovery=ws.settings.expected_loss.model_copy(update=measured),
        write_offs=chosen_write_offs(ws.db, prior, as_of),
        rates=rates_since(ws.db, prior, book) if adjusts else None,
        retraced=tuple(each.debtors_file for each in untraced),
        allowance=model,
        measured_recoveries=tuple(measured),
    )
    return inputs, notices


def first_of_next_month(day: date) -> date:
    return first_day(add_months(month_of(day), 1))


def require_book(db: Connection, as_of: date | None) -> Record:
    book = books.book_on(db, as_of)
    if book is None or book.file is None:
        raise PrevisorError(
            say(
                "There is no loan book as of {as_of}. Import one with `previsor import book FILE"
                " --as-of {as_of}`.",
                as_of=as_of,
            )
            if as_of
            else say(
                "There is no loan book. Import one with `previsor import book FILE --as-of DATE`."
            )
        )
    return book


def book_source(book: Record) -> StoredInput:
    return StoredInput(
        id=book.id, month=month_of(book.as_of), sha256=book.source_sha256, file=book.file
    )


def _prior_results(db: Connection, prior: Record) -> tuple[str | None, ...]:
    if not RunInputs.of(db, prior).first_definitions:
        return ()
    return records.by_id(db, book_table, prior.book_id).file, prior.debtors_file, prior.loans_file


def look_back(
    db: Connection, day: date, delivery: StoredInput | None, wanted: Collection[str]
) -> LookBack:
    """Only what the `wanted` features need, and only what was known on `day`."""
    month = month_of(day)
    last_books = {month_of(each.as_of): each for each in books.current_books(db)}
    earlier = [last_books.get(add_months(month, -age)) for age in range(1, MONTHS)]
    in_force = deliveries.in_force(db, day)
    periods = [
        row
        for row in in_force
        if delivery and 0 < months_between(row.period, delivery.month) < MONTHS
    ]

    def needs(names: Collection[str]) -> bool:
        return any(name in wanted for name in names)

    return LookBack(
        books=tuple(map(book_source, filter(None, earlier)))
        if needs(book_features.HISTORY)
        else (),
        deliveries=tuple(delivery_source(db, row, day) for row in periods)
        if needs(registry.HISTORY)
        else (),
        price_index=price_index_on(db, day) if needs(catalogue.CONSTANT) else None,
    )


def price_index_on(db: Connection, day: date) -> float | None:
    """That of the latest month which had surely been published."""
    latest = add_months(month_of(day), -_PRICE_LAG_MONTHS)
    known = [value for month, value in cards.prices(db).items() if month <= latest]
    return known[-1] if known else None


def _no_registry(db: Connection, as_of: date) -> NoRegistryError:
    stored = deliveries.current_deliveries(db)
    cause = say("none has been imported")
    if stored:
        first = min(each.available_on for each in stored)
        cause = say(
            "the first became available on {first}, so it counts from {start}",
            first=first,
            start=first_of_next_month(first),
        )
    return NoRegistryError(
        say(
            "No registry delivery is in force on {as_of}: {cause}. Import one with `previsor"
            " import registry FILE --available-on DATE`, or leave out the discrepancy rule with"
            " --without-registry, which every report will then state.",
            as_of=as_of,
            cause=cause,
        )
    )
