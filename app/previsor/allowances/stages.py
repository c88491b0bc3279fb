"""Each loan's stage, the reason for it, and the band of arrears that gives its PD."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from previsor.allowances.model import BANDS, DEFAULT, WATCHED, StageThresholds
from previsor.domain.arrays import (
    NO_DAY,
    ByDebtor,
    Days,
    Ints,
    Matched,
    day,
    find_loans,
    is_,
    months,
    pick,
    ranks,
)
from previsor.domain.months import month_of, months_between
from previsor.language import say
from previsor.regulation.categories import RANK
from previsor.scoring.bins import Floats
from previsor.scoring.populations import in_default

# The first that holds is given. The public sector keeps its debtor's stage, with no allowance.
STAGE_OF_REASON = {
    "default_arrears": 3,
    "default_category": 3,
    "arrears": 2,
    "refinanced": 2,
    "discrepancy": 2,
    "category": 2,
    "pd_increase": 2,
    "probation": 2,
    "performing": 1,
}
STAGE_REASONS = (*STAGE_OF_REASON, "public_sector")
DAYS_IN_MONTH = 30

# The columns of a run's debtors that stages need. `pd` is read too, where there is one.
DEBTOR_COLUMNS = ("debtor_key", "days_past_due", "own_category", "computed_category", "category")
# The columns of last month's allowances that this month's stages need.
CARRIED_COLUMNS = ("debtor_key", "loan_id", "months_in_default", "first_pd", "flagged_on")


@dataclass(frozen=True)
class MonthEnd:
    """One range of debtors on a date: their loans and their results, in debtor_key order."""

    as_of: date
    loans: pd.DataFrame
    debtors: pd.DataFrame


@dataclass(frozen=True)
class Carried:
    """The allowances of the month before, for the same range of debtors."""

    as_of: date
    allowances: pd.DataFrame


@dataclass(frozen=True)
class Staging:
    """One item for each loan."""

    stage: Ints
    reason: Ints
    band: Ints  # a place in BANDS, or DEFAULT
    days_past_due: Ints  # the debtor's
    months_in_default: Ints  # -1 out of default
    card_pd: Floats
    first_pd: Floats
    flagged_on: Days  # when it was last in stage 2 or 3 for a reason other than probation


def staged(today: MonthEnd, limits: StageThresholds, prior: Carried | None = None) -> Staging:
    loans, debtors = today.loans, today.debtors
    by_debtor = ByDebtor.of(loans)
    if not np.array_equal(by_debtor.keys, debtors["debtor_key"].to_numpy()):
        raise ValueError(say("the debtors are not those of the loans"))
    row = by_debtor.of_row
    days = debtors["days_past_due"].to_numpy()[row]
    own, computed, final = (ranks(debtors[name])[row] for name in DEBTOR_COLUMNS[2:])
    refinanced = by_debtor.any(is_(loans["refinancing"], "refinanced"))[row]
    overdue, impaired = days > limits.default_after_days, in_default(debtors)[row]
    defaulted = overdue | impaired

    scored = debtors["pd"].to_numpy(float)[row] if "pd" in debtors else np.full(len(row), np.nan)
    card_pd = np.where(defaulted, np.nan, scored)
    age, first_pd, flagged_on = _from_prior(today, prior)
    first_pd = np.where(np.isnan(first_pd), card_pd, first_pd)
    # Both are the card's twelve-month PD, so the time left to run does not enter.
    multiple = limits.pd_multiple or np.nan
    since_flagged = months(day(today.as_of)) - months(flagged_on)

    holds = [
        overdue,
        impaired,
        days > limits.stage_2_after_days,
        refinanced,
        (computed > own) & (own == RANK["1"]) & (final > own),
        final > RANK["1"],
        (card_pd > first_pd) & (card_pd.round(12) >= (first_pd * multiple).round(12)),
        (since_flagged <= np.timedelta64(limits.probation_months, "M"))
        & bool(limits.probation_months),
    ]
    reason = np.select(holds, range(len(holds)), len(holds))
    stage = np.array(list(STAGE_OF_REASON.values()), np.int8)[reason]
    flagged = reason < STAGE_REASONS.index("probation")
    reason[is_(loans["exemption"], "public_sector")] = STAGE_REASONS.index("public_sector")

    late_60, late_30, late = (BANDS.index(b) for b in ("days_61_90", "days_31_60", "days_1_30"))
    band = np.select(
        [defaulted, days > 60, days > 30, refinanced | (final > RANK["1"]), days > 0],
        [DEFAULT, late_60, late_30, WATCHED, late],
    )
    by_arrears = np.maximum(days - limits.default_after_days - 1, 0) // DAYS_IN_MONTH
    return Staging(
        stage=stage,
        reason=reason,
        band=band,
        days_past_due=days,
        months_in_default=np.where(defaulted, np.maximum(age, by_arrears), -1),
        card_pd=card_pd,
        first_pd=first_pd,
        flagged_on=np.where(flagged, day(today.as_of), flagged_on),
    )


def months_apart(earlier: date, later: date) -> int:
    return months_between(month_of(earlier), month_of(later))


def _from_prior(today: MonthEnd, prior: Carried | None) -> tuple[Ints, Floats, Days]:
    """The months in default of a loan that has stayed there, its first PD and its last flag."""
    count = len(today.loans)
    if prior is None:
        return np.zeros(count, np.int64), np.full(count, np.nan), np.full(count, NO_DAY)
    rows = prior.allowances
    before = Matched(rows, find_loans(today.loans, rows))
    age = pick(rows["months_in_default"].to_numpy(np.int64, na_value=-1), before.place, -1)
    return (
        np.where(age >= 0, age + months_apart(prior.as_of, today.as_of), 0),
        pick(rows["first_pd"].to_numpy(), before.place, np.nan),
        before.days("flagged_on"),
    )
