"""scorecard sample and develop, and import prices"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from previsor.cli.commands.scorecard_train import Document, MaxBadRate, training_lines
from previsor.cli.groups import Cluster, Json, Lang, Output, home, imports, scorecard, use_cluster
from previsor.cli.output import SYNTHETIC, show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import bilingual, coded, say

Purpose = Annotated[
    Literal["default", "reclassification"] | None, typer.Option(help="Unless the recipe gives it.")
]
Recipe = Annotated[Path | None, typer.Option(metavar="FILE", help="The choices, as TOML.")]


@scorecard.command("sample")
def sample_command(
    context: typer.Context,
    output: Output,
    purpose: Purpose = None,
    recipe: Recipe = None,
    cluster: Cluster = None,
    as_json: Json = False,
) -> None:
    """Build a development sample from stored history."""
    from previsor.workflows.scorecards.sample import build_sample

    use_cluster(context, cluster)
    sample = build_sample(purpose, recipe=recipe, output=output, home=home(context))
    by_date = sample.table.groupby("observed_on")["bad"].agg(rows="size", bads="sum")
    dates = by_date.reset_index().astype({"observed_on": "str"})
    excluded = {
        bilingual(each.reason.en, each.reason.es): each.rows
        for each in sample.provenance.exclusions
    }
    lines = [
        *([SYNTHETIC] if sample.synthetic else []),
        say(
            "Wrote {table:,} rows, drawn from the stored {source}, to {output}.",
            table=len(sample.table),
            source=coded(sample.source),
            output=output,
        ),
        say("Its target is the column bad."),
        "",
        *table([say("Observed on"), say("Rows"), say("Bads")], dates.itertuples(index=False)),
        "",
        *table([say("Left out"), say("Rows")], excluded.items()),
    ]
    result = {"output": output, "source": sample.source, "synthetic": sample.synthetic}
    show(result | {"dates": dates, "excluded": excluded}, lines, as_json)


@scorecard.command("develop")
def develop_command(
    context: typer.Context,
    output: Output,
    purpose: Purpose = None,
    recipe: Recipe = None,
    cluster: Cluster = None,
    max_bad_rate: MaxBadRate = None,
    document: Document = None,
    lang: Lang = None,
    deploy: Annotated[bool, typer.Option("--deploy", help="If it passes its gates.")] = False,
    as_json: Json = False,
) -> None:
    """Sample stored history, train a card, document it and deploy it."""
    from previsor.workflows.scorecards.sample import develop_scorecard

    use_cluster(context, cluster)
    done = develop_scorecard(
        output,
        purpose=purpose,
        recipe=recipe,
        max_bad_rate=max_bad_rate,
        document=document,
        lang=lang or "es",
        deploy=deploy,
        home=home(context),
    )
    lines = training_lines(done.training)
    if deployed := done.deployment:
        lines.append(
            say(
                "Deployed as the {purpose} champion, version {version}.",
                purpose=coded(deployed.purpose),
                version=deployed.version,
            )
        )
    show(done, lines, as_json, done.training.notices)


@imports.command("prices")
def prices_command(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Columns month and index.")],
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Store a price index, for features in constant pesos."""
    from previsor.workflows.imports.prices import import_prices

    done = import_prices(file, decimal=decimal, sheet=sheet, encoding=encoding, home=home(context))
    line = say(
        "Read {months} months and added {added}. The last is {last_month}.",
        months=done.months,
        added=done.added,
        last_month=done.last_month,
    )
    show(done, [line], as_json, done.notices)
