"""report provisioning"""

from typing import Annotated

import typer

from previsor.cli.commands.closing import allowance_lines
from previsor.cli.groups import Json, Lang, Month, Output, home, report, whole_number
from previsor.cli.output import SYNTHETIC, show
from previsor.language import coded, say

_STATUS = {
    "draft": say("a draft, until the month is closed"),
    "closed": coded("closed"),
    "superseded": say("a version that was since reopened"),
}


@report.command("provisioning")
def provisioning_command(
    context: typer.Context,
    output: Output,
    month: Month = None,
    lang: Lang = None,
    version: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            help="An earlier closing of a month that was reopened.",
            parser=whole_number(least=1),
        ),
    ] = None,
    pdf_only: Annotated[
        bool, typer.Option("--pdf-only", help="Leave out the workbook and the journal entries.")
    ] = False,
    as_json: Json = False,
) -> None:
    """The month's provisions, with a workbook of loans and the journal entries."""
    from previsor.workflows.reports.provisioning import report_provisioning

    made = report_provisioning(
        month, output=output, lang=lang, version=version, pdf_only=pdf_only, home=home(context)
    )
    files = {
        say("Report"): made.pdf,
        say("Loans"): made.workbook,
        say("Journal entries"): made.journal,
    }
    lines = [
        *([SYNTHETIC] if made.synthetic else []),
        say(
            "{month}, from run {run_id} ({identity}): {status}.",
            month=made.month,
            run_id=made.run_id,
            identity=made.identity,
            status=_STATUS[made.status],
        ),
        say(
            "Provision: ARS {provision:,} on an exposure of ARS {exposure:,}.",
            provision=made.provision,
            exposure=made.exposure,
        ),
        *allowance_lines(made.allowance),
        *(say("{label}: {path}", label=label, path=path) for label, path in files.items() if path),
    ]
    show(made, lines, as_json, made.notices)
