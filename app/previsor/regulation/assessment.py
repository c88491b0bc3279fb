"""The rules in order, from a book to provisions. Runs, outlooks and scenarios all call this."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.domain.arrays import ByDebtor, Ints, Matched, labelled, ranks
from previsor.regulation import counters
from previsor.regulation.case import Case
from previsor.regulation.categories import as_category, in_edition
from previsor.regulation.classification import WHY, own_category
from previsor.regulation.discrepancy import after_discrepancy, worse_group
from previsor.regulation.facts import debtor_facts
from previsor.regulation.lenders import Ratings
from previsor.regulation.provisions import Standing, provisions
from previsor.regulation.reviews import review_calendar, worklist
from previsor.rulebook.rules import Rules


@dataclass(frozen=True)
class Assessment:
    debtors: pd.DataFrame  # frames.DEBTOR_RESULTS
    loans: pd.DataFrame  # frames.LOAN_RESULTS, in the order of the book
    by_debtor: ByDebtor


def assess(case: Case, rules: Rules) -> Assessment:
    """Each debtor gets one category (CLA 6.5, 7.2), and each loan the provision for it (PRE 2.1).

    The cost of the discrepancy rule is the provision less what it would be without that rule.
    """
    book, prior, as_of = case.loans, case.prior, case.as_of
    debtor = ByDebtor.of(book)
    debtors = _classified(case, debtor, rules)
    stated = debtor.earliest(book["impaired_since"].to_numpy())
    debtors = debtors.assign(
        **counters.impairment(debtor.keys, ranks(debtors["category"]), stated, prior, as_of, rules)
    )

    standing = Standing.of(debtors, debtor.of_row)
    parts = provisions(book, standing, rules)
    spared = replace(standing, category=without_discrepancy(debtors)[debtor.of_row])
    cost = parts["provision"] - provisions(book, spared, rules)["provision"]
    loans = book[["debtor_key", "loan_id"]].assign(
        category=as_category(standing.category), **parts, discrepancy_cost=cost
    )
    stated = book["fully_provisioned_since"].to_numpy()
    loans = loans.assign(**counters.write_offs(loans, stated, prior, as_of, rules))
    debtors = debtors.assign(
        provision=debtor.sum(parts["provision"]), discrepancy_cost=debtor.sum(cost)
    )
    return Assessment(debtors[list(frames.DEBTOR_RESULTS)], loans, debtor)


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
    return debtors.assign(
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
