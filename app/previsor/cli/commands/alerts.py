"""alerts list, ack, send and test"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, group, home
from previsor.cli.output import show, table
from previsor.errors import PrevisorError
from previsor.language import coded, console_language, joined, say

if TYPE_CHECKING:
    from previsor.workflows.alerts.dispatch import Sending

alerts = group("alerts", "List, acknowledge and send alerts.")


@alerts.command("list")
def list_command(
    context: typer.Context,
    history: Annotated[bool, typer.Option("--all", help="Every change of state.")] = False,
    as_json: Json = False,
) -> None:
    """The open alerts."""
    from previsor.workflows.alerts.manage import list_alerts

    found = list_alerts(
        history=history, lang="en" if as_json else console_language(), home=home(context)
    )
    names = ["id", "state", "as_of", "acknowledged_by", "message"]
    cells = found[names].fillna("-").itertuples(index=False)
    rows = [(number, coded(state), *rest) for number, state, *rest in cells]
    show(
        found,
        table([*map(coded, names)], rows, left=len(names)) if len(found) else [say("No alerts.")],
        as_json,
    )


@alerts.command("ack")
def ack_command(
    context: typer.Context,
    alert_id: Annotated[int, typer.Argument(metavar="ID")],
    note: Annotated[str, typer.Option(metavar="TEXT", help="What is being done about it.")] = "",
    as_json: Json = False,
) -> None:
    """Acknowledge an alert. It stays open until its cause is gone."""
    from previsor.workflows.alerts.manage import acknowledge_alert

    done = acknowledge_alert(alert_id, note=note, home=home(context))
    line = (
        say(
            "Alert {alert_id} is acknowledged by {acknowledged_by}.",
            alert_id=alert_id,
            acknowledged_by=done.acknowledged_by,
        )
        if done.changed
        else say(
            "Alert {alert_id} was already acknowledged by {acknowledged_by}.",
            alert_id=alert_id,
            acknowledged_by=done.acknowledged_by,
        )
    )
    show(done, [line], as_json)


@alerts.command("send")
def send_command(context: typer.Context, as_json: Json = False) -> None:
    """Send now the alerts that have not been sent."""
    from previsor.workflows.alerts.manage import send_alerts

    _show_sendings(send_alerts(home=home(context)), as_json)


@alerts.command("test")
def trial_command(context: typer.Context, as_json: Json = False) -> None:
    """Send a trial message by each channel."""
    from previsor.workflows.alerts.manage import send_trial_alert

    _show_sendings(send_trial_alert(home=home(context)), as_json)


def _show_sendings(sendings: Sequence["Sending"], as_json: bool) -> None:
    lines = [
        say("{channel}: failed", channel=each.channel)
        if each.error
        else say("{channel}: sent", channel=each.channel)
        for each in sendings
    ]
    show(sendings, lines or [say("There is nothing to send.")], as_json)
    if errors := [
        say("Not sent by {channel}: {error}", channel=each.channel, error=each.error)
        for each in sendings
        if each.error
    ]:
        raise PrevisorError(joined(" ", [*errors, say("Check [alerts] in previsor.toml.")]))
