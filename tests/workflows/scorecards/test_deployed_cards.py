"""Deploying cards, and what a run does with them."""

from math import log

import pytest

from tests.support.bank import Bank, loan, rated
from tests.workflows.scorecards.made_cards import write_card

MARCH = "2026-03-31"
BOOK = [
    loan(1, 5100, income=900),
    loan(2, 1350, 10, collateral_a=135, collateral_b=270, income=100),
    loan(3, 1000, 100, income=900),
]


@pytest.fixture
def lender(bank):
    bank.book(MARCH, BOOK)
    bank.registry(202601, [*rated(1, (3, 10), (1, 90)), *rated(2, (5, 10), (5, 10))], "2026-02-20")
    return bank


def deploy(bank, name, *options, purpose="default", status=0, **card):
    path = write_card(bank.folder / f"{name}.json", **card)
    return bank("scorecard", "deploy", path, "--purpose", purpose, *options, status=status)


def column(bank, name, as_of=MARCH):
    bank.run(as_of)
    return [row[name] for row in bank.export("debtors", as_of).values()]


def test_a_run_stores_pd_expected_loss_and_psi(each_database, lender):
    deploy(lender, "arrears")
    summary = lender.run(MARCH)

    assert column(lender, "score") == ["600", "560", "560"]
    assert column(lender, "rating") == ["A", "B", "default"]
    assert [float(each) for each in column(lender, "pd")] == pytest.approx([1 / 51, 1 / 13.5, 1])
    assert column(lender, "gross_expected_loss") == ["100.00", "100.00", "1000.00"]
    # The second loses 5% of a tenth, 40% of a fifth and 75% of the rest.
    assert column(lender, "expected_loss") == ["75.00", "61.00", "750.00"]
    assert (summary["gross_expected_loss"], summary["expected_loss"]) == ("1200.00", "886.00")
    # The one in default is outside the card's population.
    assert summary["psi"] == pytest.approx(0.3 * log(0.5 / 0.2) - 0.3 * log(0.5 / 0.8))
    assert lender("verify", "--json").json["matches"]


def test_the_reclassification_card_feeds_the_extra_provision_and_never_the_loss(lender):
    deploy(lender, "rule", purpose="reclassification", column="worst_level", cut=2)
    assert column(lender, "reclassification_score") == ["560", "", ""]
    # 5,100 would go from 1% to 5%, with a chance of 1 in 13.5.
    assert column(lender, "expected_extra_provision") == ["15.11", "", ""]
    assert column(lender, "expected_loss") == ["", "", ""]


def test_a_challenger_is_scored_beside_the_champion_from_the_books_own_column(lender):
    deploy(lender, "arrears")
    deploy(lender, "income", "--challenger", column="Income", cut=500)
    assert column(lender, "score") == ["600", "560", "560"]
    assert column(lender, "challenger_score") == ["560", "600", "560"]
    lender("scorecard", "retire", "--purpose", "default", "--challenger", "--reason", "No better")
    assert column(lender, "challenger_score") == ["", "", ""]


def test_a_card_may_speak_of_the_book_in_spanish(lender):
    bins = [
        {"when": [{"kind": "values", "values": [value]}], "points": points}
        for value, points in [("Consumo", 0), ("Vivienda", 20)]
    ]
    absent = {"missing": {"points": -99}, "unseen": {"points": -99}}
    portfolio = {"name": "Cartera", "variables": ["Cartera"], "bins": bins, **absent}
    models = [{"base_points": 600, "characteristics": [portfolio]}]
    deploy(lender, "cartera", columns={"Cartera": "text"}, models=models)
    deploy(lender, "atraso", "--challenger", column="Días de atraso")
    lender.book(MARCH, [loan(1, portfolio="consumo"), loan(2, days=5, portfolio="vivienda")])
    assert column(lender, "score") == ["600", "620"]
    assert column(lender, "challenger_score") == ["600", "560"]


def test_a_card_in_both_roles_counts_each_debtor_once(lender):
    deploy(lender, "arrears", "--challenger")
    deploy(lender, "arrears")
    lender.run(MARCH)
    assert lender.sql("SELECT debtors FROM run_card") == [(2,), (2,)]


def test_versions_effective_dates_and_rollback(lender):
    deploy(lender, "first", "--approved-by", "Risk committee")
    assert "Nothing changed" in deploy(lender, "first").out
    deploy(lender, "second", "--effective-on", "2026-04-01", cut=30)
    deploy(lender, "third", "--effective-on", "2026-04-02", cut=-1)
    days = [MARCH, "2026-04-01", "2026-04-02"]
    assert [column(lender, "score", day)[:2] for day in days] == [
        ["600", "560"],
        ["600"] * 2,
        ["560"] * 2,
    ]

    rollback = ["scorecard", "rollback", "--purpose", "default", "--reason", "Unstable"]
    assert [lender(*rollback, "--json").json["name"] for _ in range(2)] == ["second", "first"]
    assert "replaced no other" in lender(*rollback, status=1).err
    assert column(lender, "score", "2026-04-02")[:2] == ["600", "560"]
    listed = lender("scorecard", "list", "--json").json
    assert [(each["version"], each["current"]) for each in listed] == [
        *((version, False) for version in (1, 2, 3, 2)),
        (1, True),
    ]
    assert listed[0]["approved_by"] == "Risk committee"
    assert lender("verify", "--as-of", "2026-04-01", "--json").json["matches"]


def test_a_card_that_failed_a_gate_needs_a_reason(lender):
    gates = [{"name": "ks", "sample": "validation", "value": 0.2, "limit": 0.35, "passed": False}]
    assert "failed the gates ks" in deploy(lender, "weak", gates=gates, status=1).err
    deploy(lender, "weak", "--reason", "Best there is", gates=gates)
    assert lender("scorecard", "list", "--json").json[0]["reason"] == "Best there is"


@pytest.mark.parametrize(
    ("needs", "cause"),
    [
        ("salary", "neither a feature nor an extra column"),
        ("exposure_constant", "needs a price index"),
    ],
)
def test_a_card_whose_inputs_a_run_cannot_supply_is_refused(lender, needs, cause):
    assert f"{needs} ({cause}" in deploy(lender, "card", column=needs, status=1).err


def test_the_purposes_are_never_mixed(lender):
    deploy(lender, "card")
    assert "never mixed" in deploy(lender, "card", purpose="reclassification", status=1).err


@pytest.mark.parametrize("april", [{}, {"income": "high"}])
def test_provisions_do_not_wait_for_a_card_that_has_lost_its_input(lender, april):
    deploy(lender, "income", column="income")
    lender.book("2026-04-30", [loan(1) | april])
    summary = lender.run("2026-04-30")
    assert (summary["provision"], summary["expected_loss"]) == ("10.00", None)
    assert (
        "income" in next(n for n in summary["notices"] if n["code"] == "card_not_used")["message"]
    )


def test_a_card_is_skipped_and_not_misled_in_a_run_without_the_registry(tmp_path):
    bank = Bank(tmp_path)
    deploy(bank, "lenders", column="lenders")
    assert bank.month(MARCH, BOOK)["expected_loss"] is None


def test_a_book_with_nobody_in_the_cards_population_still_runs(lender):
    deploy(lender, "arrears")
    deploy(lender, "rule", purpose="reclassification", column="lenders")
    lender.book(MARCH, [loan(7, days=400)])
    summary = lender.run(MARCH)
    assert (summary["expected_loss"], summary["psi"]) == ("750.00", None)
