"""Checks a loan book and stores it, whole or not at all."""

from collections import ChainMap
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass, replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal

import pandas as pd

from previsor.domain.doubts import Doubt, doubt_code, is_doubt, place_of, unsettled
from previsor.domain.money import pesos
from previsor.domain.months import month_of
from previsor.engine.rulebooks import doubts_about_date
from previsor.engine.workspace import Home, Workspace
from previsor.errors import Notice, PrevisorError
from previsor.files import sha256_of
from previsor.intake.book.currency import Rates
from previsor.intake.book.reader import ReadSheet
from previsor.intake.book.sheets import Request, new_layouts, open_sheets
from previsor.language import joined, say
from previsor.reporting.tables import write_table
from previsor.store import book_rows, books, closings, deliveries, layouts, records
from previsor.store.book_rows import DraftBook
from previsor.store.positions import delivery_file
from previsor.workflows.arguments import Day, as_day
from previsor.workflows.imports import book_draft, plausibility
from previsor.workflows.imports.book_costs import with_costs
from previsor.workflows.imports.book_draft import ReadBook
from previsor.workflows.imports.book_request import BookOptions, Files, Names, as_paths
from previsor.workflows.imports.steps import Import, importing, is_stored_as, listing_path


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
class TableImport:
    """One of a book's sheets or files."""

    source: str
    read_as: str
    loans: int
    columns: dict[str, str]
    other_columns: dict[str, str]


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
    notices: tuple[Notice, ...]  # the doubts come first
    tables: tuple[TableImport, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    layouts: tuple[str, ...] = ()  # those applied or saved
    dni_listing: Path | None = None


def import_book(
    file: Files,
    *,
    as_of: Day,
    fx: Rates | None = None,
    decimal: str | None = None,
    sheet: Names | None = None,
    encoding: str | None = None,
    all_sheets: bool = False,
    instalments: bool = False,
    columns: Mapping[str, Names] | None = None,
    ignore: Names = (),
    codes: Mapping[str, Mapping[str, str]] | None = None,
    accept: Names = (),
    layout: str | None = None,
    expect_loans: int | None = None,
    expect_principal: Decimal | str | int | float | None = None,
    check: bool = False,
    hold_suspicious: bool = False,
    home: Home = None,
) -> BookImport:
    """Store the loans of one or more files as the book of `as_of`, superseding any of that date.

    `fx` gives the pesos for one unit of each other currency, `columns` the header or headers of a
    column, and `codes` what a column's own values stand for. `check` stores nothing. With
    `hold_suspicious`, a book that has a doubt, has jumped or is off in scale raises
    SuspiciousBookError.
    """
    paths, as_of = as_paths(file), as_day(as_of)
    options = BookOptions(
        fx=fx,
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
        all_sheets=all_sheets,
        instalments=instalments,
        columns=columns,
        ignore=ignore,
        codes=codes,
        accept=accept,
        layout=layout,
        expect_loans=expect_loans,
        expect_principal=expect_principal,
    )
    with importing(paths[0], home, check, paths[1:]) as job, ThreadPoolExecutor(1) as beside:
        space = job.space
        request, known = options.request(paths, space), book_draft.knowledge(space, as_of, options)
        sheets = open_sheets(request)  # first, since it refuses what is not a file
        hashing = beside.map(sha256_of, paths)
        with book_draft.read_book(job, request, sheets, known) as book:
            hashes = sorted(hashing)
            sha256 = hashes[0] if len(hashes) == 1 else records.digest(" ".join(hashes))
            job.require_steady()
            book_draft.require_expected(book, ", ".join(map(str, paths)), options)
            summary = _checked(job, book, request, sha256)
            is_new = summary.status == "checked"
            holding = [n for n in summary.notices if is_doubt(n) or n.code in plausibility.HOLDING]
            if is_new and hold_suspicious and holding:
                raise SuspiciousBookError(summary.source, holding)
            if check:
                return summary
            summary = _keep_layouts(space, book, request, summary)
            summary = replace(summary, dni_listing=_list_dnis(space, paths[0], known.cuits))
            return _store(space, book, summary, sha256, request) if is_new else summary


def _checked(job: Import, book: ReadBook, request: Request, sha256: str) -> BookImport:
    """The same loans with other doubts are a new version, since runs repeat a book's doubts."""
    space, as_of, draft = job.space, book.reader.known.as_of, book.draft
    doubts = with_costs(job, book, request, book_draft.doubts_of(space, book, request, sha256))
    last = books.book_on(space.db, as_of)
    if last and last.as_of == as_of and is_stored_as(space, draft.path, last):
        known = records.notices_from_json(last.notices)
        stored, found = _subjects(unsettled(known)), _subjects([d.notice(False) for d in doubts])
        # A doubt that was accepted for these loans is not raised again, though no layout keeps it.
        found -= {each for each in found - stored if each[0] in _accepted(last)}
        if stored == found or month_of(as_of) in closings.closed_months(space.db):
            doubts = [each for each in doubts if _subjects([each.notice(False)]) <= stored]
            notices = [notice for notice in known if notice.code != "book_superseded"]
            summary = _summary(space, book, doubts, notices)
            return replace(summary, status="unchanged", book_id=last.id)
    closings.require_open(space.db, as_of)
    notices = [*book_draft.notices_of(book, doubts), *_warnings(space, draft, as_of, last)]
    return _summary(space, book, doubts, notices)


def _accepted(stored: records.Record) -> list[str]:
    return [doubt_code(kind) for kind in stored.options.get("accept", ())]


def _subjects(doubts: Sequence[Notice]) -> set[tuple[object, ...]]:
    return {(each.code, each.values["sheet"], each.values["header"]) for each in doubts}


def _keep_layouts(
    space: Workspace, book: ReadBook, request: Request, summary: BookImport
) -> BookImport:
    saved = new_layouts(book.reader.sheets, request)
    for each in saved:
        layouts.add_layout(space.db, each.content())
    names = sorted({each.name for each in saved})
    for name in names:
        records.log(space.db, "save_layout", say("Saved the layout {name}", name=name))
    return replace(summary, layouts=tuple(names) or summary.layouts)


def _list_dnis(space: Workspace, file: Path, cuits: pd.DataFrame | None) -> Path | None:
    """In a file and not in a notice, which must name nobody."""
    if cuits is None:
        return None
    found = cuits["debtor_key"].astype("str").where(cuits["debtor_key"] > 0, "")
    path = listing_path(space.home, file, "dni")
    write_table(cuits.assign(debtor_id=found)[["dni", "debtor_id", "basis"]], path)
    return path


def _store(
    space: Workspace, read: ReadBook, book: BookImport, sha256: str, request: Request
) -> BookImport:
    rates = {code: str(rate) for code, rate in book.rates.items()}
    stored = book_rows.add_book(
        space.archive,
        read.draft,
        as_of=book.as_of,
        source_name=book.source,
        source_sha256=sha256,
        options={
            **asdict(request.options),
            "sheet": ", ".join(request.sheets) or None,
            "fx": rates,
            "columns": book.columns,
            "accept": request.decisions.accept,
            "tables": [_how_read(each) for each in read.reader.read],
        },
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
    notices = doubts_about_date(space, as_of)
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


def _how_read(read: ReadSheet) -> dict[str, object]:
    return {
        "source": place_of(read.sheet.path.name, read.sheet.name),
        "columns": read.loans.typed.headers,
        "decisions": asdict(read.matching.decisions),
    }


def _table(read: ReadSheet) -> TableImport:
    return TableImport(
        source=place_of(read.sheet.path.name, read.sheet.name),
        read_as=read.table.description,
        loans=read.loans.tally.counts["loans"],
        columns=read.loans.typed.headers,
        other_columns={each.name: read.table.headers[each.position] for each in read.loans.others},
    )


def _summary(
    space: Workspace, book: ReadBook, doubts: Sequence[Doubt], notices: Sequence[Notice]
) -> BookImport:
    reader, totals = book.reader, book.draft.totals
    tables = tuple(map(_table, reader.read))
    return BookImport(
        status="checked",
        book_id=None,
        as_of=reader.known.as_of,
        source=", ".join(dict.fromkeys(each.path.name for each in reader.sheets)),
        read_as=joined("; ", (each.read_as for each in tables)),
        loans=totals["loans"],
        debtors=totals["debtors"],
        principal=pesos(totals["principal"]),
        accrued_interest=pesos(totals["accrued_interest"]),
        exposure=pesos(totals["exposure"]),
        rates={code: Decimal(format(rate, "f")) for code, rate in reader.rates_used.items()},
        columns=dict(ChainMap(*(each.columns for each in tables))),
        other_columns=dict(ChainMap(*(each.other_columns for each in tables))),
        synthetic=space.settings.institution.synthetic,
        notices=tuple(notices),
        tables=tables,
        doubts=tuple(doubts),
        layouts=tuple(sorted({each.layout.name for each in reader.sheets if each.layout})),
    )
