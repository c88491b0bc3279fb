"""The differences and the counts of one range of debtors. Those of separate ranges add up."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from previsor.analytics.reconciliation.causes import likely_causes
from previsor.analytics.reconciliation.readings import tried
from previsor.analytics.reconciliation.sides import Sides
from previsor.domain.arrays import NONE, Ints, Mask, find
from previsor.regulation.categories import as_category


@dataclass(frozen=True)
class ComparedRange:
    differences: pd.DataFrame  # one row for each debtor that differs, in key order
    counts: Counter[str]
    matrix: Counter[tuple[str, str]]  # debtors, by our category and theirs
    readings: pd.DataFrame  # readings.TALLIES


def compared(sides: Sides, other_periods: Iterable[Ints], least_reported: int) -> ComparedRange:
    """A debtor that owes less than `least_reported` is not expected on the other side."""
    both, given = sides.match.found, sides.given
    same_category = sides.fits(sides.category) if "category" in given else both
    same_provision = both & (sides.ours("provision") == sides.theirs("provision"))
    agrees = same_category & (same_provision if "provision" in given else both)

    readings, mending = tried(sides)
    cause = likely_causes(sides, (mending != "").to_numpy(), other_periods)
    exposure = sides.ours("exposure")
    alone = np.select(
        [exposure == 0, exposure < least_reported], ["nothing_owed", "too_small"], "only_ours"
    )
    ours = _our_rows(sides).assign(cause=cause.where(both, alone), reading=mending)
    theirs = _their_rows(sides)
    counts = Counter(
        compared=int(both.sum()),
        same_category=int(same_category.sum()),
        same_provision=int(same_provision.sum()),
        only_ours=int((~both).sum()),
        only_theirs=len(theirs),
        provision=int(sides.ours("provision").sum()),
        their_provision=int(sides.their_debtors["provision"].sum()),
    )
    pairs = ours.loc[both, ["category", "their_category"]].value_counts()
    matrix = Counter(dict(zip(pairs.index.tolist(), pairs.tolist(), strict=True)))
    differences = pd.concat([ours[~agrees], theirs]).sort_values("debtor_key", ignore_index=True)
    return ComparedRange(differences, counts, matrix, readings)


def _our_rows(sides: Sides) -> pd.DataFrame:
    debtors, both, given = sides.results.debtors, sides.match.found, sides.given
    provision = sides.ours("provision")
    if "provision" in given:
        difference = pd.array(provision - sides.theirs("provision"), "Int64")
    else:
        theirs = sides.their_category
        difference = _where(theirs != NONE, provision - sides.provision_in(theirs))
    days = sides.theirs("days_past_due")
    written = sides.their_debtors["category"].array.take(sides.match.place, allow_fill=True)
    table = debtors[["debtor_key", "debtor_id", "category", "own_category", "reason"]].assign(
        debtor_name=sides.case.loans["debtor_name"].array.take(sides.results.by_debtor.starts),
        # A bare 2 is shown as written, and anything else as the category of ours that it means.
        their_category=np.where(
            written == "2", "2", np.asarray(as_category(sides.their_category), object)
        ),
        provision=pd.array(provision, "Int64"),
        their_provision=_where(both & ("provision" in given), sides.theirs("provision")),
        provision_difference=difference,
        exposure=debtors["exposure"].astype("Int64"),
        their_balance=_where(both & ("balance" in given), sides.theirs("balance")),
        days_past_due=debtors["days_past_due"].astype("Int64"),
        their_days_past_due=_where(both & (days >= 0), days),
    )
    return table.astype(dict.fromkeys(("category", "their_category"), "str"))


def _their_rows(sides: Sides) -> pd.DataFrame:
    """The debtors that the run lacks."""
    theirs, given = sides.their_debtors, sides.given
    theirs = theirs[find(theirs["debtor_key"].to_numpy(), sides.results.by_debtor.keys) < 0]
    provision, days = theirs["provision"].to_numpy(), theirs["days_past_due"].to_numpy()
    has_provision, has_balance = (np.full(len(days), n in given) for n in ("provision", "balance"))
    return theirs[["debtor_key", "debtor_id"]].assign(
        their_category=theirs["category"].astype("str"),
        their_provision=_where(has_provision, provision),
        provision_difference=_where(has_provision, -provision),
        their_balance=_where(has_balance, theirs["balance"].to_numpy()),
        their_days_past_due=_where(days >= 0, days),
        cause="only_theirs",
    )


def _where(known: Mask, values: Ints) -> pd.arrays.IntegerArray:
    return pd.arrays.IntegerArray(values.astype(np.int64), ~known)
