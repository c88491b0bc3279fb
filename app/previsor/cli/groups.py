"""The command groups, and the options that many commands share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import typer

from previsor.domain.codes import LANGUAGES
from previsor.domain.months import month_text, parse_day, parse_month
from previsor.domain.numbers import parse_number
from previsor.errors import PrevisorError
from previsor.language import say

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
withdraw = group("withdraw", "Take back what was imported by mistake.")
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


@contextmanager
def _as_wrong_usage() -> Iterator[None]:
    try:
        yield
    except PrevisorError as error:
        raise typer.BadParameter(str(error)) from None


def parse_date(text: str) -> date:
    with _as_wrong_usage():
        return parse_day(text)


def _month(text: str) -> str:
    with _as_wrong_usage():
        return month_text(parse_month(text))


def number_option(metavar: str, summary: str, *, small: bool = False) -> typer.models.OptionInfo:
    """With either decimal mark; see `parse_number`."""

    def number(text: str) -> float:
        if text.lower() in ("nan", "inf", "-inf"):
            return float(text)  # out of range, which the workflow refuses with status 1
        with _as_wrong_usage():
            return float(parse_number(text, small=small))

    option: typer.models.OptionInfo = typer.Option(parser=number, metavar=metavar, help=summary)
    return option


def whole_number(least: int | None = None) -> Callable[[str], int]:
    """A parser for an option. Typer alone would take 1.000 for one."""

    def parse(text: str) -> int:
        with _as_wrong_usage():
            number = parse_number(text)
        if number != int(number):
            raise typer.BadParameter(say("{text!r} is not a whole number.", text=text))
        if least is not None and number < least:
            raise typer.BadParameter(say("It must be {least} or more.", least=least))
        return int(number)

    return parse


def _language(text: str) -> str:
    if text.lower() not in LANGUAGES:
        raise typer.BadParameter(say("Choose one of {languages}.", languages=", ".join(LANGUAGES)))
    return text.lower()


def month_option(name: str, summary: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(
        name, parser=_month, metavar="YYYY-MM", help=summary
    )
    return option


def date_option(name: str, summary: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(
        name, parser=parse_date, metavar="DATE", help=summary
    )
    return option


AsOf = Annotated[date | None, date_option("--as-of", "YYYY-MM-DD; the latest by default.")]
Month = Annotated[str | None, month_option("--month", "The latest by default.")]
Lang = Annotated[
    str | None,
    typer.Option("--lang", parser=_language, metavar="es|en", help="The language to write in."),
]
Headings = Annotated[
    str | None,
    typer.Option(
        "--lang", parser=_language, metavar="es|en", help="Headers and codes as words, for people."
    ),
]
Output = Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write.")]
Json = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]
DebtorId = Annotated[str, typer.Argument(metavar="DEBTOR_ID", help="With or without hyphens.")]
Purpose = Annotated[
    Literal["default", "reclassification"], typer.Option(help="The card's purpose.")
]
Reason = Annotated[str, typer.Option(metavar="TEXT", help="Why; it is kept for the auditor.")]
RunId = Annotated[
    int | None,
    typer.Option("--run", metavar="ID", help="A run by its number.", parser=whole_number()),
]
Cluster = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="A Dask scheduler to compute on.")
]
