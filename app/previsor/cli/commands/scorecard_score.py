"""`previsor scorecard score`."""

from pathlib import Path
from typing import Annotated

import typer

from previsor.cli.groups import Json, Lang, Output, scorecard
from previsor.cli.output import show
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import coded, joined, say


@scorecard.command()
def score(
    card: Annotated[Path, typer.Argument(metavar="CARD", help="The card's JSON file.")],
    data: Annotated[Path, typer.Argument(metavar="DATA", help="A table with the card's inputs.")],
    output: Output,
    keep: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN", help="Copy this column to the output; may be repeated."),
    ] = None,
    language: Lang = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Give each row of a table its score, PD, rating, decision and reasons."""
    from previsor.workflows.scorecards.score import score_table

    result = score_table(
        card,
        data,
        output,
        keep=keep or (),
        lang=language or "en",
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
    )
    summary = {
        "output": output,
        "rows": len(result.table),
        "decisions": result.decisions,
        "psi": result.psi,
        "psi_smoothed": result.psi_smoothed,
        "flagged": result.flagged,
        "synthetic": result.synthetic,
        "notices": result.notices,
    }
    decisions = joined(
        ", ",
        (
            say("{count:,} {name}", count=count, name=coded(name))
            for name, count in result.decisions.items()
        ),
    )
    lines = [
        say(
            "Scored {table:,} rows into {output}: {decisions}.",
            table=len(result.table),
            output=output,
            decisions=decisions,
        )
    ]
    if result.psi is not None:
        lines.append(say("PSI against the development sample: {psi:.3f}.", psi=result.psi))
    if result.psi_smoothed:
        lines.append(say("A band of scores was empty, so the PSI was smoothed."))
    if result.flagged:
        lines.append(say("Rows marked in the column flags: {count:,}.", count=result.flagged))
    if result.synthetic:
        lines.append(
            say("The card was made from synthetic data: do not use it for real decisions.")
        )
    show(summary, lines, as_json, result.notices)
