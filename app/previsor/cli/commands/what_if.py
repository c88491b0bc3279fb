"""what-if"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Json, home, root
from previsor.cli.output import SYNTHETIC, show, table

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
        typer.Option(metavar="PERCENT", help="So many in 100 of other lenders' rows drop a level."),
    ] = None,
    seed: Annotated[int | None, typer.Option(metavar="N", help="Which rows those are.")] = None,
    arrears_days: Annotated[
        int | None, typer.Option(metavar="N", help="Loans in arrears are so many days older.")
    ] = None,
    collateral_cut: Annotated[
        float | None, typer.Option(metavar="PERCENT", help="Collateral loses this much.")
    ] = None,
    pd_factor: Annotated[
        float | None, typer.Option(metavar="FACTOR", help="PDs are multiplied by this.")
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
        output=output,
        home=home(context),
    )
    show(done, _lines(done), as_json, done.notices)


def _lines(done: "WhatIf") -> list[str]:
    from previsor.reporting.scenarios import described
    from previsor.reporting.wording import Wording

    shocks = described(done.scenario, Wording("en", "scenarios"))
    counts = {"debtors": "Debtors", "scenario_debtors": "Scenario"}
    lines = [
        *([SYNTHETIC] if done.synthetic else []),
        f"Run {done.run_id}, as of {done.as_of}, with {shocks}. Amounts are pesos.\n",
        *_table(done, counts | _headings("provision", "Provision")),
        "",
    ]
    if done.expected_loss is None:
        return [*lines, "There is no expected loss: the run had no default card."]
    return lines + _table(done, _headings("expected_loss", "Expected loss"))


def _headings(measure: str, heading: str) -> dict[str, str]:
    return {measure: heading, f"scenario_{measure}": "Scenario", f"{measure}_change": "Change"}


def _table(done: "WhatIf", headings: dict[str, str]) -> list[str]:
    columns = [done.by_category[name].tolist() for name in headings]
    rows = zip(done.by_category["category"], *columns, strict=True)
    return table(["Category", *headings.values()], [*rows, ("Total", *map(sum, columns))])
