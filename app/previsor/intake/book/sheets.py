"""Opens a book's files, and decides which of their sheets are read."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from previsor.domain.doubts import Choice, Doubt, place_of
from previsor.errors import Notice, PrevisorError
from previsor.intake.book import topics
from previsor.intake.book.columns import COLUMNS, STAND_INS
from previsor.intake.book.decisions import (
    LASTING,
    Decisions,
    Layout,
    places,
    recognised,
    signature,
    undated,
)
from previsor.intake.book.refusals import unsettled_error
from previsor.intake.book.spellings import likely_spellings, long_key
from previsor.intake.tables.columns import spellings_of
from previsor.intake.tables.headers import KnownHeaders, find_header, match_key, normal_name
from previsor.intake.tables.problems import no_such_sheet
from previsor.intake.tables.table import ReadOptions, Table, open_workbook
from previsor.language import say

if TYPE_CHECKING:
    from previsor.intake.tables.workbook import Workbook

_TAX_ID = re.compile(r"(?:2[03-7]|3[034])[-. ]?\d{8}[-. ]?\d")
_AMOUNT = re.compile(r"[-$ ]*(?:\d[\d.,]{3,9}|\d[\d.,]*[.,]\d\d?)")
_IDS = ("loan_id", "debtor_id", "dni")


@dataclass(frozen=True)
class Request:
    """What to read, and all that is known of how."""

    paths: Sequence[Path]
    options: ReadOptions = field(default_factory=ReadOptions)
    sheets: Sequence[str] = ()
    all_sheets: bool = False
    decisions: Decisions = field(default_factory=Decisions)
    layouts: Sequence[Layout] = ()
    layout_name: str | None = None
    settings: Decisions = field(default_factory=Decisions)  # the weakest


@dataclass(frozen=True)
class Sheet:
    """A sheet, or a file that has none. `table` is None if it is not read."""

    path: Path
    name: str | None
    source: str  # what a layout calls it
    headers: list[str]
    layout: Layout | None
    table: Table | None = None
    rows: Sequence[Sequence[str]] = ()  # the first ones, of a sheet that is not read
    has_loans: bool = True
    decided: bool | None = None  # the user's word on whether it is part of the book
    is_hidden: bool = False

    @property
    def names(self) -> list[str]:
        return [self.source, self.name or "", self.path.name, self.path.stem]

    @property
    def labels(self) -> list[str]:
        table = self.table
        return [table.label(at) for at in range(len(table.headers))] if table else self.headers

    def decisions(self, request: Request) -> Decisions:
        given = request.decisions.for_table(self.names, self.labels)
        return given.over(self.layout.decisions) if self.layout else given

    def new_layout(self, request: Request) -> Layout | None:
        """What was decided now about this sheet, if anything, on top of what was known."""
        decisions = self.decisions(request) if self.table else Decisions()
        decisions = replace(decisions, accept=[e for e in decisions.accept if e in LASTING])
        known = self.layout
        read = known.read if known and self.decided is None else self.decided
        name = request.layout_name or (known.name if known else undated(self.path))
        layout = Layout(name, self.source, signature(self.headers), read, decisions)
        if known and (name, read) == (known.name, known.read) and _same(decisions, known.decisions):
            return None
        is_wanted = read is not None or not decisions.is_empty or request.layout_name
        return layout if is_wanted and self.has_loans and layout.headers else None


def _same(one: Decisions, other: Decisions) -> bool:
    return one.over(Decisions()) == other.over(Decisions())


def open_sheets(request: Request) -> list[Sheet]:
    """Every sheet of every file, whether it is read or not."""
    if len({path.resolve() for path in request.paths}) < len(request.paths):
        raise PrevisorError(say("A file is named twice. Name each one once."))
    every = (request.decisions, request.settings, *(each.decisions for each in request.layouts))
    mapped = {match_key(h) for each in every for headers in each.columns.values() for h in headers}
    sure = {*spellings_of((*COLUMNS, *STAND_INS)), *mapped}
    known = KnownHeaders(sure, lambda header: long_key(header) in likely_spellings(True))
    workbooks = {path: open_workbook(path, request.options.encoding) for path in request.paths}
    opened = [each for each in workbooks.values() if each]
    for wanted in request.sheets if opened else ():
        if all(each.named(wanted) is None for each in opened):
            raise no_such_sheet(opened[0].path, wanted, [n for each in opened for n in each.names])
    sheets = [
        sheet
        for path, workbook in workbooks.items()
        for sheet in (
            _of_workbook(workbook, request, sure, known)
            if workbook
            else [_of_file(path, request, known)]
        )
    ]
    for sheet in sheets:
        if sheet.table and sheet.layout:
            sheet.table.usual_decimal = sheet.layout.decisions.decimal
        if sheet.table and sum(each.path == sheet.path and each.has_loans for each in sheets) > 1:
            sheet.table.problems.source = place_of(str(sheet.path), sheet.name)
    return sheets


def _of_file(path: Path, request: Request, known: Collection[str]) -> Sheet:
    """A layout with a rare encoding is recognised only once the headers are read in it."""
    source, options = undated(path), request.options
    saved = {each.decisions.encoding for each in request.layouts if each.decisions.encoding}
    for encoding in () if options.encoding else sorted(saved):
        try:
            table = Table(path, replace(options, encoding=encoding), known)
        except PrevisorError:
            continue
        layout = recognised(request.layouts, table.headers, source)
        if layout and layout.decisions.encoding == encoding:
            return Sheet(path, None, source, table.headers, layout, table)
    table = Table(path, options, known)
    layout = recognised(request.layouts, table.headers, source)
    return Sheet(path, None, source, table.headers, layout, table)


def _of_workbook(
    workbook: "Workbook", request: Request, sure: Collection[str], known: Collection[str]
) -> Iterator[Sheet]:
    path, several = workbook.path, len(workbook.sheets) > 1
    sheets = [_glanced_at(workbook, name, known) for name in workbook.sheets] if several else []
    if sum(each.has_loans for each in sheets) > 1:
        sheets = [replace(each, source=normal_name(each.name or "")) for each in sheets]
    sheets = [replace(s, layout=recognised(request.layouts, s.headers, s.source)) for s in sheets]
    if several:
        sheets, read = _chosen(workbook, sheets, request, sure)
    else:
        read = [workbook.only_table(None, known)] if not workbook.sheets else workbook.sheets
        sheets = [Sheet(path, read[0], undated(path), [], None)]
    for sheet in sheets:
        if sheet.name not in read:
            yield sheet
            continue
        table = Table(path, request.options, known, workbook.source(sheet.name or "", known))
        layout = recognised(request.layouts, table.headers, sheet.source)
        yield replace(sheet, headers=table.headers, layout=layout, table=table, has_loans=True)


def _glanced_at(workbook: "Workbook", name: str, known: Collection[str]) -> Sheet:
    head = workbook.head(name)
    at = find_header(head, known)
    headers, rows = ([], []) if at is None else (head[at], [r for r in head[at + 1 :] if any(r)])
    has_loans = _has_loans([each.strip() for each in headers], rows)
    sheet = Sheet(workbook.path, name, undated(workbook.path), headers, None, None, rows, has_loans)
    return replace(sheet, is_hidden=name not in workbook.visible)


def _has_loans(headers: list[str], rows: list[list[str]]) -> bool:
    """Something that names a loan or a debtor, and something that bears on a provision."""
    if any(map(_TAX_ID.fullmatch, headers)):  # a table that goes on from another sheet
        headers, rows = [""] * len(headers), [headers, *rows]
    has_ids = has_facts = False
    for header, values in zip(headers, zip(*rows, strict=False), strict=False):
        name = likely_spellings(False).get(long_key(header), ("", 0))[0]
        filled = [each.strip() for each in values if each.strip()]
        is_id = name in _IDS and any(each[-1].isdigit() for each in filled[:3])
        if is_id or any(map(_TAX_ID.fullmatch, filled)):
            has_ids = True
        elif filled and not topics.is_ordinary(header):
            are_amounts = not name and all(map(_AMOUNT.fullmatch, filled))
            has_facts |= are_amounts or bool(topics.of_header(header))
            has_facts |= "legal_status" in topics.of_values(header, filled).values()
    return has_ids and has_facts


def _chosen(
    workbook: "Workbook", sheets: list[Sheet], request: Request, sure: Collection[str]
) -> tuple[list[Sheet], list[str]]:
    """The sheets with the user's word on each, and the names of those to read."""
    named = [name for wanted in request.sheets if (name := workbook.named(wanted)) is not None]
    names = [each.name or "" for each in sheets]
    ignored = {names[at] for each in request.decisions.ignore for at in places(each, names)}
    twins = Counter(tuple(signature(each.headers)) for each in sheets)
    words: dict[str, bool | None] = {}
    for name, sheet in zip(names, sheets, strict=True):
        layout, is_alone = sheet.layout, twins[tuple(signature(sheet.headers))] == 1
        saved = layout.read if layout and (is_alone or layout.source == sheet.source) else None
        if name in named or name in ignored:
            words[name] = name in named
        elif request.all_sheets and sheet.has_loans and name in workbook.visible:
            words[name] = True
        else:
            words[name] = False if named else saved
    read = [name for name in names if words[name]]
    if not read:
        open_to_choice = [name for name in workbook.visible if words[name] is None]
        bearing = [
            n for n, s in zip(names, sheets, strict=True) if s.has_loans and n in open_to_choice
        ]
        read = workbook.likeliest(sure, bearing or open_to_choice)
        if len(read) != 1:
            raise unsettled_error(str(workbook.path), [_which_sheet(workbook, read or names)])
    return [replace(s, decided=words[n]) for n, s in zip(names, sheets, strict=True)], read


