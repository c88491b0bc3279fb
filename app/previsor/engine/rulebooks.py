"""The rulebook of a workspace, and that of a stored run."""

from pathlib import Path

from sqlalchemy import Connection

from previsor.engine.workspace import RULEBOOK_FILE
from previsor.errors import PrevisorError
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


def stored_rulebook(db: Connection, sha256: str) -> Rulebook:
    return Rulebook.from_json(read_document(db, sha256))


def rules_of_run(db: Connection, run: Record) -> Rules:
    return stored_rulebook(db, run.rulebook).on(run.as_of)
