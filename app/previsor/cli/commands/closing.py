"""close, reopen, verify and log"""

from typing import Annotated

import typer

from previsor.cli.commands.journal import confirm_accounts
from previsor.cli.groups import AsOf, Json, Month, Reason, RunId, home, root, whole_number
from previsor.cli.output import show, table
from previsor.errors import PrevisorError
from previsor.language import console_language, joined, say


@root.command("close")
def close_command(context: typer.Context, month: Month = None, as_json: Json = False) -> None:
    """Freeze a month at its last run."""
    from previsor.workflows.month_end.close import close

    confirm_accounts(context, month)
    done = close(month, home=home(context))
    closing = say(
        "{month}, version {version}, at run {run_id} ({identity}) as of {as_of}. Provision: ARS"
        " {provision:,}.",
        month=done.month,
        version=done.version,
        run_id=done.run_id,
        identity=done.identity,
        as_of=done.as_of,
        provision=done.provision,
    )
    line = (
        say("Closed {closing}", closing=closing)
        if done.changed
        else say("Nothing changed. Already closed: {closing}", closing=closing)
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
    line = say(
        "Reopened {month}. Version {version} is kept, as run {run_id}.",
        month=done.month,
        version=done.version,
        run_id=done.run_id,
    )
    show(done, [line], as_json, done.notices)


@root.command("verify")
def verify_command(
    context: typer.Context, as_of: AsOf = None, run_id: RunId = None, as_json: Json = False
) -> None:
    """Recompute a stored run, and say whether it matches."""
    from previsor.workflows.month_end.verify import verify

    done = verify(as_of, run_id=run_id, home=home(context))
    run = say(
        "Run {run_id} ({identity}) as of {as_of}",
        run_id=done.run_id,
        identity=done.identity,
        as_of=done.as_of,
    )
    if done.matches:
        show(
            done,
            [
                say(
                    "{run} matches to the centavo: ARS {stored_provision:,}.",
                    run=run,
                    stored_provision=done.stored_provision,
                )
            ],
            as_json,
        )
        return
    show(done, [say("{run} does NOT match.", run=run)], as_json)
    raise PrevisorError(
        joined(
            "\n  ", [say("What is stored differs from what the run's inputs give:"), *done.findings]
        )
        + "\n"
        + say(
            "It was made by Previsor {program_version}. Unless a later version corrected these"
            " figures, the workspace was altered: compare it with a backup.",
            program_version=done.program_version,
        )
    )


@root.command("log")
def log_command(
    context: typer.Context,
    action: Annotated[str | None, typer.Option(help="Only this action, such as close.")] = None,
    last: Annotated[
        int | None,
        typer.Option(help="Only the last so many.", parser=whole_number(least=1), metavar="N"),
    ] = None,
    as_json: Json = False,
) -> None:
    """Who imported, ran, overrode, deployed, closed and reopened."""
    from previsor.workflows.admin.log import log

    events = log(
        action=action, last=last, lang="en" if as_json else console_language(), home=home(context)
    )
    rows = events[["at", "by", "action", "summary"]].itertuples(index=False)
    show(
        events, table([say("When"), say("Who"), say("Action"), say("What")], rows, left=4), as_json
    )
