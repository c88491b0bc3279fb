"""Before lending: what each applicant would carry on day one, and whether to lend."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
from sqlalchemy import Connection

from previsor.domain.arrays import day as as_numpy_day
from previsor.domain.arrays import find, ranks
from previsor.domain.exchange import ExchangeRates
from previsor.domain.months import month_of, month_text, months_between
from previsor.engine.choice import first_of_next_month, require_book
from previsor.engine.in_force import dated, delivery_source
from previsor.engine.notices import registry_notices
from previsor.engine.past import exchange_rates
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Home, read_only
from previsor.errors import Notice, PrevisorError
from previsor.intake.tables.table import ReadOptions
from previsor.language import say
from previsor.regulation.case import Prior
from previsor.reporting import exports
from previsor.reporting.tables import check_format, write_table
from previsor.reporting.wording import Wording
from previsor.scoring.scale import DECISIONS
from previsor.store import books, deliveries, runs
from previsor.store.records import Record
from previsor.store.rectifications import current_rectifications
from previsor.workflows.arguments import Day, optional_day
from previsor.workflows.early_warning.applicant_scores import champions
from previsor.workflows.early_warning.applications import read_applications
from previsor.workflows.early_warning.day_one import NOT_APPLIED_FOR, DayOne, day_one, prior_of
from previsor.workflows.early_warning.verdict import Judge, Verdict
from previsor.workflows.scorecards.summary import refuse_overwriting


@dataclass(frozen=True)
class Screening:
    as_of: date
    registry_period: str
    book_as_of: date | None
    table: pd.DataFrame  # one row for each row of the file, in its order
    decisions: dict[str, int]
    synthetic: bool
    notices: list[Notice]


def screen(
    file: Path | str,
    *,
    as_of: Day | None = None,
    output: Path | str | None = None,
    lang: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    home: Home = None,
) -> Screening:
    """As of today, unless another date is given. Nothing is stored."""
    if output:
        check_format(Path(output))
        refuse_overwriting(Path(output), file)
    with read_only(home) as ws:
        words = Wording(lang or ws.settings.institution.language, "screening")
        day, rulebook = optional_day(as_of) or ws.today(), workspace_rulebook(ws.home)
        delivery, book = _delivery(ws.db, day), books.book_on(ws.db, day)
        book_file = ws.archive.path(require_book(ws.db, day).file) if book else None
        cards, card_notices = champions(ws, day, book_file)
        facts = {name: kind for each in cards for name, kind in each.facts.items()}
        options, headers = ReadOptions(decimal, sheet, encoding), ws.settings.intake.columns
        own_header = {name: text for name, text in headers.items() if name == "debtor_id"}
        applications, notices = read_applications(Path(file), facts, options, own_header)

        loans = day_one(applications, book_file, list(facts), day)
        prior = runs.prior_run(ws.db, day)
        rates = exchange_rates(ws.db, prior, book, None) if book else ExchangeRates()
        judge = Judge(ws, rulebook, loans, rates, cards, words.language)
        now = judge.verdict(day, prior_of(ws, loans.keys, day))
        later_on, later = _next_change(ws.db, day, delivery), None
        if later_on:
            later = judge.verdict(later_on, Prior(day, now.results.debtors, now.results.loans))
        stale_after = rulebook.on(day).discrepancy.stale_after_months
        synthetic = ws.settings.institution.synthetic

    rows = _rows(applications, loans, now, later, words)
    notices += [*registry_notices(delivery, day, stale_after), *_book_notices(book, day)]
    notices += [*card_notices, *now.notices, *_table_notices(rows, delivery)]
    notices += _change_notices(rows, later_on)
    rows = rows.assign(registry_period=month_text(delivery.period), next_on=as_numpy_day(later_on))
    table = exports.shaped(rows, exports.SCREENING, day, synthetic)
    if output:
        write_table(table, Path(output))
    return Screening(
        as_of=day,
        registry_period=month_text(delivery.period),
        book_as_of=book.as_of if book else None,
        table=table,
        decisions={each: int((table["decision"] == each).sum()) for each in reversed(DECISIONS)},
        synthetic=synthetic,
        notices=notices,
    )


def _delivery(db: Connection, day: date) -> Record:
    if in_force := deliveries.in_force(db, day):
        return in_force[0]
    remedy = say("Import one with `previsor import registry FILE`.")
    if stored := deliveries.current_deliveries(db):
        first = first_of_next_month(min(each.available_on for each in stored))
        remedy = say("The first one stored counts from {first}: use --as-of {first}.", first=first)
    raise PrevisorError(
        say(
            "No registry delivery is in force on {day} to screen against. {remedy}",
            day=day,
            remedy=remedy,
        )
    )


def _next_change(db: Connection, day: date, delivery: Record) -> date | None:
    """When the delivery in force is next replaced or rectified."""
    stored = (*deliveries.current_deliveries(db), *current_rectifications(db))
    starts, now = (
        {first_of_next_month(each.available_on) for each in stored},
        delivery_source(db, delivery, day),
    )
    later = sorted(start for start in starts if start > day)
    return next((on for on in later if dated(db, on).delivery != now), None)


def _rows(
    applications: pd.DataFrame, book: DayOne, now: Verdict, later: Verdict | None, words: Wording
) -> pd.DataFrame:
    bad_id = np.isin(book.keys, applications.loc[applications["bad_id"], "debtor_key"])
    now, nothing = now.finding(bad_id=bad_id), pd.Series(dtype="str")
    ahead = {"next_category": nothing, "next_decision": nothing}
    changes = np.zeros(len(book.keys), bool)
    if later:
        later = later.finding(bad_id=bad_id)
        category = later.facts["category"]
        ahead = {"next_category": category, "next_decision": later.decision_text}
        changes = (later.decision != now.decision) | (
            ranks(category) != ranks(now.facts["category"])
        )
        now = now.finding(will_worsen=later.decision < now.decision)
    applicants = now.table(words).assign(changes=changes, **ahead)

    place = find(applications["debtor_key"].to_numpy(), book.keys)
    new = book.loans["application"] != NOT_APPLIED_FOR
    provision = now.results.loans.loc[new, "provision"].astype("Int64")
    provision = provision.set_axis(book.loans.loc[new, "application"]).reindex(applications.index)
    given = applications.reindex(columns=["row", "debtor_id", "debtor_name", "amount"])
    return (
        given.astype({"debtor_name": "str"})
        .join(applicants.take(place).reset_index(drop=True))
        .assign(provision=provision.where(applications["amount"].notna()))
    )


def _book_notices(book: Record | None, day: date) -> list[Notice]:
    if book is None:
        message = say(
            "No loan book is stored up to {day}, so nobody was recognised as a customer.", day=day
        )
        return [Notice("screen_without_book", message, {"as_of": str(day)})]
    if months_between(month_of(book.as_of), month_of(day)) > 1:
        message = say(
            "Customers' loans and arrears are those of the book as of {as_of}.", as_of=book.as_of
        )
        return [Notice("screen_old_book", message, {"book_as_of": str(book.as_of)})]
    return []


def _table_notices(rows: pd.DataFrame, delivery: Record) -> list[Notice]:
    count = int((rows["registry"] == "absent").sum())
    if delivery.kind != "table" or not count:
        return []
    message = say(
        "The registry in force came as a table, which may hold only some debtors. The {count:,}"
        " row(s) shown as absent may be in the BCRA's own file.",
        count=count,
    )
    return [Notice("screen_partial_registry", message, {"count": count})]


def _change_notices(rows: pd.DataFrame, on: date | None) -> list[Notice]:
    if not (count := int(rows["changes"].sum())):
        return []
    message = say(
        "A newer registry delivery is already stored. From {on} it changes the category or the"
        " decision of {count:,} row(s): see next_category and next_decision.",
        on=on,
        count=count,
    )
    return [Notice("screen_newer_delivery", message, {"count": count, "since": str(on)})]
