"""import registry"""

from collections.abc import Iterator, Mapping
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, date_option, home, imports
from previsor.cli.output import SYNTHETIC, show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import coded, say

if TYPE_CHECKING:
    from previsor.workflows.imports.registry_summary import (
        DeliveryImport,
        RectificationImport,
        RegistryImport,
    )

File = Annotated[Path, typer.Argument(metavar="FILE", show_default=False)]
Check = Annotated[bool, typer.Option("--check", help="Validate and total, but store nothing.")]

_DATE_SOURCES = {
    "given": say("as given"),
    "archive": say("from Fecha_Proceso"),
    "assumed": coded("assumed"),
}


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
    lender: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME=CODE|TYPE", help="Who a lender that a table names is. It is remembered."
        ),
    ] = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    check: Check = False,
    as_json: Json = False,
) -> None:
    """Store the BCRA's monthly, 24-month or rectification file (packed or not), or a table."""
    from previsor.workflows.imports.registry import import_registry

    registry = import_registry(
        file,
        available_on=available_on,
        period=period,
        lenders={
            name: meaning for name, _, meaning in (each.rpartition("=") for each in lender or ())
        },
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
        check=check,
        home=home(context),
    )
    show(registry, _registry_lines(registry), as_json, registry.notices)


def outcome_line(status: str, what: str) -> str:
    return {
        "stored": say("Stored {what}.", what=what),
        "redated": say("Corrected the date of {what}.", what=what),
        "unchanged": say("Nothing changed: the workspace already has {what}.", what=what),
        "checked": say("Checked, and did not store, {what}.", what=what),
    }[status]


def mapping_line(label: str, headers: Mapping[str, str]) -> str:
    named = (
        name if name == header else say("{name} ({header})", name=name, header=header)
        for name, header in headers.items()
    )
    return say("{label}: {named}", label=label, named=", ".join(named))


def _registry_lines(registry: "RegistryImport") -> Iterator[str]:
    if registry.rectification:
        yield from _rectification_lines(registry, registry.rectification)
        return
    first, last = registry.deliveries[0], registry.deliveries[-1]
    span = (
        last.period
        if first is last
        else say(
            "{first_period} to {last_period}", first_period=first.period, last_period=last.period
        )
    )
    if registry.synthetic:
        yield SYNTHETIC
    yield outcome_line(
        registry.status,
        say("the registry of {period}, from {source}", period=span, source=registry.source),
    )
    if first is last:
        yield from _delivery_lines(last)
    else:
        header = [
            say("Period"),
            say("State"),
            say("Available on"),
            say("Lines"),
            say("Debtors"),
            say("Lenders"),
            say("Debt, ARS"),
        ]
        rows = [
            (
                each.period,
                coded(each.status),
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
        yield say(
            "Names of {lender_names:,} lenders, from Maeent.txt.",
            lender_names=registry.lender_names,
        )
    if registry.columns:
        yield mapping_line(say("Columns"), registry.columns)
    if registry.named_lenders:
        named = [(name, coded(meaning)) for name, meaning in registry.named_lenders.items()]
        yield from table([say("Lender"), say("Taken as")], named, left=2)


def _rectification_lines(registry: "RegistryImport", file: "RectificationImport") -> Iterator[str]:
    if registry.synthetic:
        yield SYNTHETIC
    yield outcome_line(
        registry.status,
        say("the file of full rectifications {source}", source=registry.source)
        if file.kind == "full"
        else say("the file of partial rectifications {source}", source=registry.source),
    )
    yield say(
        "Available on {available}; in force from {in_force_from}.",
        available=_available(file),
        in_force_from=file.in_force_from,
    )
    yield say(
        "{lines:,} line(s) of {lenders:,} lender(s), for {first_period} to {last_period};"
        " {deletions:,} delete a row.",
        lines=file.lines,
        lenders=file.lenders,
        first_period=file.first_period,
        last_period=file.last_period,
        deletions=file.deletions,
    )
    yield say(
        "Stored deliveries with rows of those periods: {count:,}. Those imported later are"
        " rectified too.",
        count=len(file.deliveries),
    )


def _available(delivery: "DeliveryImport | RectificationImport") -> str:
    return say(
        "{available_on} ({date_sources})",
        available_on=delivery.available_on,
        date_sources=_DATE_SOURCES[delivery.availability],
    )


def _delivery_lines(delivery: "DeliveryImport") -> Iterator[str]:
    yield say(
        "Available on {available}; in force from {in_force_from}.",
        available=_available(delivery),
        in_force_from=delivery.in_force_from,
    )
    yield (
        say(
            "{lines:,} lines, {debtors:,} debtors, {lenders:,} lender(s), {repeats:,} repeats of a"
            " lender and debtor.",
            lines=delivery.lines,
            debtors=delivery.debtors,
            lenders=delivery.lenders,
            repeats=delivery.repeats,
        )
    )
    if delivery.loans is None:
        yield say("Total debt ARS {amount:,}.", amount=delivery.amount)
    else:
        yield say(
            "Total debt ARS {amount:,}, of which loans ARS {loans:,}.",
            amount=delivery.amount,
            loans=delivery.loans,
        )
    for label, subtotals in (
        (say("Situation"), delivery.by_situation),
        (say("Period"), delivery.by_period),
    ):
        if subtotals is delivery.by_situation or len(subtotals) > 1:
            rows = [(key, total.lines, total.amount) for key, total in subtotals.items()]
            yield from table([label, say("Lines"), say("Debt, ARS")], rows)
