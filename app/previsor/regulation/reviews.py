"""When each commercial debtor must next be reviewed, and why (CLA 6.3, 6.4)."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import (
    NO_DAY,
    NONE,
    ONE_DAY,
    ByDebtor,
    Days,
    Ints,
    Mask,
    Matched,
    day,
    labelled,
    least_reaching,
    months,
    months_later,
    on_or_after,
    period_end,
    ranks,
    reaches_share,
)
from previsor.domain.codes import REVIEW_TRIGGERS
from previsor.regulation.arrears import first_day_of
from previsor.regulation.case import Case
from previsor.regulation.categories import LEVEL
from previsor.regulation.discrepancy import Group, within_reach
from previsor.regulation.lenders import Ratings
from previsor.rulebook.rules import DebtSize, Rules

_TRIGGER = {name: np.int8(rank) for rank, name in enumerate(REVIEW_TRIGGERS)}


@dataclass(frozen=True)
class Calendar:
    """What is known of the reviews before today's categories are."""

    last_reviewed: Days
    periodic_due: Days
    open_trigger: Ints  # from an earlier month, and not reviewed since
    open_since: Days
    overdue: Mask


def review_calendar(case: Case, debtor: ByDebtor, facts: pd.DataFrame, rules: Rules) -> Calendar:
    """A commercial debtor must be reviewed periodically (CLA 6.3), and is in category 5 while its
    review is overdue (CLA 6.5.5).

    A review is overdue from the day after it is due, and only where the last one is known.
    """
    commercial, debt = facts["commercial_rules"].to_numpy(), facts["exposure"].to_numpy()
    before, today = Matched.by_debtor(debtor.keys, case.prior.debtors), day(case.as_of)
    stated = debtor.earliest(case.loans["last_reviewed_on"].to_numpy())
    last = np.fmax(stated, before.days("last_reviewed_on"))
    periodic_due = np.full(len(facts), NO_DAY)
    periodic_due[commercial] = _periodic_due(last[commercial], debt[commercial], today, rules)

    open_since = before.days("review_triggered_on")
    open_since = np.where(commercial & ~on_or_after(last, open_since), open_since, NO_DAY)
    overdue = periodic_due < today
    if rules.review.overdue_trigger_downgrades:
        overdue |= ~np.isnat(last) & (_triggered_due(open_since, debt, rules) < today)
    trigger = before.ranks("review_trigger")
    return Calendar(last, periodic_due, trigger, open_since, overdue)


def worklist(
    case: Case,
    debtors: pd.DataFrame,
    calendar: Calendar,
    ratings: Ratings,
    group: Group,
    rules: Rules,
) -> dict[str, Any]:
    """Besides the periodic reviews, certain events oblige the bank to review a debtor (CLA 6.4).

    This gives the earliest event that no review has answered, or else the periodic review.
    """
    commercial = debtors["commercial_rules"].to_numpy()
    near = group.holds(rules.review.near_discrepancy_share) & within_reach(debtors) & commercial
    near &= ~group.holds(rules.discrepancy.min_share)
    trigger, since = calendar.open_trigger, calendar.open_since
    if commercial.any():
        for name, on in _events(case, debtors, ratings, near, rules).items():
            unanswered = commercial & ~np.isnat(on) & ~on_or_after(calendar.last_reviewed, on)
            earlier = unanswered & ~on_or_after(on, since)
            trigger, since = (
                np.where(earlier, _TRIGGER[name], trigger),
                np.where(earlier, on, since),
            )
    due = _triggered_due(since, debtors["exposure"].to_numpy(), rules)
    trigger = np.where(np.isnat(since), np.where(commercial, _TRIGGER["periodic"], NONE), trigger)
    return {
        "near_discrepancy": near,
        "last_reviewed_on": calendar.last_reviewed,
        "review_trigger": labelled(trigger, frames.REVIEW_TRIGGER),
        "review_triggered_on": since,
        "review_due_on": np.fmin(due, calendar.periodic_due),
    }


