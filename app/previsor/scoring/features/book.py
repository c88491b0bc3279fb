"""Features from the bank's own books."""

from collections.abc import Iterable
from datetime import date

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import ByDebtor, Ints, day, find, is_, months, pick
from previsor.domain.money import MILLIONTHS
from previsor.regulation.facts import exposure_of
from previsor.scoring.features import series
from previsor.scoring.features.series import MONTHS, Features

CURRENT = ("days_past_due", "loans", "secured_share", "refinanced", "months_since_first_loan")
HISTORY = (
    "months_on_book_12m",
    "max_days_past_due_3m",
    "max_days_past_due_6m",
    "max_days_past_due_12m",
    "months_in_arrears_6m",
    "months_in_arrears_12m",
    "months_since_arrears",
    "exposure_to_peak_12m",
)
# In pesos of the day, for cards made elsewhere. Samples leave them out, since they inflate.
NOMINAL = ("exposure", "principal", "accrued_interest", "collateral_a", "collateral_b")
HISTORY_COLUMNS = ("debtor_key", "principal", "accrued_interest", "days_past_due")


def current(loans: pd.DataFrame, debtor: ByDebtor, as_of: date) -> Features:
    exposure = exposure_of(loans)
    collateral = loans["collateral_a"].to_numpy() + loans["collateral_b"].to_numpy()
    age = months(day(as_of)) - months(debtor.earliest(loans["originated_on"].to_numpy()))
    total = debtor.sum(exposure)
    return {
        "days_past_due": debtor.max(loans["days_past_due"].to_numpy()),
        "loans": np.diff(debtor.starts, append=len(loans)),
        "secured_share": series.ratio(debtor.sum(np.minimum(collateral, exposure)), total),
        "refinanced": debtor.any(~is_(loans["refinancing"], "none")),
        "months_since_first_loan": age / np.timedelta64(1, "M"),
        "exposure": total / 100,
        **{name: debtor.sum(loans[name].to_numpy()) / 100 for name in NOMINAL[1:]},
    }


def as_given(loans: pd.DataFrame, name: str) -> pd.Series:
    """A column as a card reads it: numbers in pesos or as fractions, dates and codes as text."""
    if name not in frames.IF_GIVEN:
        return loans[name]
    if frames.as_extra(name) in loans:
        return loans[frames.as_extra(name)].rename(name)
    values = loans[name]
    if pd.api.types.is_integer_dtype(values):
        unit = {"interest_rate": MILLIONTHS, "refinancings_12m": 1}.get(name, 100)
        return values.astype(float) / unit
    return values.astype("str").fillna("")


def largest_loans(loans: pd.DataFrame, debtor: ByDebtor) -> Ints:
    """Each debtor's row with the most exposure; the first, on a tie."""
    exposure = exposure_of(loans)
    rows = np.flatnonzero(exposure == debtor.max(exposure)[debtor.of_row])
    return np.asarray(rows[np.diff(debtor.of_row[rows], prepend=-1) != 0])


def history(keys: Ints, books: Iterable[tuple[int, pd.DataFrame]]) -> Features:
    """From books, each with how many months ago it is; today's is 0. Arrears are any at all."""
    days, owed = np.full((2, MONTHS, len(keys)), np.nan)
    for age, loans in books:
        debtor = ByDebtor.of(loans)
        place = find(keys, debtor.keys)
        worst = debtor.max(loans["days_past_due"].to_numpy())
        days[age] = pick(worst.astype(float), place, np.nan)
        owed[age] = pick(debtor.sum(exposure_of(loans)).astype(float), place, np.nan)
    late = days > 0
    return {
        "months_on_book_12m": series.known_months(days),
        **{f"max_days_past_due_{span}m": series.highest(days, span) for span in (3, 6, 12)},
        **{f"months_in_arrears_{span}m": late[:span].sum(axis=0) for span in (6, 12)},
        "months_since_arrears": series.months_since(late),
        "exposure_to_peak_12m": series.ratio(owed[0], series.highest(owed, MONTHS)),
    }
