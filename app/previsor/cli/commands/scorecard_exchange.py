"""`previsor scorecard import` and `previsor scorecard export`."""

from pathlib import Path
from typing import Annotated

import typer

from previsor.cli.groups import Json, Output, number_option, scorecard, whole_number
from previsor.cli.output import show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import say


@scorecard.command("import")
def import_table(
    points: Annotated[Path, typer.Argument(metavar="TABLE", help="Variables, bins and points.")],
    output: Output,
    purpose: Annotated[str | None, typer.Option(metavar="default|reclassification")] = None,
    score: Annotated[float | None, number_option("NUMBER", "A score whose odds are known.")] = None,
    odds: Annotated[
        float | None, number_option("NUMBER", "Goods for each bad at that score.")
    ] = None,
    pdo: Annotated[
        float | None, number_option("NUMBER", "The points that double the odds.", small=True)
    ] = None,
    accept_from: Annotated[
        int | None,
        typer.Option(help="The lowest score accepted.", parser=whole_number(), metavar="N"),
    ] = None,
    refer_from: Annotated[
        int | None,
        typer.Option(help="The lowest score referred.", parser=whole_number(), metavar="N"),
    ] = None,
    closed: Annotated[
        str, typer.Option(metavar="both|left|right", help="The ends that 18 - 25 includes.")
    ] = "both",
    baseline: Annotated[
        Path | None, typer.Option(metavar="DATA", help="The population for PSI to compare with.")
    ] = None,
    target: Annotated[
        str | None,
        typer.Option(metavar="COLUMN", help="The baseline's outcome, to find scale and cut-off."),
    ] = None,
    bad_value: Annotated[
        str | None, typer.Option(metavar="VALUE", help="The target's value for a bad.")
    ] = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Make a card of an existing points table."""
    from previsor.workflows.scorecards.exchange import import_points_table

    result = import_points_table(
        points,
        output,
        purpose=purpose,
        score=score,
        odds=odds,
        pdo=pdo,
        accept_from=accept_from,
        refer_from=refer_from,
        closed=closed,
        baseline=baseline,
        target=target,
        bad_value=bad_value,
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
    )
    shown = result.characteristics[["characteristic", "bins", "fewest_points", "most_points"]]
    lines = [
        say(
            "Card {name} written to {output}. It accepts from {accept_from}.",
            name=result.name,
            output=output,
            accept_from=result.accept_from,
        ),
        "",
        *table(
            [say("Characteristic"), say("Bins"), say("Fewest points"), say("Most")],
            shown.to_numpy(),
        ),
    ]
    show(result, lines, as_json, result.notices)


@scorecard.command("export")
def export_card(
    card: Annotated[Path, typer.Argument(metavar="CARD", help="The card's JSON file.")],
    output: Output,
    source: Annotated[
        str, typer.Option("--table", metavar="NAME", help="For SQL: the table to score.")
    ] = "applicants",
    keep: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN", help="For SQL: a column to return; may be repeated."),
    ] = None,
    unquoted: Annotated[
        bool, typer.Option("--unquoted", help="For SQL: the table's names were not quoted.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Write a card as a points table (.csv, .xlsx, .parquet) or as a query (.sql)."""
    from previsor.workflows.scorecards.exchange import export_points_table, export_sql

    lines = [say("Wrote {output}.", output=output)]
    if output.suffix.lower() == ".sql":
        query = export_sql(card, output, table=source, keep=keep or (), unquoted=unquoted)
        if query != export_sql(card, table=source, keep=keep or (), unquoted=True):
            lines.append(
                say(
                    "It keeps the capitals in names. If the PostgreSQL table was created without"
                    " quotes around them, export it with --unquoted."
                )
            )
    else:
        export_points_table(card, output)
    show({"output": output}, lines, as_json)
