"""Overrides, closing, reopening and the log."""

import pytest

from tests.support.bank import Bank, cuit, loan, rated

MARCH, APRIL = "2026-03-31", "2026-04-30"
BOOK = [loan(1), loan(2, days=100)]


@pytest.fixture
def march(each_database, tmp_path):
    bank = Bank(tmp_path)
    bank.book(MARCH, BOOK)
    bank.registry(202601, rated(1, (3, 10), (3, 10)), "2026-02-20")
    bank.run(MARCH)
    return bank


def override(bank, debtor, category, *options, expires=APRIL, status=0):
    arguments = ["--category", category, "--reason", "Employer failed", "--expires", expires]
    return bank("override", "add", cuit(debtor), *arguments, *options, status=status)


def categories(bank, as_of, debtor=1):
    bank.run(as_of)
    row = bank.export("debtors", as_of)[cuit(debtor)]
    return row["own_category"], row["computed_category"], row["category"], row["reason"]


def test_an_override_holds_to_its_last_day_beside_the_computed_category(march):
    override(march, 1, "4", "--author", "Risk committee")
    assert categories(march, MARCH) == categories(march, APRIL) == ("1", "2a", "4", "override")
    assert march.export("debtors")[cuit(1)]["provision"] == "500.00"
    assert "Risk committee: category 4 until" in march("explain", cuit(1)).out
    assert categories(march, "2026-05-01") == ("1", "2a", "2a", "discrepancy")


def test_an_override_below_the_minimum_or_ill_formed_is_refused(march):
    assert "regulatory minimum: the rules give 2a" in override(march, 1, "1", status=1).err
    assert "not a category" in override(march, 1, "6", status=1).err
    assert "not in the run" in override(march, 9, "5", status=1).err
    assert "before it starts" in override(march, 1, "5", expires="2026-03-30", status=1).err
    assert "cannot be empty" in override(march, 1, "5", "--reason", " ", status=1).err
    assert march("override", "list", "--json").json == []


def test_an_override_never_holds_back_a_worse_computed_category(march):
    override(march, 1, "3")
    march.book(APRIL, [loan(1, days=400)])
    assert categories(march, APRIL) == ("5", "5", "5", "arrears")
    assert "1 override(s) are better than the computed" in march("status").err


def test_a_withdrawn_override_stays_on_record(march):
    override(march, 1, "4")
    march("override", "withdraw", cuit(1), "--reason", "Paid", "--from", "2026-04-10")
    assert [categories(march, day)[2] for day in ("2026-04-09", "2026-04-10")] == ["4", "2a"]
    listed = march("override", "list", "--json").json
    assert [(each["category"], each["in_force"]) for each in listed] == [
        ("4", False),
        (None, False),
    ]


def test_nothing_later_changes_a_closed_month(march):
    closed = march("close", "--month", "2026-03", "--json").json
    figures = march.export("debtors"), march.export("loans")

    assert march.run(MARCH)["run_id"] == closed["run_id"]
    assert "is closed" in march.book(MARCH, [loan(1, 5)], status=1).err
    assert "is closed" in march("run", "--without-registry", status=1).err
    assert "is closed" in override(march, 1, "5", "--from", MARCH, status=1).err
    assert "from 2026-04-01" in override(march, 1, "5").out
    march.registry(202601, rated(1, (5, 10), (5, 10)), "2026-02-25")
    march.rules("provision.without_collateral.2017-01-01 = { 3 = 90 }")
    assert "is closed" in march("run", "--as-of", MARCH, status=1).err
    march.month(APRIL, BOOK)

    assert (march.export("debtors", MARCH), march.export("loans", MARCH)) == figures
    assert march("close", "--month", "2026-03", "--json").json["changed"] is False
    assert march("verify", "--as-of", MARCH, "--json").json["recomputed_provision"] == "300.00"


def test_reopening_needs_a_reason_and_keeps_the_earlier_version(march):
    first = march("close", "--json").json
    march("reopen", "--month", "2026-03", status=2)
    march("reopen", "--month", "2026-03", "--reason", "Wrong arrears")
    assert "not closed" in march("reopen", "--month", "2026-03", "--reason", "x", status=1).err
    march.book(MARCH, [loan(1), loan(2)])
    march.run(MARCH)
    second = march("close", "--json").json

    assert [(each["version"], each["provision"]) for each in (first, second)] == [
        (1, "300.00"),
        (2, "60.00"),
    ]
    assert march("verify", "--run", first["run_id"], "--json").json["stored_provision"] == "300.00"
    assert march("explain", cuit(2), "--run", first["run_id"], "--json").json["category"] == "3"


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda bank: bank.book("2026-03-30", [loan(1, 7)]), "the book"),
        (lambda bank: bank.book(MARCH, BOOK), "has not been run"),
        (lambda bank: override(bank, 1, "5"), "the overrides"),
        (lambda bank: bank.rules("discrepancy.min_share.2026-01-01 = 30"), "the rules"),
        (lambda bank: bank.registry(202601, rated(1, (2, 1)), "2026-02-28"), "the registry"),
        (lambda bank: bank.month("2026-02-28", BOOK), "previous month"),
    ],
)
def test_a_month_is_not_closed_on_a_run_that_its_inputs_have_overtaken(bank, change, named):
    bank.book("2026-03-30", BOOK)
    bank.registry(202601, rated(1, (1, 1)), "2026-02-20")
    bank.run("2026-03-30")
    change(bank)
    assert named in bank("close", "--month", "2026-03", status=1).err


def test_next_months_inputs_do_not_stand_in_the_way_of_a_close(march):
    march.registry(202602, rated(1, (5, 1)), "2026-03-25")
    march.rules("discrepancy.min_share.2026-04-01 = 30")
    assert march("close", "--json").json["changed"]


def test_the_log_says_who_did_what_and_names_no_debtor(march, monkeypatch):
    monkeypatch.setenv("PREVISOR_USER", "analyst")
    override(march, 1, "4")
    march.run(MARCH)
    march("close")
    march("reopen", "--month", "2026-03", "--reason", "Audit finding")
    events = march("log", "--json").json
    assert [each["action"].split("_")[0] for each in events[:4]] == [
        "init",
        "import",
        "import",
        "run",
    ]
    assert [(each["by"], each["action"]) for each in events[4:]] == [
        ("analyst", action) for action in ("override", "run", "close", "reopen")
    ]
    assert "Audit finding" in events[-1]["summary"]
    assert cuit(1) not in str(events)


def test_a_newer_override_replaces_only_one_whose_dates_it_overlaps(bank):
    bank.month("2026-01-31", [loan(1)])
    override(bank, 1, "5", "--from", "2026-03-01")
    assert override(bank, 1, "3", expires="2026-02-15").err == ""
    bank("override", "withdraw", cuit(1), "--reason", "Paid", "--from", "2026-02-10")
    assert bank.month(MARCH, [loan(1)])["provision"] == "1000.00"
    assert "replaces override 1" in override(bank, 1, "3", expires=MARCH).err
    assert bank.month(APRIL, [loan(1)])["provision"] == "10.00"
