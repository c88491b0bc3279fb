"""The debtors and loans that someone must look at, each list with the most pressing first."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import pandas as pd

from previsor.analytics.figures.portfolio import PortfolioView
from previsor.domain.stored import StoredRow
from previsor.regulation.notification import debtors_to_notify

LARGEST = 20

BOOK_COLUMNS = ["debtor_key", "debtor_id", "debtor_name", "branch"]
DEBTOR_COLUMNS = [
    *("debtor_key", "debtor_id", "days_past_due", "exposure", "provision"),
    *("prior_category", "computed_category", "category", "reason"),
    *("review_trigger", "last_reviewed_on", "review_due_on"),
    *("next_category", "next_reason", "next_provision"),
]
LOAN_COLUMNS = [
    *("debtor_key", "loan_id", "category", "exposure", "provision"),
    *("fully_provisioned_since", "write_off_from"),
]

# The book, the debtors and the loans of one partition, with the columns above.
Detail = tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]


@dataclass(frozen=True)
class Worklists:
    largest: pd.DataFrame
    write_offs: pd.DataFrame  # loans; the other lists are of debtors
    reviews: pd.DataFrame
    to_notify: pd.DataFrame  # empty in a first month, which has nothing to compare with
    overrides: pd.DataFrame
    outlook: pd.DataFrame  # those whose category or provision changes on the first of next month


def worklists(
    partitions: Iterable[Detail], overrides: Sequence[StoredRow], view: PortfolioView
) -> Worklists:
    """Gather the lists one partition at a time, keeping only the rows that are listed."""
    granted = _granted(overrides)
    parts = [_of_partition(each, granted, view) for each in partitions]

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


def _granted(overrides: Sequence[StoredRow]) -> pd.DataFrame:
    rows = [
        (each.debtor_key, each.category, _names(each), each.reason, each.starts_on, each.expires_on)
        for each in overrides
    ]
    columns = ["debtor_key", "override_category", "author", "grounds", "starts_on", "expires_on"]
    return pd.DataFrame(rows, columns=columns).astype({"debtor_key": "int64"})


def _names(override: StoredRow) -> str:
    return (
        f"{override.author} / {override.created_by}"
        if override.requested_by
        else str(override.author)
    )


def _of_partition(detail: Detail, granted: pd.DataFrame, view: PortfolioView) -> Worklists:
    book, debtors, loans = detail
    named = book.drop_duplicates("debtor_key").drop(columns="debtor_id").set_index("debtor_key")
    debtors = debtors.join(named, on="debtor_key")
    loans = loans.join(book.drop(columns="debtor_key"))

    change = debtors["next_provision"] - debtors["provision"]
    moves = (change != 0) | (debtors["next_category"] != debtors["category"])
    return Worklists(
        largest=debtors[debtors["provision"] > 0].nlargest(LARGEST, "provision"),
        write_offs=loans[loans["write_off_from"] <= pd.Timestamp(view.now.as_of)],
        reviews=debtors[debtors["review_due_on"].notna()],
        to_notify=debtors[debtors_to_notify(debtors, view.rules) & (view.prior is not None)],
        overrides=debtors.merge(granted, on="debtor_key"),
        outlook=debtors.assign(change=change, size_of_change=change.abs())[moves],
    )
