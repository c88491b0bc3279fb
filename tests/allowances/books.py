"""Small books and stated models, as the allowance's functions take them."""

from datetime import date

import numpy as np
import pandas as pd

from previsor.allowances.estimation import estimate
from previsor.allowances.experience import Study, observe
from previsor.allowances.measurement import Calculator
from previsor.allowances.model import AllowanceModel
from previsor.allowances.stages import MonthEnd
from previsor.domain import frames
from previsor.domain.months import add_months, last_day

TODAY = date(2026, 3, 31)
MILLION = 100_000_000  # pesos, in centavos
PLAIN = {
    "product": "",
    "portfolio": "consumer",
    "principal": MILLION,
    "accrued_interest": 0,
    "days_past_due": 0,
    "collateral_a": 0,
    "collateral_b": 0,
    "refinancing": "none",
    "exemption": "none",
}


def later(months):
    return last_day(add_months(202603, months))


def loan(months=None, rate=None, **columns):
    if months is not None:
        columns["matures_on"] = pd.Timestamp(later(months))
    if rate is not None:
        columns["interest_rate"] = round(rate * 1_000_000)
    return PLAIN | columns


def month_end(loans, as_of=TODAY):
    """A debtor's categories and `pd` are read from its first loan; by default its arrears rule."""
    book = pd.DataFrame(loans).reset_index(drop=True)
    absent = PLAIN | {"debtor_key": book.index, "loan_id": book.index.astype(str)}
    book = book.assign(**{k: v for k, v in absent.items() if k not in book})
    book = frames.conform(book.sort_values("debtor_key", kind="stable"), frames.BOOK)
    debtors = book.drop_duplicates("debtor_key").set_index("debtor_key")
    debtors["days_past_due"] = days = book.groupby("debtor_key")["days_past_due"].max()
    category = pd.Series(np.select([days > 90, days > 31], ["3", "2a"], "1"), days.index)
    for name in ("own_category", "computed_category", "category"):
        category = debtors[name].fillna(category) if name in debtors else category
        debtors[name] = category.astype(frames.CATEGORY)
    return MonthEnd(as_of, book.reset_index(drop=True), debtors.reset_index())


def stated(book=None, **others):
    """By default, of the loans still there 1% default and 2% repay each month; half is lost."""
    book = book or {"pd_monthly": 0.01, "early_repayment_monthly": 0.02, "lgd": 0.5}
    return AllowanceModel.model_validate({"book": book, "months_unpaid": 0} | others)


def measured(model, *loans):
    return Calculator.of(model).allowances(month_end(list(loans)))


def part(whole, low, high):
    loans, debtors = (
        each[each["debtor_key"].between(low, high, "left")].reset_index(drop=True)
        for each in (whole.loans, whole.debtors)
    )
    return MonthEnd(whole.as_of, loans, debtors)


def estimated(history, write_offs=None, assumptions=None):
    study = Study.of([each.as_of for each in history], write_offs, assumptions)
    return estimate(study, observe(study, history))


def imported(simulation):
    """Its month ends and its write-offs, in centavos."""

    def centavos(table, *names):
        return table.assign(**{name: (table[name] * 100).round() for name in names})

    history = [
        month_end(
            centavos(book, "principal", "accrued_interest", "collateral_b").assign(
                debtor_key=book["debtor_id"].str[1:].astype(int),
                interest_rate=(book["interest_rate"] * 1e6).round(),
            ),
            as_of,
        )
        for as_of, book in simulation.books.items()
    ]
    return history, centavos(simulation.write_offs, "written_off", "recovered")
