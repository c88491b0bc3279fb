"""demo"""

import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, root
from previsor.cli.output import SYNTHETIC, show

if TYPE_CHECKING:
    from previsor.workflows.demo.build import DemoSummary


@root.command("demo")
def demo_command(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="A new or empty folder, or an earlier demo's.")
    ],
    as_json: Json = False,
) -> None:
    """Take a synthetic bank from its files to its PDFs."""
    from previsor.workflows.demo.build import demo

    made = demo(folder)
    show(made, _lines(made), as_json, made.notices)


def _lines(made: "DemoSummary") -> Iterator[str]:
    run = made.last_run
    yield SYNTHETIC
    yield f"Imported and ran {made.months} months, and closed all but the last."
    yield (
        f"As of {run.as_of}: {run.debtors:,} debtors, exposure ARS {run.exposure:,},"
        f" minimum provision ARS {run.provision:,}."
    )
    yield (
        f"The discrepancy rule downgrades {run.discrepancy_debtors:,} of them, which costs"
        f" ARS {run.discrepancy_cost:,}."
    )
    yield (
        f"With cards trained on its history: net expected loss ARS {run.expected_loss:,},"
        f" score PSI {run.psi:.2f} after a planted drift."
    )
    yield ""
    yield "Open alerts:"
    yield from (f"  {each.state:5}  {each.notice.message}" for each in made.alerts)
    yield ""
    yield f"Look around with: previsor --home {shlex.quote(str(made.home))} status"
    yield ""
    yield "The PDFs:"
    yield from (f"  {path}" for path in made.reports)
