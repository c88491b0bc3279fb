"""Which of a bank's values can give a lower provision than Previsor's rulebook does."""

from collections.abc import Callable, Iterator, Mapping
from operator import gt, lt, ne
from typing import Any

from pydantic import BaseModel

from previsor.rulebook.rules import Rules

Eases = Callable[[Any, Any], bool]  # of the bank's value and the standard one


def _any_lower(theirs: Mapping[str, int], ours: Mapping[str, int]) -> bool:
    """A step that the standard lacks counts too: it lets a refinanced debtor climb further."""
    return any(name not in ours or value < ours[name] for name, value in theirs.items())


def _longer_arrears(theirs: Mapping[str, int], ours: Mapping[str, int]) -> bool:
    """Whether some number of days falls in a better category. Categories sort as text."""
    return any(
        category < min((each for each, limit in ours.items() if days <= limit), default="5")
        for category, days in theirs.items()
    )


def _more(theirs: tuple[str, ...], ours: tuple[str, ...]) -> bool:
    return bool({*theirs} - {*ours})


def _others(theirs: tuple[str, ...], ours: tuple[str, ...]) -> bool:
    return {*theirs} != {*ours}


RATES: dict[str, Eases] = {
    "provision.with_collateral": _any_lower,
    "provision.without_collateral": _any_lower,
    "provision.preferred_a_rate": lt,
    "provision.interest.rate": lt,
    "provision.technical_rate": lt,
}

_WHEN_LOWER = (
    *("status.technical", "status.preferred_a", "status.bankrupt", "status.special_treatment"),
    *("status.proceedings.category", "status.proceedings.beyond"),
    *("status.commercial_lawsuit.category", "status.negotiating.category"),
    *("status.court_agreement.category", "status.court_agreement.once_repaid"),
    *("status.court_agreement.repaid_share", "consumer_treatment.covered_weight"),
    *("discrepancy.applies", "discrepancy.worst_level", "discrepancy.recategorised_rows_count"),
    *("provision.technical_rate_for_consumers_in_5", "review.overdue_category"),
    *("review.overdue_trigger_downgrades", "provision.adjustments_as_interest"),
    "refinancing.repeated.category",
)
_WHEN_HIGHER = (
    *("status.proceedings.up_to_days", "status.commercial_lawsuit.up_to_days"),
    *("refinancing.punctual_days", "consumer_treatment.limit"),
    *("refinancing.own_arrears_only", "refinancing.repeated.more_than"),
    *("discrepancy.min_lenders", "discrepancy.min_share", "discrepancy.levels_above_peak"),
    *("discrepancy.total_includes_own_row", "provision.hedged_steps"),
    *("provision.interest.from_category", "provision.interest.also_after_days"),
    *("provision.long_impairment.from_category", "provision.long_impairment.from_month"),
    *("review.months.large", "review.months.medium", "review.months.small", "review.large_from"),
    *("review.medium_from.capital", "review.medium_from.reference", "review.calendar_periods"),
)
_STEPS = ("consumer_instalments", "consumer_capital", "commercial_capital")

# A value that is not named here counts on any change. Some do cut both ways: a wider group of
# lenders, for one, can move its peak to a better level.
_EASES: dict[str, Eases] = {
    **RATES,
    **dict.fromkeys(_WHEN_LOWER, lt),
    **dict.fromkeys(_WHEN_HIGHER, gt),
    **{f"refinancing.{name}": _any_lower for name in _STEPS},
    "arrears.limits": _longer_arrears,
    "provision.exemptions": _more,
    "discrepancy.commercial_lenders": _others,
    "discrepancy.consumer_lenders": _others,
}

# The bank's own facts and lawful choices, and what no provision rests on.
_NEVER = (
    *("bank.", "reference.", "consumer_treatment.opted", "edition.name", "lenders."),
    *("write_off.", "deterioration.", "notification.", "provision.global_categories"),
    "refinancing.commercial_reaches_1",
    *("discrepancy.stale_after_months", "review.downgrading_lender_share"),
    *("review.near_discrepancy_share", "review.urgent_from", "review.triggered_months"),
)


def lenient_values(theirs: Rules, ours: Rules) -> Iterator[str]:
    """Their names: a key of the rulebook, or a part of one such as provision.interest.rate."""
    standard = dict(_values(ours))
    for name, value in _values(theirs):
        changed = value != standard[name] and not name.startswith(_NEVER)
        eases: Eases = _EASES.get(name, ne)
        if changed and eases(value, standard[name]):
            yield name
    yield from _lenders_left_out(theirs, ours)


def _lenders_left_out(theirs: Rules, ours: Rules) -> Iterator[str]:
    """A lender that counts for the discrepancy rule stops counting when it gets another type."""
    counting = ours.discrepancy.commercial_lenders, ours.discrepancy.consumer_lenders
    mine, standard = theirs.lenders, ours.lenders

    def lost(code: str) -> bool:
        was, now = standard.type_of(code), mine.type_of(code)
        return any(was in kinds and now not in kinds for kinds in counting)

    if any(map(lost, mine.types)):
        yield "lenders.types"
    spans = [span for each in (mine, standard) for some in each.ranges.values() for span in some]
    # A code's type can change only at the edge of a range.
    edges = {f"{code:05}" for low, high in spans for code in (low - 1, low, high, high + 1)}
    if any(map(lost, edges - mine.types.keys())):
        yield "lenders.ranges"


def _values(section: BaseModel, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in section:
        if isinstance(value, BaseModel):
            yield from _values(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value
