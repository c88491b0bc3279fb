"""scorecard deploy, rollback, retire and list"""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Purpose, Reason, date_option, home, scorecard
from previsor.cli.output import show, table

if TYPE_CHECKING:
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

    found = list_scorecards(home=home(context))
    shown = found.drop(columns=["created_at", "created_by"])
    show(found, table(list(shown.columns), shown.itertuples(index=False), left=99), as_json)


def _show(done: "Deployment", as_json: bool) -> None:
    card = f"{done.name}, version {done.version}" if done.name else "none"
    runs = f"runs as of {done.effective_on} or later" if done.effective_on else "the next run"
    line = f"The {done.purpose} {done.role} is {card}, from {runs}; approved by {done.approved_by}."
    show(done, [line if done.changed else f"Nothing changed. {line}"], as_json)
