"""The defaults and losses that a run forecast for twelve months, beside what then happened."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass
from datetime import date

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import monthly_growth, power, ratio, to_centavos
from previsor.allowances.stages import Carried, months_apart
from previsor.allowances.write_offs import places
from previsor.domain.arrays import ByDebtor, Mask, day, find_loans, is_, months, pick
from previsor.scoring.bins import Floats

FORECAST_COLUMNS = (
    *("debtor_key", "loan_id", "stage", "stage_reason"),
    *("exposure", "pd_12m", "loss_12m", "interest_rate"),
)
LATER_COLUMNS = ("debtor_key", "loan_id", "stage", "allowance")


@dataclass(frozen=True)
class FollowUp:
    """Amounts are centavos, discounted to the date of the forecast at each loan's rate."""

    loans: int = 0
    defaults: int = 0  # seen in stage 3, or written off
    vanished: int = 0  # of those, gone from the book without a write-off
    expected_loss: int = 0
    written_off: int = 0
    recovered: int = 0
    held: int = 0  # the allowance that the defaults still have at the end: their loss to come
    expected_defaults: float = 0
    # Had the forecast been right. A debtor's loans default together.
    defaults_variance: float = 0
    loss_variance: float = 0

    def __add__(self, other: "FollowUp") -> "FollowUp":
        return FollowUp(*(a + b for a, b in zip(astuple(self), astuple(other), strict=True)))

    @property
    def loss(self) -> int:
        return self.written_off - self.recovered + self.held


def followed(
    forecast: Carried, later: Iterable[Carried], events: pd.DataFrame
) -> dict[int, FollowUp]:
    """By stage, 1 and 2. `later` has the same range of debtors in each month that followed, and
    `events` the write-offs of those months. A loan with a loss rate has no PD, and is left out.
    """
    loans = forecast.allowances
    has_forecast = (loans["stage"] < 3) & loans["pd_12m"].notna() & (loans["exposure"] > 0)
    loans = loans.loc[has_forecast & ~is_(loans["stage_reason"], "public_sector")]
    shrink = 1 / monthly_growth(loans["interest_rate"].to_numpy())
    written, recovered = _discounted(loans, shrink, events, forecast.as_of)
    defaulted, last = written > 0, forecast
    for last in later:
        in_default = last.allowances[last.allowances["stage"] == 3]
        defaulted |= find_loans(loans, in_default) >= 0
    place = find_loans(loans, last.allowances)
    span = np.full(len(loans), months_apart(forecast.as_of, last.as_of))
    held = pick(last.allowances["allowance"].to_numpy(), place, 0) * power(shrink, span)
    chance, loss = loans["pd_12m"].to_numpy(), loans["loss_12m"].to_numpy()
    deviation, debtor = np.sqrt(chance * (1 - chance)), ByDebtor.of(loans).of_row

    def of(chosen: Mask) -> FollowUp:
        def variance(of_each: Floats) -> float:
            return float(np.square(np.bincount(debtor[chosen], of_each[chosen])).sum())

        def lost(amounts: Floats) -> int:
            return int(to_centavos(amounts[chosen & defaulted]).sum())

        return FollowUp(
            loans=int(chosen.sum()),
            defaults=int((chosen & defaulted).sum()),
            vanished=int((chosen & defaulted & (place < 0) & (written == 0)).sum()),
            expected_loss=int(loss[chosen].sum()),
            written_off=lost(written),
            recovered=lost(recovered),
            held=lost(held),
            expected_defaults=float(chance[chosen].sum()),
            defaults_variance=variance(deviation),
            loss_variance=variance(deviation * ratio(loss.astype(float), chance)),
        )

    return {stage: of(loans["stage"].to_numpy() == stage) for stage in (1, 2)}


def _discounted(
    loans: pd.DataFrame, shrink: Floats, events: pd.DataFrame, start: date
) -> tuple[Floats, Floats]:
    """What was written off of each loan, and what was recovered of that."""
    loan = places(events["loan_id"], loans["loan_id"])
    events, loan = events[loan >= 0], loan[loan >= 0]
    age = (months(events["date"].to_numpy()) - months(day(start))).astype(np.int64)
    worth = power(shrink[loan], age)
    written, recovered = (
        np.bincount(loan, events[name].to_numpy() * worth, len(loans)).astype(float)
        for name in ("written_off", "recovered")
    )
    return written, recovered * (written > 0)
