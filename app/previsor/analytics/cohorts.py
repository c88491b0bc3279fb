"""Counts what became of scored debtors. The counts of separate partitions add up."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.analytics.outcomes import OUTCOME_COLUMNS, Outcomes
from previsor.domain.arrays import Ints, find, pick
from previsor.regulation.discrepancy import caught
from previsor.scoring.populations import in_default

LATER_COLUMNS = (*OUTCOME_COLUMNS, "discrepancy_cost")
STAKE_COLUMNS = ("provision_at_stake", "expected_extra_provision")


@dataclass(frozen=True)
class Forecast:
    """The twelve-month forecast of extra provision and what followed, in centavos."""

    forecast: int = 0  # the run's expected extra provision
    leavers_forecast: int = 0  # its part on debtors who left the book uncaught
    at_stake: int = 0  # of those caught, on the balances of the forecast's date
    cost: int = 0  # of those caught, in the month in which each first was

    def __add__(self, other: "Forecast") -> "Forecast":
        return Forecast(
            self.forecast + other.forecast,
            self.leavers_forecast + other.leavers_forecast,
            self.at_stake + other.at_stake,
            self.cost + other.cost,
        )


def count_by_score(
    purpose: str, debtors: pd.DataFrame, role: str, column: str, later: Outcomes
) -> pd.DataFrame:
    """Columns role, score, goods, bads and leavers. `column` has that role's scores."""
    counts = pd.DataFrame(
        {"goods": later.stayed & ~later.bad, "bads": later.bad, "leavers": later.left}
    )
    # A debtor already in default has a score, but is not of the card's population.
    eligible = ~in_default(debtors) if purpose == "default" else True
    members = debtors[column].notna().to_numpy() & eligible
    scores = debtors[column].to_numpy(np.int64, na_value=0)
    by_score = counts.assign(score=scores)[members].groupby("score", as_index=False).sum()
    return by_score.assign(role=role)


def forecast_against_outcome(
    debtors: pd.DataFrame, later: Outcomes, months: Sequence[pd.DataFrame]
) -> Forecast:
    stake, expected = (debtors[name].to_numpy(np.int64, na_value=0) for name in STAKE_COLUMNS)
    members = debtors["provision_at_stake"].notna().to_numpy()
    return Forecast(
        forecast=int(expected.sum()),
        leavers_forecast=int(expected[later.left].sum()),
        at_stake=int(stake[later.bad].sum()),
        cost=int(_cost_when_first_caught(debtors["debtor_key"].to_numpy()[members], months).sum()),
    )


def _cost_when_first_caught(keys: Ints, months: Sequence[pd.DataFrame]) -> Ints:
    cost = np.zeros(len(keys), np.int64)
    for month in reversed(months):
        place = find(keys, month["debtor_key"].to_numpy())
        then = pick(month["discrepancy_cost"].to_numpy(), place, 0)
        cost = np.where(pick(caught(month), place, False), then, cost)
    return cost
