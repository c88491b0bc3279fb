"""The warnings that a run prints, stores and passes on to its reports."""

from collections import Counter
from collections.abc import Iterator
from datetime import date

from sqlalchemy import Connection

from previsor.domain.months import add_months, month_of, month_text, months_between
from previsor.engine.inputs import RunInputs
from previsor.engine.scores import ScoringJob
from previsor.engine.summing import RunSums
from previsor.errors import Notice
from previsor.regulation.caveats import UNKNOWN_LENDER
from previsor.rulebook.dated import Rulebook
from previsor.scoring.apply import fallback_notices
from previsor.scoring.features import book as book_features
from previsor.scoring.features import registry
from previsor.scoring.features.series import MONTHS
from previsor.store import books
from previsor.store.records import Record

_LENDERS_NAMED = 10
_COUNTED = {
    "credit_balances": "{count:,} loan(s) have a credit balance, which counts as no exposure.",
    "category_stand_in": "{count:,} debtor(s) had a category that does not exist on this date,"
    " and took its stand-in. For an unrecoverable debtor use legal_status technical.",
    "override_overtaken": "{count:,} override(s) are better than the computed category,"
    " which holds.",
    "review_date_unknown": "{count:,} commercial debtor(s) have no last_reviewed_on, so an overdue"
    " review cannot be detected.",
    "counter_without_opening": "{count:,} debtor(s) in category 4 or worse with preferred B"
    " collateral have no history and no impaired_since, so their months count from this one.",
}


def _notice(code: str, template: str, **values: str | int) -> Notice:
    return Notice(code, template.format(**values), values)


def registry_notices(delivery: Record | None, as_of: date, stale_after: int) -> Iterator[Notice]:
    if delivery is None:
        yield Notice(
            "without_registry",
            "This run did not use the registry, so the discrepancy rule was not applied and the"
            " provision may be too low.",
        )
        return
    period, age = month_text(delivery.period), months_between(delivery.period, month_of(as_of))
    if age > stale_after:
        text = "The registry period in force, {period}, is {months} months old. Import a newer one."
        yield _notice("registry_stale", text, period=period, months=age)
    if delivery.availability == "assumed":
        text = "Registry period {period} is assumed to have become available on {available_on}."
        yield _notice(
            "availability_assumed", text, period=period, available_on=str(delivery.available_on)
        )


def history_notices(
    db: Connection, as_of: date, book: Record, prior: Record | None
) -> Iterator[Notice]:
    if book.as_of < as_of:
        text = "The book is as of {book_as_of}: balances and days past due are those of that date."
        yield _notice("book_older", text, book_as_of=str(book.as_of))
    month, last = month_of(as_of), month_of(prior.as_of) if prior else 0
    if prior and (gap := months_between(last, month) - 1):
        text = (
            "{count} months from {first} have no run. A state seen before and after them is taken"
            " to have held throughout, and the roll-forward spans them."
        )
        yield _notice("months_missing", text, count=gap, first=month_text(add_months(last, 1)))
    unused = {month_of(each.as_of) for each in books.current_books(db)}
    if count := sum(last < each < month for each in unused):
        text = (
            "{count} earlier months have a book but no run, so month counters ignore them."
            " `previsor run --all` runs them in order."
        )
        yield _notice("books_not_run", text, count=count)


def caveat_notices(found: Counter[str], book: Record, inputs: RunInputs) -> Iterator[Notice]:
    for code, template in _COUNTED.items():
        if found[code]:
            yield _notice(code, template, count=found[code])
    codes = sorted(
        name.removeprefix(UNKNOWN_LENDER) for name in found if name.startswith(UNKNOWN_LENDER)
    )
    if codes:
        text = (
            "{count} lenders are of no known type and were treated as other providers, which never"
            " count: {lenders}. Set lenders.types in the bank's rulebook."
        )
        yield _notice(
            "unknown_lenders", text, count=len(codes), lenders=", ".join(codes[:_LENDERS_NAMED])
        )
    if inputs.today.delivery and found["in_registry"] * 2 < book.debtors:
        text = "Only {count:,} of the book's {debtors:,} debtors are in the registry in force."
        yield _notice("few_in_registry", text, count=found["in_registry"], debtors=book.debtors)


def size_notices(found: Counter[str], rulebook: Rulebook, as_of: date) -> Iterator[Notice]:
    """The amounts that sort commercial debtors by size matter only if there are some."""
    if not found["commercial"]:
        return
    rules = rulebook.on(as_of)
    if not rules.bank.regulatory_capital:
        yield Notice(
            "capital_not_set",
            "bank.regulatory_capital is not in the bank's rulebook, so reviews of large commercial"
            " debtors may be listed as due later than they are.",
        )
    if not (rules.reference.amount_found or rulebook.entries["reference.amount"].on(as_of).by_bank):
        yield Notice(
            "reference_amount_unknown",
            "No source gave the reference amount for this date, so another year's was used. Set"
            " reference.amount in the bank's rulebook.",
        )


def scoring_notices(scoring: ScoringJob | None, sums: RunSums) -> Iterator[Notice]:
    if scoring is None:
        return
    for slot, card in scoring.cards.items():
        if slot.role == "champion":
            yield from fallback_notices(
                card, sums.score_counts[sums.score_counts["card_id"] == slot.id]
            )
    job = scoring.features
    spans = ((book_features.HISTORY, len(job.books)), (registry.HISTORY, len(job.earlier)))
    months = min(
        (1 + held for names, held in spans if set(names) & set(job.wanted)), default=MONTHS
    )
    if months < MONTHS:
        text = "The cards look back twelve months, and only {months} are stored."
        yield _notice("look_back_short", text, months=months)
