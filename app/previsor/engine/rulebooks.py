"""The rulebook of a workspace, and that of a stored run."""

from datetime import date
from functools import lru_cache
from pathlib import Path

from sqlalchemy import Connection

from previsor.engine.workspace import RULEBOOK_FILE, Workspace
from previsor.errors import Notice, PrevisorError
from previsor.language import say
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.loading import load_rulebook
from previsor.rulebook.rules import Rules
from previsor.store.records import Record, read_document


def workspace_rulebook(folder: Path) -> Rulebook:
    """A missing file is refused: running on without the bank's rules would be a silent fault."""
    path = folder / RULEBOOK_FILE
    if not path.is_file():
        raise PrevisorError(
            say(
                "{path} is missing. Restore it or, if the bank has no rules, create it empty.",
                path=path,
            )
        )
    return load_rulebook(path)


def doubts_about_date(ws: Workspace, day: date) -> list[Notice]:
    """Warnings for a book whose year was probably mistyped."""
    remedy = say(
        'If the date is wrong, use `previsor withdraw book --as-of {as_of} --reason "..."`.',
        as_of=day,
    )
    if day > ws.today():
        message = say("The book as of {as_of} is in the future. {remedy}", as_of=day, remedy=remedy)
        return [Notice("future_book", message, {"as_of": str(day)})]
    if day < (first := first_ruled_day(ws)):
        message = say(
            "The book as of {as_of} cannot be run, since the rulebook starts on {first}. {remedy}",
            as_of=day,
            first=first,
            remedy=remedy,
        )
        return [Notice("book_before_rulebook", message, {"as_of": str(day)})]
    return []


def first_ruled_day(ws: Workspace) -> date:
    """No earlier book can be run. A faulty rulebook bars none: it is for the run to report."""
    try:
        return workspace_rulebook(ws.home).starts_on
    except PrevisorError:
        return date.min


def stored_rulebook(db: Connection, sha256: str) -> Rulebook:
    return _parsed(read_document(db, sha256))


def rules_of_run(db: Connection, run: Record) -> Rules:
    return _rules_on(read_document(db, run.rulebook), run.as_of)


# By content, so that the stored document is still checked against its hash on every call.
_parsed = lru_cache(maxsize=16)(Rulebook.from_json)


@lru_cache(maxsize=64)
def _rules_on(document: str, day: date) -> Rules:
    return _parsed(document).on(day)
