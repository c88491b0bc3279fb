"""What a person can choose among when importing without a command line."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from previsor import clock
from previsor.engine.rulebooks import workspace_rulebook
from previsor.engine.workspace import Home, existing, read_only
from previsor.intake.book.columns import book_columns
from previsor.intake.book.decisions import undated
from previsor.store.inbox import Inbox, is_data
from previsor.workflows.imports.book_preview import SheetReading

IGNORED = "-"
_TABLES = (".csv", ".txt", ".xls", ".xlsx", ".ods", ".parquet")


def column_names(instalments: bool, *, home: Home = None) -> list[str]:
    """Those that a header can be read as."""
    return list(book_columns(workspace_rulebook(existing(home)).on(clock.today()), instalments))


def remapped(
    options: Mapping[str, Any], sheet: SheetReading, wanted: Mapping[str, str], several: bool
) -> dict[str, Any]:
    """The arguments of `import_book`, with some headers read as other columns, or IGNORED.

    With `several` tables in the book, a new reading holds for this one alone.
    """
    prefix = f"{sheet.sheet or undated(Path(sheet.source))}/" if several else ""
    columns = {key: list(headers) for key, headers in options.get("columns", {}).items()}
    now = {each.header: each.read_as for each in sheet.columns}
    then = now | {header: (name,) for header, name in wanted.items()}
    for name in sorted(
        {name for header in wanted for name in (*now[header], *then[header])} - {IGNORED}
    ):
        columns[prefix + name] = [header for header, names in then.items() if name in names]
    ignore = [header for header in options.get("ignore", ()) if header not in wanted]
    ignore += [header for header, name in wanted.items() if name == IGNORED]
    return {
        **options,
        "columns": {key: each for key, each in columns.items() if each},
        "ignore": ignore,
    }


def files_on_the_server(*, registry: bool, home: Home = None) -> dict[str, Path]:
    """Those lying in the workspace's own folder or, for the registry, in its inbox too."""
    with read_only(home) as ws:
        suffixes: Sequence[str] = (*_TABLES, ".7z", ".zip") if registry else _TABLES
        found = [each for each in sorted(ws.home.iterdir()) if each.suffix.lower() in suffixes]
        named = {each.name: each for each in found if is_data(each, "registry")}
        inbox = Inbox.of(ws.home, ws.settings)
    dropped = inbox.dropped("registry") if registry and inbox.root.is_dir() else []
    return {**{f"{inbox.root.name}/registry/{each.name}": each for each in dropped}, **named}
