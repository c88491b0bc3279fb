"""status"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import typer

from previsor.cli.groups import Json, home, root
from previsor.cli.output import SYNTHETIC, show

if TYPE_CHECKING:
    from previsor.workflows.status import Status


@root.command("status")
def status_command(context: typer.Context, as_json: Json = False) -> None:
    """What the workspace holds."""
    from previsor.workflows.status import status

    found = status(home=home(context))
    show(found, _lines(found), as_json, found.notices)


def _lines(found: "Status") -> Iterator[str]:
    if found.synthetic:
        yield SYNTHETIC
    yield f"Workspace: {found.home}, institution {found.institution}"
    yield f"Database:  {found.database}"
    books, registry, runs = (f"{n:,}" for n in (found.books, found.registry_periods, found.runs))
    if book := found.latest_book:
        books += (
            f"; latest as of {book.as_of}: {book.loans:,} loans, {book.debtors:,} debtors,"
            f" ARS {book.exposure:,}"
        )
    if delivery := found.latest_delivery:
        registry += (
            f"; latest period {delivery.period}: {delivery.rows:,} rows, available on"
            f" {delivery.available_on}"
        )
    if run := found.latest_run:
        runs += f"; latest as of {run.as_of} ({run.identity}): provision ARS {run.provision:,}"
    yield f"Books:     {books}"
    yield f"Registry:  {registry}"
    yield f"Runs:      {runs}"
    closed = found.closed_months
    yield f"Closed:    {f'{len(closed)}; latest {closed[-1]}' if closed else 'no month'}"
    cards = [f"{c.purpose} {c.role} {c.name}, version {c.version}" for c in found.cards]
    yield f"Cards:     {'; '.join(cards) or 'none deployed'}"
