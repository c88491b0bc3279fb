"""export debtors, loans and outlook"""

from typing import TYPE_CHECKING

import typer

from previsor.cli.groups import AsOf, Json, Output, export, home
from previsor.cli.output import show

if TYPE_CHECKING:
    from previsor.workflows.export import Kind


def _add(kind: "Kind", summary: str) -> None:
    @export.command(kind, help=summary)
    def command(
        context: typer.Context, output: Output, as_of: AsOf = None, as_json: Json = False
    ) -> None:
        from previsor.workflows.export import export as write

        done = write(kind, as_of, output=output, home=home(context))
        line = f"Wrote {done.rows:,} rows of run {done.run_id}, as of {done.as_of}, to {output}."
        show(done, [line], as_json, done.notices)


_add("debtors", "Each debtor's category, provision, score and expected loss.")
_add("loans", "Each loan's provision and its parts.")
_add("outlook", "Each debtor's category and provision on the first of next month.")
