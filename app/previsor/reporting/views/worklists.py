"""The debtors and loans that someone must look at, each list with the most pressing first."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.domain.codes import CATEGORIES
from previsor.domain.debtors import KeyRange
from previsor.domain.measures import ABSENT
from previsor.reporting.views.movement import must_be_notified
from previsor.store.records import Record
from previsor.store.results import RunFiles

LARGEST = 20

_DEBTOR_COLUMNS = [
    *("debtor_key", "debtor_id", "days_past_due", "exposure", "provision"),
    *("prior_category", "computed_category", "category", "reason"),
    *("review_trigger", "last_reviewed_on", "review_due_on"),
    *("next_category", "next_reason", "next_provision"),
]
_LOAN_COLUMNS = [
    *("debtor_key", "loan_id", "category", "exposure", "provision"),
    *("fully_provisioned_since", "write_off_from"),
]


@dataclass(frozen=True)
class Worklists:
    largest: pd.DataFrame
    write_offs: pd.DataFrame  # loans; the other lists are of debtors
    reviews: pd.DataFrame
    to_notify: pd.DataFrame  # empty in a first month, which has nothing to compare with
    overrides: pd.DataFrame
    outlook: pd.DataFrame  # those whose category or provision changes on the first of next month


def worklists(files: RunFiles, overrides: Sequence[Record], first_month: bool) -> Worklists:
    """One partition is read at a time, and only its listed rows are kept."""
    granted = _granted(overrides)
    parts = [_of_partition(files, keys, granted, first_month) for keys in files.partitions()]

    def ranked(name: str, **ascending: bool) -> pd.DataFrame:
        rows: pd.DataFrame = pd.concat([getattr(part, name) for part in parts])
        # Stable, so that ties stay in the order of the debtors' ids.
        order = list(ascending.values())
        return rows.sort_values(list(ascending), ascending=order, kind="stable", ignore_index=True)

    return Worklists(
        largest=ranked("largest", provision=False).head(LARGEST),
        write_offs=ranked("write_offs", exposure=False),
        reviews=ranked("reviews", review_due_on=True, exposure=False),
        to_notify=ranked("to_notify", exposure=False),
        overrides=ranked("overrides", exposure=False),
        outlook=ranked("outlook", size_of_change=False),
    )


def _granted(overrides: Sequence[Record]) -> pd.DataFrame:
    rows = [
        (each.debtor_key, each.category, each.author, each.reason, each.starts_on, each.expires_on)
        for each in overrides
    ]
    columns = ["debtor_key", "override_category", "author", "grounds", "starts_on", "expires_on"]
    return pd.DataFrame(rows, columns=columns).astype({"debtor_key": "int64"})


def _of_partition(
    files: RunFiles, keys: KeyRange, granted: pd.DataFrame, first_month: bool
) -> Worklists:
    book = files.book(keys, ["debtor_key", "debtor_id", "debtor_name", "branch"])
    named = book.drop_duplicates("debtor_key").drop(columns="debtor_id").set_index("debtor_key")
    debtors = files.debtors(keys, _DEBTOR_COLUMNS).join(named, on="debtor_key")
    loans = files.loans(keys, _LOAN_COLUMNS).join(book.drop(columns="debtor_key"))

    change = debtors["next_provision"] - debtors["provision"]
    moves = (change != 0) | (debtors["next_category"] != debtors["category"])
    return Worklists(
        largest=debtors[debtors["provision"] > 0].nlargest(LARGEST, "provision"),
        write_offs=loans[loans["write_off_from"] <= pd.Timestamp(files.as_of)],
        reviews=debtors[debtors["review_due_on"].notna()],
        to_notify=debtors[:0] if first_month else debtors[_downgraded(debtors)],
        overrides=debtors.merge(granted, on="debtor_key"),
        outlook=debtors.assign(change=change, size_of_change=change.abs())[moves],
    )


def _downgraded(debtors: pd.DataFrame) -> "pd.Series[bool]":
    # A new debtor's prior category has the code -1, which picks the last row.
    table = np.array(
        [[must_be_notified(old, new) for new in CATEGORIES] for old in (*CATEGORIES, ABSENT)]
    )
    before, now = debtors["prior_category"].cat.codes, debtors["category"].cat.codes
    return pd.Series(table[before, now], debtors.index)
