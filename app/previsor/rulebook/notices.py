"""Warnings about a bank's rulebook that is valid but may not be what it means."""

from collections.abc import Iterator
from datetime import date

from previsor.errors import Notice
from previsor.language import say
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.loading import standard_rulebook

_RATES = ("with_collateral", "without_collateral", "preferred_a_rate", "technical_rate")


def rulebook_notices(rulebook: Rulebook, day: date) -> Iterator[Notice]:
    standard = standard_rulebook()
    for key, entry in rulebook.entries.items():
        theirs, ours = entry.on(day), standard.entries[key].on(day)
        if theirs.by_bank and theirs.since < ours.since and theirs.value != ours.value:
            yield Notice(
                "rule_shadowed",
                say(
                    "The bank's {key} of {since} hides Previsor's newer value of {other_since}."
                    ' Date the bank\'s value again to confirm it, or set "standard".',
                    key=key,
                    since=theirs.since,
                    other_since=ours.since,
                ),
                {"key": key},
            )
        if key.removeprefix("provision.") in _RATES and _is_lower(theirs.value, ours.value):
            yield Notice(
                "rate_below_standard",
                say(
                    "The bank's {key} is below the minimum in Previsor's rulebook. Check that a"
                    " circular allows it.",
                    key=key,
                ),
                {"key": key},
            )


def _is_lower(theirs: object, ours: object) -> bool:
    if isinstance(theirs, dict) and isinstance(ours, dict):
        return any(theirs[category] < rate for category, rate in ours.items())
    return isinstance(ours, int) and float(str(theirs)) < ours
