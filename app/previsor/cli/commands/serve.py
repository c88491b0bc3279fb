"""serve"""

import logging
from typing import Annotated

import typer

from previsor.cli.groups import home, root
from previsor.cli.output import show
from previsor.errors import Notice


@root.command("serve")
def serve_command(
    context: typer.Context,
    host: Annotated[
        str,
        typer.Option(metavar="HOST", help="Where to listen. Beyond this machine, it needs users."),
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free one.")
    ] = 8470,
) -> None:
    """Work in a browser."""
    from previsor.web.server import serve

    def announce(lines: list[str], notices: list[Notice]) -> None:
        show(None, lines, False, notices)

    logging.basicConfig(format="%(asctime)s %(message)s")
    logging.getLogger("previsor.web").setLevel(logging.INFO)
    serve(host=host, port=port, announce=announce, home=home(context))
