"""close, reopen, withdraw, verify and log"""

from datetime import date
from decimal import Decimal
from typing import Annotated

import typer

from previsor.cli.commands.journal import confirm_accounts
from previsor.cli.groups import (
    AsOf,
    Json,
    Month,
    Reason,
    RunId,
    date_option,
    home,
    root,
    whole_number,
    withdraw,
)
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
    show(
        done,
        [line, *allowance_lines(done.allowance), *_seal_lines(done.seal)],
        as_json,
        done.notices,
    )


def allowance_lines(allowance: Decimal | None) -> list[str]:
    if allowance is None:
        return []
    return [say("IFRS 9 allowance: ARS {allowance:,}.", allowance=allowance)]


def _seal_lines(seal: str | None) -> list[str]:
    return [say("Seal: {seal}", seal=seal)] if seal else []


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


@withdraw.command("book")
def withdraw_book_command(
    context: typer.Context,
    as_of: Annotated[date, date_option("--as-of", "The date that the book was imported with.")],
    reason: Reason,
    as_json: Json = False,
) -> None:
    """Take back a book and its runs. Nothing is deleted."""
    from previsor.workflows.month_end.withdraw import withdraw_book

    done = withdraw_book(as_of, reason=reason, home=home(context))
    line = say(
        "Withdrew the book as of {as_of} and its {count} run(s). They stay on record.",
        as_of=done.as_of,
        count=len(done.run_ids),
    )
    show(done, [line], as_json, done.notices)


@root.command("verify")
def verify_command(
    context: typer.Context,
    as_of: AsOf = None,
    run_id: RunId = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Every month, the archive, the seals and the log.")
    ] = False,
    seal: Annotated[
        str | None,
        typer.Option(metavar="HASH", help="As --all, and against the seal of a signed report."),
    ] = None,
    as_json: Json = False,
) -> None:
    """Recompute a stored run, and say whether it matches."""
    from previsor.workflows.month_end.verify import verify

    if everything or seal is not None:
        if as_of or run_id is not None:
            raise typer.BadParameter(say("--all and --seal take neither --as-of nor --run."))
        _verify_all(context, seal, as_json)
        return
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
                ),
                *_seal_lines(done.seal),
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


def _verify_all(context: typer.Context, seal: str | None, as_json: bool) -> None:
    from previsor.workflows.month_end.verify_all import verify_all

    done = verify_all(seal=seal, home=home(context))
    runs = [
        (e.as_of, e.run_id, e.stored_provision, say("matches") if e.matches else say("DIFFERS"))
        for e in done.runs
    ]
    lines = table([say("As of"), say("Run"), say("Provision"), say("Result")], runs)
    for each in done.closings:
        line = say(
            "{month}, version {version}: seal {seal}",
            month=each.month,
            version=each.version,
            seal=each.seal or "?",
        )
        remarks = [
            *([say("sealed on upgrading")] if each.sealed_on_upgrade else []),
            *([say("since reopened")] if each.reopened else []),
        ]
        lines.append(joined(", ", [line, *remarks]))
    if done.matches:
        lines.append(say("Every month, the archive, the seals and the log match."))
    if done.matches and done.sealed:
        lines.append(
            say(
                "The seal is that of {month}, version {version}.",
                month=done.sealed.month,
                version=done.sealed.version,
            )
        )
    show(done, lines, as_json)
    if not done.matches:
        raise PrevisorError(
            joined("\n  ", [say("The workspace does NOT match:"), *done.findings])
            + "\n"
            + say("Compare it with a backup.")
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
