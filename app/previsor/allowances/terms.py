"""What a loan's contract says of its future balance, with the model's assumptions for the gaps."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Self

import numpy as np
import pandas as pd

from previsor.allowances.arithmetic import to_centavos
from previsor.allowances.contracts import FRENCH, REVOLVING
from previsor.allowances.model import LONGEST_TERM, Assumptions
from previsor.allowances.stages import DAYS_IN_MONTH
from previsor.domain import frames
from previsor.domain.arrays import Days, Ints, Mask, day, months, ranks
from previsor.domain.months import last_day, month_of
from previsor.regulation.facts import exposure_of
from previsor.scoring.bins import Floats

_RATE_UNIT = 1_000_000
_OPTIONAL = ("matures_on", "interest_rate", "repayment", "undrawn")
# The columns of a book that allowances need. Those of _OPTIONAL may be absent.
BOOK_COLUMNS = (
    "debtor_key",
    "loan_id",
    "product",
    "portfolio",
    "principal",
    "accrued_interest",
    "days_past_due",
    "collateral_a",
    "collateral_b",
    "refinancing",
    "exemption",
    *_OPTIONAL,
)


@dataclass(frozen=True)
class LoanTerms:
    """One item for each loan."""

    profile: Ints  # a place in REPAYMENTS; revolving too for a loan without a maturity
    matures_on: Days  # the as-of date, for a loan that does not mature
    months: Ints  # up to the last due date, at least 1; or the longest life
    behind: Ints  # instalments that have fallen due and are unpaid
    instalments: Ints  # all that are still to pay
    rate: Floats
    drawn: Ints
    exposure: Ints  # with the share of the undrawn limit
    lacks_maturity: Mask
    lacks_rate: Mask

    @classmethod
    def of(cls, loans: pd.DataFrame, as_of: date, stated: Assumptions, defaulted: Mask) -> Self:
        """A debtor in default draws no more."""
        given = frames.filled(loans.filter(_OPTIONAL), {k: frames.BOOK[k] for k in _OPTIONAL})
        matures, repayment = given["matures_on"].to_numpy(), ranks(given["repayment"])
        flat = np.isnat(matures) | (repayment == REVOLVING)
        matures = np.where(flat, day(as_of), matures)
        due = (months(matures) - months(day(as_of))).astype(np.int64)
        if as_of != last_day(month_of(as_of)):
            due += matures - months(matures) >= np.timedelta64(as_of.day, "D")
        due = np.minimum(due, LONGEST_TERM)
        behind = -(-loans["days_past_due"].to_numpy(np.int64) // DAYS_IN_MONTH)
        rate = given["interest_rate"].to_numpy(float, na_value=np.nan) / _RATE_UNIT
        undrawn = given["undrawn"].to_numpy(np.int64, na_value=0) * (flat & ~defaulted)
        drawn = exposure_of(loans)
        return cls(
            profile=np.where(flat, REVOLVING, np.where(repayment < 0, FRENCH, repayment)),
            matures_on=matures,
            months=np.where(flat, stated.longest_life_months, np.maximum(due, 1)),
            behind=behind,
            instalments=np.maximum(due + behind, 1),
            rate=np.where(np.isnan(rate), stated.interest_rate, rate),
            drawn=drawn,
            exposure=drawn + to_centavos(undrawn * stated.undrawn_share),
            lacks_maturity=lacks_maturity(given),
            lacks_rate=np.isnan(rate),
        )

    @property
    def matures(self) -> Mask:
        return np.asarray(self.profile != REVOLVING)


def lacks_maturity(loans: pd.DataFrame) -> Mask:
    """A revolving loan needs none."""
    undated = np.isnat(loans["matures_on"].to_numpy())
    return np.asarray(undated & (ranks(loans["repayment"]) != REVOLVING))


def outlived_maturity(loans: pd.DataFrame, as_of: date) -> Mask:
    """Owing and up to date a month after the last due date, which must then be wrong."""
    ended = loans["matures_on"].to_numpy() < day(as_of - timedelta(DAYS_IN_MONTH))
    owing = (loans["days_past_due"].to_numpy() == 0) & (exposure_of(loans) > 0)
    return np.asarray(ended & owing & (ranks(loans["repayment"]) != REVOLVING))


def segments_of(loans: pd.DataFrame, stated: Assumptions) -> tuple[Ints, list[str]]:
    """Each loan's place among the segments' names. Without a product, it is its portfolio."""
    place, names = pd.factorize(loans[stated.segment_by])
    unnamed = np.append(np.asarray(names) == "", True)[place]
    by_portfolio = len(names) + ranks(loans["portfolio"]).astype(np.int64)
    return np.where(unnamed, by_portfolio, place), [*names, *loans["portfolio"].cat.categories]
