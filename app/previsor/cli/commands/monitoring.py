"""monitor, report monitoring, report committee"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Lang, Month, Output, home, report, root, whole_number
from previsor.cli.output import SYNTHETIC, show, shown, table
from previsor.language import coded, joined, say

if TYPE_CHECKING:
    from previsor.workflows.monitoring.monitor import MonitoringSummary
    from previsor.workflows.reports.monitoring import MonthReport

Version = Annotated[
    int | None,
    typer.Option(
        metavar="N",
        help="An earlier closing of a month that was reopened.",
        parser=whole_number(least=1),
    ),
]


@root.command("monitor")
def monitor_command(
    context: typer.Context,
    month: Month = None,
    version: Version = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Every characteristic and rating, not only the worst.")
    ] = False,
    as_json: Json = False,
) -> None:
    """The lights of the portfolio and of each card."""
    from previsor.workflows.monitoring.monitor import monitor

    found = monitor(month, version=version, home=home(context))
    show(found, _lights(found, everything), as_json, found.notices)


@report.command("monitoring")
def monitoring_command(
    context: typer.Context,
    output: Output,
    month: Month = None,
    lang: Lang = None,
    version: Version = None,
    as_json: Json = False,
) -> None:
    """The health of the cards and of the portfolio, in full."""
    from previsor.workflows.reports.monitoring import report_monitoring

    made = report_monitoring(month, output=output, lang=lang, version=version, home=home(context))
    show(made, _written(made), as_json, made.notices)


@report.command("committee")
def committee_command(
    context: typer.Context,
    output: Output,
    month: Month = None,
    lang: Lang = None,
    version: Version = None,
    as_json: Json = False,
) -> None:
    """The risk committee's pack: what changed, why, and what needs a decision."""
    from previsor.workflows.reports.monitoring import report_committee

    made = report_committee(month, output=output, lang=lang, version=version, home=home(context))
    show(made, _written(made), as_json, made.notices)


def _written(made: "MonthReport") -> Iterator[str]:
    if made.synthetic:
        yield SYNTHETIC
    yield say(
        "{month} ({status}), from run {run_id} ({identity}).",
        month=made.month,
        status=coded(made.status),
        run_id=made.run_id,
        identity=made.identity,
    )
    yield say(
        "Worst light: {light}. Open alerts: {open_alerts}.",
        light=coded(made.light or "none"),
        open_alerts=made.open_alerts,
    )
    yield say("Report: {pdf}", pdf=made.pdf)


def _lights(found: "MonitoringSummary", everything: bool) -> Iterator[str]:
    if found.synthetic:
        yield SYNTHETIC
    yield say(
        "As of {as_of}, run {run_id}. Worst light: {light}.",
        as_of=found.as_of,
        run_id=found.run_id,
        light=coded(found.light or "none"),
    )
    lights = found.lights
    if not everything:
        is_worst = ~lights.duplicated(["purpose", "role", "check"])
        lights = lights[is_worst | lights["light"].isin(["amber", "red"])]
    for (purpose, role), rows in lights.groupby(["purpose", "role"], sort=False):
        yield ""
        card = joined(" ", [coded(str(purpose)), coded(str(role))])
        yield shown(card).capitalize() if purpose else say("Portfolio")
        cells = [
            (
                "(" + coded(row["why"].replace("_", " ")) + ")"
                if row["why"]
                else coded(row["light"]),
                *(coded(row["check"]), row["subject"]),
                None if row["why"] == "no_value" else say("{value:.3f}", value=row["value"]),
                *(
                    say("{amber:g}", amber=row["amber"]),
                    say("{red:g}", red=row["red"]),
                    row["size"],
                ),
            )
            for row in rows.to_dict("records")
        ]
        yield from table(
            [
                say("Light"),
                say("Check"),
                say("Of"),
                say("Value"),
                say("Amber"),
                say("Red"),
                say("Size"),
            ],
            cells,
            left=3,
        )
    if len(found.back_tests):
        yield ""
        yield say("Twelve-month forecast of the discrepancy rule")
        cells_of_tests = [
            (
                *(
                    row["cohort"],
                    say("{expected_caught:,.1f}", expected_caught=row["expected_caught"]),
                    row["caught"],
                ),
                *(row["compared_forecast"], row["cost"]),
            )
            for row in found.back_tests.to_dict("records")
        ]
        yield from table(
            [say("Made in"), say("Debtors"), say("Caught"), say("Forecast"), say("Cost")],
            cells_of_tests,
        )
