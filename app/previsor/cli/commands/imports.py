"""import book, import registry"""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, date_option, home, imports
from previsor.cli.output import SYNTHETIC, show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet

if TYPE_CHECKING:
    from previsor.workflows.imports.book import BookImport
    from previsor.workflows.imports.registry_summary import DeliveryImport, RegistryImport

File = Annotated[Path, typer.Argument(metavar="FILE", show_default=False)]
Check = Annotated[bool, typer.Option("--check", help="Validate and total, but store nothing.")]

_OUTCOMES = {
    "stored": "Stored",
    "redated": "Corrected the date of",
    "unchanged": "Nothing changed: the workspace already has",
    "checked": "Checked, and did not store,",
}
_DATE_SOURCES = {"given": "as given", "archive": "from Fecha_Proceso", "assumed": "assumed"}


@imports.command("book")
def book_command(
    context: typer.Context,
    file: File,
    as_of: Annotated[date, date_option("--as-of", "The date of the balances, as YYYY-MM-DD.")],
    fx: Annotated[
        list[str] | None,
        typer.Option(metavar="CODE=RATE", help="Pesos for one unit, as USD=1450.5. Repeatable."),
    ] = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    check: Check = False,
    as_json: Json = False,
) -> None:
    """Store a loan book from a CSV, a workbook or a Parquet file."""
    from previsor.workflows.imports.book import import_book

    book = import_book(
        file,
        as_of=as_of,
        fx=_rates(fx or []),
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
        check=check,
        home=home(context),
    )
    show(book, _book_lines(book), as_json, book.notices)


@imports.command("registry")
def registry_command(
    context: typer.Context,
    file: File,
    available_on: Annotated[
        date | None,
        date_option("--available-on", "When it was published; it counts from the next month."),
    ] = None,
    period: Annotated[
        str | None,
        typer.Option(
            metavar="YYYY-MM", help="A history file's newest month, if its name lacks it."
        ),
    ] = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    check: Check = False,
    as_json: Json = False,
) -> None:
    """Store the BCRA's monthly or 24-month file (7z, zip, folder or bare), or a table."""
    from previsor.workflows.imports.registry import import_registry

    registry = import_registry(
        file,
        available_on=available_on,
        period=period,
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
        check=check,
        home=home(context),
    )
    show(registry, _registry_lines(registry), as_json, registry.notices)


def _rates(pairs: list[str]) -> dict[str, str]:
    rates: dict[str, str] = {}
    for pair in pairs:
        code, _, rate = pair.partition("=")
        if not (code and rate) or rates.setdefault(code, rate) != rate:
            hint = "Give each currency once, as CODE=RATE, such as USD=1450.5."
            raise typer.BadParameter(hint, param_hint="--fx")
    return rates


def _book_lines(book: "BookImport") -> Iterator[str]:
    if book.synthetic:
        yield SYNTHETIC
    yield f"{_OUTCOMES[book.status]} the book of {book.as_of}, from {book.source}."
    totals = [
        ("Loans", book.loans),
        ("Debtors", book.debtors),
        ("Principal, ARS", book.principal),
        ("Accrued interest, ARS", book.accrued_interest),
        ("Exposure, ARS", book.exposure),
        *((f"Pesos for one {code}", rate) for code, rate in book.rates.items()),
    ]
    yield from table(["", "Total"], totals)
    yield f"Read as {book.read_as}."
    yield _mapping("Columns", book.columns)
    if book.other_columns:
        yield _mapping("Also kept", book.other_columns)


def _mapping(label: str, headers: Mapping[str, str]) -> str:
    named = (name if name == header else f"{name} ({header})" for name, header in headers.items())
    return f"{label}: {', '.join(named)}"


def _registry_lines(registry: "RegistryImport") -> Iterator[str]:
    first, last = registry.deliveries[0], registry.deliveries[-1]
    span = last.period if first is last else f"{first.period} to {last.period}"
    if registry.synthetic:
        yield SYNTHETIC
    yield f"{_OUTCOMES[registry.status]} the registry of {span}, from {registry.source}."
    if first is last:
        yield from _delivery_lines(last)
    else:
        header = ["Period", "State", "Available on", "Lines", "Debtors", "Lenders", "Debt, ARS"]
        rows = [
            (
                each.period,
                each.status,
                _available(each),
                each.lines,
                each.debtors,
                each.lenders,
                each.amount,
            )
            for each in registry.deliveries
        ]
        yield from table(header, rows, left=3)
    if registry.lender_names:
        yield f"Names of {registry.lender_names:,} lenders, from Maeent.txt."
    if registry.columns:
        yield _mapping("Columns", registry.columns)


def _available(delivery: "DeliveryImport") -> str:
    return f"{delivery.available_on} ({_DATE_SOURCES[delivery.availability]})"


def _delivery_lines(delivery: "DeliveryImport") -> Iterator[str]:
    yield f"Available on {_available(delivery)}; in force from {delivery.in_force_from}."
    yield (
        f"{delivery.lines:,} lines, {delivery.debtors:,} debtors, {delivery.lenders:,} lender(s),"
        f" {delivery.repeats:,} repeats of a lender and debtor."
    )
    of_which = "" if delivery.loans is None else f", of which loans ARS {delivery.loans:,}"
    yield f"Total debt ARS {delivery.amount:,}{of_which}."
    for label, subtotals in (("Situation", delivery.by_situation), ("Period", delivery.by_period)):
        if label == "Situation" or len(subtotals) > 1:
            rows = [(key, total.lines, total.amount) for key, total in subtotals.items()]
            yield from table([label, "Lines", "Debt, ARS"], rows)
