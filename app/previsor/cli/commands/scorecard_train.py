"""`previsor scorecard train`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Lang, Output, scorecard
from previsor.cli.output import show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet

if TYPE_CHECKING:
    from previsor.workflows.scorecards.train import Training

MaxBadRate = Annotated[
    float | None,
    typer.Option(metavar="R", help="Accept as many as keep new data's bad rate under R (0.045)."),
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
        raise typer.BadParameter("Give --target COLUMN or --recipe FILE.")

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
        return None if value is None or value != value else format(value, style)

    characteristics = (
        (name, bins, figure(iv), figure(coefficient), f"{fewest} to {most}")
        for name, bins, iv, coefficient, fewest, most in result.characteristics.to_numpy()
    )
    samples = (
        (name, rows, bads, *map(figure, power), figure(accepted, ".1%"), figure(bad, ".1%"))
        for name, rows, bads, *power, accepted, bad in result.samples.to_numpy()
    )
    refer = f", refer from {result.refer_from}" if result.refer_from < result.accept_from else ""
    return [
        f"Card {result.name} written to {result.output}.",
        *([f"Development document written to {result.document}."] if result.document else []),
        *(["Synthetic data: its figures say nothing of real debtors."] if result.synthetic else []),
        "",
        *table(["Characteristic", "Bins", "IV", "Coefficient", "Points"], characteristics),
        "",
        *table(["Sample", "Rows", "Bads", "AUC", "Gini", "KS", "Accepted", "Of them bad"], samples),
        "",
        f"Accept from {result.accept_from}{refer}.",
        f"Gates failed: {', '.join(result.failed_gates) or 'none'}.",
    ]
