"""rules show"""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, date_option, group, home
from previsor.cli.output import show
from previsor.language import joined, recognised, say

if TYPE_CHECKING:
    import pandas as pd

rules = group("rules", "Read the rulebook.")


@rules.command("show")
def show_command(
    context: typer.Context,
    as_of: Annotated[date | None, date_option("--as-of", "Today by default.")] = None,
    rulebook: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Try this file in place of the bank's.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Print what is in force on a date, with clauses."""
    from previsor.workflows.month_end.rules import rules as in_force

    found = in_force(as_of, rulebook=rulebook, home=home(context))
    show(found, _lines(found), as_json)


def _lines(found: "pd.DataFrame") -> Iterator[str]:
    from previsor.settings.file import toml_value

    yield say("Rates and shares are percentages; amounts are pesos.")
    for rule in found.to_dict("records"):
        marks = [
            recognised(rule["clause"]),
            say("since {day}", day=rule["since"]),
            recognised(rule["note"]),
        ]
        if rule["source"] == "bank":
            marks.append(say("SET BY THE BANK"))
        elif rule["reading"]:
            marks.append(say("our reading"))
        yield ""
        yield " = ".join([rule["key"], toml_value(rule["value"])])
        yield "  " + recognised(rule["about"]) + "."
        yield "  " + joined("; ", filter(None, marks))
