"""report provisioning"""

from typing import Annotated

import typer

from previsor.cli.groups import Json, Lang, Month, Output, home, report
from previsor.cli.output import SYNTHETIC, show

_STATUS = {
    "draft": "a draft, until the month is closed",
    "closed": "closed",
    "superseded": "a version that was since reopened",
}


@report.command("provisioning")
def provisioning_command(
    context: typer.Context,
    output: Output,
    month: Month = None,
    lang: Lang = None,
    version: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="An earlier closing of a month that was reopened."),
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
    files = {"Report": made.pdf, "Loans": made.workbook, "Journal entries": made.journal}
    lines = [
        *([SYNTHETIC] if made.synthetic else []),
        f"{made.month}, from run {made.run_id} ({made.identity}): {_STATUS[made.status]}.",
        f"Provision: ARS {made.provision:,} on an exposure of ARS {made.exposure:,}.",
        *(f"{label}: {path}" for label, path in files.items() if path),
    ]
    show(made, lines, as_json, made.notices)
