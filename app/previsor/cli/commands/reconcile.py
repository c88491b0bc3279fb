"""reconcile"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Headings, Json, Output, home, root
from previsor.cli.output import SYNTHETIC, show, table
from previsor.cli.table_options import DecimalMark, Encoding, Sheet
from previsor.language import console_language, say

if TYPE_CHECKING:
    from previsor.workflows.month_end.reconcile import Reconciliation


@root.command("reconcile")
def reconcile_command(
    context: typer.Context,
    output: Output,
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]", help="The old system's figures; without it, our own registry rows."
        ),
    ] = None,
    as_of: AsOf = None,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=HEADER", help="The file's header for a column; repeatable."),
    ] = None,
    lang: Headings = None,
    decimal: DecimalMark = None,
    sheet: Sheet = None,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """Compare a run with the old system, and say why each debtor differs."""
    from previsor.workflows.month_end.reconcile import reconcile

    done = reconcile(
        file,
        as_of,
        output=output,
        columns=_headers(column or []),
        lang=lang,
        decimal=decimal,
        sheet=sheet,
        encoding=encoding,
        home=home(context),
    )
    wrote = say("Wrote {rows:,} debtor(s) that differ to {output}.", rows=done.rows, output=output)
    lines = [*_agreement(done, file), *_tables(done), "", *_readings(done), "", wrote]
    show(done, lines, as_json, done.notices)


def _headers(pairs: list[str]) -> dict[str, str]:
    headers: dict[str, str] = {}
    for pair in pairs:
        name, _, header = pair.partition("=")
        if not (name and header) or headers.setdefault(name.strip(), header) != header:
            hint = say('Give each column once, as NAME=HEADER, such as category="Sit. final".')
            raise typer.BadParameter(hint, param_hint="--column")
    return headers


def _agreement(done: "Reconciliation", file: Path | None) -> Iterator[str]:
    if done.synthetic:
        yield SYNTHETIC
    yield say(
        "Run {run_id}, as of {as_of}, beside {source}.",
        run_id=done.run_id,
        as_of=done.as_of,
        source=done.source if file else say("the lender's own rows in the registry"),
    )
    yield say(
        "Of {compared:,} debtors on both sides, {agreeing:,} agree ({percent:.2f}%)."
        " Only in the run: {only_ours:,}. Only on the other side: {only_theirs:,}.",
        compared=done.compared,
        agreeing=done.agreeing,
        # Rounded down, so that a difference never hides behind 100%.
        percent=done.agreeing * 10_000 // max(done.compared, 1) / 100,
        only_ours=done.only_ours,
        only_theirs=done.only_theirs,
    )
    if done.their_provision is None:
        return
    if done.same_category is not None:
        yield say(
            "The same category: {categories:,}. The same provision: {provisions:,}.",
            categories=done.same_category,
            provisions=done.same_provision,
        )
    yield say(
        "Provision: ARS {ours:,} in the run and {theirs:,} in the file, a difference of {gap:,}.",
        ours=done.provision,
        theirs=done.their_provision,
        gap=done.provision - done.their_provision,
    )


def _tables(done: "Reconciliation") -> Iterator[str]:
    from previsor.reporting.wording import Wording

    if done.matrix is not None and len(done.matrix):
        rows = done.matrix.astype(object).to_numpy().tolist()
        yield from ("", *table([say("Ours \\ theirs"), *done.matrix.columns[1:]], rows))
    if len(done.causes):
        words = Wording(console_language(), "exports")
        causes = done.causes.astype(object).to_numpy().tolist()
        rows = [[words(f"difference.{cause}"), *figures] for cause, *figures in causes]
        heads = [say("Likely cause"), say("Debtors"), say("Ours less theirs, ARS")]
        yield from ("", *table(heads, rows))


def _readings(done: "Reconciliation") -> Iterator[str]:
    better = done.readings[done.readings["net"] > 0]
    if better.empty:
        yield say("No other reading of the discrepancy rule would agree better.")
    for each in better.to_dict("records"):
        yield say(
            "With {reading}, {net:,} more debtor(s) would agree ({gained:,} gained, {lost:,} lost),"
            " and the provision would change by ARS {change:,}.",
            reading=", ".join(f"{key} = {json.dumps(v)}" for key, v in each["rulebook"].items()),
            net=each["net"],
            gained=each["gained"],
            lost=each["lost"],
            change=each["provision_change"],
        )
