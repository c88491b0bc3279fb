"""How provisions are shown in the accounts, and what they take from capital."""

from collections.abc import Mapping

from previsor.rulebook.rules import Rules


def global_provision(by_category: Mapping[str, int], rules: Rules) -> int:
    """The provision for category 1 is global, and the others are individual (PRE 2.3)."""
    return sum(by_category.get(category, 0) for category in rules.provision.global_categories)


def excess_over_allowance(minimum: int, allowance: int, booked_in_2019: int = 0) -> int:
    """The greater of the minimum provision and the provision booked at 30 November 2019 is
    deducted from capital, as far as it exceeds the IFRS 9 allowance (Capitales mínimos 8.4.1.1,
    11.4).

    Totals are compared, so one loan's surplus offsets another's shortfall. It is an estimate: the
    part that tier 2 absorbs, the add-back and the 36-month proration are left out.
    """
    return max(max(minimum, booked_in_2019) - allowance, 0)