def _which_sheet(workbook: "Workbook", names: list[str]) -> Doubt:
    choices = [Choice(say("To read this one alone"), {"sheet": [name]}) for name in names]
    return Doubt(
        "sheet",
        say("it is not clear which sheet to read: {tables}.", tables=names),
        say("Any that is left out takes its loans with it."),
        (Choice(say("To read them all as one book"), {"all_sheets": True}), *choices),
        workbook.path.name,
    )


def new_layouts(sheets: Sequence[Sheet], request: Request) -> list[Layout]:
    """A choice between sheets with the same headers, such as one a month, is never kept."""
    words: dict[tuple[str, ...], set[bool]] = {}
    for sheet in sheets:
        words.setdefault(tuple(signature(sheet.headers)), set()).add(sheet.table is not None)
    kept = (
        sheet if len(words[tuple(signature(sheet.headers))]) == 1 else replace(sheet, decided=None)
        for sheet in sheets
    )
    return [layout for sheet in kept if (layout := sheet.new_layout(request))]


def unread_sheets(sheets: Sequence[Sheet]) -> Iterator[Doubt | Notice]:
    for sheet in sheets:
        if sheet.table or not sheet.has_loans:
            continue
        name = sheet.name or ""
        if sheet.decided is False:
            message = say(
                "Sheet {name!r} looks like loans, and was left out as decided.", name=name
            )
            yield Notice("sheet_left_out", message, {"sheet": name})
            continue
        read = [each.name for each in sheets if each.table and each.name]
        choices = [Choice(say("To add it to the book"), {"sheet": [*read, name]})]
        if not sheet.is_hidden:
            every = say("To read every visible sheet with loans")
            choices.append(Choice(every, {"all_sheets": True}))
        if "balance" not in map(topics.of_header, sheet.headers):
            copy = say("If it tells of the same loans, copy its columns into their sheet")
            choices.append(Choice(copy, {}))
        choices.append(Choice(say("To leave it out"), {"ignore": [name]}))
        yield Doubt(
            "sheet",
            say("Sheet {name!r} looks like loans, but was not read.", name=name),
            say(
                "Its loans have no provision, and their arrears do not reach the same debtors'"
                " other loans."
            ),
            tuple(choices),
            sheet.path.name,
            name,
        )
