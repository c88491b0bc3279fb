"""import book, template, layouts list and forget"""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.commands.imports import Check, mapping_line, outcome_line
from previsor.cli.groups import Json, date_option, group, home, imports, root
from previsor.cli.output import SYNTHETIC, show, table
from previsor.cli.table_options import DecimalMark, Encoding
from previsor.language import joined, recognised, say

if TYPE_CHECKING:
    from previsor.workflows.imports.book import BookImport

layouts = group("layouts", "See and forget the saved decisions on how books are read.")

Many = list[str] | None


@imports.command("book")
def book_command(
    context: typer.Context,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", show_default=False)],
    as_of: Annotated[date, date_option("--as-of", "The date of the balances, as YYYY-MM-DD.")],
    fx: Annotated[
        Many,
        typer.Option(metavar="CODE=RATE", help="Pesos for one unit, as USD=1450.5. Repeatable."),
    ] = None,
    decimal: DecimalMark = None,
    sheet: Annotated[
        Many, typer.Option(metavar="NAME", help="A sheet to read, by name or number. Repeatable.")
    ] = None,
    all_sheets: Annotated[
        bool, typer.Option("--all-sheets", help="Read every visible sheet that has loans.")
    ] = False,
    instalments: Annotated[
        bool, typer.Option("--instalments", help="Each row is one unpaid instalment.")
    ] = False,
    column: Annotated[
        Many,
        typer.Option(
            metavar="NAME=HEADER",
            help="A column's header. Twice for one name, amounts are added and ids are joined.",
        ),
    ] = None,
    ignore: Annotated[
        Many,
        typer.Option(metavar="HEADER", help="A column or sheet that has no bearing on provisions."),
    ] = None,
    code: Annotated[
        Many,
        typer.Option(
            metavar="NAME:VALUE=CODE",
            help="What one of your system's values stands for, as currency:80=ARS.",
        ),
    ] = None,
    accept: Annotated[
        Many,
        typer.Option(metavar="DOUBT", help="Settle a doubt by confirming how the file was read."),
    ] = None,
    layout: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The name under which to save these decisions."),
    ] = None,
    expect_loans: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, help="Refuse the book unless it has so many loans."),
    ] = None,
    expect_principal: Annotated[
        str | None,
        typer.Option(metavar="PESOS", help="Refuse the book unless its principal adds up to this."),
    ] = None,
    encoding: Encoding = None,
    check: Check = False,
    as_json: Json = False,
) -> None:
    """Store a loan book from one or more CSV files, workbooks or Parquet files."""
    from previsor.workflows.imports.book import import_book

    book = import_book(
        files,
        as_of=as_of,
        fx=_rates(fx or []),
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
        all_sheets=all_sheets,
        instalments=instalments,
        columns=_columns(column or []),
        ignore=ignore or (),
        codes=_codes(code or []),
        accept=accept or (),
        layout=layout,
        expect_loans=expect_loans,
        expect_principal=expect_principal,
        check=check,
        home=home(context),
    )
    show(book, _book_lines(book), as_json, book.notices)


@root.command("template")
def template_command(
    context: typer.Context,
    output: Annotated[Path, typer.Option("--output", metavar="FILE", help="The .xlsx to write.")],
    lang: Annotated[
        str | None, typer.Option(metavar="es|en", help="The language of its headers and help.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Write an empty loan book for Excel, with help for each column."""
    from previsor.workflows.imports.template import book_template

    path = book_template(output, lang=lang, home=home(context))
    show({"path": path}, [say("Wrote the template {path}.", path=path)], as_json)


@layouts.command("list")
def list_command(context: typer.Context, as_json: Json = False) -> None:
    """Each layout, with the options that it stands for."""
    from previsor.workflows.imports.layouts import list_layouts

    found = list_layouts(home=home(context))
    lines = [
        joined(": ", [f"{name} ({source})", (options or say("read")) if read else say("left out")])
        for name, source, read, options in found.iloc[:, :4].itertuples(index=False)
    ]
    show(found, lines or [say("No layout is saved.")], as_json)


@layouts.command("forget")
def forget_command(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="NAME", show_default=False)],
    as_json: Json = False,
) -> None:
    """Stop applying a layout. Stored books stay as they were read."""
    from previsor.workflows.imports.layouts import forget_layout

    count = forget_layout(name, home=home(context))
    show(
        {"name": name, "sources": count},
        [say("Forgot the layout {name}", name=name) + "."],
        as_json,
    )


def _rates(pairs: list[str]) -> dict[str, str]:
    rates: dict[str, str] = {}
    for pair in pairs:
        code, _, rate = pair.partition("=")
        if not (code and rate) or rates.setdefault(code, rate) != rate:
            hint = say("Give each currency once, as CODE=RATE, such as USD=1450.5.")
            raise typer.BadParameter(hint, param_hint="--fx")
    return rates


def _columns(pairs: list[str]) -> dict[str, list[str]]:
    columns: dict[str, list[str]] = {}
    for pair in pairs:
        name, _, header = pair.partition("=")
        if not (name and header):
            hint = say('Write it as NAME=HEADER, such as principal="Saldo Cap.".')
            raise typer.BadParameter(hint, param_hint="--column")
        columns.setdefault(name.strip(), []).append(header)
    return columns


def _codes(triples: list[str]) -> dict[str, dict[str, str]]:
    codes: dict[str, dict[str, str]] = {}
    for triple in triples:
        name, _, rest = triple.partition(":")
        value, equals, code = rest.rpartition("=")
        if not (equals and code) or codes.setdefault(name, {}).setdefault(value, code) != code:
            hint = say("Give each value once, as NAME:VALUE=CODE, such as currency:80=ARS.")
            raise typer.BadParameter(hint, param_hint="--code")
    return codes


def _book_lines(book: "BookImport") -> Iterator[str]:
    if book.synthetic:
        yield SYNTHETIC
    yield outcome_line(
        book.status, say("the book of {as_of}, from {source}", as_of=book.as_of, source=book.source)
    )
    totals = [
        (say("Loans"), book.loans),
        (say("Debtors"), book.debtors),
        (say("Principal, ARS"), book.principal),
        (say("Accrued interest, ARS"), book.accrued_interest),
        (say("Exposure, ARS"), book.exposure),
        *((say("Pesos for one {code}", code=code), rate) for code, rate in book.rates.items()),
    ]
    yield from table(["", say("Total")], totals)
    for each in book.tables:
        if len(book.tables) > 1:
            yield say("{source}: {loans:,} loan(s).", source=each.source, loans=each.loans)
        yield say("Read as {read_as}.", read_as=recognised(each.read_as))
        yield mapping_line(say("Columns"), each.columns)
        if each.other_columns:
            yield mapping_line(say("Also kept"), each.other_columns)
    if book.layouts:
        names = ", ".join(book.layouts)
        yield say("Layout: {names}. A file with these headers needs no options.", names=names)
    if book.dni_listing:
        yield say("Each DNI and its CUIT are listed in {listing}", listing=book.dni_listing)
