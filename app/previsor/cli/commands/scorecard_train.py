"""`previsor scorecard train`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Lang, Output, number_option, scorecard
from previsor.cli.output import show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import coded, joined, say

if TYPE_CHECKING:
    from previsor.workflows.scorecards.train import Training

MaxBadRate = Annotated[
    float | None,
    number_option("R", "Accept as many as keep new data's bad rate under R (0.045).", small=True),
]
Document = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Also write the development document, as PDF.")
]


@scorecard.command()
def train(
    data: Annotated[Path, typer.Argument(metavar="DATA", help="A table with the outcome.")],
    output: Output,
    target: Annotated[
        str | None, typer.Option(metavar="COLUMN", help="The column that says good or bad.")
    ] = None,
    recipe: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The development choices, as TOML.")
    ] = None,
    bad_value: Annotated[
        str | None, typer.Option(metavar="VALUE", help="The target's value for a bad.")
    ] = None,
    max_bad_rate: MaxBadRate = None,
    document: Document = None,
    language: Lang = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Develop a card from a table."""
    if target is None and recipe is None:
        raise typer.BadParameter(say("Give --target COLUMN or --recipe FILE."))

    from previsor.workflows.scorecards.train import train_scorecard

    result = train_scorecard(
        data,
        output,
        target=target,
        recipe=recipe,
        bad_value=bad_value,
        max_bad_rate=max_bad_rate,
        document=document,
        lang=language or "es",
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
    )
    show(result, training_lines(result), as_json, result.notices)


def training_lines(result: "Training") -> list[str]:
    def figure(value: float | None, style: str = ".3f") -> str | None:
        return (
            None
            if value is None or value != value
            else say("{value:{style}}", value=value, style=style)
        )

    characteristics = (
        (
            name,
            bins,
            figure(iv),
            figure(coefficient),
            say("{fewest} to {most}", fewest=fewest, most=most),
        )
        for name, bins, iv, coefficient, fewest, most in result.characteristics.to_numpy()
    )
    samples = (
        (coded(name), rows, bads, *map(figure, power), figure(accepted, ".1%"), figure(bad, ".1%"))
        for name, rows, bads, *power, accepted, bad in result.samples.to_numpy()
    )
    cut_offs = (
        say(
            "Accept from {accept_from}, refer from {refer_from}.",
            accept_from=result.accept_from,
            refer_from=result.refer_from,
        )
        if result.refer_from < result.accept_from
        else say("Accept from {accept_from}.", accept_from=result.accept_from)
    )
    return [
        say("Card {name} written to {output}.", name=result.name, output=result.output),
        *(
            [say("Development document written to {document}.", document=result.document)]
            if result.document
            else []
        ),
        *(
            [say("Synthetic data: its figures say nothing of real debtors.")]
            if result.synthetic
            else []
        ),
        "",
        *table(
            [say("Characteristic"), say("Bins"), "IV", say("Coefficient"), say("Points")],
            characteristics,
        ),
        "",
        *table(
            [
                say("Sample"),
                say("Rows"),
                say("Bads"),
                "AUC",
                say("Gini"),
                "KS",
                say("Accepted"),
                say("Of them bad"),
            ],
            samples,
        ),
        "",
        cut_offs,
        say(
            "Gates failed: {failed_gates}.",
            failed_gates=joined(", ", map(coded, result.failed_gates)) or coded("none"),
        ),
    ]
