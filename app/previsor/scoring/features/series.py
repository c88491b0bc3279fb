"""Summaries of monthly series: one row a month, newest first, and one column a debtor.

NaN is a month for which nothing is known of that debtor.
"""

import numpy as np
from numpy.typing import NDArray

from previsor.domain.arrays import Ints, Mask

Floats = NDArray[np.float64]
Features = dict[str, Floats | Ints | Mask]

MONTHS = 12


def ratio(part: Floats | Ints, whole: Floats | Ints | float) -> Floats:
    """Missing where the whole is zero."""
    quotient = np.full(np.shape(part), np.nan)
    return np.asarray(np.divide(part, whole, out=quotient, where=np.asarray(whole) != 0))


def highest(series: Floats, months: int) -> Floats:
    return np.asarray(np.fmax.reduce(series[:months], axis=0))


def mean(series: Floats) -> Floats:
    return ratio(np.nansum(series, axis=0), known_months(series))


def known_months(series: Floats) -> Ints:
    return np.asarray((~np.isnan(series)).sum(axis=0))


def months_since(happened: Mask) -> Ints:
    """0 is this month; MONTHS means that it did not happen in the look back."""
    return np.where(happened.any(axis=0), happened.argmax(axis=0), MONTHS)
