"""Finds the CUIT that holds a DNI."""

from collections.abc import Iterable

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from previsor.intake.tables import ids
from previsor.intake.tables.problems import Integers

_PERSONS = (20, 23, 24, 25, 26, 27)
_DNI = (
    r"^(?i:(?:d\.?n\.?i\.?|l\.?[ce]\.?) *)?0*"
    r"(?P<number>\d{1,2}[., ]?\d{3}[., ]?\d{3}|\d{5,6})(?:[.,]0{1,2})?$"
)


def dni_numbers(written: pa.Array) -> Integers:
    """Zero for what is not a DNI."""
    digits = pc.replace_substring_regex(pc.extract_regex(written, _DNI).flatten()[0], r"\D", "")
    numbers: Integers = digits.cast(pa.int64()).fill_null(0).to_numpy()
    return numbers


def possible_cuits(dnis: Integers) -> Integers:
    """Sorted: one for each prefix that a person can have, with its check digit."""
    stems = np.concatenate([(prefix * 10**8 + dnis) * 10 for prefix in _PERSONS])
    return np.sort(stems + ids.check_digits(stems))


def matched(dnis: Integers, rows: pd.DataFrame, institution: str) -> pd.DataFrame:
    """dni, debtor_key and basis, from the registry's rows for their possible CUITs.

    The one in the bank's own rows is taken, or else the only one there is, but never one of two.
    """
    found = pd.DataFrame(
        {
            "dni": rows["debtor_key"].to_numpy() // 10 % 10**8,
            "debtor_key": rows["debtor_key"].to_numpy(),
            "own": (rows["lender"] == institution).to_numpy(),
        }
    )
    found = found[found["own"] == found.groupby("dni")["own"].transform("max")]
    best = found.groupby("dni").agg(
        debtor_key=("debtor_key", "first"), cuits=("debtor_key", "nunique"), own=("own", "max")
    )
    best = best.astype(np.int64).reindex(dnis, fill_value=0)
    cuits = best["cuits"].to_numpy()
    basis = np.select(
        [cuits == 0, cuits > 1, best["own"].to_numpy() > 0],
        ["not_found", "ambiguous", "own_rows"],
        "inferred",
    )
    keys = np.where(cuits == 1, best["debtor_key"].to_numpy(), 0)
    return pd.DataFrame({"dni": dnis, "debtor_key": keys, "basis": basis})


def debtor_ids(written: pa.Array, matches: pd.DataFrame | None) -> pa.Array:
    """Each DNI's CUIT where one was found, and otherwise its plain digits."""
    numbers = dni_numbers(written)
    meant = numbers
    if matches is not None:
        keys = matches.set_index("dni")["debtor_key"].reindex(numbers, fill_value=0).to_numpy()
        meant = np.where(keys > 0, keys, numbers)
    return pc.if_else(pa.array(numbers > 0), pa.array(meant).cast(pa.string()), written)


def distinct(parts: Iterable[Integers]) -> Integers:
    every = np.unique(np.concatenate([np.zeros(1, np.int64), *parts]))
    return every[1:]
