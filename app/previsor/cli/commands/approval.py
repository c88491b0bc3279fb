"""approval list, show, approve, reject and withdraw"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Reason, group, home, whole_number
from previsor.cli.output import show, table
from previsor.language import console_language, joined, say

if TYPE_CHECKING:
    from previsor.workflows.approvals.requests import ApprovalRequest

approval = group("approval", "Decide what others have asked for. Put --user NAME first.")

Id = Annotated[
    int, typer.Argument(metavar="ID", parser=whole_number(), help="The request's number.")
]

_STATES = {
    "pending": say("awaits approval"),
    "approved": say("was approved"),
    "rejected": say("was rejected"),
    "withdrawn": say("was withdrawn"),
    "lapsed": say("has lapsed"),
}


@approval.command("list")
def list_command(
    context: typer.Context,
    history: Annotated[bool, typer.Option("--all", help="Also those already decided.")] = False,
    as_json: Json = False,
) -> None:
    """The requests that await a decision."""
    from previsor.workflows.approvals.requests import list_requests

    language = "en" if as_json else console_language()
    found = list_requests(history=history, lang=language, home=home(context))
    rows = [
        (str(each["id"]), each["title"], each["requested_by"], _STATES[each["state"]])
        for each in found.to_dict("records")
    ]
    header = [say("Number"), say("Request"), say("User"), say("State")]
    show(found, table(header, rows, left=4), as_json)


@approval.command("show")
def show_command(context: typer.Context, request_id: Id, as_json: Json = False) -> None:
    """A request, with its effect in pesos."""
    from previsor.workflows.approvals.requests import show_request

    request = show_request(request_id, home=home(context))
    show(request, _lines(request), as_json, request.notices)


@approval.command("approve")
def approve_command(context: typer.Context, request_id: Id, as_json: Json = False) -> None:
    """Do what was asked for, if its figures have not changed."""
    from previsor.workflows.approvals.decisions import approve_request

    done = approve_request(request_id, home=home(context))
    show(done, _lines(done.request), as_json, done.notices)


@approval.command("reject")
def reject_command(
    context: typer.Context, request_id: Id, reason: Reason, as_json: Json = False
) -> None:
    """Turn a request down."""
    from previsor.workflows.approvals.decisions import reject_request

    request = reject_request(request_id, reason=reason, home=home(context))
    show(request, [_heading(request)], as_json)


@approval.command("withdraw")
def withdraw_command(context: typer.Context, request_id: Id, as_json: Json = False) -> None:
    """Take back your own request, or clear away one that has lapsed."""
    from previsor.workflows.approvals.decisions import withdraw_request

    request = withdraw_request(request_id, home=home(context))
    show(request, [_heading(request)], as_json)


def _heading(request: "ApprovalRequest") -> str:
    return say(
        "Request {id} by {name} ({title}): {outcome}",
        id=request.id,
        name=request.requested_by,
        title=request.title,
        outcome=_STATES[request.state],
    )


def _lines(request: "ApprovalRequest") -> Iterator[str]:
    yield _heading(request)
    if request.reason:
        yield request.reason
    yield from ("  " + joined(": ", fact) for fact in request.facts)
    rows = [(each.label, each.before, each.after, each.change) for each in request.amounts]
    if rows:
        yield from table([say("In pesos"), say("Before"), say("After"), say("Change")], rows)
