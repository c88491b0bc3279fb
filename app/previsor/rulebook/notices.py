"""Warnings about a bank's rulebook that is valid but may not be what it means."""

from collections.abc import Iterator
from datetime import date

from previsor.errors import Notice
from previsor.language import say
from previsor.rulebook.dated import Rulebook
from previsor.rulebook.leniency import RATES, lenient_values
from previsor.rulebook.loading import standard_rulebook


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
    lenient = list(lenient_values(rulebook.on(day), standard.on(day)))
    for key in rulebook.entries:
        found = {name for name in lenient if f"{name}.".startswith(f"{key}.")}
        if found & RATES.keys():
            message = say(
                "The bank's {key} is below the minimum in Previsor's rulebook. Check that a"
                " circular allows it.",
                key=key,
            )
            yield Notice.of("rate_below_standard", message)
        elif found:
            message = say(
                "The bank's {key} can give lower provisions than the value in Previsor's rulebook."
                " Check that the BCRA's text allows it.",
                key=key,
            )
            yield Notice.of("rule_below_standard", message)
