"""run"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Cluster, Json, home, root, use_cluster
from previsor.cli.output import SYNTHETIC, show, table
from previsor.language import coded, say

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
        raise typer.BadParameter(say("Give --all or --as-of, not both."))
    summaries = run_all(without_registry=without_registry, home=home(context))
    lines = table(
        [say("As of"), say("Run"), say("Debtors"), say("Provision"), say("Warnings")],
        [
            (
                s.as_of,
                coded("new" if s.created else "unchanged"),
                s.debtors,
                s.provision,
                len(s.notices),
            )
            for s in summaries
        ],
        left=2,
    )
    label = [SYNTHETIC] if summaries and summaries[0].synthetic else []
    show(summaries, [*label, *lines], as_json, summaries[-1].notices if summaries else [])


def _lines(run: "RunSummary") -> Iterator[str]:
    if run.synthetic:
        yield SYNTHETIC
    title = say(
        "Run {run_id} ({identity}) as of {as_of}.",
        run_id=run.run_id,
        identity=run.identity,
        as_of=run.as_of,
    )
    yield (
        title
        if run.created
        else say("{title} Nothing changed: these inputs had already been run.", title=title)
    )
    yield say(
        "Registry period in force: {registry_period}. Amounts in ARS.",
        registry_period=run.registry_period or coded("none"),
    )
    yield ""
    total = (say("Total"), run.debtors, run.loans, run.exposure, run.provision)
    rows = [*run.by_category.itertuples(index=False), total]
    yield from table(
        [say("Category"), say("Debtors"), say("Loans"), say("Exposure"), say("Provision")], rows
    )
    yield ""
    yield (
        say(
            "Discrepancy rule: {discrepancy_debtors:,} debtors downgraded, which adds"
            " {discrepancy_cost:,} to the provision.",
            discrepancy_debtors=run.discrepancy_debtors,
            discrepancy_cost=run.discrepancy_cost,
        )
    )
    if run.expected_loss is None:
        yield say("Expected loss and PSI: none, since no default card scored this run.")
    else:
        psi = say("no baseline") if run.psi is None else say("{psi:.3f}", psi=run.psi)
        yield (
            say(
                "Expected loss in twelve months: {gross_expected_loss:,} gross, {expected_loss:,}"
                " net. PSI of the score: {psi}.",
                gross_expected_loss=run.gross_expected_loss,
                expected_loss=run.expected_loss,
                psi=psi,
            )
        )
    if run.expected_extra_provision is not None:
        extra = run.expected_extra_provision
        yield say(
            "Extra provision expected from the rule in twelve months: {extra:,}.", extra=extra
        )
    yield from _allowance_lines(run)
    outlook = run.outlook
    if outlook.registry_period:
        known = coded("still" if outlook.registry_period == run.registry_period else "then")
        yield (
            say(
                "On {on}, with period {registry_period} {known} in force and this book:"
                " {entering:,} debtors enter the rule, {leaving:,} leave it, and the provision"
                " changes by {net_cost:+,}.",
                on=outlook.on,
                registry_period=outlook.registry_period,
                known=known,
                entering=outlook.entering,
                leaving=outlook.leaving,
                net_cost=outlook.net_cost,
            )
        )


def _allowance_lines(run: "RunSummary") -> Iterator[str]:
    if run.by_stage is None:
        return
    total = (say("Total"), run.loans, run.by_stage["exposure"].sum(), run.allowance)
    yield ""
    yield from table(
        [say("Stage"), say("Loans"), say("Exposure"), say("IFRS 9 allowance")],
        [*run.by_stage.itertuples(index=False), total],
    )
    yield ""
