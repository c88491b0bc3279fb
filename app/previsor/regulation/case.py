"""Everything that the rules need to know of some debtors on one date."""

from dataclasses import dataclass, field
from datetime import date

import pandas as pd

from previsor.domain import frames
from previsor.domain.exchange import ExchangeRates


@dataclass(frozen=True)
class Prior:
    """The results of the last run of an earlier month; empty where there is none."""

    as_of: date | None = None
    debtors: pd.DataFrame = field(default_factory=lambda: frames.empty(frames.DEBTOR_RESULTS))
    loans: pd.DataFrame = field(default_factory=lambda: frames.empty(frames.LOAN_RESULTS))


@dataclass(frozen=True)
class Case:
    """The debtors to assess, with their loans and ratings. Every frame is in debtor_key order."""

    as_of: date
    institution: str
    loans: pd.DataFrame
    positions: pd.DataFrame
    # The period before, for commercial debtors; None unless it is news since the prior run.
    earlier_positions: pd.DataFrame | None = None
    overrides: pd.DataFrame = field(default_factory=lambda: frames.empty(frames.OVERRIDES))
    prior: Prior = field(default_factory=Prior)
    rates: ExchangeRates = field(default_factory=ExchangeRates)
