"""ifrs9 example, estimate, document, deploy, rollback, retire and list"""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.commands.scorecard_deploy import (
    ApprovedBy,
    EffectiveOn,
    deployed_words,
    show_history,
)
from previsor.cli.groups import (
    Cluster,
    Json,
    Lang,
    Output,
    Reason,
    group,
    home,
    month_option,
    use_cluster,
)
from previsor.cli.output import SYNTHETIC, show, table
from previsor.language import console_language, say

if TYPE_CHECKING:
    from previsor.workflows.allowances.estimate import ModelEstimate
    from previsor.workflows.scorecards.deployments import Deployment

ifrs9 = group("ifrs9", "Estimate, document and deploy the model of the IFRS 9 allowance.")
ModelFile = Annotated[Path, typer.Argument(metavar="MODEL", help="The model's JSON or TOML file.")]


@ifrs9.command("example")
def example_command(output: Output, lang: Lang = None, as_json: Json = False) -> None:
    """Write a commented example, from which to state a model by hand."""
    from previsor.workflows.allowances.files import write_allowance_example

    write_allowance_example(output, lang=lang or console_language())
    line = say("Wrote {output}. Its figures are made up: put in the bank's own.", output=output)
    show({"output": output}, [line], as_json)


@ifrs9.command("estimate")
def estimate_command(
    context: typer.Context,
    output: Output,
    assumptions: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="A model's file, for its thresholds and scenarios."),
    ] = None,
    first: Annotated[str | None, month_option("--from", "The first month of the history.")] = None,
    last: Annotated[str | None, month_option("--to", "The last month of the history.")] = None,
    model_only: Annotated[
        bool, typer.Option("--model-only", help="Do not write the two PDFs beside the model.")
    ] = False,
    cluster: Cluster = None,
    as_json: Json = False,
) -> None:
    """Estimate a model from the stored month ends and write-offs."""
    from previsor.workflows.allowances.estimate import estimate_allowance_model

    use_cluster(context, cluster)
    done = estimate_allowance_model(
        output,
        assumptions=assumptions,
        first=first,
        last=last,
        documents=not model_only,
        home=home(context),
    )
    show(done, _estimated(done), as_json, done.notices)


@ifrs9.command("document")
def document_command(
    model: ModelFile, output: Output, lang: Lang = None, as_json: Json = False
) -> None:
    """Write a model's assumptions, curves, evidence and back-test, as a PDF."""
    from previsor.workflows.allowances.files import document_allowance_model

    document_allowance_model(model, output, lang=lang or "es")
    show({"output": output}, [say("Wrote {output}.", output=output)], as_json)


@ifrs9.command("deploy")
def deploy_command(
    context: typer.Context,
    model: ModelFile,
    effective_on: EffectiveOn = None,
    approved_by: ApprovedBy = None,
    reason: Annotated[
        str | None,
        typer.Option(
            metavar="TEXT",
            help="Needed if the model is made up, failed its back-test or lacks write-offs.",
        ),
    ] = None,
    as_json: Json = False,
) -> None:
    """Have the runs work out the allowance with a model."""
    from previsor.workflows.allowances.deploy import deploy_allowance_model

    done = deploy_allowance_model(
        model, effective_on=effective_on, approved_by=approved_by, reason=reason, home=home(context)
    )
    _show(done, as_json)


@ifrs9.command("rollback")
def rollback_command(
    context: typer.Context,
    reason: Reason,
    effective_on: EffectiveOn = None,
    approved_by: ApprovedBy = None,
    as_json: Json = False,
) -> None:
    """Return to the previous allowance model."""
    from previsor.workflows.allowances.deploy import roll_back_allowance_model

    done = roll_back_allowance_model(
        reason=reason, effective_on=effective_on, approved_by=approved_by, home=home(context)
    )
    _show(done, as_json)


@ifrs9.command("retire")
def retire_command(
    context: typer.Context,
    reason: Reason,
    effective_on: EffectiveOn = None,
    approved_by: ApprovedBy = None,
    as_json: Json = False,
) -> None:
    """Stop working out the allowance."""
    from previsor.workflows.allowances.deploy import retire_allowance_model

    done = retire_allowance_model(
        reason=reason, effective_on=effective_on, approved_by=approved_by, home=home(context)
    )
    _show(done, as_json)


@ifrs9.command("list")
def list_command(context: typer.Context, as_json: Json = False) -> None:
    """Every deployment, with its version and approval."""
    from previsor.workflows.allowances.deploy import list_allowance_models

    show_history(list_allowance_models(home=home(context)), as_json)


def _estimated(done: "ModelEstimate") -> Iterator[str]:
    if done.synthetic:
        yield SYNTHETIC
    yield say(
        "Estimated from {count:,} month ends, {first} to {last}, and {write_offs:,} write-offs.",
        count=done.month_ends,
        first=done.first,
        last=done.last,
        write_offs=done.write_offs,
    )
    yield ""
    yield from table(
        [say("Segment"), say("Loan-months"), say("Defaults"), say("PD"), say("LGD")],
        [
            (
                row["segment"] or say("Whole book"),
                row["loan_months"],
                row["defaults"],
                *(say("{percent:.2f}%", percent=100 * row[name]) for name in ("pd_12m", "lgd")),
            )
            for row in done.segments.to_dict("records")
        ],
    )
    yield ""
    yield say("The PD is for twelve months, of a loan up to date; the LGD, without collateral.")
    if done.predicted_defaults is not None:
        yield say(
            "The back-test predicted {predicted:,} defaults, and {defaulted:,} happened.",
            predicted=round(done.predicted_defaults),
            defaulted=done.defaults,
        )
    yield from (say("Wrote {output}.", output=each) for each in (done.model, *done.documents))
    yield say("Once it is approved, use `previsor ifrs9 deploy {model}`.", model=done.model)


def _show(done: "Deployment", as_json: bool) -> None:
    model, runs = deployed_words(done)
    line = say(
        "The allowance model is {model}, from {runs}; approved by {approved_by}.",
        model=model,
        runs=runs,
        approved_by=done.approved_by,
    )
    show(done, [line if done.changed else say("Nothing changed. {line}", line=line)], as_json)
