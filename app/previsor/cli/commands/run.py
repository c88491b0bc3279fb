"""run"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Cluster, Json, home, root, use_cluster
from previsor.cli.output import SYNTHETIC, show, table

if TYPE_CHECKING:
    from previsor.workflows.month_end.run_summary import RunSummary


@root.command("run")
def run_command(
    context: typer.Context,
    as_of: AsOf = None,
    without_registry: Annotated[
        bool,
        typer.Option("--without-registry", help="Leave out the discrepancy rule; reports say so."),
    ] = False,
    every_month: Annotated[
        bool, typer.Option("--all", help="Run the last book of each open month, oldest first.")
    ] = False,
    cluster: Cluster = None,
    as_json: Json = False,
) -> None:
    """Classify, provision and score the book on a date."""
    from previsor.workflows.month_end.run import run, run_all

    use_cluster(context, cluster)
    if not every_month:
        summary = run(as_of, without_registry=without_registry, home=home(context))
        show(summary, _lines(summary), as_json, summary.notices)
        return
    if as_of:
        raise typer.BadParameter("Give --all or --as-of, not both.")
    summaries = run_all(without_registry=without_registry, home=home(context))
    lines = table(
        ["As of", "Run", "Debtors", "Provision", "Warnings"],
        [
            (s.as_of, "new" if s.created else "unchanged", s.debtors, s.provision, len(s.notices))
            for s in summaries
        ],
        left=2,
    )
    label = [SYNTHETIC] if summaries and summaries[0].synthetic else []
    show(summaries, [*label, *lines], as_json, summaries[-1].notices if summaries else [])


def _lines(run: "RunSummary") -> Iterator[str]:
    if run.synthetic:
        yield SYNTHETIC
    state = "" if run.created else " Nothing changed: these inputs had already been run."
    yield f"Run {run.run_id} ({run.identity}) as of {run.as_of}.{state}"
    yield f"Registry period in force: {run.registry_period or 'none'}. Amounts in ARS."
    yield ""
    total = ("Total", run.debtors, run.loans, run.exposure, run.provision)
    rows = [*run.by_category.itertuples(index=False), total]
    yield from table(["Category", "Debtors", "Loans", "Exposure", "Provision"], rows)
    yield ""
    yield (
        f"Discrepancy rule: {run.discrepancy_debtors:,} debtors downgraded, which adds"
        f" {run.discrepancy_cost:,} to the provision."
    )
    if run.expected_loss is None:
        yield "Expected loss and PSI: none, since no default card scored this run."
    else:
        psi = "no baseline" if run.psi is None else f"{run.psi:.3f}"
        yield (
            f"Expected loss in twelve months: {run.gross_expected_loss:,} gross,"
            f" {run.expected_loss:,} net. PSI of the score: {psi}."
        )
    if run.expected_extra_provision is not None:
        extra = run.expected_extra_provision
        yield f"Extra provision expected from the rule in twelve months: {extra:,}."
    outlook = run.outlook
    if outlook.registry_period:
        known = "still" if outlook.registry_period == run.registry_period else "then"
        yield (
            f"On {outlook.on}, with period {outlook.registry_period} {known} in force and this"
            f" book: {outlook.entering:,} debtors enter the rule, {outlook.leaving:,} leave it, and"
            f" the provision changes by {outlook.net_cost:+,}."
        )
