"""When each commercial debtor must next be reviewed, and why (CLA 6.3, 6.4)."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.codes import REVIEW_TRIGGERS
from previsor.domain.money import WHOLE
from previsor.regulation.arrays import (
    LEVEL,
    NO_DAY,
    NONE,
    ByDebtor,
    Days,
    Ints,
    Mask,
    day,
    find,
    labelled,
    months,
    pick,
    ranks,
    reaches_share,
)
from previsor.regulation.arrears import first_day_of
from previsor.regulation.discrepancy import Group, within_reach
from previsor.regulation.lenders import Ratings
from previsor.regulation.situation import Situation
from previsor.rulebook.rules import DebtSize, Rules

_TRIGGER = {name: np.int8(rank) for rank, name in enumerate(REVIEW_TRIGGERS)}
_ONE_DAY = np.timedelta64(1, "D")


@dataclass(frozen=True)
class Calendar:
    """What is known of the reviews before today's categories are."""

    last_reviewed: Days
    periodic_due: Days
    open_trigger: Ints  # from an earlier month, and not reviewed since
    open_since: Days
    overdue: Mask


def review_calendar(
    situation: Situation, debtor: ByDebtor, facts: pd.DataFrame, rules: Rules
) -> Calendar:
    """A review is overdue from the day after it is due, and only where the last one is known."""
    commercial, debt = facts["commercial_rules"].to_numpy(), facts["exposure"].to_numpy()
    before, today = situation.prior.debtors, day(situation.as_of)
    place = find(debtor.keys, before["debtor_key"].to_numpy())
    stated = debtor.earliest(situation.loans["last_reviewed_on"].to_numpy())
    last = np.fmax(stated, pick(before["last_reviewed_on"].to_numpy(), place, NO_DAY))
    periodic_due = np.full(len(facts), NO_DAY)
    periodic_due[commercial] = _periodic_due(last[commercial], debt[commercial], today, rules)

    open_since = pick(before["review_triggered_on"].to_numpy(), place, NO_DAY)
    open_since = np.where(commercial & ~(last >= open_since), open_since, NO_DAY)
    overdue = periodic_due < today
    if rules.review.overdue_trigger_downgrades:
        overdue |= ~np.isnat(last) & (_triggered_due(open_since, debt, rules) < today)
    trigger = pick(ranks(before["review_trigger"]), place, NONE)
    return Calendar(last, periodic_due, trigger, open_since, overdue)


def worklist(
    situation: Situation,
    debtors: pd.DataFrame,
    calendar: Calendar,
    ratings: Ratings,
    group: Group,
    rules: Rules,
) -> dict[str, Any]:
    """The earliest trigger that no review has answered, else the periodic review."""
    commercial = debtors["commercial_rules"].to_numpy()
    near = group.holds(rules.review.near_discrepancy_share) & within_reach(debtors) & commercial
    near &= ~group.holds(rules.discrepancy.min_share)
    trigger, since = calendar.open_trigger, calendar.open_since
    if commercial.any():
        for name, on in _events(situation, debtors, ratings, near, rules).items():
            unanswered = commercial & ~np.isnat(on) & ~(calendar.last_reviewed >= on)
            earlier = unanswered & ~(since <= on)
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
    situation: Situation, debtors: pd.DataFrame, ratings: Ratings, near: Mask, rules: Rules
) -> dict[str, Days]:
    """The date of each trigger since the prior run: the earliest on which it can have happened."""
    before, today = situation.prior.debtors, day(situation.as_of)
    place = find(debtors["debtor_key"].to_numpy(), before["debtor_key"].to_numpy())
    month_start = months(today).astype(NO_DAY.dtype)
    after_prior = day(situation.prior.as_of) + _ONE_DAY

    def changed(column: str) -> Mask:
        was = pick(ranks(before[column]), place, NONE)
        return np.asarray((place >= 0) & (was != ranks(debtors[column])))

    band = ranks(debtors["arrears_category"])
    days_in_band = debtors["days_past_due"].to_numpy() - first_day_of(band, rules)
    worsened = band > pick(ranks(before["arrears_category"]), place, NONE)
    entered = np.where(worsened, np.fmax(today - days_in_band * _ONE_DAY, after_prior), after_prior)
    newly_near = near & ~pick(before["near_discrepancy"].to_numpy(), place, False)
    downgraded = _downgraded(situation, debtors, ratings, rules)
    return {
        "arrears_band": np.where(changed("arrears_category"), entered, NO_DAY),
        "legal_status": np.where(changed("legal_status"), after_prior, NO_DAY),
        "lender_downgrade": np.where(downgraded, month_start, NO_DAY),
        "near_discrepancy": np.where(newly_near, month_start, NO_DAY),
    }


def _downgraded(situation: Situation, debtors: pd.DataFrame, now: Ratings, rules: Rules) -> Mask:
    """A large lender that counts has lowered the debtor, to a level worse than ours."""
    found = np.zeros(len(debtors), bool)
    if situation.earlier_positions is None:
        return found
    large = reaches_share(now.amount, now.total[now.debtor], rules.review.downgrading_lender_share)
    worse = now.level > LEVEL[ranks(debtors["own_category"])][now.debtor]
    rows = situation.positions.assign(debtor=now.debtor)[now.counts & large & worse]
    both = rows.astype({"lender": "str"}).merge(
        situation.earlier_positions.astype({"lender": "str"}),
        on=["debtor_key", "lender"],
        suffixes=("", "_before"),
    )
    found[both.loc[both["level"] > both["level_before"], "debtor"].to_numpy()] = True
    return found


def _periodic_due(last: Days, debt: Ints, today: np.datetime64, rules: Rules) -> Days:
    """With no review known, the end of the current calendar period."""
    rule, capital = rules.review, rules.bank.regulatory_capital
    large = (capital > 0) & (debt >= _share_of(capital, rule.large_from))
    medium = debt >= _threshold(rule.medium_from, rules)
    length = np.select([large, medium], [rule.months.large, rule.months.medium], rule.months.small)
    known = ~np.isnat(last)
    period = months(np.where(known, last, today)).astype(np.int64) // length
    period_end = ((period + 1 + known) * length).astype("datetime64[M]") - _ONE_DAY
    if rule.calendar_periods:
        return np.asarray(period_end, NO_DAY.dtype)
    return np.where(known, _months_later(last, length), period_end)


def _triggered_due(since: Days, debt: Ints, rules: Rules) -> Days:
    due, rows = (
        since.copy(),
        ~np.isnat(since) & (debt < _threshold(rules.review.urgent_from, rules)),
    )
    due[rows] = _months_later(since[rows], rules.review.triggered_months)
    return due


def _threshold(size: DebtSize, rules: Rules) -> int:
    """The lower of the two amounts; without the bank's capital, the reference amount's alone."""
    by_reference = _share_of(rules.reference.amount, size.reference)
    capital = rules.bank.regulatory_capital
    return min(_share_of(capital, size.capital), by_reference) if capital else by_reference


def _share_of(amount: int, share: int) -> int:
    return -(-amount * share // WHOLE)


def _months_later(days: Days, count: Ints | int) -> Days:
    """The same day of the month, or the last day of a shorter month."""
    month = months(days) + count
    return np.asarray(np.minimum(month + (days - months(days)), month + 1 - _ONE_DAY))
