"""The likely cause of each difference: the first supposition that gives the other side's figure."""

from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from previsor.analytics.reconciliation.sides import Sides
from previsor.domain import frames
from previsor.domain.arrays import NONE, Ints, Mask, is_, labelled, ranks
from previsor.domain.codes import CATEGORIES
from previsor.regulation.arrears import arrears_category
from previsor.regulation.categories import RANK, in_edition
from previsor.regulation.discrepancy import caught

Suppositions = Iterator[tuple[str, Mask]]

# A system that counts months of 30 days, or the due date itself, is out by this much.
_DAYS_OUT = 5
# The cause where their category ignores one of our own reasons.
_OF_REASON = {
    "preferred_a": ("preferred_a",),
    "legal_status": ("technical", "bankrupt", "creditor_protection", "lawsuit", "court_agreement"),
    "refinancing": ("negotiating", "special_treatment", "refinanced", "repeated_refinancing"),
    "assessed_category": ("assessed",),
    "review_overdue": ("review_overdue",),
}


def likely_causes(sides: Sides, mended: Mask, other_periods: Iterable[Ints]) -> "pd.Series[str]":
    """For debtors on both sides, supposing that they differ.

    `mended` is where another reading agrees. `other_periods` are the categories by the registry's
    periods before and after the one that the run used.
    """
    of_category = list(_of_category(sides, mended, other_periods))
    of_provision = list(_of_provision(sides)) if "provision" in sides.given else []
    agrees = sides.fits(sides.category)
    if "category" in sides.given:
        cause = np.where(agrees, _first(of_provision), _first(of_category))
    else:
        fits = [sides.fits(np.full(len(agrees), RANK[each])) for each in CATEGORIES]
        cause = _first(of_provision)
        another = np.any(fits, axis=0) & (cause == "unexplained")
        cause = np.where(another, _first(of_category), cause)
    return pd.Series(cause, dtype="str")


def _first(suppositions: list[tuple[str, Mask]]) -> NDArray[np.str_]:
    names = np.array([*(name for name, _fits in suppositions), "unexplained"])
    if not suppositions:
        return names
    return np.asarray(
        names[np.select([fits for _name, fits in suppositions], range(len(suppositions)), -1)]
    )


def _of_category(sides: Sides, mended: Mask, other_periods: Iterable[Ints]) -> Suppositions:
    debtors, fits = sides.results.debtors, sides.fits

    def by_days(days: Ints) -> Ints:
        return in_edition(arrears_category(np.maximum(days, 0), sides.rules), sides.rules)

    if "category" in sides.given:
        yield "not_classified", sides.their_category == NONE
    yield "override", is_(debtors["reason"], "override") & fits(ranks(debtors["computed_category"]))
    yield "discrepancy_not_applied", caught(debtors) & fits(ranks(debtors["own_category"]))
    yield "discrepancy_reading", mended
    for category in other_periods:
        yield "registry_period", fits(category)
    yield "their_discrepancy", sides.match.flags("recategorised")

    days, arrears = sides.ours("days_past_due"), ranks(debtors["arrears_category"])
    their_days = sides.theirs("days_past_due")
    has_days = ("days_past_due" in sides.given) & (their_days >= 0)
    yield "days_past_due", has_days & (by_days(their_days) != arrears) & fits(by_days(their_days))
    for cause, reasons in _OF_REASON.items():
        yield cause, debtors["own_reason"].isin(reasons).to_numpy() & fits(arrears)
    yield "arrears_limit", fits(by_days(days - _DAYS_OUT)) | fits(by_days(days + _DAYS_OUT))
    yield "previous_month", fits(ranks(debtors["prior_category"]))
    debtor, loan_days = sides.results.by_debtor, sides.case.loans["days_past_due"].to_numpy()
    yield "loan_by_loan", fits(by_days(-debtor.max(-loan_days)))
    # Nothing gives their figure, so name what decided ours.
    yield "discrepancy_differs", caught(debtors)
    for cause, reasons in _OF_REASON.items():
        yield cause, debtors["own_reason"].isin(reasons).to_numpy()
    if "category" in sides.given:
        yield "theirs_worse", sides.their_category > sides.category
        yield "theirs_better", sides.their_category < sides.category
    else:
        yield "theirs_worse", sides.theirs("provision") > sides.ours("provision")
        yield "theirs_better", sides.theirs("provision") < sides.ours("provision")


def _of_provision(sides: Sides) -> Suppositions:
    loans, gives = sides.case.loans, sides.is_their_provision
    never = np.zeros(len(loans), bool)
    no_interest: dict[str, object] = {"nonperforming_interest": 0}
    each_alone = arrears_category(loans["days_past_due"].to_numpy(), sides.rules)
    yield "rounding", gives(sides.ours("provision"))
    yield "adjustment", gives(sides.provision_if(adjusted=False))
    for adjusted in (True, False):
        yield "nonperforming_interest", gives(sides.provision_if(no_interest, adjusted))
    yield "accrued_interest", gives(sides.provision_if(no_interest | {"accrued_interest": 0}))
    yield "long_impairment", gives(sides.provision_if(long_impaired=never))
    yield "collateral", gives(sides.provision_if({"collateral_a": 0, "collateral_b": 0}))
    no_exemption = labelled(np.zeros(len(loans), np.int8), frames.BOOK["exemption"])
    yield "exemption", gives(sides.provision_if({"exemption": no_exemption}))
    yield "hedged", gives(sides.provision_if({"hedged": False}))
    alone = gives(sides.provision_if(category=each_alone))
    yield "loan_by_loan", sides.match.flags("mixed") | (alone & _days_differ(sides))
    if "balance" in sides.given:
        principal = sides.results.by_debtor.sum(loans["principal"].to_numpy())
        balance = sides.theirs("balance")
        yield "balance", (balance != sides.ours("exposure")) & (balance != principal)


def _days_differ(sides: Sides) -> Mask:
    """Whether the debtor's loans, each by its own arrears, would fall in different categories."""
    debtor = sides.results.by_debtor
    category = arrears_category(sides.case.loans["days_past_due"].to_numpy(), sides.rules)
    return debtor.any(category != debtor.max(category)[debtor.of_row])
