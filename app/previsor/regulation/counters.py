"""How long a debtor has been impaired, and a loan fully provisioned (PRE 2.2, 2.4).

A month counts by its last run. Across months without a run, a state seen on both sides is taken
to have held throughout.
"""

from datetime import date

import numpy as np
import pandas as pd

from previsor.domain.arrays import (
    NO_DAY,
    Days,
    Ints,
    Mask,
    day,
    find,
    find_loans,
    months,
    pick,
    ranks,
    spread,
)
from previsor.regulation.case import Prior
from previsor.regulation.categories import RANK
from previsor.rulebook.rules import Rules


def impairment(
    keys: Ints, category: Ints, stated: Days, prior: Prior, as_of: date, rules: Rules
) -> dict[str, Days | Mask]:
    """From a debtor's 25th consecutive month in category 4 or 5, its preferred B collateral no
    longer lowers the rate (PRE 2.2).

    The month of entry is the first.
    """
    rule = rules.provision.long_impairment
    place = find(keys, prior.debtors["debtor_key"].to_numpy())
    before = prior.debtors[["impaired_since", "unimpaired_on"]]
    holds = category >= RANK[rule.from_category]
    since, broken_on = _spell(holds, stated, before, place, prior.as_of, as_of)
    long = months(since) + (rule.from_month - 1) <= months(day(as_of))
    return {"impaired_since": since, "unimpaired_on": broken_on, "long_impaired": long}


def write_offs(
    results: pd.DataFrame, stated: Days, prior: Prior, as_of: date, rules: Rules
) -> dict[str, Days]:
    """A loan in category 5 that is fully provisioned must be written off from the seventh month
    after the one in which both first held (PRE 2.4).

    `write_off_from` is the first day of that month.
    """
    exposure = results["exposure"].to_numpy()
    holds = (
        (ranks(results["category"]) >= RANK[rules.write_off.from_category])
        & (results["provision"].to_numpy() == exposure)
        & (exposure > 0)
    )
    place = np.full(len(results), -1)
    place[holds] = find_loans(results.loc[holds, ["debtor_key", "loan_id"]], prior.loans)
    before = prior.loans[["fully_provisioned_since", "underprovisioned_on"]]
    since, broken_on = _spell(holds, stated, before, place, prior.as_of, as_of)
    return {
        "fully_provisioned_since": since,
        "underprovisioned_on": broken_on,
        "write_off_from": (months(since) + rules.write_off.after_months).astype(NO_DAY.dtype),
    }


def _spell(
    holds: Mask, stated: Days, before: pd.DataFrame, place: Ints, prior_day: date | None, now: date
) -> tuple[Days, Days]:
    """Since when a state has held, and the last stored run before that, in which it did not.

    The book's `stated` date counts unless such a run contradicts it.
    """
    place, stated = place[holds], stated[holds]
    carried, broken_on = (pick(before[name].to_numpy(), place, NO_DAY) for name in before)
    broken_on = np.where((place >= 0) & np.isnat(carried), day(prior_day), broken_on)
    credible = np.where(stated <= broken_on, NO_DAY, stated)
    since = np.fmin(np.fmin(carried, credible), day(now))
    return spread(since, holds, NO_DAY), spread(broken_on, holds, NO_DAY)
