"""The rules in order, from a book to provisions. Runs, outlooks and scenarios all call this."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from previsor.domain import frames
from previsor.regulation import counters
from previsor.regulation.arrays import (
    NONE,
    ByDebtor,
    Ints,
    as_category,
    find,
    in_edition,
    labelled,
    pick,
    ranks,
)
from previsor.regulation.classification import WHY, own_category
from previsor.regulation.discrepancy import after_discrepancy, worse_group
from previsor.regulation.facts import debtor_facts
from previsor.regulation.lenders import Ratings
from previsor.regulation.provisions import Standing, provisions
from previsor.regulation.reviews import review_calendar, worklist
from previsor.regulation.situation import Situation
from previsor.rulebook.rules import Rules


@dataclass(frozen=True)
class Assessment:
    debtors: pd.DataFrame  # frames.DEBTOR_RESULTS
    loans: pd.DataFrame  # frames.LOAN_RESULTS, in the order of the book
    by_debtor: ByDebtor


def assess(situation: Situation, rules: Rules) -> Assessment:
    book, prior, as_of = situation.loans, situation.prior, situation.as_of
    debtor = ByDebtor.of(book)
    debtors = _classified(situation, debtor, rules)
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
    """The category if that rule did not exist, and all else were the same."""
    return np.maximum(ranks(debtors["own_category"]), ranks(debtors["override_category"]))


def _classified(situation: Situation, debtor: ByDebtor, rules: Rules) -> pd.DataFrame:
    facts = debtor_facts(situation.loans, debtor, rules)
    calendar = review_calendar(situation, debtor, facts, rules)
    debtors = facts.join(own_category(situation.loans, debtor, facts, calendar.overdue, rules))
    own = ranks(debtors["own_category"])

    ratings = Ratings.of(situation.positions, debtors, situation.institution, rules)
    group = worse_group(ratings, own, rules)
    computed = after_discrepancy(debtors, group, rules)

    # An override can only worsen: the computed category is the regulatory minimum.
    place = find(debtor.keys, situation.overrides["debtor_key"].to_numpy())
    override = in_edition(pick(ranks(situation.overrides["category"]), place, NONE), rules)
    reason = np.select(
        [override > computed, computed > own],
        [WHY["override"], WHY["discrepancy"]],
        ranks(debtors["own_reason"]),
    )
    before = situation.prior.debtors
    was = pick(ranks(before["category"]), find(debtor.keys, before["debtor_key"].to_numpy()), NONE)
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
        **worklist(situation, debtors, calendar, ratings, group, rules),
    )
