"""One loan's sum, laid out so that an auditor can redo it in a spreadsheet.

It starts from the row that the run stored and loads no pandas, so that `explain` is quick.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from previsor.allowances.contracts import future_months
from previsor.allowances.curves import YEAR, DefaultCurves
from previsor.allowances.model import DESTINATIONS, AllowanceModel
from previsor.allowances.prospects import Basis, Prospects
from previsor.domain.codes import REPAYMENTS
from previsor.domain.vectors import Floats


class Summand(NamedTuple):
    """A month or a year of one scenario. Amounts are in unrounded centavos."""

    scenario: str
    weight: float
    period: int
    pd: float
    exposure: float
    lgd: float
    discount: float

    @property
    def loss(self) -> float:
        return self.pd * self.exposure * self.lgd * self.discount


class LoanWorkings(NamedTuple):
    """The allowance is the sum of weight × loss, rounded half up, and at most today's exposure.

    By year, `exposure` and `discount` are the averages that keep the product exact. A loan in
    default, or with a loss rate, has one row for each scenario, at period 0. The public sector has
    none.
    """

    method: str  # sum, default, loss_rate or excluded
    months: list[Summand]
    years: list[Summand]
    first_pd: float  # the band's in the first month, before any factor
    growth: float  # the factor on the balance, from the months still to go unpaid


def workings(model: AllowanceModel, rows: Sequence[Mapping[Any, Any]]) -> list[LoanWorkings]:
    """For a few rows of a run's allowances."""
    curves, found = DefaultCurves.of(model), []
    for row in rows:
        loan = Prospects.of(_basis(model, row), model, curves)
        method = _method(loan.basis)
        months = [] if method == "excluded" else list(_by_month(model, curves, loan))
        first_pd, growth = float(curves.defaults[0, 1, loan.curve[0]]), float(loan.accrual[0])
        found.append(LoanWorkings(method, months, list(_by_year(months)), first_pd, growth))
    return found


def _basis(model: AllowanceModel, row: Mapping[Any, Any]) -> Basis:
    facts = {
        "stage": row["stage"],
        "segment": list(model.risks).index(row["segment"]),
        "band": DESTINATIONS.index(row["band"]),
        "excluded": row["stage_reason"] == "public_sector",
        "profile": REPAYMENTS.index(row["repayment"]),
        "months": row["months_left"],
        "behind": row["instalments_behind"],
        "instalments": row["instalments"],
        "rate": row["interest_rate"],
        "exposure": row["exposure"],
        "card_factor": row["card_factor"],
        "by_loss_rate": row["lgd"] is None or math.isnan(row["lgd"]),
        "severity": row["severity"],
    }
    return Basis(**{name: np.array([value]) for name, value in facts.items()})


def _method(basis: Basis) -> str:
    if basis.excluded[0]:
        return "excluded"
    return "sum" if basis.summed[0] else "loss_rate" if basis.by_loss_rate[0] else "default"


def _by_month(model: AllowanceModel, curves: DefaultCurves, loan: Prospects) -> Iterator[Summand]:
    month, defaults, balance, discount = _path(model, curves, loan)
    for scenario in model.scenarios:
        first, later = loan.pd_factors(scenario)
        chance = defaults * np.where(month > YEAR, later, first)
        lgd = np.repeat(loan.lost(scenario), len(month))
        columns = (month.astype(int), chance, balance * loan.basis.exposure, lgd, discount)
        for figures in zip(*(each.tolist() for each in columns), strict=True):
            yield Summand(scenario.name, scenario.weight, *figures)


def _path(model: AllowanceModel, curves: DefaultCurves, loan: Prospects) -> Floats:
    """Each month's number, chance of default, balance and discount, as four rows."""
    if not loan.basis.summed[0]:
        return np.array([[0.0], [1.0], [1.0], [1.0]])
    steps = [
        (each.number, each.defaults[0], each.balance[0] * loan.accrual[0], each.discount[0])
        for each in future_months(loan.contracts(model), curves)
    ]
    return np.array(steps).T


def _by_year(months: Sequence[Summand]) -> Iterator[Summand]:
    for (_, year), group in groupby(months, lambda each: (each.scenario, -(-each.period // YEAR))):
        rows = list(group)
        chance = math.fsum(each.pd for each in rows)
        at_risk = math.fsum(each.pd * each.exposure for each in rows)
        discounted = math.fsum(each.pd * each.exposure * each.discount for each in rows)
        yield rows[0]._replace(
            period=year,
            pd=chance,
            exposure=at_risk / chance if chance else 0.0,
            discount=discounted / at_risk if at_risk else 1.0,
        )
