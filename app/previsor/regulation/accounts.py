"""How provisions are shown in the accounts, and what they take from capital."""

from collections.abc import Mapping

from previsor.rulebook.rules import Rules


def global_provision(by_category: Mapping[str, int], rules: Rules) -> int:
    """The provision for category 1 is global, and the others are individual (PRE 2.3)."""
    return sum(by_category.get(category, 0) for category in rules.provision.global_categories)


def excess_over_allowance(minimum: int, allowance: int) -> int:
    """What the minimum provision exceeds the IFRS 9 allowance by is deducted from capital
    (Capitales mínimos 8.4.1.1).

    Totals are compared, so one loan's surplus offsets another's shortfall.
    """
    return max(minimum - allowance, 0)
