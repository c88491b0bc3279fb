"""A run's totals. Each is a sum over loans, so those of separate partitions add up."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, day, months, ranks, sum_by
from previsor.domain.codes import CATEGORIES, COLLATERAL_CLASSES
from previsor.domain.measures import MEASURES
from previsor.regulation.assessment import Assessment
from previsor.regulation.discrepancy import caught
from previsor.regulation.facts import collateral_class

TOTAL_KEYS = ["dimension", "value", "category"]

# Each loan's place among the labels; -1 leaves the loan out.
Split = tuple[Ints, Sequence[str]]


def totals(
    book: pd.DataFrame, results: Assessment, as_of: date, first_definitions: bool = False
) -> pd.DataFrame:
    measures = {name: _not_zero(values) for name, values in _measures(book, results)}
    category, debtor = ranks(results.loans["category"]), results.by_debtor.of_row
    splits, parts = _splits(book, results, as_of), []
    if not first_definitions:
        splits["discrepancy"] = np.where(caught(results.debtors)[debtor], 0, -1), ["caught"]
    for dimension, (place, labels) in splits.items():
        # Cell 0 takes the loans left out.
        cell = np.where(place < 0, 0, place.astype(np.int64) * len(CATEGORIES) + category + 1)
        cells = len(labels) * len(CATEGORIES) + 1
        loans = np.bincount(cell, minlength=cells)
        used = np.flatnonzero(loans[1:])
        sums = {name: sum_by(cell[at], values, cells) for name, (at, values) in measures.items()}
        sums |= {"loans": loans, "debtors": _debtors_in(cell, debtor, cells)}
        parts.append(
            {
                "dimension": np.full(len(used), dimension),
                "value": np.array(labels, object)[used // len(CATEGORIES)],
                "category": np.array(CATEGORIES)[used % len(CATEGORIES)],
                **{name: sums.get(name, loans * 0)[used + 1] for name in MEASURES},
            }
        )
    return pd.DataFrame({name: np.concatenate([part[name] for part in parts]) for name in parts[0]})


def _debtors_in(cell: Ints, debtor: Ints, cells: int) -> Ints:
    bits = cells.bit_length()
    pairs = debtor << bits | cell
    if (pairs[1:] < pairs[:-1]).any():
        pairs.sort(kind="stable")
    again = pairs[1:][pairs[1:] == pairs[:-1]] & (1 << bits) - 1
    return np.bincount(cell, minlength=cells) - np.bincount(again, minlength=cells)


def _not_zero(values: Ints) -> tuple[Ints | slice, Ints]:
    """The loans worth adding, and their values: most measures are zero for most loans."""
    where = np.flatnonzero(values) if 4 * np.count_nonzero(values) < len(values) else slice(None)
    return where, values[where]


def _measures(book: pd.DataFrame, results: Assessment) -> Iterator[tuple[str, Ints]]:
    loans, extra = results.loans, np.zeros(len(book), np.int64)
    of_debtors = results.debtors["expected_extra_provision"].to_numpy(np.int64, na_value=0)
    extra[results.by_debtor.starts] = of_debtors
    yield "expected_extra_provision", extra
    for name in MEASURES:
        source = loans if name in loans else book
        if name in source:
            yield name, source[name].to_numpy(np.int64, na_value=0)
    has_allowance = book["ifrs9_allowance"].notna().to_numpy()
    yield "ifrs9_loans", has_allowance.astype(np.int64)
    yield "ifrs9_provision", loans["provision"].to_numpy() * has_allowance


def _splits(book: pd.DataFrame, results: Assessment, as_of: date) -> dict[str, Split]:
    def of_debtor(column: str) -> Split:
        place, labels = _split(results.debtors[column])
        return place[results.by_debtor.of_row], labels

    today = day(as_of)
    write_off = results.loans["write_off_from"].to_numpy()
    review = results.debtors["review_due_on"].to_numpy()[results.by_debtor.of_row]
    soon = months(review) <= months(today) + 3
    return {
        "all": (np.zeros(len(book), np.int8), [""]),
        "portfolio": _split(book["portfolio"]),
        "collateral": (collateral_class(book), COLLATERAL_CLASSES),
        "product": _split(book["product"]),
        "branch": _split(book["branch"]),
        "currency": _split(book["currency"]),
        "reason": of_debtor("reason"),
        "own_category": of_debtor("own_category"),
        "rating": of_debtor("rating"),
        "vintage": _vintages(book),
        "write_off": (np.select([write_off <= today, write_off > today], [0, 1], -1), _WRITE_OFF),
        "review": (np.select([review < today, soon, review > today], [0, 1, 2], -1), _REVIEW),
    }


_WRITE_OFF = ("due", "counting")
_REVIEW = ("overdue", "within_three_months", "later")


def _split(column: "pd.Series[Any]") -> Split:
    place, labels = pd.factorize(column)
    return place, [str(label) for label in labels]


def _vintages(book: pd.DataFrame) -> Split:
    """The month of origination, as YYYY-MM."""
    place, days = pd.factorize(book["originated_on"])
    labels, of_day = np.unique(months(days.to_numpy()).astype(str), return_inverse=True)
    return np.append(of_day, -1)[place], list(labels)
