"""`previsor scorecard validate`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.commands.scorecard_train import BadValues, GoodValues
from previsor.cli.groups import Json, Lang, scorecard
from previsor.cli.output import SYNTHETIC, show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import coded, say

if TYPE_CHECKING:
    from previsor.workflows.scorecards.validate import ScorecardValidation


@scorecard.command()
def validate(
    card: Annotated[Path, typer.Argument(metavar="CARD", help="The card's JSON file.")],
    data: Annotated[Path, typer.Argument(metavar="DATA", help="A table with the outcome.")],
    target: Annotated[
        str, typer.Option(metavar="COLUMN", help="The column that says good or bad.")
    ],
    bad_value: BadValues = None,
    good_value: GoodValues = None,
    document: Annotated[
        Path | None,
        typer.Option("--document", "--output", metavar="FILE", help="Also write it as a PDF."),
    ] = None,
    recalibrate: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write a copy of the card whose PDs fit these outcomes."),
    ] = None,
    language: Lang = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Check a card's ranking, calibration and drift on a table with outcomes."""
    from previsor.workflows.scorecards.validate import validate_scorecard

    result = validate_scorecard(
        card,
        data,
        target=target,
        bad_value=bad_value,
        good_value=good_value,
        document=document,
        recalibrate=recalibrate,
        lang=language or "es",
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
    )
    show(result, _lines(result), as_json, result.notices)


def _figure(value: float | None, style: str) -> str | None:
    is_known = value is not None and value == value
    return say("{value:{style}}", value=value, style=style) if is_known else None


def _lines(found: "ScorecardValidation") -> Iterator[str]:
    light = {
        topic: coded(state) if state else say("too few rows to tell")
        for topic, state in found.lights.items()
    }
    yield from [SYNTHETIC] if found.synthetic else []
    yield say(
        "Card {name} on {rows:,} rows with {bads:,} bads; {left_out:,} more have no outcome.",
        name=found.name,
        rows=found.rows,
        bads=found.bads,
        left_out=found.left_out,
    )
    yield ""
    yield say(
        "Ranking ({light}): AUC {auc:.3f}, 95% interval {low:.3f} to {high:.3f}; Gini {gini:.3f};"
        " KS {ks:.3f}.",
        light=light["ranking"],
        auc=found.auc,
        low=found.auc_low,
        high=found.auc_high,
        gini=found.gini,
        ks=found.ks,
    )
    if found.development_gini is not None:
        yield say("In development its Gini was {gini:.3f}.", gini=found.development_gini)
    yield ""
    yield say(
        "Calibration ({light}): mean PD {mean_pd:.2%}, bad rate {bad_rate:.2%}.",
        light=light["calibration"],
        mean_pd=found.mean_pd,
        bad_rate=found.bad_rate,
    )
    ratings = (
        (rating, rows, bads, *(_figure(each, ".2%") for each in rates), _figure(p, ".3f"))
        for rating, rows, bads, *rates, p, _ in found.ratings.to_numpy()
    )
    heads = [say("Rating"), say("Rows"), say("Bads"), say("Mean PD"), say("Bad rate"), "p"]
    yield from table(heads, ratings)
    yield ""
    yield from _drift(found, light["drift"])
    for written in filter(None, (found.document, found.recalibrated)):
        yield say("Wrote {output}.", output=written)
    if found.recalibrated:
        yield say("The copy gives the same scores, ratings and decisions. Review its cut-offs.")


def _drift(found: "ScorecardValidation", light: str) -> Iterator[str]:
    if found.psi is None:
        yield say("Drift cannot be measured: the card was imported without --baseline.")
        return
    yield say("Drift ({light}): PSI of the score {psi:.3f}.", light=light, psi=found.psi)
    if found.psi_smoothed:
        yield say("A band of scores was empty, so the PSI was smoothed.")
    shown = found.characteristics[["characteristic", "index", "points_effect", "smoothed"]]
    rows = (
        (
            name,
            _figure(index, ".3f"),
            _figure(points, "+.1f"),
            say("yes") if smoothed else say("no"),
        )
        for name, index, points, smoothed in shown.to_numpy()
    )
    yield from table([say("Characteristic"), "PSI", say("Points"), say("Smoothed")], rows)
