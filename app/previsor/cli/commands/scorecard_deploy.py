"""scorecard deploy, rollback, retire and list"""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Purpose, Reason, date_option, home, scorecard
from previsor.cli.output import show, table
from previsor.language import coded, say

if TYPE_CHECKING:
    import pandas as pd

    from previsor.workflows.scorecards.deploy import Deployment

Challenger = Annotated[bool, typer.Option("--challenger", help="Scored beside the champion.")]
EffectiveOn = Annotated[date | None, date_option("--effective-on", "Only for runs from this date.")]
ApprovedBy = Annotated[str | None, typer.Option(help="By default, the user.")]


@scorecard.command("deploy")
def deploy_command(
    context: typer.Context,
    card: Annotated[Path, typer.Argument(metavar="CARD")],
    purpose: Purpose,
    challenger: Challenger = False,
    effective_on: EffectiveOn = None,
    approved_by: ApprovedBy = None,
    reason: Annotated[str | None, typer.Option(help="Needed if the card failed a gate.")] = None,
    as_json: Json = False,
) -> None:
    """Have the runs score with a card."""
    from previsor.workflows.scorecards.deploy import deploy_scorecard

    done = deploy_scorecard(
        card,
        purpose=purpose,
        challenger=challenger,
        effective_on=effective_on,
        approved_by=approved_by,
        reason=reason,
        home=home(context),
    )
    _show(done, as_json)


@scorecard.command("rollback")
def rollback_command(
    context: typer.Context,
    purpose: Purpose,
    reason: Reason,
    effective_on: EffectiveOn = None,
    approved_by: ApprovedBy = None,
    as_json: Json = False,
) -> None:
    """Return to the previous champion."""
    from previsor.workflows.scorecards.deploy import roll_back_scorecard

    done = roll_back_scorecard(
        purpose=purpose,
        reason=reason,
        effective_on=effective_on,
        approved_by=approved_by,
        home=home(context),
    )
    _show(done, as_json)


@scorecard.command("retire")
def retire_command(
    context: typer.Context,
    purpose: Purpose,
    reason: Reason,
    challenger: Challenger = False,
    effective_on: EffectiveOn = None,
    approved_by: ApprovedBy = None,
    as_json: Json = False,
) -> None:
    """Stop scoring with the champion or the challenger."""
    from previsor.workflows.scorecards.deploy import retire_scorecard

    done = retire_scorecard(
        purpose=purpose,
        reason=reason,
        challenger=challenger,
        effective_on=effective_on,
        approved_by=approved_by,
        home=home(context),
    )
    _show(done, as_json)


@scorecard.command("list")
def list_command(context: typer.Context, as_json: Json = False) -> None:
    """Every deployment, with its version and approval."""
    from previsor.workflows.scorecards.deploy import list_scorecards

    show_history(list_scorecards(home=home(context)), as_json)


def show_history(found: "pd.DataFrame", as_json: bool) -> None:
    shown = found.drop(columns=["created_at", "created_by"])
    rows = [
        [
            coded(cell) if name in ("purpose", "role", "action") else cell
            for name, cell in row.items()
        ]
        for row in shown.to_dict("records")
    ]
    show(found, table([*map(coded, shown.columns)], rows, left=99), as_json)


def deployed_words(done: "Deployment") -> tuple[str, str]:
    """What stands deployed, and from when."""
    card = (
        say("{name}, version {version}", name=done.name, version=done.version)
        if done.name
        else coded("none")
    )
    runs = (
        say("runs as of {effective_on} or later", effective_on=done.effective_on)
        if done.effective_on
        else say("the next run")
    )
    return card, runs


def _show(done: "Deployment", as_json: bool) -> None:
    card, runs = deployed_words(done)
    line = say(
        "The {purpose} {role} is {card}, from {runs}; approved by {approved_by}.",
        purpose=coded(done.purpose),
        role=coded(done.role),
        card=card,
        runs=runs,
        approved_by=done.approved_by,
    )
    show(done, [line if done.changed else say("Nothing changed. {line}", line=line)], as_json)
