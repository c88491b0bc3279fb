"""Reads a loan book, from all its files and sheets, as checked chunks of `frames.BOOK`."""

from collections import Counter
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import pyarrow as pa

from previsor.domain.doubts import Doubt, accepting, place_of
from previsor.domain.frames import BOOK, IF_GIVEN
from previsor.domain.money import MAX_TOTAL, pesos
from previsor.errors import Notice, PrevisorError, Problem
from previsor.intake.book import checks, identity, other_columns, remarks, repeats
from previsor.intake.book.column_values import ColumnValues
from previsor.intake.book.columns import book_columns
from previsor.intake.book.decisions import SOURCE, places
from previsor.intake.book.loans import Knowledge, LoanTable
from previsor.intake.book.matching import Matching, Scope
from previsor.intake.book.refusals import UnsettledError, unsettled_error
from previsor.intake.book.sheets import Request, Sheet, unread_sheets
from previsor.intake.book.titles import title_doubts
from previsor.intake.book.unread import UnreadColumn
from previsor.intake.tables.columns import mapped_header_missing, resembled
from previsor.intake.tables.problems import Integers, refusal
from previsor.intake.tables.table import Table
from previsor.language import joined, say


@dataclass(frozen=True)
class ReadSheet:
    sheet: Sheet
    matching: Matching
    loans: LoanTable

    @property
    def table(self) -> Table:
        return self.matching.table


def matchings(request: Request, sheets: Sequence[Sheet], known: Knowledge) -> list[Matching]:
    """For each of the sheets that are read."""
    tables = [(sheet, sheet.table) for sheet in sheets if sheet.table]
    found = []
    for sheet, table in tables:
        decisions = sheet.decisions(request)
        decisions = decisions.over(request.settings.for_table(sheet.names, sheet.labels))
        prefix = f"{sheet.source}/" if len(tables) > 1 else ""
        scope = Scope(sheet.path.name, sheet.name or None, prefix)
        columns = book_columns(known.rules, decisions.instalments)
        if "due_on" in decisions.columns and not decisions.instalments:
            raise PrevisorError(say("due_on is an instalment's due date. Give --instalments too."))
        found.append(Matching(table, columns, decisions, scope, sheet.source))
    labels = [label for each in found for label in each.labels]
    for name, headers in request.decisions.columns.items():
        for header in headers:
            if header != SOURCE and not places(header, labels):
                message = say(
                    "it has no column {header!r} to read as {name}.", header=header, name=name
                )
                remedy = say("Give --column one of {names}.", names=labels[:60])
                raise refusal(tables[0][1].problems.source, message, remedy)
    return found


