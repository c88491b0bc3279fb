"""Imports one submission, as its name and its options file say."""

import re
from contextlib import suppress
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal, TypeVar

from pydantic import Field

from previsor.errors import Notice, PrevisorError
from previsor.files import read_toml
from previsor.language import coded, joined, say
from previsor.store.inbox import Inbox, Submission, options_files
from previsor.validation import Section, validated
from previsor.workflows.imports.book import import_book
from previsor.workflows.imports.registry import import_registry

_DATE = re.compile(r"(?<![0-9])(20[0-9]{2})([-_.]?)([0-9]{2})\2([0-9]{2})(?![0-9])")


class _FileOptions(Section):
    decimal: Literal["comma", "point"] | None = None
    encoding: str | None = None

    @property
    def mark(self) -> str | None:
        return {None: None, "comma": ",", "point": "."}[self.decimal]


class _BookOptions(_FileOptions):
    fx: dict[str, str | int | Decimal] = Field(default_factory=dict)
    sheet: str | list[str] | None = None
    all_sheets: bool = False
    instalments: bool = False
    columns: dict[str, str | list[str]] = Field(default_factory=dict)
    ignore: str | list[str] = Field(default_factory=list)
    codes: dict[str, dict[str, str]] = Field(default_factory=dict)
    accept: str | list[str] = Field(default_factory=list)
    layout: str | None = None
    expect_loans: int | None = None
    expect_principal: str | int | Decimal | None = None


class _RegistryOptions(_FileOptions):
    sheet: str | None = None
    available_on: date | None = None
    period: str | None = Field(None, coerce_numbers_to_str=True)
    lenders: dict[str, str | int] = Field(default_factory=dict)


Options = TypeVar("Options", bound=_FileOptions)


def named_date(file: Path) -> date | None:
    """The date in a book's name, if there is exactly one."""
    days = set()
    for year, _mark, month, day in _DATE.findall(file.name):
        with suppress(ValueError):
            days.add(date(int(year), int(month), int(day)))
    return days.pop() if len(days) == 1 else None


def import_submission(
    submission: Submission, home: Path, today: date, *, hold_suspicious: bool
) -> tuple[str, tuple[Notice, ...]]:
    """Returns a sentence for the log, and the import's warnings."""
    if submission.kind == "registry":
        return _import_registry(submission, home)
    as_of, options = _as_of(submission.file, today), _options(submission, _BookOptions)
    book = import_book(
        submission.file,
        as_of=as_of,
        # As text, so that 1.450 is refused as ambiguous here too.
        fx={currency: str(rate) for currency, rate in options.fx.items()},
        decimal=options.mark,
        sheet=options.sheet,
        encoding=options.encoding,
        all_sheets=options.all_sheets,
        instalments=options.instalments,
        columns=options.columns,
        ignore=options.ignore,
        codes=options.codes,
        accept=options.accept,
        layout=options.layout,
        expect_loans=options.expect_loans,
        expect_principal=options.expect_principal,
        hold_suspicious=hold_suspicious,
        home=home,
    )
    return say(
        "the book of {as_of}, {loans:,} loans, is {status}",
        as_of=as_of,
        loans=book.loans,
        status=coded(book.status),
    ), book.notices


def file_away(inbox: Inbox, submission: Submission) -> None:
    """Move an imported submission to done/, and discard those set aside that it replaces."""
    for other in (*inbox.submissions("held"), *inbox.submissions("failed")):
        if other != submission and _subject(other) == _subject(submission):
            inbox.move(other, "discarded")
    submission.error_file.unlink(missing_ok=True)
    inbox.move(submission, "done")


def _subject(submission: Submission) -> tuple[str, date | str]:
    day = named_date(submission.file) if submission.kind == "book" else None
    return submission.kind, day or submission.file.name


def _import_registry(submission: Submission, home: Path) -> tuple[str, tuple[Notice, ...]]:
    options = _options(submission, _RegistryOptions)
    registry = import_registry(
        submission.file,
        available_on=options.available_on,
        period=options.period,
        decimal=options.mark,
        sheet=options.sheet,
        encoding=options.encoding,
        lenders={name: str(meaning) for name, meaning in options.lenders.items()},
        home=home,
    )
    if registry.rectification:
        summary = say("the file of rectifications is {status}", status=coded(registry.status))
        return summary, registry.notices
    period = max(each.period for each in registry.deliveries)
    return say(
        "the registry of {period} is {status}", period=period, status=coded(registry.status)
    ), registry.notices


def _as_of(file: Path, today: date) -> date:
    as_of = named_date(file)
    if as_of is None:
        raise PrevisorError(
            say(
                "The name {name} does not give one as-of date. Rename it with the year first, as"
                " in cartera_2026-03-31.csv or cartera_20260331.csv.",
                name=file.name,
            )
        )
    if as_of > today:
        raise PrevisorError(
            say("The date in the name {name} is in the future. Correct it.", name=file.name)
        )
    return as_of


def _options(submission: Submission, model: type[Options]) -> Options:
    found = options_files(submission.file, submission.folder)
    if len(found) > 1:
        names = joined(say(" and "), (path.name for path in found))
        raise PrevisorError(
            say(
                "{names} both give options for {name}. Keep one.",
                names=names,
                name=submission.file.name,
            )
        )
    if not found:
        return model()
    # As the command spells them, too.
    given = {key.replace("-", "_"): value for key, value in read_toml(found[0]).items()}
    return validated(model, given, str(found[0]))
