"""monitor, report monitoring, report committee"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Lang, Month, Output, home, report, root
from previsor.cli.output import SYNTHETIC, show, table

if TYPE_CHECKING:
    from previsor.workflows.monitoring.monitor import MonitoringSummary
    from previsor.workflows.reports.monitoring import MonthReport

Version = Annotated[
    int | None,
    typer.Option(min=1, metavar="N", help="An earlier closing of a month that was reopened."),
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
    yield f"{made.month} ({made.status}), from run {made.run_id} ({made.identity})."
    yield f"Worst light: {made.light or 'none'}. Open alerts: {made.open_alerts}."
    yield f"Report: {made.pdf}"


def _lights(found: "MonitoringSummary", everything: bool) -> Iterator[str]:
    if found.synthetic:
        yield SYNTHETIC
    yield f"As of {found.as_of}, run {found.run_id}. Worst light: {found.light or 'none'}."
    lights = found.lights
    if not everything:
        is_worst = ~lights.duplicated(["purpose", "role", "check"])
        lights = lights[is_worst | lights["light"].isin(["amber", "red"])]
    for (purpose, role), rows in lights.groupby(["purpose", "role"], sort=False):
        yield ""
        yield f"{purpose} {role}".strip().capitalize() or "Portfolio"
        cells = [
            (
                f"({row['why'].replace('_', ' ')})" if row["why"] else row["light"],
                *(row["check"], row["subject"]),
                None if row["why"] == "no_value" else f"{row['value']:.3f}",
                *(f"{row['amber']:g}", f"{row['red']:g}", row["size"]),
            )
            for row in rows.to_dict("records")
        ]
        yield from table(["Light", "Check", "Of", "Value", "Amber", "Red", "Size"], cells, left=3)
    if len(found.back_tests):
        yield ""
        yield "Twelve-month forecast of the discrepancy rule, leavers left out"
        cells_of_tests = [
            (
                *(row["cohort"], f"{row['expected_caught']:,.1f}", row["caught"]),
                *(row["forecast"] - row["leavers_forecast"], row["cost"]),
            )
            for row in found.back_tests.to_dict("records")
        ]
        yield from table(["Made in", "Debtors", "Caught", "Forecast", "Cost"], cells_of_tests)
