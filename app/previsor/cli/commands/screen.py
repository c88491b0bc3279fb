"""screen"""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, Lang, date_option, home, root
from previsor.cli.output import SYNTHETIC, show, shown, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import coded, joined, say

if TYPE_CHECKING:
    from previsor.workflows.early_warning.screen import Screening

_SHOWN = {
    "debtor_id": say("Applicant"),
    "decision": say("Decision"),
    "registry": say("Registry"),
    "category": say("Category"),
    "next_category": say("Next"),
    "amount": say("Amount"),
    "provision": say("Provision"),
    "score": say("Score"),
    "reclassification_score": say("Recl. score"),
}


@root.command("screen")
def screen_command(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="debtor_id and, if known, amount.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write every column.")
    ] = None,
    as_of: Annotated[date | None, date_option("--as-of", "YYYY-MM-DD; today by default.")] = None,
    lang: Lang = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Applicants' category and provision on day one, and whether to lend."""
    from previsor.workflows.early_warning.screen import screen

    done = screen(
        file,
        as_of=as_of,
        output=output,
        lang=lang,
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
        home=home(context),
    )
    counts = joined(
        ", ",
        (
            say("{count:,} {name}", count=count, name=coded(name))
            for name, count in done.decisions.items()
        ),
    )
    lines = [
        *([SYNTHETIC] if done.synthetic else []),
        say(
            "As of {as_of}, with the registry of {registry_period}: {counts}.",
            as_of=done.as_of,
            registry_period=done.registry_period,
            counts=counts,
        ),
        *(
            [say("Wrote {table:,} rows to {output}.", table=len(done.table), output=output)]
            if output
            else ["", *_listing(done)]
        ),
    ]
    show(done, lines, as_json, done.notices)


def _listing(done: "Screening") -> list[str]:
    rows = done.table[list(_SHOWN)].dropna(axis="columns", how="all")
    cells = rows.astype(object).where(rows.notna(), None).itertuples(index=False)
    worded = [
        (who, coded(decision), coded(registry), *rest) for who, decision, registry, *rest in cells
    ]
    lines = table([_SHOWN[name] for name in rows.columns], worded, left=3)
    reasons = [shown(say("First reason")), *done.table["reason_1"].fillna("")]
    width = len(lines[0])
    return [
        "  ".join([line.ljust(width), why]).rstrip()
        for line, why in zip(lines, reasons, strict=True)
    ]
