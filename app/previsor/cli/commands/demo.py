"""demo"""

import shlex
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, root
from previsor.cli.output import SYNTHETIC, show, worded
from previsor.language import coded, say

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
    yield say("Imported and ran {months} months, and closed all but the last.", months=made.months)
    yield (
        say(
            "As of {as_of}: {debtors:,} debtors, exposure ARS {exposure:,}, minimum provision ARS"
            " {provision:,}.",
            as_of=run.as_of,
            debtors=run.debtors,
            exposure=run.exposure,
            provision=run.provision,
        )
    )
    yield (
        say(
            "The discrepancy rule downgrades {discrepancy_debtors:,} of them, which costs ARS"
            " {discrepancy_cost:,}.",
            discrepancy_debtors=run.discrepancy_debtors,
            discrepancy_cost=run.discrepancy_cost,
        )
    )
    yield (
        say(
            "With cards trained on its history: net expected loss ARS {expected_loss:,}, score PSI"
            " {psi:.2f} after a planted drift.",
            expected_loss=run.expected_loss,
            psi=run.psi,
        )
    )
    yield say(
        "With a model estimated from it: IFRS 9 allowance ARS {amount:,}.", amount=run.allowance
    )
    yield ""
    yield say("Open alerts:")
    yield from (
        say("  {state:5}  {text}", state=coded(each.state), text=worded(each.notice))
        for each in made.alerts
    )
    yield ""
    yield say("Look around with: previsor --home {home} status", home=shlex.quote(str(made.home)))
    yield ""
    yield say("The PDFs:")
    yield from (f"  {path}" for path in made.reports)
    yield ""
    yield say(
        "Open it in a browser with: {program} --home {home} serve",
        program=_program(),
        home=shlex.quote(str(made.home)),
    )


def _program() -> str:
    """As it was called: `make demo` leaves the program off the PATH."""
    return shlex.quote(sys.argv[0]) if Path(sys.argv[0]).stem == "previsor" else "previsor"
