"""The command groups, and the options that many commands share."""

from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import typer

from previsor.domain.codes import LANGUAGES
from previsor.domain.months import month_text, parse_month
from previsor.errors import PrevisorError

root = typer.Typer(
    help="BCRA debtor classification, provisions and portfolio monitoring.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)


def group(name: str, summary: str) -> typer.Typer:
    commands = typer.Typer(help=summary, no_args_is_help=True)
    root.add_typer(commands, name=name)
    return commands


imports = group("import", "Store a loan book or the BCRA's registry.")
export = group("export", "Write a run's results as .csv, .xlsx or .parquet.")
report = group("report", "Render a month's report as a PDF.")
scorecard = group("scorecard", "Develop, apply and deploy scorecards.")


def home(context: typer.Context) -> Path | None:
    """The folder given with --home; workflows fall back on PREVISOR_HOME and the current one."""
    folder: Path | None = context.find_root().obj
    return folder


def use_cluster(context: typer.Context, address: str | None) -> None:
    """For as long as the command runs."""
    if address:
        from previsor.engine.cluster import on_cluster

        context.with_resource(on_cluster(address))


def parse_date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"{text!r} is not a date. Write it as YYYY-MM-DD.") from None


def _month(text: str) -> str:
    try:
        return month_text(parse_month(text))
    except PrevisorError as error:
        raise typer.BadParameter(str(error)) from None


def _language(text: str) -> str:
    if text.lower() not in LANGUAGES:
        raise typer.BadParameter(f"Choose one of {', '.join(LANGUAGES)}.")
    return text.lower()


def date_option(name: str, summary: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(
        name, parser=parse_date, metavar="DATE", help=summary
    )
    return option


AsOf = Annotated[date | None, date_option("--as-of", "YYYY-MM-DD; the latest by default.")]
Month = Annotated[
    str | None,
    typer.Option("--month", parser=_month, metavar="YYYY-MM", help="The latest by default."),
]
Lang = Annotated[
    str | None,
    typer.Option("--lang", parser=_language, metavar="es|en", help="The language to write in."),
]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
DebtorId = Annotated[str, typer.Argument(metavar="DEBTOR_ID", help="With or without hyphens.")]
Purpose = Annotated[
    Literal["default", "reclassification"], typer.Option(help="The card's purpose.")
]
Reason = Annotated[str, typer.Option(metavar="TEXT", help="Why; it is kept for the auditor.")]
RunId = Annotated[int | None, typer.Option("--run", metavar="ID", help="A run by its number.")]
Cluster = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="A Dask scheduler to compute on.")
]
