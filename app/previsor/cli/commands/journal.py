"""import write-offs, withdraw write-offs and export journal"""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.commands.imports import Check, File
from previsor.cli.groups import Headings, Json, Output, Reason, export, home, imports, withdraw
from previsor.cli.output import show
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.errors import PrevisorError
from previsor.language import console_language, say, translated

if TYPE_CHECKING:
    from previsor.workflows.imports.write_offs import WriteOffImport


@imports.command("write-offs")
def import_command(
    context: typer.Context,
    file: File,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    check: Check = False,
    as_json: Json = False,
) -> None:
    """Store write-offs and recoveries: loan_id, date, written_off and recovered."""
    from previsor.workflows.imports.write_offs import import_write_offs

    done = import_write_offs(
        file, decimal=decimal, sheet=sheet, encoding=encoding, check=check, home=home(context)
    )
    lines: list[str] = [say("Nothing changed: the file has no new event.")]
    if done.status == "stored":
        lines = [say("Stored as import {id}.", id=done.import_id), _sums(done)]
    elif done.import_id:
        lines.append(say("Stored as import {id}.", id=done.import_id))
    elif done.status == "checked":
        lines = [say("The file is valid. Nothing was stored."), _sums(done)]
    if done.repeated:
        lines.append(say("{count:,} event(s) were stored already.", count=done.repeated))
    show(done, lines, as_json, done.notices)


@withdraw.command("write-offs")
def withdraw_command(
    context: typer.Context,
    number: Annotated[
        int, typer.Argument(metavar="N", min=1, max=10**9, help="The import's number.")
    ],
    reason: Reason,
    as_json: Json = False,
) -> None:
    """Take back the write-offs and recoveries that only this import has."""
    from previsor.workflows.imports.write_offs import withdraw_write_offs

    done = withdraw_write_offs(number, reason=reason, home=home(context))
    line = say("Withdrew import {id}. The next closing reverses what was posted of it.", id=number)
    show(done, [line, _sums(done)] if done.events else [line], as_json, done.notices)


@export.command("journal")
def export_command(
    context: typer.Context, output: Output, lang: Headings = None, as_json: Json = False
) -> None:
    """Every entry that any closing has posted."""
    from previsor.workflows.month_end.journal import export_journal

    done = export_journal(output=output, lang=lang, home=home(context))
    line = say("Wrote {entries:,} entries to {output}.", entries=done.entries, output=output)
    show(done, [line], as_json, done.notices)


def confirm_accounts(context: typer.Context, month: str | None) -> None:
    """At a terminal, ask before a closing freezes placeholder accounts."""
    if not (sys.stdin.isatty() and sys.stderr.isatty()):
        return
    from previsor.workflows.month_end.journal import placeholders_to_freeze

    for notice in placeholders_to_freeze(month, home(context)):
        question = say("{warning}\nClose the month with them? [y/N] ", warning=notice.message)
        typer.echo(translated(question, console_language()), nl=False, err=True)
        if sys.stdin.readline().strip().lower() not in ("y", "yes", "s", "si", "sí"):
            raise PrevisorError(say("The month was not closed."))


def _sums(done: "WriteOffImport") -> str:
    return say(
        "{count:,} event(s) from {since} to {until}: ARS {written_off:,} written off, and ARS"
        " {recovered:,} recovered.",
        count=done.events,
        since=done.first,
        until=done.last,
        written_off=done.written_off,
        recovered=done.recovered,
    )
