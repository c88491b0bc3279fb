"""The minimum provision of each loan (PRE 1.3, 2.1, 2.2), exact to the centavo."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from previsor.domain.arrays import Ints, Mask, is_, ranks, rounded_half_up
from previsor.domain.codes import CATEGORIES, EXEMPTIONS, PESO
from previsor.regulation.categories import RANK, by_rank, in_edition
from previsor.regulation.facts import exposure_of
from previsor.regulation.nonperforming import is_nonperforming
from previsor.rulebook.rules import Rules

# The columns of a book that a provision depends on.
BALANCES = ("principal", "accrued_interest", "nonperforming_interest")
COVER = ("collateral_a", "collateral_b", "exemption", "hedged", "currency", "days_past_due")


@dataclass(frozen=True)
class Standing:
    """What a provision needs to know of the debtor, with one item for each loan."""

    category: Ints
    technical: Mask
    commercial: Mask
    days_past_due: Ints
    long_impaired: Mask

    @classmethod
    def of(cls, debtors: pd.DataFrame, of_loan: Ints, category: str = "category") -> Self:
        return cls(
            ranks(debtors[category])[of_loan],
            is_(debtors["legal_status"], "technical")[of_loan],
            debtors["commercial_rules"].to_numpy()[of_loan],
            debtors["days_past_due"].to_numpy()[of_loan],
            debtors["long_impaired"].to_numpy()[of_loan],
        )


def provisions(
    loans: pd.DataFrame, adjustment: Ints, debtor: Standing, rules: Rules
) -> dict[str, Ints]:
    """A loan's minimum provision is its exposure at the rates of the debtor's category (PRE 2.1).

    The exposure is split in this order: what preferred A covers, non-performing interest with each
    loan's `adjustment` (PRE 2.2.2), what preferred B covers, and the rest. The parts are added
    exactly, and rounded once, half up.
    """
    rule, exposure = rules.provision, exposure_of(loans)
    exempt = np.where(_is_exempt(loans, debtor, rules), exposure, 0)
    in_full = _at_technical_rate(debtor, rules)

    left = np.where(in_full, 0, exposure - exempt)
    part_a = np.minimum(left, loans["collateral_a"].to_numpy())
    left = left - part_a
    accrued = loans["nonperforming_interest"].to_numpy() + adjustment * rule.adjustments_as_interest
    nonperforming = is_nonperforming(debtor.category, debtor.days_past_due, rules)
    part_interest = np.clip(accrued * nonperforming, 0, left)
    part_b = np.minimum(left - part_interest, loans["collateral_b"].to_numpy())
    part_rest = exposure - exempt - part_a - part_interest - part_b

    rate_b, rate_rest = _rates(loans, debtor, rules)
    rate_rest = np.where(in_full, rule.technical_rate, rate_rest)
    exact = (
        part_a * rule.preferred_a_rate
        + part_interest * rule.interest.rate
        + part_b * rate_b
        + part_rest * rate_rest
    )
    return {
        "exposure": exposure,
        "exempt": exempt,
        "part_a": part_a,
        "part_interest": part_interest,
        "part_b": part_b,
        "part_rest": part_rest,
        "rate_b": rate_b,
        "rate_rest": rate_rest,
        "provision": rounded_half_up(exact),
    }


def _is_exempt(loans: pd.DataFrame, debtor: Standing, rules: Rules) -> Mask:
    """Loans to the public sector and unused overdrafts need no provision. Nor does a short
    interbank loan while it is not overdue, or a contingent one in category 1 (PRE 1.3).
    """
    claimed = loans["exemption"]
    lapsed = is_(claimed, "interbank_30d") & (loans["days_past_due"].to_numpy() > 0)
    lapsed |= is_(claimed, "contingent") & (debtor.category > RANK["1"])
    return np.asarray(np.isin(EXEMPTIONS, rules.provision.exemptions)[ranks(claimed)] & ~lapsed)


def _at_technical_rate(debtor: Standing, rules: Rules) -> Mask:
    """A debtor that is unrecoverable on technical grounds is provisioned in full, whatever its
    collateral (PRE 2.2).
    """
    if rules.provision.technical_rate_for_consumers_in_5:
        return debtor.technical | (~debtor.commercial & (debtor.category >= RANK["5"]))
    return debtor.technical


def _rates(loans: pd.DataFrame, debtor: Standing, rules: Rules) -> tuple[Ints, Ints]:
    """What preferred B covers takes the rate with collateral, and the rest the rate without (PRE
    2.1). From the 25th month in category 4 or 5, both take the rate without (PRE 2.2).
    """
    rule, column = rules.provision, in_edition(debtor.category, rules)
    if (hedged := loans["hedged"].to_numpy()).any():
        eased = hedged & is_(loans["currency"], PESO)
        column = np.where(eased, _hedged_columns(rules)[column], column)
    without = by_rank(rule.without_collateral)[column]
    impaired = debtor.category >= RANK[rule.long_impairment.from_category]
    with_b = by_rank(rule.with_collateral)[column]
    return np.where(debtor.long_impaired & impaired, without, with_b), without


def _hedged_columns(rules: Rules) -> Ints:
    """A hedged peso loan takes the rates of the category before its own (PRE 2.1, 2.2)."""
    table, steps = rules.edition.categories, rules.provision.hedged_steps
    places = (table.index(rules.edition.existing(category)) for category in CATEGORIES)
    return np.array([RANK[table[max(place - steps, 0)]] for place in places])
