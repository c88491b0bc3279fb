"""`previsor scorecard train`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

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
BadValues = Annotated[
    list[str] | None,
    typer.Option(metavar="VALUE", help="A value of the target that is bad; may be repeated."),
]
GoodValues = Annotated[
    list[str] | None,
    typer.Option(metavar="VALUE", help="A value of the target that is good; may be repeated."),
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
    bad_value: BadValues = None,
    good_value: GoodValues = None,
    ignore: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN", help="Keep this column out of the card; may be repeated."),
    ] = None,
    age: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN", help="Use this date as an age in years; may be repeated."),
    ] = None,
    date: Annotated[
        str | None, typer.Option(metavar="COLUMN", help="The date on which each row was observed.")
    ] = None,
    fit: Annotated[
        Literal["woe", "joint"] | None,
        typer.Option(help="One coefficient on each WOE, or every bin's points at once."),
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
        good_value=good_value,
        ignore=ignore or (),
        ages=age or (),
        date=date,
        fit=fit,
        max_bad_rate=max_bad_rate,
        document=document,
        lang=language or "es",
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
    )
    show(result, training_lines(result), as_json, result.notices)


def training_lines(result: "Training") -> list[str]:
    from previsor.scoring.record import TURNED

    def figure(value: float | None, style: str = ".3f") -> str | None:
        return (
            None
            if value is None or value != value
            else say("{value:{style}}", value=value, style=style)
        )

    characteristics = (
        (
            say("{name} (one turn)", name=name.removesuffix(TURNED))
            if name.endswith(TURNED)
            else name,
            bins,
            figure(iv),
            figure(coefficient),
            say("{fewest} to {most}", fewest=fewest, most=most),
        )
        for name, bins, iv, coefficient, fewest, most in result.characteristics.to_numpy()
    )
    samples = (
        (
            *(coded(row["sample"]), row["rows"], row["bads"], figure(row["auc"])),
            figure(row["auc"])
            and say(
                "{fewest} to {most}", fewest=figure(row["auc_low"]), most=figure(row["auc_high"])
            ),
            *(figure(row[key]) for key in ("gini", "ks")),
            *(figure(row[key], ".1%") for key in ("accepted", "accepted_bad_rate")),
        )
        for row in result.samples.to_dict("records")
    )
    left_out = [
        say(
            "{name} ({reason})",
            name=name,
            reason=say("identifier") if reason == "id" else coded(reason),
        )
        for name, reason in result.left_out.to_numpy()
    ]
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
                say("95% interval"),
                say("Gini"),
                "KS",
                say("Accepted"),
                say("Of them bad"),
            ],
            samples,
        ),
        "",
        *([say("Set aside: {names}.", names=joined(", ", left_out))] if left_out else []),
        cut_offs,
        say(
            "Gates failed: {failed_gates}.",
            failed_gates=joined(", ", map(coded, result.failed_gates)) or coded("none"),
        ),
    ]
