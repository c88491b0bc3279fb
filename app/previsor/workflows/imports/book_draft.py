"""Reads a book into a draft, and finds all that there is to say of it before it is stored."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from previsor.domain.doubts import Choice, Doubt, accepting
from previsor.domain.money import pesos
from previsor.domain.months import month_of
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Workspace
from previsor.errors import InputError, Notice
from previsor.intake.book.currency import checked_rates
from previsor.intake.book.loans import Knowledge
from previsor.intake.book.reader import BookReader
from previsor.intake.book.sheets import Request, Sheet, open_sheets
from previsor.intake.tables.problems import refusal
from previsor.language import say
from previsor.pipeline import ahead
from previsor.store import book_rows, books
from previsor.store.book_rows import DraftBook
from previsor.workflows.imports import book_history
from previsor.workflows.imports.book_request import BookOptions
from previsor.workflows.imports.steps import Import, is_stored_as

# A long weekend can span a month's end with no change in the book.
_QUIET_DAYS = 5


@dataclass(frozen=True)
class ReadBook:
    reader: BookReader
    draft: DraftBook


def knowledge(space: Workspace, as_of: date, options: BookOptions) -> Knowledge:
    rulebook = workspace_rulebook(space.home)
    # A book may be older than the rules, though it cannot be run.
    start = max(entry.values[0].since for entry in rulebook.entries.values())
    return Knowledge(as_of, rulebook.on(max(as_of, start)), checked_rates(options.fx or {}))


@contextmanager
def read_book(
    job: Import, request: Request, sheets: Sequence[Sheet], known: Knowledge
) -> Iterator[ReadBook]:
    """A book whose refinanced loans lack their category is read again, if history has them."""
    with ExitStack() as stack:

        def drafted(reader: BookReader) -> ReadBook:
            chunks = stack.enter_context(closing(ahead(reader.chunks(), 2)))
            return ReadBook(reader, stack.enter_context(book_rows.drafted(job.drafts, chunks)))

        first = BookReader(request, sheets, known)
        if len(dnis := first.dnis()):
            known.cuits = book_history.cuits_of(job.space, dnis, known.as_of)
        try:
            book = drafted(first)
        except InputError:
            lacking = [part for each in first.read for part in each.loans.tally.uncategorised]
            if lacking:
                known.refinanced_from = book_history.categories_when_refinanced(
                    job.space, pd.concat(lacking), known.as_of, known.rules
                )
            if known.refinanced_from is None or known.refinanced_from.empty:
                raise
            book = drafted(BookReader(request, open_sheets(request), known))
        yield book


def require_expected(book: ReadBook, source: str, options: BookOptions) -> None:
    loans, principal = book.draft.totals["loans"], pesos(book.draft.totals["principal"])
    remedy = say("The file may have been cut short. Export it again, or correct the figure.")
    if options.expect_loans not in (None, loans):
        message = say(
            "it has {loans:,} loans, but {expected:,} were expected.",
            loans=loans,
            expected=options.expect_loans,
        )
        raise refusal(source, message, remedy)
    if options.expected_principal not in (None, principal):
        message = say(
            "its principal adds up to ARS {principal:,}, but {expected:,} was expected.",
            principal=principal,
            expected=options.expected_principal,
        )
        raise refusal(source, message, remedy)


def doubts_of(space: Workspace, book: ReadBook, request: Request, sha256: str) -> list[Doubt]:
    of_workspace = [*_repeats_a_book(space, book, sha256), *_dni_doubts(book.reader.known.cuits)]
    accepted = request.decisions.accept
    return [*book.reader.doubts(), *(each for each in of_workspace if each.kind not in accepted)]


def notices_of(book: ReadBook, doubts: Sequence[Doubt]) -> list[Notice]:
    reader, known = book.reader, book.reader.known
    marked = [part for each in reader.read for part in each.loans.tally.with_settled_loans]
    keys = np.unique(np.concatenate([np.zeros(0, np.int64), *marked]))
    return [
        *(each.notice(reader.is_of_several) for each in doubts),
        *reader.notices(doubts),
        *book_history.settled_loans(book.draft.path, keys, known.as_of, known.rules),
        *_inferred(known.cuits),
    ]


def _repeats_a_book(space: Workspace, book: ReadBook, sha256: str) -> Iterator[Doubt]:
    as_of, draft = book.reader.known.as_of, book.draft
    for earlier in reversed(books.current_books(space.db)):
        if (
            month_of(earlier.as_of) >= month_of(as_of)
            or (as_of - earlier.as_of).days <= _QUIET_DAYS
        ):
            continue
        is_alike = all(getattr(earlier, name) == total for name, total in draft.totals.items())
        if earlier.source_sha256 == sha256 or (
            is_alike and is_stored_as(space, draft.path, earlier)
        ):
            yield Doubt(
                "same_as_earlier",
                say("This book is identical to that of {day}.", day=earlier.as_of),
                say("If it is that month's file, its balances and arrears are out of date."),
                (
                    Choice(say("If so, import this month's file"), {}),
                    accepting("same_as_earlier", say("If nothing has changed")),
                ),
            )
            return


def _dni_doubts(cuits: pd.DataFrame | None) -> Iterator[Doubt]:
    counts = Counter[str]([] if cuits is None else cuits["basis"].tolist())
    effect = say("They keep the DNI as their id, so the discrepancy rule cannot reach them.")
    keep = accepting("dni", say("To go on without their CUITs"))
    if count := counts["no_registry"]:
        what = say("{count:,} debtor(s) have only a DNI, and no registry is stored.", count=count)
        mend = Choice(say("Import the registry, and then this book again"), {})
        yield Doubt("dni", what, effect, (mend, keep))
    if count := counts["ambiguous"]:
        what = say("{count:,} DNI(s) fit more than one CUIT in the registry.", count=count)
        yield Doubt("dni", what, effect, (Choice(say("Write their CUITs in the file"), {}), keep))


def _inferred(cuits: pd.DataFrame | None) -> Iterator[Notice]:
    if cuits is not None and (count := int((cuits["basis"] == "inferred").sum())):
        message = say(
            "{count:,} CUIT(s) were inferred from a DNI: each is the only one in the registry that"
            " holds it, but is not in the bank's own rows.",
            count=count,
        )
        yield Notice.of("cuit_inferred", message)
