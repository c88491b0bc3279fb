"""backup, restore, upgrade, move-to-postgresql and prune"""

from pathlib import Path
from typing import Annotated

import typer

from previsor.cli.groups import Json, home, root
from previsor.cli.output import show, table
from previsor.errors import PrevisorError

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
    line = f"Backed up {done.files:,} files ({_megabytes(done.bytes)}) to {done.folder}."
    show(done, [line], as_json, done.notices)
    if done.damaged:
        raise PrevisorError("The backup was written, but the workspace is damaged: see above.")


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
        f"Restored the workspace of institution {done.institution} in {done.home}, as it was on"
        f" {done.taken_at:%Y-%m-%d at %H:%M} UTC. All {done.files:,} files match their hashes.",
        f"Database: {done.database}",
    ]
    show(done, lines, as_json, done.notices)


@root.command("upgrade")
def upgrade_command(
    context: typer.Context, backup_to: BackupTo = None, as_json: Json = False
) -> None:
    """Back up, then bring the database to this version of Previsor."""
    from previsor.workflows.admin.upgrade import upgrade

    done = upgrade(backup_to=backup_to, home=home(context))
    lines = [f"Nothing to do: the database has the current schema, {done.schema_now}."]
    if done.changed:
        lines = [
            f"Upgraded the database from schema {done.schema_before} to {done.schema_now}.",
            f"The workspace as it was is in {done.backup}.",
        ]
    show(done, lines, as_json, done.notices)


@root.command("move-to-postgresql")
def move_command(context: typer.Context, backup_to: BackupTo = None, as_json: Json = False) -> None:
    """Move a SQLite workspace into the empty database of PREVISOR_DATABASE_URL."""
    from previsor.workflows.admin.move import move_to_postgresql

    done = move_to_postgresql(backup_to=backup_to, home=home(context))
    lines = [f"Nothing to do: the workspace is already on {done.database}."]
    if done.changed:
        lines = [
            *table(["Table", "Rows"], sorted(done.rows.items())),
            f"Moved to {done.database}. Every row count and money total agrees; the provisions of"
            f" all stored runs add up to ARS {done.provision:,}.",
            f"The SQLite file is now only in the backup {done.backup}.",
            "Keep PREVISOR_DATABASE_URL set for every command, and for the scheduler.",
        ]
    show(done, lines, as_json, done.notices)


@root.command("prune")
def prune_command(
    context: typer.Context,
    keep_days: Annotated[
        int | None, typer.Option(min=0, metavar="N", help="Instead of retention.keep_days.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would go.")] = False,
    as_json: Json = False,
) -> None:
    """Drop old nightly detail. Totals, closings and each month's last run stay."""
    from previsor.workflows.admin.prune import prune

    done = prune(keep_days=keep_days, dry_run=dry_run, home=home(context))
    rows = [("run", each.as_of, each.id) for each in done.runs]
    rows += [("book", each.as_of, each.id) for each in done.books]
    lines = ["Nothing to prune."]
    if rows or done.files:
        lines = [
            *(table(["Detail of", "As of", "Id"], rows, left=2) if rows else []),
            f"{'Would prune' if dry_run else 'Pruned'} {len(done.runs):,} runs, {len(done.books):,}"
            f" books and {done.files:,} archive files ({_megabytes(done.bytes)}). Everything from"
            f" {done.kept_from} on is kept.",
        ]
    show(done, lines, as_json, done.notices)


def _megabytes(size: int) -> str:
    return f"{size / 1e6:,.1f} MB"
