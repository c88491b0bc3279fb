"""export debtors, loans, outlook, headroom and watchlist"""

from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Json, Lang, Output, export, home
from previsor.cli.output import SYNTHETIC, show

if TYPE_CHECKING:
    from previsor.workflows.month_end.export import Kind


def _add(kind: "Kind", summary: str) -> None:
    @export.command(kind, help=summary)
    def command(
        context: typer.Context, output: Output, as_of: AsOf = None, as_json: Json = False
    ) -> None:
        from previsor.workflows.month_end.export import export as write

        done = write(kind, as_of, output=output, home=home(context))
        line = f"Wrote {done.rows:,} rows of run {done.run_id}, as of {done.as_of}, to {output}."
        show(done, [line], as_json, done.notices)


_add("debtors", "Each debtor's category, provision, score and expected loss.")
_add("loans", "Each loan's provision and its parts.")
_add("outlook", "Each debtor's category and provision on the first of next month.")
_add("headroom", "How near each debtor is to the discrepancy rule, on the newest delivery.")


@export.command("watchlist")
def watchlist_command(
    context: typer.Context,
    output: Output,
    as_of: AsOf = None,
    branch: Annotated[str | None, typer.Option(metavar="NAME", help="Only this branch.")] = None,
    top: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Only the first N, and all who enter.")
    ] = None,
    lang: Lang = None,
    as_json: Json = False,
) -> None:
    """Whom the discrepancy rule is likely to catch, by pesos at stake."""
    from previsor.workflows.early_warning.watchlist import export_watchlist

    done = export_watchlist(
        as_of, output=output, branch=branch, top=top, lang=lang, home=home(context)
    )
    lines = [
        *([SYNTHETIC] if done.synthetic else []),
        f"Wrote {done.rows:,} debtors of run {done.run_id}, as of {done.as_of}, to {output}.",
        f"On {done.measured_on}, with the registry of {done.registry_period}, the rule catches"
        f" {done.entering:,} more, for ARS {done.entering_cost:,}.",
    ]
    if done.expected_extra_provision is not None:
        lines.append(f"Expected within twelve months: ARS {done.expected_extra_provision:,}.")
    show(done, lines, as_json, done.notices)
