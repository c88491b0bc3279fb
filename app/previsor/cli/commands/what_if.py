"""what-if"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Json, home, number_option, root, whole_number
from previsor.cli.output import SYNTHETIC, show, table
from previsor.language import console_language, say

if TYPE_CHECKING:
    from previsor.workflows.early_warning.what_if import WhatIf


@root.command("what-if")
def what_if_command(
    context: typer.Context,
    as_of: AsOf = None,
    standing: Annotated[
        str | None, typer.Option(metavar="NAME", help="Start from a scenario of the settings.")
    ] = None,
    rulebook: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Rules to lay over those of the run.")
    ] = None,
    lender_worse: Annotated[
        list[str] | None,
        typer.Option(metavar="CODE", help="This lender rates all one level worse; repeatable."),
    ] = None,
    percent_worse: Annotated[
        float | None,
        number_option("PERCENT", "So many in 100 of other lenders' rows drop a level.", small=True),
    ] = None,
    seed: Annotated[
        int | None, typer.Option(metavar="N", help="Which rows those are.", parser=whole_number())
    ] = None,
    arrears_days: Annotated[
        int | None,
        typer.Option(
            metavar="N", help="Loans in arrears are so many days older.", parser=whole_number()
        ),
    ] = None,
    collateral_cut: Annotated[
        float | None, number_option("PERCENT", "Collateral loses this much.", small=True)
    ] = None,
    pd_factor: Annotated[
        float | None, number_option("FACTOR", "PDs are multiplied by this.", small=True)
    ] = None,
    devaluation: Annotated[
        float | None, number_option("PERCENT", "Foreign currencies rise this much.", small=True)
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write the table too.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Provision and expected loss under shocks; nothing is stored."""
    from previsor.workflows.early_warning.what_if import what_if

    done = what_if(
        as_of,
        standing=standing,
        rulebook=rulebook,
        lenders_worse=lender_worse,
        percent_worse=percent_worse,
        seed=seed,
        arrears_days=arrears_days,
        collateral_cut=collateral_cut,
        pd_factor=pd_factor,
        devaluation=devaluation,
        output=output,
        home=home(context),
    )
    show(done, _lines(done), as_json, done.notices)


def _lines(done: "WhatIf") -> list[str]:
    from previsor.reporting.scenarios import described
    from previsor.reporting.wording import Wording

    shocks = described(done.scenario, Wording(console_language(), "scenarios"))
    counts = {"debtors": say("Debtors"), "scenario_debtors": say("Scenario")}
    lines = [
        *([SYNTHETIC] if done.synthetic else []),
        say(
            "Run {run_id}, as of {as_of}, with {shocks}. Amounts are pesos.",
            run_id=done.run_id,
            as_of=done.as_of,
            shocks=shocks,
        ),
        "",
        *_table(done, counts | _headings("provision", say("Provision"))),
        "",
    ]
    if done.expected_loss is None:
        return [*lines, say("There is no expected loss: the run had no default card.")]
    return lines + _table(done, _headings("expected_loss", say("Expected loss")))


def _headings(measure: str, heading: str) -> dict[str, str]:
    return {
        measure: heading,
        f"scenario_{measure}": say("Scenario"),
        f"{measure}_change": say("Change"),
    }


def _table(done: "WhatIf", headings: dict[str, str]) -> list[str]:
    columns = [done.by_category[name].tolist() for name in headings]
    rows = zip(done.by_category["category"], *columns, strict=True)
    return table([say("Category"), *headings.values()], [*rows, (say("Total"), *map(sum, columns))])
