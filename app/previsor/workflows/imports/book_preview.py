"""Shows how a book's files would be read, whether or not they would be refused."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

from previsor.domain.doubts import Doubt
from previsor.engine.workspace import Home, read_only
from previsor.errors import InputError, PrevisorError, Problem
from previsor.intake.book.matching import Matching
from previsor.intake.book.reader import matchings
from previsor.intake.book.refusals import UnsettledError
from previsor.intake.book.sheets import Sheet, open_sheets
from previsor.workflows.arguments import Day, as_day
from previsor.workflows.imports.book import BookImport, import_book
from previsor.workflows.imports.book_draft import knowledge
from previsor.workflows.imports.book_request import BookOptions, Files, as_paths

_SAMPLES = 5
_ROWS_SAMPLED = 200


@dataclass(frozen=True)
class ColumnReading:
    header: str  # as `columns` and `ignore` take it
    state: Literal["read", "kept", "ignored", "doubt", "unread"]
    read_as: tuple[str, ...]
    samples: tuple[str, ...]  # its first distinct values, which may be personal data


@dataclass(frozen=True)
class SheetReading:
    source: str
    sheet: str | None
    is_read: bool
    header_row: int | None
    layout: str | None
    columns: tuple[ColumnReading, ...]


@dataclass(frozen=True)
class BookPreview:
    sheets: tuple[SheetReading, ...]
    doubts: tuple[Doubt, ...]
    refused: str | None  # the file or sheet that has the problems
    problems: tuple[Problem, ...]
    problem_count: int
    book: BookImport | None  # None if it would be refused


def preview_book(file: Files, *, as_of: Day, home: Home = None, **options: Any) -> BookPreview:
    """Takes the options of `import_book`, and stores nothing.

    Answer a doubt with `options = choice.added_to(options)`, and preview or import again.
    """
    book, error, doubts = None, None, tuple[Doubt, ...]()
    try:
        book = import_book(file, as_of=as_of, check=True, home=home, **options)
        doubts = book.doubts
    except InputError as refusal:
        error = refusal
        doubts = tuple(refusal.doubts) if isinstance(refusal, UnsettledError) else ()
    readings: list[SheetReading] = []
    # Whatever stops the files from being opened is among the problems already.
    with read_only(home) as space, suppress(InputError):
        given = BookOptions(**options)
        request = given.request(as_paths(file), space)
        sheets = open_sheets(request)
        found = iter(matchings(request, sheets, knowledge(space, as_day(as_of), given)))
        readings = [_reading(each, next(found) if each.table else None, doubts) for each in sheets]
    return BookPreview(
        sheets=tuple(readings),
        doubts=doubts,
        refused=error.source if error else None,
        problems=tuple(error.problems) if error else (),
        problem_count=error.count if error else 0,
        book=book,
    )


def _reading(sheet: Sheet, matching: Matching | None, doubts: Sequence[Doubt]) -> SheetReading:
    here = [
        each
        for each in doubts
        if (each.source, each.sheet) == (sheet.path.name, sheet.name or None)
    ]
    return SheetReading(
        source=sheet.path.name,
        sheet=sheet.name or None,
        is_read=matching is not None,
        header_row=matching.table.header_row if matching else None,
        layout=sheet.layout.name if sheet.layout else None,
        columns=tuple(_columns(sheet, matching, {each.header for each in here})),
    )


def _columns(
    sheet: Sheet, matching: Matching | None, doubted: set[str | None]
) -> Iterator[ColumnReading]:
    values: list[Sequence[str]] = list(zip(*sheet.rows, strict=False))
    with suppress(PrevisorError):
        if sheet.table and (first := sheet.table.sample()):
            values = [cells.text[:_ROWS_SAMPLED].to_pylist() for cells in first.columns]
    for index, header in enumerate(sheet.labels):
        samples = tuple(dict.fromkeys(filter(None, values[index] if index < len(values) else ())))
        names = (
            tuple(n for n, parts in matching.parts.items() if index in parts) if matching else ()
        )
        state: Literal["read", "kept", "ignored", "doubt", "unread"] = "unread"
        if header in doubted:
            state = "doubt"
        elif names:
            state = "read"
        elif matching and index in matching.ignored:
            state = "ignored"
        elif matching and sheet.headers[index]:
            state = "kept"
        if samples or sheet.headers[index]:
            yield ColumnReading(header, state, names, samples[:_SAMPLES])