class BookReader:
    """Go through `chunks` once; it raises at the end, with every problem of a faulty table."""

    def __init__(self, request: Request, sheets: Sequence[Sheet], known: Knowledge) -> None:
        self.sheets, self.known, self._request = sheets, known, request
        self.read: list[ReadSheet] = []
        opened = [sheet for sheet in sheets if sheet.table]
        for sheet, matching in zip(opened, matchings(request, sheets, known), strict=True):
            if matching.refusals:
                raise unsettled_error(matching.table.problems.source, matching.refusals)
            loans = LoanTable(matching.typed(), known, matching.decisions.instalments)
            loans.typed.check_form()
            self.read.append(ReadSheet(sheet, matching, loans))
        given = {name for each in self.read for name in each.matching.parts}
        given |= {"matures_on" for each in self.read if each.loans.by_instalment}
        self._stored = [name for name in BOOK if name not in IF_GIVEN or name in given]
        self._survey()

    def _survey(self) -> None:
        kinds: dict[str, str] = {}
        for each in self.read:
            typed, matching = each.loans.typed, each.matching
            # A guessed column stays among the others too, where a scorecard may look for it.
            used = {
                at for n, found in typed.places.items() if n not in matching.guessed for at in found
            }
            kept = [at for at, header in enumerate(each.table.headers) if header and at not in used]
            each.loans.others = other_columns.survey(each.table, kept, self._stored)
            for other in each.loans.others:
                if kinds.setdefault(other.name, other.kind) != other.kind:
                    kinds[other.name] = "text"
            kind_at = {other.position: other.kind for other in each.loans.others}
            each.loans.unread = [
                UnreadColumn(
                    typed, at, kind_at.get(at, "text"), self.known.as_of, each.loans.by_instalment
                )
                for at in range(len(each.table.headers))
                if at not in typed.taken | matching.ignored
            ]
            if "product" in typed.positions:
                at = typed.positions["product"]
                each.loans.product = ColumnValues(typed, at, None, True, False)
        for each in self.read:
            each.loans.others = [replace(o, kind=kinds[o.name]) for o in each.loans.others]
        self._other_kinds = kinds

    def dnis(self) -> Integers:
        """Those that stand for a debtor's id. Give `known` their CUITs before the chunks."""
        return identity.distinct(part for each in self.read for part in each.loans.dnis())

    def chunks(self) -> Generator[pa.Table, None, None]:
        hashes = []
        for each in self.read:
            for written, loans, others in each.loans.loans():
                hashes.append(repeats.hashes(written))
                if not any(one.table.problems.count for one in self.read):
                    rest = {
                        name: others[name]
                        if name in others
                        else other_columns.blank(kind, len(written))
                        for name, kind in self._other_kinds.items()
                    }
                    yield pa.table({name: loans[name] for name in self._stored} | rest)
        repeated = (
            repeats.report_repeats([each.loans for each in self.read], hashes) if hashes else {}
        )
        sums = sum((each.loans.tally.sums for each in self.read), Counter[str]())
        if max(sums.values(), default=0) > MAX_TOTAL:
            message = say(
                "its amounts add up to over the limit of ARS {limit:,}.", limit=pesos(MAX_TOTAL)
            )
            self.read[0].table.problems.add(Problem(message, say("Check their units.")))
        self._raise_problems(repeated)
        for each in self.read:
            # A sheet may well be empty this month, but an empty file is a failed export.
            same_file = (one for one in self.read if one.sheet.path == each.sheet.path)
            if not any(one.loans.tally.counts["loans"] for one in same_file):
                message = say("the book is empty: it has no loans.")
                raise refusal(each.table.path, message, say("Export it again."))

    def _raise_problems(self, repeated: Mapping[int, bool]) -> None:
        faulty = [(at, each) for at, each in enumerate(self.read) if each.table.problems.count]
        if not faulty:
            return
        place, first = faulty[0]
        first.table.refuse_second_table()
        problems, scope = first.table.problems, first.matching.scope
        codes = list(remarks.unknown_codes(first.loans, scope))
        of_ids = (
            list(remarks.repeated_ids(first.loans.typed, scope, repeated[place]))
            if place in repeated
            else []
        )
        error = UnsettledError(problems.source, problems.in_order(), problems.count)
        error.doubts = [*codes, *of_ids]
        for doubt in of_ids:
            error.add_note(doubt.advice)
        if unknown := [each.choices[0].flags.rpartition("=")[0] for each in codes]:
            flags = " ".join(f"{each}=CODE" for each in unknown)
            error.add_note(
                say("To say what your system's own values stand for: {flags}", flags=flags)
            )
        for _place, each in faulty[1:]:
            other = each.table.problems
            error.add_note(
                say(
                    "{source} has {count:,} problem(s) too.", source=other.source, count=other.count
                )
            )
        raise error

    @property
    def rates_used(self) -> dict[str, Decimal]:
        return {code: rate for each in self.read for code, rate in each.loans.tally.rates.items()}

    @property
    def is_of_several(self) -> bool:
        return len(self.read) > 1

    def doubts(self) -> list[Doubt]:
        """Those not yet settled, once the chunks have been read."""
        found = [each for each in unread_sheets(self.sheets) if isinstance(each, Doubt)]
        nonperforming = [keys for each in self.read for keys in each.loans.tally.nonperforming]
        for each in self.read:
            scope, accepted = each.matching.scope, each.matching.decisions.accept
            of_table = [
                *(d for column in each.loans.watched for d in column.doubts(scope, nonperforming)),
                *title_doubts(each.loans.typed, each.loans.first_row, self.known.as_of, scope),
                *remarks.doubts_of(each.loans, scope),
            ]
            found += [doubt for doubt in of_table if doubt.kind not in accepted]
        unused = sorted(self.known.rates.keys() - self.rates_used.keys() - {"ARS"})
        if unused and "unused_rate" not in self._request.decisions.accept:
            what = say("No loan uses the rate of {codes}.", codes=", ".join(unused))
            effect = say("If some are in that currency, their amounts were taken to be pesos.")
            found.append(
                Doubt(
                    "unused_rate",
                    what,
                    effect,
                    (accepting("unused_rate", say("If there are none")),),
                )
            )
        return found

    def notices(self, doubts: Sequence[Doubt]) -> list[Notice]:
        """The warnings, less those that one of `doubts` says better."""
        found = [each for each in unread_sheets(self.sheets) if isinstance(each, Notice)]
        for each in self.read:
            scope = each.matching.scope
            doubted = {
                d.header for d in doubts if (d.source, d.sheet) == (scope.source, scope.sheet)
            }
            of_table = [
                *each.table.notices,
                *self._header_notices(each, doubted),
                *remarks.notices_of(each.loans.tally),
                *remarks.column_notices(each.loans, doubted),
                *checks.header_notices(each.loans.typed),
            ]
            place = place_of(scope.source, scope.sheet)
            found += [
                # Without values, so that a report does not word it anew and lose the place.
                Notice(one.code, joined(": ", [place, one.message])) if self.is_of_several else one
                for one in of_table
            ]
        return found

    def _header_notices(self, read: ReadSheet, doubted: set[str | None]) -> Iterator[Notice]:
        typed = read.loans.typed
        given = {*typed.parts, "dni", "days_past_due", "debtor_id", "oldest_unpaid_on", *IF_GIVEN}
        absent = [each for name, each in typed.columns.items() if name not in given]
        for header in (each.header for each in read.loans.unread if each.header not in doubted):
            if name := resembled(header, absent):
                choice = read.matching.scope.mapping("", name, header)
                message = say(
                    "Column {header!r} looks like {name}, but was not read as it. If it is, give"
                    " {flags}.",
                    header=header,
                    name=name,
                    flags=choice.flags,
                )
                yield Notice("misspelt_header", message, {"header": header, "column": name})
        for name, headers in self._request.settings.columns.items():
            if name not in typed.parts:
                yield mapped_header_missing(name, headers[0])
