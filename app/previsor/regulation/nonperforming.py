"""Since when a debtor has been non-performing, and what its principal accrued since (PRE 2.2.2).

As with the other counters, a month counts by its last run.
"""

from datetime import date
from typing import Any

import numpy as np
import pandas as pd

from previsor.domain.arrays import NO_DAY, ONE_DAY, Days, Ints, Mask, Matched, day, ranks, spread
from previsor.domain.exchange import ExchangeRates
from previsor.domain.money import MILLIONTHS
from previsor.regulation.arrears import first_day_of
from previsor.regulation.case import Prior
from previsor.regulation.categories import RANK
from previsor.rulebook.rules import Rules

# What `entry` reads of a run's debtors.
ENTRY_FACTS = ("debtor_key", "category", "days_past_due")


def is_nonperforming(category: Ints, days_past_due: Ints, rules: Rules) -> Mask:
    """A debtor is non-performing in category 3 or worse, or in 2b past 90 days (PRE 2.2.2)."""
    rule = rules.provision.interest
    also = (category == RANK[rule.also_category]) & (days_past_due > rule.also_after_days)
    return np.asarray((category >= RANK[rule.from_category]) | also)


def entry(debtors: pd.DataFrame, prior: Prior, book_on: date, rules: Rules) -> dict[str, Days]:
    """What accrues from the day on which a debtor becomes non-performing takes 100% (PRE 2.2.2).

    A debtor that has become so since the prior run did on the day that its arrears show, or else on
    the date of the book. `performing_on` is missing where no run is known to precede that day.
    """
    days = debtors["days_past_due"].to_numpy()
    holds = is_nonperforming(ranks(debtors["category"]), days, rules)
    holds &= rules.provision.adjustments_as_interest
    before = Matched.by_debtor(debtors["debtor_key"].to_numpy()[holds], prior.debtors)
    carried, today, prior_day = before.days("nonperforming_since"), day(book_on), day(prior.as_of)

    first_day = first_day_of(np.array([RANK[rules.provision.interest.from_category]]), rules)
    by_arrears = today - np.maximum(days[holds] - first_day, 0) * ONE_DAY
    entered = np.minimum(np.fmax(by_arrears, prior_day + ONE_DAY), today)
    seen = np.where(before.found | (by_arrears > prior_day), prior_day, NO_DAY)
    is_new = np.isnat(carried)
    since = np.where(is_new, entered, carried)
    performing_on = np.where(is_new, seen, before.days("performing_on"))
    return {
        "nonperforming_since": spread(since, holds, NO_DAY),
        "performing_on": spread(performing_on, holds, NO_DAY),
    }


def adjustments(loans: pd.DataFrame, since: Days, rates: ExchangeRates) -> dict[str, Any]:
    """Indexation and exchange differences accrued while non-performing take 100% (PRE 2.2.2).

    Where the book does not give them, they are the principal in its own unit times the rise of its
    rate, at least zero, since the first book on or after `since` that has such a rate.
    """
    stated = loans["nonperforming_adjustment"]
    known = ~np.isnat(since) & stated.notna().to_numpy()
    amount = stated.to_numpy(np.int64, na_value=0) * known
    entry_rate, entry_on = np.zeros(len(loans), np.int64), np.full(len(loans), NO_DAY)
    wanted = np.flatnonzero(to_derive(loans, since))
    units = loans["principal_in_currency"].take(wanted).to_numpy(np.int64)
    currencies = loans["currency"].take(wanted).to_numpy()
    for currency, now in rates.now.items():
        books, of_currency = rates.books[currency], currencies == currency
        rows, dates = wanted[of_currency], np.array(list(books), NO_DAY.dtype)
        place = np.minimum(np.searchsorted(dates, since[rows]), len(dates) - 1)
        entry_rate[rows], entry_on[rows] = np.array(list(books.values()))[place], dates[place]
        # Python's integers, since an amount times a rate can pass int64.
        exact = np.maximum(units[of_currency], 0).astype(object) * (now - entry_rate[rows])
        amount[rows] = np.maximum((exact + MILLIONTHS // 2) // MILLIONTHS, 0)
        known[rows] = True
    return {
        "adjustment": pd.arrays.IntegerArray(amount, ~known),
        "entry_rate": pd.arrays.IntegerArray(entry_rate, np.isnat(entry_on)),
        "entry_book_on": entry_on,
    }


def to_derive(loans: pd.DataFrame, since: Days) -> Mask:
    """A non-performing loan in another unit than pesos accrues adjustments (PRE 2.2.2), whether or
    not the book states them. This marks those for which it does not.
    """
    unstated = loans["nonperforming_adjustment"].isna() & loans["principal_in_currency"].notna()
    return np.asarray(unstated.to_numpy() & ~np.isnat(since))


def at_full_rate(
    loans: pd.DataFrame, adjustment: "pd.Series[int] | pd.arrays.IntegerArray"
) -> Ints:
    """The adjustment that each loan provisions in full in a non-performing category (PRE 2.2.2).

    A debtor that is not in one today would enter now, with only what the book states.
    """
    stated = loans["nonperforming_adjustment"].to_numpy(np.int64, na_value=0)
    return np.where(adjustment.isna(), stated, adjustment.to_numpy(np.int64, na_value=0))
