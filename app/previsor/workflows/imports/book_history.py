"""What the workspace knows that a book's files do not say."""

from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa

from previsor.domain import frames
from previsor.domain.arrays import Ints, find, is_
from previsor.domain.money import pesos
from previsor.domain.months import add_months, first_day, month_of
from previsor.engine.in_force import delivery_source
from previsor.engine.job import amended_file
from previsor.engine.workspace import Workspace
from previsor.errors import Notice
from previsor.intake.book import identity
from previsor.language import say
from previsor.regulation.assessment import assess
from previsor.regulation.case import Case
from previsor.regulation.facts import exposure_of
from previsor.rulebook.rules import Rules
from previsor.store import books, deliveries, parquet, runs
from previsor.store.book_rows import read_book
from previsor.store.positions import read_positions
from previsor.store.results import run_files

# A debtor drops out of a month's delivery now and then, and must not change its id for that.
_PERIODS_SEARCHED = 3


def cuits_of(space: Workspace, dnis: Ints, as_of: date) -> pd.DataFrame:
    """dni, debtor_key and basis, from the stored periods nearest to the book."""
    code, month = space.settings.institution.code, month_of(as_of)
    by_period = {each.period: each for each in deliveries.current_deliveries(space.db)}
    nearest = sorted(by_period, key=lambda period: (period > month, abs(period - month)))
    # Who a debtor is does not wait for a rectification to be in force, as it does not for a period.
    known_by = first_day(add_months(month_of(max(as_of, space.today())), 1))
    found = identity.matched(dnis, frames.empty(frames.POSITIONS), code)
    for period in nearest[:_PERIODS_SEARCHED]:
        lacking = (found["basis"] == "not_found").to_numpy()
        if lacking.any():
            wanted = found["dni"].to_numpy()[lacking]
            source = delivery_source(space.db, by_period[period], known_by)
            rows = read_positions(
                amended_file(space.archive, source), identity.possible_cuits(wanted)
            )
            found = pd.concat([found[~lacking], identity.matched(wanted, rows, code)])
    return found.assign(basis=found["basis"] if nearest else "no_registry").sort_values("dni")


def categories_when_refinanced(
    space: Workspace, wanted: pd.DataFrame, as_of: date, rules: Rules
) -> "pd.Series[str]":
    """By debtor_key and loan_id, for those of `wanted` that the book before can tell.

    A loan that was already refinanced there keeps its category. Any other takes its debtor's.
    """
    key = ["debtor_key", "loan_id"]
    wanted, before = wanted.drop_duplicates(key), books.book_on(space.db, as_of - timedelta(1))
    if before is None:
        return wanted[:0].assign(category="").set_index(key)["category"]
    keys = np.unique(wanted["debtor_key"].to_numpy())
    loans = loans_of(space.archive.path(before.file), keys)
    run = runs.run_up_to(space.db, as_of - timedelta(1))
    if run and run.book_id == before.id and run.debtors_file:
        debtors = run_files(space.archive, run).debtors(names=["debtor_key", "category"])
    else:
        debtors = _assessed(loans, before.as_of, rules)
    earlier = loans.loc[is_(loans["refinancing"], "refinanced"), [*key, "refinanced_from"]]
    found = wanted.merge(earlier, "left", on=key).merge(
        debtors[["debtor_key", "category"]], on="debtor_key"
    )
    category = found["refinanced_from"].fillna(found["category"]).astype("str")
    return category.set_axis(pd.MultiIndex.from_frame(found[key]))


def settled_loans(book: Path, keys: Ints, as_of: date, rules: Rules) -> Iterator[Notice]:
    """What the loans on which nothing is owed add to these debtors' provisions."""
    loans = loans_of(book, keys) if len(keys) else None
    if loans is None or not (owed := exposure_of(loans) > 0).any():
        return
    both = _assessed(loans, as_of, rules).merge(
        _assessed(loans[owed].reset_index(drop=True), as_of, rules), on="debtor_key"
    )
    worse = both[both["category_x"] > both["category_y"]]
    if len(worse):
        cost = pesos((worse["provision_x"] - worse["provision_y"]).sum())
        message = say(
            "{count:,} debtor(s) owe their category to a loan on which nothing is owed. That adds"
            " ARS {cost:,} to the provision, before the discrepancy rule. If those loans are"
            " settled, leave them out of the book.",
            count=len(worse),
            cost=cost,
        )
        yield Notice("settled_loan_decides", message, {"count": len(worse), "cost": str(cost)})


def own_provision(book: Path, as_of: date, rules: Rules) -> int:
    """By the book alone."""
    parts = (read_book(book, span, list(frames.BOOK)) for span in parquet.partitions(book))
    loans = (parquet.to_frame(each, frames.BOOK) for each in parts)
    return sum(int(_assessed(each, as_of, rules)["provision"].sum()) for each in loans)


def loans_of(book: Path, keys: Ints) -> pd.DataFrame:
    """The loans of the debtors in `keys`, which is sorted and not empty."""
    parts = []
    for span in parquet.partitions(book):
        if ((keys >= span.low) & (keys < span.high)).any():
            rows = read_book(book, span, list(frames.BOOK))
            parts.append(rows.filter(find(rows["debtor_key"].to_numpy(), keys) >= 0))
    return parquet.to_frame(pa.concat_tables(parts), frames.BOOK)


def _assessed(loans: pd.DataFrame, as_of: date, rules: Rules) -> pd.DataFrame:
    """By the book alone."""
    if loans.empty:
        return frames.empty(frames.DEBTOR_RESULTS)
    return assess(Case(as_of, "", loans, frames.empty(frames.POSITIONS)), rules).debtors
