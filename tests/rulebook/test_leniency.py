import random
from datetime import date

import pytest

from previsor.errors import InputError
from previsor.regulation.assessment import assess
from previsor.rulebook.leniency import lenient_values
from previsor.rulebook.loading import overlaid, standard_rulebook
from previsor.rulebook.notices import rulebook_notices
from tests.support.random_books import random_loans, random_rows, situation_of

DAY = date(2026, 3, 31)
INTEREST = {"rate": 100, "from_category": "3", "also_category": "2b", "also_after_days": 90}
LIMITS = {"1": 31, "2a": 90, "3": 180, "4": 365}


def own(key, value):
    section, name = key.split(".")
    return overlaid({section: {name: {"2026-01-01": value}}}, "test")


@pytest.mark.parametrize(
    ("key", "value", "code"),
    [
        ("provision.interest", INTEREST | {"rate": 0}, "rate_below_standard"),
        ("provision.interest", INTEREST | {"from_category": "4"}, "rule_below_standard"),
        ("provision.interest", INTEREST | {"from_category": "2a"}, None),
        ("arrears.limits", LIMITS | {"1": 32}, "rule_below_standard"),
        ("arrears.limits", LIMITS | {"2b": 120}, "rule_below_standard"),
        ("arrears.limits", LIMITS | {"1": 15, "4": 300}, None),
        ("discrepancy.applies", False, "rule_below_standard"),
        ("discrepancy.min_share", 41, "rule_below_standard"),
        ("discrepancy.min_share", 30, None),
        ("discrepancy.consumer_lenders", ["bank"], "rule_below_standard"),
        ("refinancing.commercial_capital", {"5": 15, "4": 9, "3": 5}, "rule_below_standard"),
        ("provision.exemptions", ["public_sector"], None),
        ("lenders.types", {"00011": "other_provider"}, "rule_below_standard"),
        ("lenders.types", {"55001": "card_issuer"}, None),
        ("lenders.ranges", {"bank": [[1, 500]]}, "rule_below_standard"),
        ("bank.regulatory_capital", 10**9, None),
    ],
)
def test_a_value_draws_a_warning_only_if_it_can_lower_a_provision(key, value, code):
    found = [(each.code, each.values["key"]) for each in rulebook_notices(own(key, value), DAY)]
    assert found == ([(code, key)] if code else [])


def nudged(value):
    """Each value that differs from this one in a single place."""
    if isinstance(value, dict):
        return [value | {name: each} for name in value for each in nudged(value[name])]
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int):
        return [value // 2, value * 2]
    return [each for each in ("1", "3", "5") if each != value] if isinstance(value, str) else []


def test_no_single_change_lowers_a_provision_without_a_warning():
    rng, standard = random.Random(13), standard_rulebook()
    books = {debtor: random_loans(rng, debtor, DAY) for debtor in range(400)}
    case = situation_of(books, {debtor: random_rows(rng) for debtor in books}, DAY)
    ours = standard.on(DAY)
    minimum, tried = assess(case, ours), 0
    for key, entry in standard.entries.items():
        if key.startswith(("bank.", "reference.")) or key.endswith(("opted", "reaches_1")):
            continue  # the bank's facts, and the choices that the BCRA gives it
        for value in nudged(entry.on(DAY).value):
            try:
                theirs = own(key, value).on(DAY)
            except InputError:
                continue
            if not list(lenient_values(theirs, ours)):
                tried += 1
                found = assess(case, theirs)
                # A worse own category narrows the gap to other lenders, which can lift their rule.
                worse = found.debtors["own_category"] > minimum.debtors["own_category"]
                lifted = worse & (minimum.debtors["reason"] == "discrepancy")
                lower = found.loans["provision"] < minimum.loans["provision"]
                assert not (lower & ~lifted.to_numpy()[found.by_debtor.of_row]).any(), (key, value)
    assert tried > 40
