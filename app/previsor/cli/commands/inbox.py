"""inbox list, confirm, retry and discard"""

import textwrap
from typing import Annotated

import typer

from previsor.cli.groups import Json, group, home
from previsor.cli.output import show
from previsor.language import coded, joined, recognised, say

inbox = group("inbox", "See the scheduler's inbox, and settle the files that it set aside.")

Name = Annotated[str, typer.Argument(metavar="NAME", help="As listed, or the file's own name.")]


@inbox.command("list")
def list_command(context: typer.Context, as_json: Json = False) -> None:
    """What has not been imported, and why."""
    from previsor.scheduler.inbox import list_inbox

    found = list_inbox(home=home(context))
    lines = [
        joined(
            "\n",
            filter(
                None,
                [coded(state) + ": " + name, recognised(textwrap.indent(reason, "  ").rstrip())],
            ),
        )
        for name, state, reason in found[["name", "state", "reason"]].itertuples(index=False)
    ]
    show(found, lines or [say("Nothing is waiting.")], as_json)


@inbox.command("confirm")
def confirm_command(context: typer.Context, name: Name, as_json: Json = False) -> None:
    """Import a book that was held as suspicious."""
    from previsor.scheduler.inbox import confirm_book

    done = confirm_book(name, home=home(context))
    show(done, [done.summary], as_json, done.notices)


@inbox.command("retry")
def retry_command(context: typer.Context, name: Name, as_json: Json = False) -> None:
    """Hand a file back to the scheduler."""
    from previsor.scheduler.inbox import retry_file

    done = retry_file(name, home=home(context))
    show(done, [done.summary], as_json)


@inbox.command("discard")
def discard_command(context: typer.Context, name: Name, as_json: Json = False) -> None:
    """Give up on a file. It is kept in the inbox's discarded folder."""
    from previsor.scheduler.inbox import discard_file

    done = discard_file(name, home=home(context))
    show(done, [done.summary], as_json)
