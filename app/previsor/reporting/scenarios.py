"""Scenarios in words, from the catalogue "scenarios"."""

from decimal import Decimal
from pathlib import PurePath

from previsor.errors import Notice
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording
from previsor.settings.scenarios import Scenario


def title(name: str, words: Wording) -> str:
    """The bank's own name for it, unless it is that of one of the examples."""
    key = f"scenario.name.{name}"
    return words(key) if key in words else name


def described(scenario: Scenario, words: Wording) -> str:
    formats = Formats(words)
    values = {
        "rulebook": PurePath(scenario.rulebook).name,
        "lenders_worse": ", ".join(scenario.lenders_worse),
        "percent_worse": formats.rate(int(scenario.percent_worse * 100)),
        "arrears_days": formats.count(scenario.arrears_days),
        "collateral_cut": formats.rate(int(scenario.collateral_cut * 100)),
        "pd_factor": formats.number(scenario.pd_factor, _places(scenario.pd_factor)),
        "devaluation": formats.rate(int(scenario.devaluation * 100)),
    }
    return "; ".join(
        words(f"scenario.shock.{name}", value=values[name]) for name in scenario.shocks
    )


def fault_text(fault: Notice, words: Wording) -> str:
    return words(f"scenario.fault.{fault.code}", **fault.values)


def _places(number: Decimal) -> int:
    return len(f"{number.normalize():f}".partition(".")[2])
