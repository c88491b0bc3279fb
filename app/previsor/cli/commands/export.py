"""export debtors, loans, outlook, allowances, headroom and watchlist"""

from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Headings, Json, Lang, Output, export, home, whole_number
from previsor.cli.output import SYNTHETIC, show
from previsor.language import say

if TYPE_CHECKING:
    from previsor.workflows.month_end.export import Kind


def _add(kind: "Kind", summary: str) -> None:
    @export.command(kind, help=summary)
    def command(
        context: typer.Context,
        output: Output,
        as_of: AsOf = None,
        lang: Headings = None,
        as_json: Json = False,
    ) -> None:
        from previsor.workflows.month_end.export import export as write

        done = write(kind, as_of, output=output, lang=lang, home=home(context))
        line = say(
            "Wrote {rows:,} rows of run {run_id}, as of {as_of}, to {output}.",
            rows=done.rows,
            run_id=done.run_id,
            as_of=done.as_of,
            output=output,
        )
        show(done, [line], as_json, done.notices)


_add("debtors", "Each debtor's category, provision, score and expected loss.")
_add("loans", "Each loan's provision and its parts.")
_add("outlook", "Each debtor's category and provision on the first of next month.")
_add("allowances", "Each loan's stage and IFRS 9 allowance.")
_add("headroom", "How near each debtor is to the discrepancy rule, on the newest delivery.")


@export.command("watchlist")
def watchlist_command(
    context: typer.Context,
    output: Output,
    as_of: AsOf = None,
    branch: Annotated[str | None, typer.Option(metavar="NAME", help="Only this branch.")] = None,
    top: Annotated[
        int | None,
        typer.Option(
            metavar="N", help="Only the first N, and all who enter.", parser=whole_number(least=1)
        ),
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
        say(
            "Wrote {rows:,} debtors of run {run_id}, as of {as_of}, to {output}.",
            rows=done.rows,
            run_id=done.run_id,
            as_of=done.as_of,
            output=output,
        ),
        say(
            "On {measured_on}, with the registry of {registry_period}, the rule catches"
            " {entering:,} more, for ARS {entering_cost:,}.",
            measured_on=done.measured_on,
            registry_period=done.registry_period,
            entering=done.entering,
            entering_cost=done.entering_cost,
        ),
    ]
    if done.moving:
        lines.append(
            say(
                "Of those already caught, {moving:,} change category, for ARS {moving_cost:,}.",
                moving=done.moving,
                moving_cost=done.moving_cost,
            )
        )
    if done.expected_extra_provision is not None:
        lines.append(
            say(
                "Expected within twelve months: ARS {expected_extra_provision:,}.",
                expected_extra_provision=done.expected_extra_provision,
            )
        )
    show(done, lines, as_json, done.notices)
