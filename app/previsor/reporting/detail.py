"""The workbook that goes with the provisioning report: every loan, and each list in full."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import pandas as pd

from previsor.analytics.figures.allowance import AllowanceView
from previsor.analytics.figures.portfolio import PortfolioView
from previsor.analytics.figures.position import Position
from previsor.analytics.figures.worklists import Worklists
from previsor.domain.money import WHOLE
from previsor.errors import Notice
from previsor.files import written_whole
from previsor.reporting.formats import Formats
from previsor.reporting.pdf import Cover
from previsor.reporting.tables import pesos_column
from previsor.reporting.wording import Wording
from previsor.reporting.workbook import workbook

_WHO = ("debtor_id", "debtor_name", "branch")
_LOANS = (
    *("loan_id", *_WHO, "product", "portfolio", "currency", "days_past_due"),
    *("own_category", "category", "reason", "principal", "accrued_interest", "exposure"),
    *("exempt", "part_a", "part_interest", "part_b", "rate_b", "part_rest", "rate_rest"),
    *("provision", "discrepancy_cost", "ifrs9_allowance", "expected_loss", "write_off_from"),
    *("adjustment", "entry_book_on"),
)
_OF_ALLOWANCE = (
    *("stage", "stage_reason", "allowance_exposure"),
    *("pd_12m", "pd_lifetime", "lgd", "allowance"),
)
_LISTS = {
    "write_offs": ("loan_id", *_WHO, "exposure", "fully_provisioned_since", "write_off_from"),
    "reviews": (
        *(*_WHO, "category", "exposure"),
        *("review_trigger", "last_reviewed_on", "review_due_on"),
    ),
    "to_notify": (*_WHO, "prior_category", "category", "reason", "exposure", "provision"),
    "overrides": (
        *(*_WHO, "computed_category", "override_category", "category", "exposure", "provision"),
        *("author", "grounds", "starts_on", "expires_on"),
    ),
    "outlook": (
        *(*_WHO, "category", "reason", "provision"),
        *("next_category", "next_reason", "next_provision", "change"),
    ),
}
_TOTALS = ("debtors", "loans", "exposure", "provision", "discrepancy_cost")
_MONEY = {
    *("principal", "accrued_interest", "exposure", "exempt", "part_a", "part_interest", "part_b"),
    *("part_rest", "provision", "discrepancy_cost", "ifrs9_allowance", "expected_loss"),
    *("next_provision", "change", "adjustment", "allowance_exposure", "allowance"),
}
# The coded columns, and where in the translations their values are.
_CODED = {
    "portfolio": "portfolio",
    "reason": "reason",
    "next_reason": "reason",
    "review_trigger": "trigger",
    "stage_reason": "stage_reason",
}


def write_detail(
    path: Path,
    view: PortfolioView,
    lists: Worklists,
    loans: Iterable[pd.DataFrame],
    cover: Cover,
    words: Wording,
) -> list[Notice]:
    """A text too long for its cell is cut and reported: it must not hold up the month's report."""
    created = view.lineage.run.created_at
    with written_whole(path) as partial, workbook(partial, created, cut_long_text=True) as book:
        book.add_table(words("sheet.about"), [_about(view, cover, words)])
        book.add_table(words("sheet.totals"), [_totals(view.now, words)])
        of_loan = (*_LOANS, *(_OF_ALLOWANCE if view.allowance else ()))
        book.add_table(words("sheet.loans"), (_presented(each, of_loan, words) for each in loans))
        if view.allowance:
            book.add_table(words("sheet.stages"), [_stages(view.allowance, words)])
        if view.allowance and view.allowance.movements:
            moved = _reconciliation(view, view.allowance, words)
            book.add_table(words("sheet.reconciliation"), [moved])
        for name, columns in _LISTS.items():
            rows = _presented(getattr(lists, name), columns, words)
            book.add_table(words(f"sheet.{name}"), [rows])
    return book.notices


def _about(view: PortfolioView, cover: Cover, words: Wording) -> pd.DataFrame:
    rows = [(words("sheet.institution"), cover.institution), *cover.facts]
    if cover.synthetic:
        rows.insert(0, (words("page.synthetic"), words("page.synthetic_note")))
    rows.append((words("sheet.units"), words("sheet.pesos")))
    if view.prior is None:
        rows.append((words("sheet.to_notify"), words("duties.notify.first_month")))
    return pd.DataFrame(rows, columns=[cover.title, cover.subtitle])


def _totals(now: Position, words: Wording) -> pd.DataFrame:
    named = [(name, Formats(words).category(name), sums) for name, sums in now.categories.items()]
    rows = [
        (name, legal_name, *(getattr(sums, measure) for measure in _TOTALS))
        for name, legal_name, sums in [*named, (words("word.total"), "", now.total)]
    ]
    columns = ("category", "legal_name", *_TOTALS)
    return _presented(pd.DataFrame(rows, columns=list(columns)), columns, words)


def _stages(allowance: AllowanceView, words: Wording) -> pd.DataFrame:
    named = [(words(f"allowance.stage.{n}"), sums) for n, sums in allowance.stages.items()]
    rows = [
        (name, sums.loans, sums.exposure, sums.allowance)
        for name, sums in [*named, (words("word.total"), allowance.total)]
    ]
    columns = ("stage", "loans", "allowance_exposure", "allowance")
    return _presented(pd.DataFrame(rows, columns=list(columns)), columns, words)


def _reconciliation(view: PortfolioView, allowance: AllowanceView, words: Wording) -> pd.DataFrame:
    days = {"opening": view.history[-2].as_of, "closing": view.now.as_of}
    names = [
        words("allowance.balance", day=Formats(words).day(days[name]))
        if name in days
        else words(f"allowance.movement.{name}")
        for name in allowance.movements
    ]
    heads = [words(f"allowance.stage.{stage}") for stage in allowance.stages]
    amounts = pd.DataFrame(list(allowance.movements.values()), columns=heads)
    amounts[words("word.total")] = amounts.sum(axis=1)
    in_pesos = {name: pesos_column(amounts[name]) for name in amounts.columns}
    return pd.DataFrame({words("allowance.movement_head"): names, **in_pesos})


def _presented(rows: pd.DataFrame, columns: Sequence[str], words: Wording) -> pd.DataFrame:
    return pd.DataFrame({words(f"column.{name}"): _column(rows, name, words) for name in columns})


def _column(rows: pd.DataFrame, name: str, words: Wording) -> "pd.Series[float]":
    if name in _MONEY:
        return pesos_column(rows[name])
    if name in ("rate_b", "rate_rest"):
        return rows[name] * 100 / WHOLE
    if name in _CODED:
        return rows[name].map(lambda code: words(f"{_CODED[name]}.{code}"), na_action="ignore")
    return rows[name]
