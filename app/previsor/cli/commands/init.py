"""init"""

from typing import Annotated

import typer

from previsor.cli.groups import Json, home, root
from previsor.cli.output import show


@root.command("init")
def init_command(
    context: typer.Context,
    institution: Annotated[
        str, typer.Option(metavar="CODE", help="The bank's own lender code in the registry.")
    ],
    name: Annotated[str | None, typer.Option(help="The bank's name, for reports.")] = None,
    as_json: Json = False,
) -> None:
    """Create a workspace."""
    from previsor.workflows.admin.init import init

    made = init(institution, name=name, home=home(context))
    state = "Created the workspace" if made.created else "Nothing changed: this is the workspace"
    lines = [
        f"{state} of institution {made.institution} in {made.home}.",
        f"Database: {made.database}",
        "Next: previsor import book FILE --as-of DATE, and previsor import registry FILE.",
    ]
    show(made, lines, as_json)
