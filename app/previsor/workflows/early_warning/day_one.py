"""The book that the applicants would make: their present loans, and those that they ask for."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from previsor.analytics.own_rows import plain_loans
from previsor.domain import frames
from previsor.domain.arrays import ByDebtor, Ints, Mask, day, find
from previsor.engine.prior_run import prior_run
from previsor.engine.workspace import Workspace
from previsor.regulation.case import Prior
from previsor.regulation.facts import exposure_of
from previsor.scoring.features.book import as_given, largest_loans
from previsor.store import parquet, runs
from previsor.store.book_rows import read_loans

NOT_APPLIED_FOR = -1
# No cell can hold it, so a new loan is never taken for one of the book.
_NEW_LOAN = "\0"


@dataclass(frozen=True)
class DayOne:
    """Arrays and `facts` have one item for each applicant, in debtor_key order."""

    keys: Ints
    loans: pd.DataFrame  # frames.BOOK, and `application`: its place in the file
    customer: Mask
    has_amount: Mask
    existing_exposure: Ints
    facts: pd.DataFrame  # the cards' other inputs: from the file, else from the largest loan
    facts_in_file: frozenset[str]
    facts_in_book: frozenset[str]


def day_one(applications: pd.DataFrame, book: Path | None, facts: list[str], on: date) -> DayOne:
    keys = np.unique(applications["debtor_key"].to_numpy())
    existing = _existing_loans(book, keys)
    debtor = ByDebtor.of(existing)
    customer = find(keys, debtor.keys) >= 0
    exposure = np.zeros(len(keys), np.int64)
    exposure[customer] = debtor.sum(exposure_of(existing))

    # Someone with neither loans nor an amount still needs a loan, of nothing, to be classified.
    asked = applications["amount"].notna()
    wanted = applications[asked | ~applications["debtor_key"].isin(debtor.keys)]
    present = existing[list(frames.BOOK)].assign(application=NOT_APPLIED_FOR)
    loans = pd.concat([present, _new_loans(wanted, debtor.keys, on)])

    in_file = [name for name in facts if name in applications]
    held = parquet.column_names(book) if book else [*frames.BOOK.keys() - frames.IF_GIVEN.keys()]
    in_book = [name for name in facts if name in held]
    # A card that reads a book's column called amount expects pesos.
    stated = applications.assign(amount=applications["amount"] / 100)
    stated = stated.groupby("debtor_key")[in_file].first()
    largest = existing.take(largest_loans(existing, debtor)).set_index("debtor_key")
    known = pd.DataFrame({name: as_given(largest, name) for name in in_book}, largest.index)
    return DayOne(
        keys=keys,
        loans=loans.sort_values("debtor_key", kind="stable", ignore_index=True),
        customer=customer,
        has_amount=np.isin(keys, applications.loc[asked, "debtor_key"]),
        existing_exposure=exposure,
        facts=stated.combine_first(known).reindex(keys, columns=facts).reset_index(drop=True),
        facts_in_file=frozenset(in_file),
        facts_in_book=frozenset(in_book),
    )


def prior_of(ws: Workspace, keys: Ints, on: date) -> Prior:
    """What a run of that day would carry forward for these debtors."""
    run = runs.prior_run(ws.db, on)
    if run is None:
        return Prior()
    past = prior_run(ws.archive, run)
    priors = map(past.prior, past.files.partitions())
    parts = [(_of(each.debtors, keys), _of(each.loans, keys)) for each in priors]
    debtors, loans = (pd.concat(each, ignore_index=True) for each in zip(*parts, strict=True))
    return Prior(run.as_of, debtors, loans)


def _existing_loans(book: Path | None, keys: Ints) -> pd.DataFrame:
    if book is None:
        return frames.empty(frames.BOOK)
    parts = (_of(read_loans(book, each), keys) for each in parquet.partitions(book))
    return pd.concat(parts, ignore_index=True)


def _of(rows: pd.DataFrame, keys: Ints) -> pd.DataFrame:
    return rows[find(rows["debtor_key"].to_numpy(), keys) >= 0]


def _new_loans(wanted: pd.DataFrame, customers: Ints, on: date) -> pd.DataFrame:
    keys = wanted["debtor_key"].to_numpy()
    loans = plain_loans(keys, wanted["amount"].to_numpy(np.int64, na_value=0))
    loans = loans.set_axis(wanted.index).assign(
        debtor_id=wanted["debtor_id"], originated_on=day(on), application=wanted.index
    )
    loans["loan_id"] = _NEW_LOAN + loans["loan_id"]
    # The worst portfolio of a debtor's loans holds, so this leaves a customer's as it is.
    loans["portfolio"] = loans["portfolio"].mask(np.isin(keys, customers), "consumer")
    for name in ("portfolio", "collateral_a", "collateral_b"):
        if name in wanted:
            loans[name] = wanted[name].astype(object).where(wanted[name].notna(), loans[name])
    return frames.conform(loans, frames.BOOK)
