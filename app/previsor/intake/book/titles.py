"""What a table says of itself, in its titles and headers, against how it is being imported."""

import re
from collections.abc import Iterator
from datetime import date

from previsor.domain.doubts import Choice, Doubt, accepting
from previsor.domain.months import last_day, month_of
from previsor.intake.book import topics
from previsor.intake.book.matching import Scope
from previsor.intake.book.spellings import long_key
from previsor.intake.tables.cells import Batch
from previsor.intake.tables.dates import parse_day, parse_period
from previsor.intake.tables.typed import TypedTable
from previsor.language import say

_DAY = re.compile(
    r"(?i)(?<![\d.-])(?:\d{4}[-/]\d\d?[-/]\d\d?|20\d{6}|\d\d?[-/.]\d\d?[-/.]\d\d(?:\d\d)?"
    r"|\d\d?(?: de |[-/ ])[a-z]{3,10}(?: de |[-/ ])\d\d(?:\d\d)?)(?![\d-])"
)
_MONTH = re.compile(
    r"(?i)(?<![\w/.-])(?:(?:[a-z]{3,10}(?: de |[-/ ])|\d\d[-/])20\d\d|20\d\d[-/]?\d\d)(?![\w/.-])"
)
_ISSUED = re.compile(
    r"(?i)(?:emi[st]i|impre|generad|proces|listado el|print|desde|com\.|circular)\D*$"
)
_THOUSANDS = re.compile(r"(?i)\ben (?:miles|millones)\b|\bmiles de\b|\bthousands\b")
_DATE_HEADERS = (
    *("fechacorte", "fechasaldo", "fechacierre", "fechainformacion", "fechacartera"),
    *("saldoal", "periodo", "asof", "fechadatos", "fechafoto"),
)


def title_doubts(
    typed: TypedTable, first: Batch | None, as_of: date, scope: Scope
) -> Iterator[Doubt]:
    lines = [" ".join(filter(None, row)) for row in typed.table.titles]
    lines.append(scope.sheet or "")
    name = _as_title(typed.table.path.stem)
    stated = (
        [each for line in lines for each in _dates(line, as_of)]
        or list(_column_dates(typed, first, as_of))
        or _earlier_month(name, as_of)
    )
    if stated and as_of not in stated:
        yield scope.doubt(
            "other_date",
            say(
                "The file is dated {day}, but is imported as of {as_of}.",
                day=stated[0],
                as_of=as_of,
            ),
            say("If it is another day's file, its balances and arrears are not this date's."),
            [
                Choice(say("If the file's date is right"), {"as_of": str(stated[0])}),
                accepting("other_date", say("If the as-of date is right")),
            ],
        )
    lines += [name, *typed.table.notes, typed.headers["principal"]]
    named = next(filter(None, map(topics.other_unit, lines)), None)
    if named and "currency" not in typed.parts:
        yield scope.doubt(
            "title_currency",
            say(
                "A title, a note, a header or the sheet's or file's name speaks of {code}.",
                code=named,
            ),
            say("The file has no currency column, so its amounts were taken to be pesos."),
            [
                scope.coding(
                    say("If all are in {code}, with its --fx", code=named), "currency", "", named
                ),
                accepting("title_currency", say("If they are pesos")),
            ],
        )
    if any(map(_THOUSANDS.search, lines)):
        yield scope.doubt(
            "title_units",
            say("A title, a note or a header says that amounts are in thousands or millions."),
            say("They were taken as they stand, so the provision may be that many times too low."),
            [
                Choice(say("If so, export them in whole pesos"), {}),
                accepting("title_units", say("If they are pesos")),
            ],
        )


def _as_title(name: str) -> str:
    """cartera_2026_07_31 as "cartera 2026-07-31"."""
    spaced = re.sub(r"(?<=[^\W\d_])[-_.]*(?=\d)|[-_.](?=\D)", " ", name)
    return spaced.replace("_", "-")


def _earlier_month(name: str, as_of: date) -> list[date]:
    """A file is often named after the day of its export, so a later date says nothing."""
    days = list(_dates(name, as_of))
    return days if all(month_of(each) < month_of(as_of) for each in days) else []


def _dates(line: str, as_of: date) -> Iterator[date]:
    """The day on which a report was printed says nothing, unless it is before the as-of date."""
    for found in _DAY.finditer(line):
        day, label = parse_day(found[0]), _ISSUED.search(line[: found.start()][-30:])
        if day and (
            not label or (day < as_of and label[0][:3].lower() not in ("des", "com", "cir"))
        ):
            yield day
    for found in _MONTH.finditer(_DAY.sub("", line)):
        yield from _month_end(found[0], as_of)


def _month_end(text: str, as_of: date) -> Iterator[date]:
    if month := parse_period(text):
        yield as_of if month == month_of(as_of) else last_day(month)


def _column_dates(typed: TypedTable, first: Batch | None, as_of: date) -> Iterator[date]:
    for header, cells in zip(typed.table.headers, first.columns if first else (), strict=False):
        if long_key(header) in _DATE_HEADERS:
            day = parse_day(cells[0]) if long_key(header) != "periodo" else None
            yield from [day] if day else _month_end(cells[0], as_of)
