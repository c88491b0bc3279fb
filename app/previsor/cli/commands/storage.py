"""backup, restore, upgrade, move-to-postgresql and prune"""

from pathlib import Path
from typing import Annotated

import typer

from previsor.cli.groups import Json, home, root, whole_number
from previsor.cli.output import show, table
from previsor.errors import PrevisorError
from previsor.language import coded, say

_NEW_FOLDER = "A new folder for the backup; by default, a dated one under backups/."
BackupTo = Annotated[Path | None, typer.Option(metavar="DIR", help=_NEW_FOLDER)]


@root.command("backup")
def backup_command(
    context: typer.Context,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help=_NEW_FOLDER)
    ] = None,
    as_json: Json = False,
) -> None:
    """Copy the database, archive, settings and rulebooks, even while in use."""
    from previsor.workflows.admin.backup import backup

    done = backup(output, home=home(context))
    line = say(
        "Backed up {files:,} files ({size}) to {folder}.",
        files=done.files,
        size=_megabytes(done.bytes),
        folder=done.folder,
    )
    show(done, [line], as_json, done.notices)
    if done.damaged:
        raise PrevisorError(say("The backup was written, but the workspace is damaged: see above."))


@root.command("restore")
def restore_command(
    context: typer.Context,
    backup: Annotated[Path, typer.Argument(metavar="BACKUP", help="A folder written by backup.")],
    as_json: Json = False,
) -> None:
    """Check a backup and make a new workspace of it, in the folder given with --home."""
    from previsor.workflows.admin.restore import restore

    done = restore(backup, home=home(context))
    lines = [
        say(
            "Restored the workspace of institution {institution} in {home}, as it was on"
            " {taken_at:%Y-%m-%d at %H:%M} UTC. All {files:,} files match their hashes.",
            institution=done.institution,
            home=done.home,
            taken_at=done.taken_at,
            files=done.files,
        ),
        say("Database: {database}", database=done.database),
    ]
    show(done, lines, as_json, done.notices)


@root.command("upgrade")
def upgrade_command(
    context: typer.Context, backup_to: BackupTo = None, as_json: Json = False
) -> None:
    """Back up, then bring the database to this version of Previsor."""
    from previsor.workflows.admin.upgrade import upgrade

    done = upgrade(backup_to=backup_to, home=home(context))
    lines = [
        say(
            "Nothing to do: the database has the current schema, {schema_now}.",
            schema_now=done.schema_now,
        )
    ]
    if done.changed:
        lines = [
            say(
                "Upgraded the database from schema {schema_before} to {schema_now}.",
                schema_before=done.schema_before,
                schema_now=done.schema_now,
            ),
            say("The workspace as it was is in {backup}.", backup=done.backup),
        ]
    show(done, lines, as_json, done.notices)


@root.command("move-to-postgresql")
def move_command(context: typer.Context, backup_to: BackupTo = None, as_json: Json = False) -> None:
    """Move a SQLite workspace into the empty database of PREVISOR_DATABASE_URL."""
    from previsor.workflows.admin.move import move_to_postgresql

    done = move_to_postgresql(backup_to=backup_to, home=home(context))
    lines: list[str] = [
        say("Nothing to do: the workspace is already on {database}.", database=done.database)
    ]
    if done.changed:
        lines = [
            *table([say("Table"), say("Rows")], sorted(done.rows.items())),
            say(
                "Moved to {database}. Every row count and money total agrees; the provisions of"
                " all stored runs add up to ARS {provision:,}.",
                database=done.database,
                provision=done.provision,
            ),
            say("The SQLite file is now only in the backup {backup}.", backup=done.backup),
            say("Keep PREVISOR_DATABASE_URL set for every command, and for the scheduler."),
        ]
    show(done, lines, as_json, done.notices)


@root.command("prune")
def prune_command(
    context: typer.Context,
    keep_days: Annotated[
        int | None,
        typer.Option(
            metavar="N", help="Instead of retention.keep_days.", parser=whole_number(least=0)
        ),
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would go.")] = False,
    as_json: Json = False,
) -> None:
    """Drop old nightly detail. Totals, closings and each month's last run stay."""
    from previsor.workflows.admin.prune import prune

    done = prune(keep_days=keep_days, dry_run=dry_run, home=home(context))
    rows = [(coded("run"), each.as_of, each.id) for each in done.runs]
    rows += [(coded("book"), each.as_of, each.id) for each in done.books]
    lines: list[str] = [say("Nothing to prune.")]
    if rows or done.files:
        what = say(
            "{runs:,} runs, {books:,} books and {files:,} archive files ({size}). Everything from"
            " {kept_from} on is kept.",
            runs=len(done.runs),
            books=len(done.books),
            files=done.files,
            size=_megabytes(done.bytes),
            kept_from=done.kept_from,
        )
        lines = [
            *(table([say("Detail of"), say("As of"), say("Id")], rows, left=2) if rows else []),
            say("Would prune {what}", what=what) if dry_run else say("Pruned {what}", what=what),
        ]
    show(done, lines, as_json, done.notices)


def _megabytes(size: int) -> str:
    return say("{size:,.1f} MB", size=size / 1000000.0)
