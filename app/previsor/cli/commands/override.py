"""override add, withdraw and list"""

from datetime import date
from typing import Annotated

import typer

from previsor.cli.groups import DebtorId, Json, Reason, date_option, group, home
from previsor.cli.output import show, table
from previsor.language import coded, say

override = group("override", "Set a debtor's category above the regulatory minimum.")

StartsOn = Annotated[date | None, date_option("--from", "By default, the latest open run's date.")]
Author = Annotated[str | None, typer.Option(help="Who decided; by default, the user.")]


@override.command("add")
def add_command(
    context: typer.Context,
    debtor_id: DebtorId,
    category: Annotated[str, typer.Option(help="No better than the computed one.")],
    reason: Reason,
    expires_on: Annotated[date, date_option("--expires", "Its last day.")],
    starts_on: StartsOn = None,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """Override a debtor's category until a date."""
    from previsor.workflows.month_end.override import add_override

    done = add_override(
        debtor_id,
        category,
        reason=reason,
        expires_on=expires_on,
        starts_on=starts_on,
        author=author,
        home=home(context),
    )
    line = say(
        "Override {id}: category {category} (computed: {computed_category}) from {starts_on} to"
        " {expires_on}. Use `previsor run` to apply it.",
        id=done.id,
        category=done.category,
        computed_category=done.computed_category,
        starts_on=done.starts_on,
        expires_on=done.expires_on,
    )
    show(done, [line], as_json, done.notices)


@override.command("withdraw")
def withdraw_command(
    context: typer.Context,
    debtor_id: DebtorId,
    reason: Reason,
    starts_on: StartsOn = None,
    author: Author = None,
    as_json: Json = False,
) -> None:
    """End a debtor's override early."""
    from previsor.workflows.month_end.override import withdraw_override

    done = withdraw_override(
        debtor_id, reason=reason, starts_on=starts_on, author=author, home=home(context)
    )
    show(
        done,
        [
            say(
                "Withdrawn from {starts_on}. Use `previsor run` to apply it.",
                starts_on=done.starts_on,
            )
        ],
        as_json,
    )


@override.command("list")
def list_command(context: typer.Context, as_json: Json = False) -> None:
    """Every override and withdrawal."""
    from previsor.workflows.month_end.override import list_overrides

    found = list_overrides(home=home(context))
    names = ["id", "debtor_id", "category", "computed_category", "starts_on", "expires_on"]
    names += ["in_force", "author", "reason"]
    show(
        found,
        table([*map(coded, names)], found[names].itertuples(index=False), left=len(names)),
        as_json,
    )
