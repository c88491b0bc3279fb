"""The warnings that a run prints, stores and passes on to its reports."""

from collections import Counter
from collections.abc import Iterator
from datetime import date

from sqlalchemy import Connection

from previsor.domain.doubts import is_doubt
from previsor.domain.months import add_months, month_of, month_text, months_between
from previsor.engine.inputs import RunInputs
from previsor.engine.scores import ScoringJob
from previsor.engine.summing import RunSums
from previsor.errors import Notice
from previsor.language import Message, say
from previsor.regulation.caveats import UNKNOWN_LENDER
from previsor.rulebook.dated import Rulebook
from previsor.scoring.apply import fallback_notices
from previsor.scoring.features import book as book_features
from previsor.scoring.features import registry
from previsor.scoring.features.series import MONTHS
from previsor.store import books
from previsor.store.records import Record, notices_from_json

_LENDERS_NAMED = 10


def _counted(found: Counter[str]) -> dict[str, Message]:
    return {
        "adjustment_unknown": say(
            "{count:,} non-performing loan(s) in foreign currency or UVA were already so in the"
            " first run that has them. Their exchange differences and indexation before the stored"
            " books are unknown, so the provision may be too low. Give nonperforming_adjustment in"
            " the book.",
            count=found["adjustment_unknown"],
        ),
        "credit_balances": say(
            "{count:,} loan(s) have a credit balance, which counts as no exposure.",
            count=found["credit_balances"],
        ),
        "category_stand_in": say(
            "{count:,} debtor(s) had a category that does not exist on this date, and took its"
            " stand-in. For an unrecoverable debtor use legal_status technical.",
            count=found["category_stand_in"],
        ),
        "override_overtaken": say(
            "{count:,} override(s) are better than the computed category, which holds.",
            count=found["override_overtaken"],
        ),
        "review_date_unknown": say(
            "{count:,} commercial debtor(s) have no last_reviewed_on, so an overdue review cannot"
            " be detected.",
            count=found["review_date_unknown"],
        ),
        "counter_without_opening": say(
            "{count:,} debtor(s) in category 4 or worse with preferred B collateral have no"
            " history and no impaired_since, so their months count from this one.",
            count=found["counter_without_opening"],
        ),
    }


def registry_notices(delivery: Record | None, as_of: date, stale_after: int) -> Iterator[Notice]:
    if delivery is None:
        yield Notice(
            "without_registry",
            say(
                "This run did not use the registry, so the discrepancy rule was not applied and"
                " the provision may be too low."
            ),
        )
        return
    period, age = month_text(delivery.period), months_between(delivery.period, month_of(as_of))
    if age > stale_after:
        yield Notice.of(
            "registry_stale",
            say(
                "The registry period in force, {period}, is {months} months old. Import a newer"
                " one.",
                period=period,
                months=age,
            ),
        )
    if delivery.availability == "assumed":
        yield Notice.of(
            "availability_assumed",
            say(
                "Registry period {period} is assumed to have become available on {available_on}.",
                period=period,
                available_on=delivery.available_on,
            ),
        )


def history_notices(
    db: Connection, as_of: date, book: Record, prior: Record | None, rules_start: date
) -> Iterator[Notice]:
    for notice in notices_from_json(book.notices):
        if is_doubt(notice) or notice.code == "settled_loan_decides":
            yield notice
    if book.as_of < as_of:
        yield Notice.of(
            "book_older",
            say(
                "The book is as of {book_as_of}: balances and days past due are those of that"
                " date.",
                book_as_of=book.as_of,
            ),
        )
    month, last = month_of(as_of), month_of(prior.as_of) if prior else 0
    if prior and (gap := months_between(last, month) - 1):
        first = month_text(add_months(last, 1))
        message = say(
            "{count} months from {month} have no run. A state seen before and after them is taken"
            " to have held throughout, and the roll-forward spans them.",
            count=gap,
            month=first,
        )
        yield Notice("months_missing", message, {"count": gap, "first": first})
    unused = {month_of(each.as_of) for each in books.current_books(db) if each.as_of >= rules_start}
    if count := sum(last < each < month for each in unused):
        yield Notice.of(
            "books_not_run",
            say(
                "{count} earlier months have a book but no run, so month counters ignore them."
                " `previsor run --all` runs them in order.",
                count=count,
            ),
        )


def caveat_notices(found: Counter[str], book: Record, inputs: RunInputs) -> Iterator[Notice]:
    for code, message in _counted(found).items():
        if found[code]:
            yield Notice.of(code, message)
    codes = sorted(
        name.removeprefix(UNKNOWN_LENDER) for name in found if name.startswith(UNKNOWN_LENDER)
    )
    if codes:
        yield Notice.of(
            "unknown_lenders",
            say(
                "{count} lenders are of no known type and were treated as other providers, which"
                " never count: {lenders}. Set lenders.types in the bank's rulebook.",
                count=len(codes),
                lenders=", ".join(codes[:_LENDERS_NAMED]),
            ),
        )
    if inputs.today.delivery and found["in_registry"] * 2 < book.debtors:
        yield Notice.of(
            "few_in_registry",
            say(
                "Only {count:,} of the book's {debtors:,} debtors are in the registry in force.",
                count=found["in_registry"],
                debtors=book.debtors,
            ),
        )


def size_notices(found: Counter[str], rulebook: Rulebook, as_of: date) -> Iterator[Notice]:
    """The amounts that sort commercial debtors by size matter only if there are some."""
    if not found["commercial"]:
        return
    rules = rulebook.on(as_of)
    if not rules.bank.regulatory_capital:
        yield Notice(
            "capital_not_set",
            say(
                "bank.regulatory_capital is not in the bank's rulebook, so reviews of large"
                " commercial debtors may be listed as due later than they are."
            ),
        )
    if not (rules.reference.amount_found or rulebook.entries["reference.amount"].on(as_of).by_bank):
        yield Notice(
            "reference_amount_unknown",
            say(
                "No source gave the reference amount for this date, so another year's was used."
                " Set reference.amount in the bank's rulebook."
            ),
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
        yield Notice.of(
            "look_back_short",
            say("The cards look back twelve months, and only {months} are stored.", months=months),
        )