def _events(
    case: Case, debtors: pd.DataFrame, ratings: Ratings, near: Mask, rules: Rules
) -> dict[str, Days]:
    """A change of arrears band or legal status (CLA 6.4.1), a downgrade by another lender (CLA
    6.4.2), and a discrepancy from 20% to under 40% (CLA 6.4.4) each trigger a review.

    Each is dated on the earliest day since the prior run on which it can have happened.
    """
    before = Matched.by_debtor(debtors["debtor_key"].to_numpy(), case.prior.debtors)
    today = day(case.as_of)
    month_start = months(today).astype(NO_DAY.dtype)
    after_prior = day(case.prior.as_of) + ONE_DAY

    def changed(column: str) -> Mask:
        return np.asarray(before.found & (before.ranks(column) != ranks(debtors[column])))

    band = ranks(debtors["arrears_category"])
    days_in_band = debtors["days_past_due"].to_numpy() - first_day_of(band, rules)
    worsened = band > before.ranks("arrears_category")
    entered = np.where(worsened, np.fmax(today - days_in_band * ONE_DAY, after_prior), after_prior)
    newly_near = near & ~before.flags("near_discrepancy")
    downgraded = _downgraded(case, debtors, ratings, rules)
    return {
        "arrears_band": np.where(changed("arrears_category"), entered, NO_DAY),
        "legal_status": np.where(changed("legal_status"), after_prior, NO_DAY),
        "lender_downgrade": np.where(downgraded, month_start, NO_DAY),
        "near_discrepancy": np.where(newly_near, month_start, NO_DAY),
    }


def _downgraded(case: Case, debtors: pd.DataFrame, now: Ratings, rules: Rules) -> Mask:
    """A review is triggered when a lender that counts and holds 10% of the debt has lowered the
    debtor to a level worse than ours (CLA 6.4.2).
    """
    found = np.zeros(len(debtors), bool)
    if case.earlier_positions is None:
        return found
    large = reaches_share(now.amount, now.total[now.debtor], rules.review.downgrading_lender_share)
    worse = now.level > LEVEL[ranks(debtors["own_category"])][now.debtor]
    rows = case.positions.assign(debtor=now.debtor)[now.counts & large & worse]
    both = rows.astype({"lender": "str"}).merge(
        case.earlier_positions.astype({"lender": "str"}),
        on=["debtor_key", "lender"],
        suffixes=("", "_before"),
    )
    found[both.loc[both["level"] > both["level_before"], "debtor"].to_numpy()] = True
    return found


def _periodic_due(last: Days, debt: Ints, today: np.datetime64, rules: Rules) -> Days:
    """The largest debtors are reviewed each calendar quarter, middling ones each half-year, and the
    rest each year (CLA 6.3).

    With no review known, it is due at the end of the current period.
    """
    rule, capital = rules.review, rules.bank.regulatory_capital
    large = (capital > 0) & (debt >= least_reaching(capital, rule.large_from))
    medium = debt >= _threshold(rule.medium_from, rules)
    length = np.select([large, medium], [rule.months.large, rule.months.medium], rule.months.small)
    known = ~np.isnat(last)
    by_calendar = period_end(np.where(known, last, today), length, periods_later=known)
    if rule.calendar_periods:
        return by_calendar
    return np.where(known, months_later(last, length), by_calendar)


def _triggered_due(since: Days, debt: Ints, rules: Rules) -> Days:
    """A triggered review is due at once for a large debt, or else in three months (CLA 6.4)."""
    can_wait = ~np.isnat(since) & (debt < _threshold(rules.review.urgent_from, rules))
    due = since.copy()
    due[can_wait] = months_later(since[can_wait], rules.review.triggered_months)
    return due


def _threshold(size: DebtSize, rules: Rules) -> int:
    """A debt is large from the lower of a share of the bank's capital and a multiple of the
    reference amount (CLA 6.3, 6.4).

    Where the bank has not stated its capital, the reference amount decides alone.
    """
    by_reference = least_reaching(rules.reference.amount, size.reference)
    capital = rules.bank.regulatory_capital
    return min(least_reaching(capital, size.capital), by_reference) if capital else by_reference
