"""The options of every command that reads a user's table."""

from typing import Annotated

import typer

from previsor.language import say

_MARKS = {"comma": ",", "coma": ",", ",": ",", "point": ".", "punto": ".", "dot": ".", ".": "."}


def _mark(text: str) -> str:
    if text.lower() not in _MARKS:
        raise typer.BadParameter(say("Choose comma (1.234,50) or point (1,234.50)."))
    return _MARKS[text.lower()]


DecimalMark = Annotated[
    str | None,
    typer.Option(
        "--decimal",
        parser=_mark,
        metavar="comma|point",
        help="The decimal mark, where the file's own numbers do not settle it.",
    ),
]
Sheet = Annotated[
    str | None,
    typer.Option("--sheet", metavar="NAME", help="The workbook's sheet, by name or number."),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding", metavar="NAME", help="For text that is not UTF-8, UTF-16 or Windows-1252."
    ),
]
