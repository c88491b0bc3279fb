"""close, reopen, verify and log"""

from typing import Annotated

import typer

from previsor.cli.groups import AsOf, Json, Month, Reason, RunId, home, root
from previsor.cli.output import show, table
from previsor.errors import PrevisorError


@root.command("close")
def close_command(context: typer.Context, month: Month = None, as_json: Json = False) -> None:
    """Freeze a month at its last run."""
    from previsor.workflows.month_end.close import close

    done = close(month, home=home(context))
    state = "Closed" if done.changed else "Nothing changed. Already closed:"
    line = (
        f"{state} {done.month}, version {done.version}, at run {done.run_id} ({done.identity}) as"
        f" of {done.as_of}. Provision: ARS {done.provision:,}."
    )
    show(done, [line], as_json, done.notices)


@root.command("reopen")
def reopen_command(
    context: typer.Context,
    month: Annotated[str, typer.Option(metavar="YYYY-MM")],
    reason: Reason,
    as_json: Json = False,
) -> None:
    """Allow a closed month to be corrected, keeping the closed version."""
    from previsor.workflows.month_end.close import reopen

    done = reopen(month, reason=reason, home=home(context))
    line = f"Reopened {done.month}. Version {done.version} is kept, as run {done.run_id}."
    show(done, [line], as_json, done.notices)


@root.command("verify")
def verify_command(
    context: typer.Context, as_of: AsOf = None, run_id: RunId = None, as_json: Json = False
) -> None:
    """Recompute a stored run, and say whether it matches."""
    from previsor.workflows.month_end.verify import verify

    done = verify(as_of, run_id=run_id, home=home(context))
    run = f"Run {done.run_id} ({done.identity}) as of {done.as_of}"
    if done.matches:
        show(done, [f"{run} matches to the centavo: ARS {done.stored_provision:,}."], as_json)
        return
    show(done, [f"{run} does NOT match."], as_json)
    raise PrevisorError(
        "\n  ".join(["What is stored differs from what the run's inputs give:", *done.findings])
        + f"\nIt was made by Previsor {done.program_version}. Unless a later version corrected"
        " these figures, the workspace was altered: compare it with a backup."
    )


@root.command("log")
def log_command(
    context: typer.Context,
    action: Annotated[str | None, typer.Option(help="Only this action, such as close.")] = None,
    last: Annotated[int | None, typer.Option(min=1, help="Only the last so many.")] = None,
    as_json: Json = False,
) -> None:
    """Who imported, ran, overrode, deployed, closed and reopened."""
    from previsor.workflows.admin.log import log

    events = log(action=action, last=last, home=home(context))
    rows = events[["at", "by", "action", "summary"]].itertuples(index=False)
    show(events, table(["When", "Who", "Action", "What"], rows, left=4), as_json)
