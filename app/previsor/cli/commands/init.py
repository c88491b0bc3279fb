"""init"""

from typing import Annotated

import typer

from previsor.cli.groups import Json, home, root
from previsor.cli.output import show
from previsor.language import say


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
    lines = [
        say(
            "Created the workspace of institution {institution} in {home}.",
            institution=made.institution,
            home=made.home,
        )
        if made.created
        else say(
            "Nothing changed: this is the workspace of institution {institution} in {home}.",
            institution=made.institution,
            home=made.home,
        ),
        say("Database: {database}", database=made.database),
        say("Next: previsor import book FILE --as-of DATE, and previsor import registry FILE."),
    ]
    show(made, lines, as_json, made.notices)
