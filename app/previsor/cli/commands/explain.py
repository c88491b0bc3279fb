"""explain"""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import AsOf, Json, Lang, RunId, home, root
from previsor.cli.output import show, table
from previsor.language import console_language

if TYPE_CHECKING:
    from previsor.reporting.explanation.parts import Explanation, LoanAllowance, Step


@root.command("explain")
def explain_command(
    context: typer.Context,
    debtor_id: Annotated[
        str,
        typer.Argument(metavar="DEBTOR", help="A CUIT, a DNI, a loan number, or a name in quotes."),
    ],
    as_of: AsOf = None,
    run_id: RunId = None,
    lang: Lang = None,
    as_json: Json = False,
) -> None:
    """Why a debtor has its category and provision."""
    from previsor.workflows.month_end.explain import explain

    language = lang or ("en" if as_json else console_language())
    told = explain(debtor_id, as_of, run_id=run_id, lang=language, home=home(context))
    show(told, _lines(told, language), as_json, told.notices)


def _lines(told: "Explanation", language: str) -> Iterator[str]:
    from previsor.reporting.formats import Formats
    from previsor.reporting.wording import Wording

    words = Wording(language, "explanation")
    f = Formats(words)
    if told.synthetic:
        yield words("page.synthetic")
    who = f"{f.debtor(told.debtor_id)} {told.debtor_name}".strip()
    yield words("title", who=who, day=f.day(told.as_of), run=told.run_id, identity=told.identity)
    yield from _steps(told.sources)
    yield f"\n{words('heading.own')}"
    yield from _steps(told.own_steps)
    yield f"\n{words('heading.discrepancy')}"
    if told.lenders:
        header = [
            words(f"column.{name}") for name in ("lender", "type", "standing", "level", "amount")
        ]
        rows = [
            (
                f"{row.lender} {row.name}",
                words(f"lender_type.{row.type}"),
                words(f"standing.{row.standing}"),
                row.level,
                f.number(row.amount),
            )
            for row in told.lenders
        ]
        yield from (f"  {line}" for line in table(header, rows, left=3))
    yield from _steps(told.discrepancy_steps)
    yield f"\n{words('heading.final')}"
    yield from _steps(told.final_steps)
    for loan in told.loans:
        yield f"\n{words('heading.loan', loan=loan.loan_id, days=loan.days_past_due)}"
        yield from _steps(loan.steps)
        if loan.allowance:
            yield from _allowance(loan.allowance, language)
    yield f"\n{words('heading.result')}"
    yield from _steps(told.further_steps)


def _allowance(allowance: "LoanAllowance", language: str) -> Iterator[str]:
    from previsor.reporting.explanation.allowance import term_table

    *before, last = _steps(allowance.steps)
    yield from before
    if allowance.years:
        yield from (f"    {line}" for line in table(*term_table(allowance, language)))
    yield last


def _steps(steps: Iterable["Step"]) -> Iterator[str]:
    return (f"  {step.text} [{step.clause}]" if step.clause else f"  {step.text}" for step in steps)
