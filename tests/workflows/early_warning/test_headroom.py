import random
from datetime import date
from decimal import Decimal
from itertools import product

import pandas as pd
import pytest

from previsor.analytics.headroom import headroom
from previsor.regulation.assessment import assess
from previsor.rulebook.loading import overlaid
from tests.support.bank import INSTITUTION, cuit, loan, rated
from tests.support.random_books import LENDERS, random_loans, situation_of

DAY = date(2026, 4, 1)
READINGS = [
    {},
    {"each_lender_needs_gap": False},
    {"each_lender_needs_gap": False, "peak": "largest_lender", "tie": "better"},
    {"each_lender_needs_gap": False, "level_gap": 3, "min_lenders": 3},
    {"total_includes_own_row": False, "min_share": Decimal("66.67"), "min_lenders": 1},
    {"level_gap": 1, "worst_level": 4},
]


def rules_with(reading):
    values = {key: {"2017-01-01": value} for key, value in reading.items()}
    return overlaid({"discrepancy": values}, "test").on(DAY)


def counting(commercial):
    return {"00011", "00014", "00999", "10000", "45999", *([] if commercial else ["70000"])}


def downgrades(rows, own, commercial, rule):
    """The rule restated for one debtor, without the product's code."""
    total = sum(a for lender, _, a in rows if lender != INSTITUTION or rule.total_includes_own_row)
    least = own + (rule.level_gap if rule.each_lender_needs_gap else 1)
    group = [
        (level, amount)
        for lender, level, amount in rows
        if lender in counting(commercial) and amount and least <= level <= rule.worst_level
    ]
    if len(group) < rule.min_lenders or sum(a for _, a in group) * 10_000 < rule.min_share * total:
        return False
    gather, sign = sum if rule.peak == "level_sum" else max, 1 if rule.tie == "worse" else -1
    owed = {level: gather(a for each, a in group if each == level) for level, _ in group}
    peak = max(owed, key=lambda level: (owed[level], sign * level))
    return peak >= own + rule.level_gap and peak - rule.levels_above_peak > own


def fewest_by_brute_force(rows, own, commercial, rule):
    choices = [
        range(level, max(level, 5) + 1) if lender in counting(commercial) else [level]
        for lender, level, _ in rows
    ]
    sizes = [
        sum(levels) - sum(level for _, level, _ in rows)
        for levels in product(*choices)
        if downgrades(
            [(r[0], n, r[2]) for r, n in zip(rows, levels, strict=True)], own, commercial, rule
        )
    ]
    return min(sizes, default=None)


def random_case(seed, debtors=200):
    rng = random.Random(seed)
    books = {n: random_loans(rng, n, DAY) for n in range(debtors)}
    for loans in list(books.values())[::2]:
        for each in loans:
            each["days_past_due"] = 0

    def amount():
        return rng.choice([rng.randrange(5) * 100, rng.randrange(1, 10**4)])

    rows = {
        n: [
            (lender, rng.choice([1, 1, 2, 2, 3, 3, 4, 5]), amount())
            for lender in sorted(rng.sample(LENDERS, rng.randrange(8)))
        ]
        for n in books
    }
    return books, rows


def repaid(rows, amount, own, commercial, rule):
    """From the last row back, sparing the lenders that are already in the group."""
    least, left = own + (rule.level_gap if rule.each_lender_needs_gap else 1), []
    for lender, level, owed in reversed(rows):
        member = lender in counting(commercial) and least <= level <= rule.worst_level
        counted = lender != INSTITUTION or rule.total_includes_own_row
        paid = min(owed, amount) if counted and not member else 0
        amount -= paid
        left.insert(0, (lender, level, owed - paid))
    return left


