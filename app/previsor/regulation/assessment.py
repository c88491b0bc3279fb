"""The rules in order, from a book to provisions. Runs, outlooks and scenarios all call this."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import ByDebtor, Ints, Matched, labelled, ranks, spread
from previsor.regulation import counters
from previsor.regulation.case import Case
from previsor.regulation.categories import as_category, in_edition
from previsor.regulation.classification import WHY, own_category
from previsor.regulation.discrepancy import after_discrepancy, worse_group
from previsor.regulation.facts import debtor_facts
from previsor.regulation.lenders import Ratings
from previsor.regulation.nonperforming import adjustments, at_full_rate, entry
from previsor.regulation.provisions import Standing, provisions
from previsor.regulation.reviews import review_calendar, worklist
from previsor.rulebook.rules import Rules


@dataclass(frozen=True)
class Assessment:
    debtors: pd.DataFrame  # frames.DEBTOR_RESULTS
    loans: pd.DataFrame  # frames.LOAN_RESULTS, in the order of the book
    by_debtor: ByDebtor


def assess(case: Case, rules: Rules) -> Assessment:
    """Each debtor gets one category (CLA 6.5, 7.2), and each loan its provision (PRE 2.1)."""
    book, prior, as_of = case.loans, case.prior, case.as_of
    debtor = ByDebtor.of(book)
    debtors = _classified(case, debtor, rules)
    stated = debtor.earliest(book["impaired_since"].to_numpy())
    debtors = frames.extended(
        debtors,
        **counters.impairment(debtor.keys, ranks(debtors["category"]), stated, prior, as_of, rules),
        **entry(debtors, prior, case.rates.book_on or as_of, rules),
    )

    standing = Standing.of(debtors, debtor.of_row)
    since = debtors["nonperforming_since"].to_numpy()[debtor.of_row]
    adjusted = adjustments(book, since, case.rates)
    adjustment = at_full_rate(book, adjusted["adjustment"])
    parts = provisions(book, adjustment, standing, rules)
    cost = _discrepancy_cost(book, adjustment, debtors, debtor, parts["provision"], rules)
    loans = frames.extended(
        book[["debtor_key", "loan_id"]],
        category=as_category(standing.category),
        **parts,
        discrepancy_cost=cost,
        **adjusted,
    )
    stated = book["fully_provisioned_since"].to_numpy()
    loans = frames.extended(loans, **counters.write_offs(loans, stated, prior, as_of, rules))
    debtors = frames.extended(
        debtors, provision=debtor.sum(parts["provision"]), discrepancy_cost=debtor.sum(cost)
    )
    return Assessment(debtors[list(frames.DEBTOR_RESULTS)], loans, debtor)


def _discrepancy_cost(
    book: pd.DataFrame,
    adjustment: Ints,
    debtors: pd.DataFrame,
    debtor: ByDebtor,
    provision: Ints,
    rules: Rules,
) -> Ints:
    """The cost of the discrepancy rule (CLA 6.6, 7.3) is a loan's provision less what it would be
    without that rule.
    """
    spared = without_discrepancy(debtors)
    caught = (spared != ranks(debtors["category"]))[debtor.of_row]
    of_loan = debtor.of_row[caught]
    standing = replace(Standing.of(debtors, of_loan), category=spared[of_loan])
    otherwise = provisions(book[caught], adjustment[caught], standing, rules)["provision"]
    return spread(provision[caught] - otherwise, caught, 0)


def without_discrepancy(debtors: pd.DataFrame) -> Ints:
    """The category that a debtor would have without the discrepancy rule (CLA 6.6, 7.3)."""
    return np.maximum(ranks(debtors["own_category"]), ranks(debtors["override_category"]))


def _classified(case: Case, debtor: ByDebtor, rules: Rules) -> pd.DataFrame:
    """A debtor's category is the worst of its own (CLA 6.5, 7.2), the one that other lenders force
    (CLA 6.6, 7.3), and any override by the bank.
    """
    facts = debtor_facts(case.loans, debtor, rules)
    calendar = review_calendar(case, debtor, facts, rules)
    debtors = facts.join(own_category(case.loans, debtor, facts, calendar.overdue, rules))
    own = ranks(debtors["own_category"])

    ratings = Ratings.of(case.positions, debtors, case.institution, rules)
    group = worse_group(ratings, own, rules)
    computed = after_discrepancy(debtors, group, rules)

    # An override can only worsen: the computed category is the regulatory minimum.
    override = in_edition(Matched.by_debtor(debtor.keys, case.overrides).ranks("category"), rules)
    reason = np.select(
        [override > computed, computed > own],
        [WHY["override"], WHY["discrepancy"]],
        ranks(debtors["own_reason"]),
    )
    was = Matched.by_debtor(debtor.keys, case.prior.debtors).ranks("category")
    return frames.extended(
        debtors,
        registry_debt=group.total,
        group_debt=group.debt,
        group_lenders=group.lenders,
        peak_level=group.peak,
        computed_category=as_category(computed),
        override_category=as_category(override),
        category=as_category(np.maximum(computed, override)),
        reason=labelled(reason, frames.REASON),
        prior_category=as_category(was),
        **worklist(case, debtors, calendar, ratings, group, rules),
    )
