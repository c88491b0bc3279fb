"""Writes an empty loan book to fill in."""

from pathlib import Path

from previsor import clock
from previsor.engine import workspace
from previsor.engine.rulebooks import workspace_rulebook
from previsor.errors import PrevisorError
from previsor.files import written_whole
from previsor.intake.book.columns import book_columns
from previsor.language import console_language, say
from previsor.reporting.book_template import TemplateColumn, write_template
from previsor.rulebook.loading import standard_rulebook

_FIRST = ("loan_id", "debtor_id", "principal", "days_past_due")


def book_template(
    output: Path | str, *, lang: str | None = None, home: workspace.Home = None
) -> Path:
    """An xlsx with every column and its help, and in a workspace the bank's own collateral."""
    path = Path(output)
    if path.suffix.lower() != ".xlsx":
        raise PrevisorError(say("The template is a workbook: name it with .xlsx."))
    is_bank = workspace.is_meant(home)
    rulebook = workspace_rulebook(workspace.existing(home)) if is_bank else standard_rulebook()
    columns = [
        TemplateColumn(name, each.kind, name in _FIRST, list(each.codes))
        for name, each in book_columns(rulebook.on(clock.today()), False).items()
    ]
    with written_whole(path) as partial:
        write_template(partial, columns, lang or console_language())
    return path
