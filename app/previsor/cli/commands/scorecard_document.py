"""`previsor scorecard document`."""

from pathlib import Path
from typing import Annotated

import typer

from previsor.cli.groups import Json, Lang, Output, scorecard
from previsor.cli.output import show
from previsor.language import say


@scorecard.command()
def document(
    card: Annotated[Path, typer.Argument(metavar="CARD", help="The card's JSON file.")],
    output: Output,
    language: Lang = None,
    as_json: Json = False,
) -> None:
    """Write a card's development document, as a PDF."""
    from previsor.workflows.scorecards.document import document_scorecard

    document_scorecard(card, output, lang=language or "es")
    show({"output": output}, [say("Wrote {output}.", output=output)], as_json)
