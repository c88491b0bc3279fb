"""Each loan's stage and IFRS 9 allowance, with the sum laid out for a spreadsheet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from previsor.allowances.model import AllowanceModel
from previsor.allowances.workings import LoanWorkings, Summand
from previsor.domain.money import pesos
from previsor.domain.stored import StoredRow
from previsor.reporting.explanation.parts import AllowanceTerm, Explanation, LoanAllowance, Step
from previsor.reporting.formats import Formats
from previsor.reporting.wording import DASH, Wording

# Enough for the product of a row's factors to be right to the centavo, on any loan.
_DIGITS = 15


@dataclass(frozen=True)
class StoredAllowances:
    """Of one debtor."""

    model: AllowanceModel
    stored: StoredRow  # the model's version and document
    rows: Sequence[Mapping[str, Any]]  # as the run stored them
    workings: Sequence[LoanWorkings]  # row for row


def with_allowances(told: Explanation, found: StoredAllowances, language: str) -> Explanation:
    words = Wording(language, "allowance")
    rows, total = found.rows, sum(row["allowance"] for row in found.rows)
    loans = [
        replace(loan, allowance=_of_loan(row, workings, found.model, words))
        for loan, row, workings in zip(told.loans, rows, found.workings, strict=True)
    ]
    named = {"name": found.model.name, "version": found.stored.version}
    source = _step(words, "model", **named, hash=found.stored.document[:12])
    result = _step(words, "total", amount=Formats(words).pesos(total))
    return replace(
        told,
        allowance=pesos(total),
        loans=loans,
        sources=[*told.sources, source],
        further_steps=[*told.further_steps, result],
    )


def term_table(loan: LoanAllowance, language: str) -> tuple[list[str], list[list[str]]]:
    """The heads and the rows of a loan's sum by year, with every digit that was kept."""
    words = Wording(language, "allowance")
    f, names = Formats(words), ("weight", "pd", "exposure", "lgd", "discount", "loss")

    rows = [
        [each.scenario, str(each.period or DASH), *(f.exact(getattr(each, name)) for name in names)]
        for each in loan.years
    ]
    return [words(f"workings.head.{name}") for name in ("scenario", "year", *names)], rows


def _of_loan(
    row: Mapping[str, Any], workings: LoanWorkings, model: AllowanceModel, words: Wording
) -> LoanAllowance:
    return LoanAllowance(
        stage=row["stage"],
        stage_reason=row["stage_reason"],
        method=workings.method,
        exposure=pesos(row["exposure"]),
        pd_12m=row["pd_12m"],
        pd_lifetime=row["pd_lifetime"],
        lgd=row["lgd"],
        allowance=pesos(row["allowance"]),
        years=_terms(workings.years),
        months=_terms(workings.months),
        steps=list(_steps(row, workings, model, words)),
    )


def _terms(summands: Sequence[Summand]) -> list[AllowanceTerm]:
    def exact(value: float) -> Decimal:
        return Decimal(format(Decimal(f"{value:.{_DIGITS}g}"), "f"))

    return [
        AllowanceTerm(
            scenario=each.scenario,
            period=each.period,
            **{name: exact(getattr(each, name)) for name in ("weight", "pd", "lgd", "discount")},
            exposure=exact(each.exposure / 100),
            loss=exact(round(each.loss / 100, 6)),
        )
        for each in summands
    ]


def _steps(
    row: Mapping[str, Any], workings: LoanWorkings, model: AllowanceModel, words: Wording
) -> Iterator[Step]:
    f, method = Formats(words), workings.method
    yield _step(
        words, "stage", stage=row["stage"], why=words(f"stage_reason.{row['stage_reason']}")
    )
    if method == "excluded":
        return
    yield _step(
        words,
        "basis",
        segment=row["segment"] or words("allowance.whole_book"),
        band=words(f"band.{row['band']}"),
        exposure=f.pesos(row["exposure"]),
    )
    if method == "sum":
        yield _step(
            words,
            "flat" if row["repayment"] == "revolving" else "term",
            count=row["months_left"],
            repayment=words(f"repayment.{row['repayment']}"),
            rate=f.percent(row["interest_rate"], 2),
            share=f.percent(model.undrawn_share, 0),
        )
        if row["is_past_maturity"]:
            yield _step(words, "past_maturity")
        yield from _starting_figures(row, workings, model, words)
        if row["card_factor"] != 1:
            yield _step(words, "card", factor=f.number(row["card_factor"], 4))
    yield from _scenarios(row, method, model, words)
    if method == "sum":
        yield _step(words, f"sum_{row['stage']}")
    elif method == "default":
        yield _step(words, "default", count=row["months_in_default"])
    else:
        yield _step(words, "loss_rate")
    yield _step(words, "result", amount=f.pesos(row["allowance"]))


def _starting_figures(
    row: Mapping[str, Any], workings: LoanWorkings, model: AllowanceModel, words: Wording
) -> Iterator[Step]:
    """What the PDs and the exposures of the table come from."""
    f, risk = Formats(words), model.risks[row["segment"]]
    if row["instalments_behind"] and row["repayment"] in ("french", "german"):
        yield _step(words, "behind", count=row["instalments_behind"], all=row["instalments"])
    if risk.states_pds:
        repaid = f.percent(risk.early_repayment_monthly, 2)
        yield _step(words, "stated_pd", pd=f.percent(workings.first_pd, 6), repaid=repaid)
    else:
        yield _step(words, "moves")
    if model.months_unpaid:
        yield _step(words, "unpaid", count=model.months_unpaid)
    if workings.growth != 1:
        monthly = f.percent(risk.unpaid_growth_monthly, 2)
        yield _step(words, "growth", monthly=monthly, factor=f.number(workings.growth, 6))


def _scenarios(
    row: Mapping[str, Any], method: str, model: AllowanceModel, words: Wording
) -> Iterator[Step]:
    f, is_rate = Formats(words), method == "loss_rate"
    for each in model.scenarios:
        pd_factor = each.pd_factor if row["stage"] < 3 else 1
        if (pd_factor, each.lgd_factor) == (1, 1):
            continue
        yield _step(
            words,
            "scenario_rate" if is_rate else "scenario" if method == "sum" else "scenario_lgd",
            scenario=each.name,
            before=f.percent(row["severity"], 4),
            pd=f.exact(Decimal(str(pd_factor))),
            lgd=f.exact(Decimal(str(each.lgd_factor))),
        )


def _step(words: Wording, name: str, /, **values: object) -> Step:
    return Step(f"allowance_{name}", words(f"workings.{name}", **values), "")