@pytest.mark.parametrize(("seed", "reading"), list(enumerate(READINGS)))
def test_the_change_trips_the_rule_at_that_cost_and_no_smaller_one_does(seed, reading):
    (books, rows), rules = random_case(seed), rules_with(reading)
    situation, rule = situation_of(books, rows, DAY), rules.discrepancy
    results = assess(situation, rules)
    found, before = headroom(situation, results, rules), results.debtors
    table = found.debtors.astype(object).where(found.debtors.notna(), None)
    moves = {(m.debtor, m.lender): m.to_level for m in found.drops.itertuples()}
    dropped = {
        n: [(lender, moves.get((n, lender), level), owed) for lender, level, owed in rows[n]]
        for n in books
    }
    paid = dict(rows)
    for n in table.index[table["status"].isin(["open", "no_route"])]:
        who = int(before["own_category"][n][0]), before["commercial_rules"][n], rule
        assert table["drop_levels"][n] == fewest_by_brute_force(rows[n], *who)
        assert sum(r[1] for r in dropped[n]) - sum(r[1] for r in rows[n]) == (
            table["drop_levels"][n] or 0
        )
        amount = table["repayment_amount"][n]
        if amount is None:
            assert not downgrades(repaid(rows[n], 10**9, *who), *who)
        else:
            paid[n] = repaid(rows[n], amount, *who)
            assert not downgrades(repaid(rows[n], amount - 1, *who), *who)

    for way, changed in {"drop": dropped, "repayment": paid}.items():
        after = assess(situation_of(books, changed, DAY), rules).debtors
        promised = table[f"{way}_category"].notna()
        assert promised.sum() >= (10 if way == "drop" else 1)
        assert (after["computed_category"] > after["own_category"])[promised].all()
        assert after["category"][promised].tolist() == table[f"{way}_category"][promised].tolist()
        rise = (after["provision"] - before["provision"])[promised]
        assert rise.tolist() == table[f"{way}_extra_provision"][promised].tolist()
    assert table["drop_is_smallest"].dropna().all()


def test_a_search_that_was_cut_short_says_so(monkeypatch):
    monkeypatch.setattr("previsor.analytics.headroom.MOST_PLANS", 2)
    rules = rules_with({"each_lender_needs_gap": False})
    situation = situation_of(*random_case(1), DAY)
    table = headroom(situation, assess(situation, rules), rules).debtors
    unproven = table[~table["drop_is_smallest"].fillna(True)]
    assert len(unproven) > 5
    assert unproven["drop_category"].notna().all()


def test_a_debt_near_the_limit_does_not_overflow():
    books = {0: [random_loans(random.Random(0), 0, DAY)[0]]}
    books[0][0] |= {"days_past_due": 0, "collateral_a": 0, "assessed_category": None}
    books[0][0] |= {"legal_status": "none", "refinancing": "none", "portfolio": "consumer"}
    rows = {0: [("00011", 4, 10**18), ("00014", 4, 10**18), ("55000", 1, 4 * 10**18)]}
    situation, rules = situation_of(books, rows, DAY), rules_with({})
    table = headroom(situation, assess(situation, rules), rules).debtors
    assert table["repayment_amount"][0] == 10**18


def test_the_export_is_measured_on_the_newest_delivery(bank):
    bank.book("2026-03-31", [loan(n, 1000) for n in range(1, 7)] + [loan(7, 1000, 200)])
    bank.registry("2026-01", rated(5, (5, 100), (5, 100)))
    bank.run("2026-03-31")
    bank.registry("2026-02", rated(1, (1, 5)))
    newest = [
        *rated(1, (3, 300), (2, 100), (1, 600)),
        *rated(2, (4, "200.01"), (4, 100), (1, 700)),
        *rated(3, (5, 100)),
        *rated(4, (5, 100), (5, 100)),
        *rated(5, (5, 100), (5, 100)),
    ]
    bank.registry("2026-03", newest, "2026-04-24")
    rows = bank.export("headroom")

    statuses = {1: "open", 2: "open", 3: "no_route", 4: "enters", 6: "absent", 7: "out_of_reach"}
    assert {id: row["status"] for id, row in rows.items()} == {
        cuit(n): status for n, status in statuses.items()
    }
    one, two = (pd.Series(rows[cuit(n)]) for n in (1, 2))
    assert one[["registry_period", "measured_on"]].tolist() == ["2026-03", "2026-05-01"]
    assert one[["levels_met", "lenders_met", "share_met"]].tolist() == ["yes", "no", "no"]
    # Category 2a is provisioned at 5%, against 1%.
    drop = ["drop_levels", "drop_lenders", "drop_category", "drop_extra_provision"]
    assert one[drop].tolist() == ["1", "00012: 2 > 3", "2a", "40.00"]
    # 300.01 is 40% of 750.025, so the total of 1,000.01 must fall to 750.02. Category 3 is at 25%.
    repayment = ["repayment_amount", "repayment_category", "repayment_extra_provision"]
    assert two[repayment].tolist() == ["249.99", "3", "240.00"]


def test_headroom_needs_a_registry(bank):
    bank.month("2026-03-31", [loan(1)])
    refused = bank("export", "headroom", "--output", bank.scratch(".csv"), status=1)
    assert "import registry" in refused.err
