"""Checks a loan book and stores it, whole or not at all."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import asdict, dataclass, replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal

from previsor.domain.money import pesos
from previsor.domain.months import month_of
from previsor.engine.workspace import Home, Workspace
from previsor.errors import Notice, PrevisorError
from previsor.files import sha256_of
from previsor.intake.book.currency import Rates, checked_rates
from previsor.intake.book.loans import BookReader
from previsor.intake.tables.table import ReadOptions
from previsor.language import joined, say
from previsor.pipeline import ahead
from previsor.store import book_rows, books, closings, deliveries, records
from previsor.store.book_rows import DraftBook
from previsor.store.positions import delivery_file
from previsor.workflows.arguments import Day, as_day
from previsor.workflows.imports import plausibility
from previsor.workflows.imports.steps import importing, is_stored_as, read_options


class SuspiciousBookError(PrevisorError):
    """A valid book was not stored, because someone should look at it first."""

    def __init__(self, source: str, notices: Sequence[Notice]) -> None:
        super().__init__(source, notices)
        self.source = source
        self.notices = tuple(notices)

    def __str__(self) -> str:
        reasons = joined(" ", (notice.message for notice in self.notices))
        return say(
            "{source} was held and not stored. {reasons} If the book is right, confirm it with"
            " `previsor import book`.",
            source=self.source,
            reasons=reasons,
        )


@dataclass(frozen=True)
class BookImport:
    status: Literal["stored", "unchanged", "checked"]
    book_id: int | None
    as_of: date
    source: str
    read_as: str
    loans: int
    debtors: int
    principal: Decimal
    accrued_interest: Decimal
    exposure: Decimal
    rates: dict[str, Decimal]
    columns: dict[str, str]  # the file's header for each of Previsor's columns
    other_columns: dict[str, str]  # the same, for the columns that were only kept
    synthetic: bool
    notices: tuple[Notice, ...]


def import_book(
    file: Path | str,
    *,
    as_of: Day,
    fx: Rates | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    check: bool = False,
    hold_suspicious: bool = False,
    home: Home = None,
) -> BookImport:
    """Store the loans as the book of `as_of`, superseding any other of that date.

    `fx` gives the pesos for one unit of each other currency. `check` stores nothing. With
    `hold_suspicious`, a book that has jumped or is off in scale raises SuspiciousBookError.
    """
    path, as_of, rates = Path(file), as_day(as_of), checked_rates(fx or {})
    with importing(path, home, check) as job:
        space, drafts = job.space, job.drafts
        options = read_options(space.settings.intake, decimal, sheet, encoding)
        reader = BookReader(path, as_of, options, rates, space.settings.intake.columns)
        with (
            closing(ahead(reader.chunks(), 2)) as chunks,
            book_rows.drafted(drafts, chunks) as draft,
        ):
            sha256 = sha256_of(path)
            job.require_steady()
            last = books.book_on(space.db, as_of)
            if last and last.as_of == as_of and is_stored_as(space, draft.path, last):
                known = records.notices_from_json(last.notices)
                notices = [notice for notice in known if notice.code != "book_superseded"]
                summary = _summary(space, reader, draft, as_of, notices)
                return replace(summary, status="unchanged", book_id=last.id)
            closings.require_open(space.db, as_of)
            notices = [*reader.notices, *_warnings(space, draft, as_of, last)]
            holding = [notice for notice in notices if notice.code in plausibility.HOLDING]
            if hold_suspicious and holding:
                raise SuspiciousBookError(path.name, holding)
            summary = _summary(space, reader, draft, as_of, notices)
            return summary if check else _store(space, draft, summary, sha256, options)


def _store(
    space: Workspace, draft: DraftBook, book: BookImport, sha256: str, options: ReadOptions
) -> BookImport:
    rates = {code: str(rate) for code, rate in book.rates.items()}
    stored = book_rows.add_book(
        space.archive,
        draft,
        as_of=book.as_of,
        source_name=book.source,
        source_sha256=sha256,
        options={**asdict(options), "fx": rates, "columns": book.columns},
        notices=book.notices,
        in_database=space.keeps_in_database(book.as_of),
    )
    summary = say(
        "Imported the book of {as_of}: {loans:,} loans", as_of=book.as_of, loans=book.loans
    )
    records.log(space.db, "import_book", summary, book_id=stored.id, source=book.source)
    return replace(book, status="stored", book_id=stored.id)


def _warnings(
    space: Workspace, draft: DraftBook, as_of: date, last: records.Record | None
) -> list[Notice]:
    notices = []
    if as_of > space.today():
        message = say("The as-of date, {as_of}, is in the future.", as_of=as_of)
        notices.append(Notice("future_book", message, {"as_of": str(as_of)}))
    if last and last.as_of == as_of:
        message = say(
            "This book supersedes the one of the same date, from {source_name}.",
            source_name=last.source_name,
        )
        notices.append(Notice("book_superseded", message, {"source": last.source_name}))
    if last:
        notices += plausibility.jumps(draft.totals, last, space.settings.intake.max_jump)
    stored = deliveries.current_deliveries(space.db)
    earlier = [each for each in stored if each.period <= month_of(as_of)]
    for nearest in earlier[-1:] or stored[:1]:
        code = space.settings.institution.code
        if not deliveries.has_lender(space.db, nearest.id, code):
            notices.append(plausibility.own_code_missing(code, nearest.period))
        source = delivery_file(space.archive, nearest)
        notices += plausibility.against_registry(draft.path, source, space.settings)
    return notices


def _summary(
    space: Workspace, reader: BookReader, draft: DraftBook, as_of: date, notices: Sequence[Notice]
) -> BookImport:
    return BookImport(
        status="checked",
        book_id=None,
        as_of=as_of,
        source=reader.table.path.name,
        read_as=reader.table.description,
        loans=draft.totals["loans"],
        debtors=draft.totals["debtors"],
        principal=pesos(draft.totals["principal"]),
        accrued_interest=pesos(draft.totals["accrued_interest"]),
        exposure=pesos(draft.totals["exposure"]),
        rates={code: Decimal(format(rate, "f")) for code, rate in reader.rates_used.items()},
        columns=reader.declared.headers,
        other_columns={each.name: reader.table.headers[each.position] for each in reader.others},
        synthetic=space.settings.institution.synthetic,
        notices=tuple(notices),
    )
