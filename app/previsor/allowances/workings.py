"""One loan's sum, laid out so that an auditor can redo it in a spreadsheet."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import ratio
from previsor.allowances.curves import YEAR
from previsor.allowances.lifetime import future_months
from previsor.allowances.measurement import Calculator, Prospects
from previsor.allowances.stages import Carried, MonthEnd
from previsor.domain.arrays import day
from previsor.domain.codes import REPAYMENTS
from previsor.scoring.bins import Floats

_AT_ONCE = {"month": 0, "still_there": 1.0, "default_rate": 1.0, "balance": 1.0, "discount": 1.0}


@dataclass(frozen=True)
class LoanWorkings:
    """In each row of either table, loss = pd × exposure × lgd × discount, in unrounded centavos.

    The allowance is the sum of weight × loss, rounded half up, and at most today's exposure. By
    month, pd = still_there × default_rate × pd_factor. By year, `exposure` and `discount` are the
    averages that keep the product exact. A loan in default, or with a loss rate, has one row for
    each scenario, at month and year 0. The public sector has none.
    """

    loan_id: str
    method: str  # sum, default, loss_rate or excluded
    repayment: str  # as it was applied
    months_left: int
    is_past_maturity: bool
    instalments_behind: int
    interest_rate: float
    card_factor: float
    months: pd.DataFrame
    years: pd.DataFrame


def workings(
    calculator: Calculator,
    today: MonthEnd,
    prior: Carried | None = None,
    card_factors: Floats | None = None,
) -> list[LoanWorkings]:
    """For every loan of `today`, which should hold one debtor or a few, with all their loans.

    `card_factors` are those that a run stored, which spare a pass over the whole book.
    """
    loans = Prospects.of(calculator, today, prior)
    if card_factors is not None:
        loans = replace(loans, card_factor=card_factors)
    methods = np.select(
        [loans.excluded, loans.summed, np.isnan(loans.loss_rate)],
        ["excluded", "sum", "default"],
        "loss_rate",
    )
    found = []
    for row, loan_id in enumerate(today.loans["loan_id"]):
        months = _by_month(calculator, loans, row)
        found.append(
            LoanWorkings(
                loan_id=loan_id,
                method=str(methods[row]),
                repayment=REPAYMENTS[loans.terms.profile[row]],
                months_left=int(loans.terms.months[row]),
                is_past_maturity=bool(loans.terms.matures_on[row] < day(today.as_of)),
                instalments_behind=int(loans.terms.behind[row]),
                interest_rate=float(loans.terms.rate[row]),
                card_factor=float(loans.card_factor[row]),
                months=months,
                years=_by_year(months),
            )
        )
    return found


def _by_month(calculator: Calculator, loans: Prospects, row: int) -> pd.DataFrame:
    path = _path(calculator, loans, row) if loans.summed[row] else pd.DataFrame([_AT_ONCE])
    tables = []
    for scenario in calculator.model.scenarios:
        first, later = loans.pd_factors(scenario)
        factor = np.where(path["month"] > YEAR, later[row], first[row])
        columns = {
            "scenario": scenario.name,
            "weight": scenario.weight,
            "year": -(-path["month"] // YEAR),
            "month": path["month"],
            "still_there": path["still_there"],
            "default_rate": path["default_rate"],
            "pd_factor": factor,
            "pd": path["still_there"] * path["default_rate"] * factor,
            "exposure": path["balance"] * loans.terms.exposure[row],
            "lgd": loans.lost(scenario)[row],
            "discount": path["discount"],
        }
        tables.append(pd.DataFrame(columns))
    table = pd.concat(tables, ignore_index=True)
    table["loss"] = table["pd"] * table["exposure"] * table["lgd"] * table["discount"]
    return table[:0] if loans.excluded[row] else table


def _path(calculator: Calculator, loans: Prospects, row: int) -> pd.DataFrame:
    contract = loans.contracts(calculator.model).take(slice(row, row + 1))
    steps = future_months(contract, calculator.curves)
    defaults, balance, discount = np.array(
        [(each.defaults[0], each.balance[0], each.discount[0]) for each in steps]
    ).T
    month = np.arange(1, len(defaults) + 1)
    over = np.maximum(month - contract.months, 0)
    there = calculator.curves.still_there[over, month, contract.curve]
    columns = (month, there, ratio(defaults, there), balance * loans.accrual[row], discount)
    return pd.DataFrame(dict(zip(_AT_ONCE, columns, strict=True)))


def _by_year(months: pd.DataFrame) -> pd.DataFrame:
    at_risk = months["pd"] * months["exposure"]
    sums = (
        months.assign(exposure=at_risk, discount=at_risk * months["discount"])
        .groupby(["scenario", "weight", "year", "lgd"], sort=False)[
            ["pd", "exposure", "discount", "loss"]
        ]
        .sum()
        .reset_index()
    )
    chance, exposed, discounted = (sums[k].to_numpy(float) for k in ("pd", "exposure", "discount"))
    sums = sums.assign(exposure=ratio(exposed, chance), discount=ratio(discounted, exposed, 1))
    return sums[["scenario", "weight", "year", "pd", "exposure", "lgd", "discount", "loss"]]
