import random
from datetime import date
from decimal import Decimal

import pytest

from previsor.engine import partition
from previsor.store import parquet
from tests.regulation.by_hand import assess_one
from tests.support.bank import INSTITUTION, Bank, cuit, loan, rated
from tests.support.random_books import as_csv_rows, as_registry_rows, random_loans, random_rows

MARCH = "2026-03-31"
CAUGHT = rated(1, (5, 10), (5, 10))


def codes(summary):
    return [notice["code"] for notice in summary["notices"]]


def category(bank, as_of, *options):
    bank.run(as_of, *options)
    return bank.export("debtors", as_of)[cuit(1)]["category"]


@pytest.mark.parametrize("partition_rows", [64, 10**6])
def test_files_in_give_the_hand_calculation_out(
    each_database, tmp_path, monkeypatch, partition_rows
):
    monkeypatch.setattr(parquet, "ROW_GROUP", 32)
    monkeypatch.setattr(parquet, "PARTITION_ROWS", partition_rows)
    bank, rng = Bank(tmp_path), random.Random(5)
    for day, debtors in [(date(2026, 2, 28), range(200)), (date(2026, 3, 31), range(40, 240))]:
        books = {n: random_loans(rng, n, day) for n in debtors}
        for each in (each for loans in books.values() for each in loans):
            each["impaired_since"] = each["last_reviewed_on"] = None
        rows, loans = {n: random_rows(rng) for n in books}, as_csv_rows(books)
        rng.shuffle(loans)
        bank.book(day, loans)
        bank.registry(202512 if day.month == 2 else 202601, as_registry_rows(rows))
        summary = bank.run(day)

    exported, total = bank.export("loans"), 0
    for n, loans in books.items():
        _own, final, provisions = assess_one(loans, rows[n], INSTITUTION, day)
        found = [exported[each["loan_id"]] for each in loans]
        assert [(row["category"], Decimal(row["provision"]) * 100) for row in found] == [
            (final, each) for each in provisions
        ]
        total += sum(provisions)
    assert Decimal(summary["provision"]) * 100 == total
    assert (summary["debtors"], summary["loans"]) == (200, len(exported))
    assert bank("verify", "--json").json["matches"]


def test_a_delivery_counts_from_the_month_after_it_became_available(bank):
    bank.book("2026-02-28", [loan(1)])
    bank.registry(202512, rated(1, (1, 10)), "2026-01-31")
    bank.registry(202601, CAUGHT, "2026-02-01")
    assert category(bank, "2026-02-28") == "1"
    assert category(bank, "2026-03-01") == "4"


def test_the_latest_period_wins_and_then_its_latest_reissue_in_force(bank):
    bank.book("2026-01-31", [loan(1)])
    bank.registry(202512, rated(1, (4, 10), (4, 10)), "2026-02-10")
    bank.registry(202512, rated(1, (3, 10), (3, 10)), "2026-01-25")
    bank.registry(202511, CAUGHT, "2026-03-05")
    assert [category(bank, day) for day in ("2026-02-28", MARCH, "2026-04-30")] == ["2a", "3", "3"]


def test_a_longer_table_does_not_postpone_the_periods_that_it_repeats(bank):
    bank.book(MARCH, [loan(1)])
    bank.registry(202512, rated(1, (1, 10)), "2026-01-25")
    bank.registry(202601, CAUGHT, "2026-02-25")
    bank.registry(202601, [*CAUGHT, *(row | {"period": 202602} for row in CAUGHT)], "2026-03-25")
    assert category(bank, MARCH) == "4"


def test_importing_the_right_delivery_again_undoes_a_wrong_one_or_says_why_not(bank):
    bank.book(MARCH, [loan(1)])
    for rows in (CAUGHT, rated(1, (1, 10)), CAUGHT):
        bank.registry(202601, rows, "2026-02-20")
    assert category(bank, MARCH) == "4"
    assert "Nothing changed" in bank.registry(202601, CAUGHT, "2026-02-20").out
    bank.registry(202601, rated(1, (2, 10)), "2026-02-27")
    assert "the other is dated later (2026-02-27) and wins" in bank.registry(202601, CAUGHT).err


def test_an_explanation_repeats_the_doubts_about_its_dates(bank):
    bank.month("2026-01-31", [loan(1)])
    bank.registry(202601, CAUGHT)
    bank.book(MARCH, [loan(1)])
    bank.run(MARCH)
    explained = bank("explain", cuit(1), "--json").json
    assert {"availability_assumed", "months_missing"} <= set(codes(explained))


def test_whatever_is_drawn_from_an_overtaken_run_says_so(bank):
    bank.book(MARCH, [loan(1)])
    bank.registry(202601, CAUGHT)
    bank.run(MARCH)
    commands = [
        ["explain", cuit(1)],
        ["what-if", "--arrears-days", "30"],
        *(
            ["export", kind, "-o", bank.scratch(".csv")]
            for kind in ("loans", "outlook", "watchlist")
        ),
    ]
    assert not any("changed after" in bank(*command).err for command in commands)
    bank.book(MARCH, [loan(1, days=400)])
    assert all("changed after the run: the book" in bank(*command).err for command in commands)


@pytest.mark.parametrize(
    ("header", "value", "meant"),
    [
        ("% Garantía A", 1000, "collateral_a"),
        ("Intereses (%)", 85, "accrued_interest"),
    ],
)
def test_a_header_in_another_unit_is_suggested_and_not_read(bank, header, value, meant):
    assert f"looks like {meant}" in bank.book(MARCH, [loan(1, days=100) | {header: value}]).err
    assert bank.run(MARCH, "--without-registry")["provision"] == "250.00"


@pytest.mark.parametrize(
    ("header", "value", "options", "provision"),
    [
        ("Gtia. B", 1000, [], "120.00"),
        ("Sit. Jurídica", "Quiebra", [], "1000.00"),
        ("Mon.", "USD", ["--fx", "USD=2"], "500.00"),
    ],
)
def test_a_header_cut_short_is_read(bank, header, value, options, provision):
    bank.book(MARCH, [loan(1, days=100) | {header: value}], *options)
    assert bank.run(MARCH, "--without-registry")["provision"] == provision


def test_the_rule_lifts_when_its_cause_is_gone(bank):
    bank.book("2026-02-28", [loan(1)])
    bank.registry(202512, CAUGHT)
    bank.registry(202601, rated(1, (5, 10), (1, 10)))
    assert [category(bank, day) for day in ("2026-02-28", MARCH)] == ["4", "1"]


def test_a_repeated_lender_counts_once_with_its_amounts_added_and_its_worse_level(bank):
    bank.book(MARCH, [loan(1), loan(2)])
    twice = [*rated(1, (5, 10)), *rated(1, (5, 10))]
    bank.registry(202601, [*twice, *rated(2, (1, 30), (4, 10), (1, 60)), *rated(2, (4, 1))])
    bank.run(MARCH)
    debtors = bank.export("debtors")
    assert debtors[cuit(1)]["category"] == "1"
    assert (debtors[cuit(2)]["category"], debtors[cuit(2)]["group_debt"]) == ("3", "41.00")


def test_a_run_needs_a_delivery_in_force_or_to_be_told(bank):
    bank.book(MARCH, [loan(1)])
    bank.registry(202602, CAUGHT, "2026-03-20")
    refusal = bank("run", status=1).err
    assert "counts from 2026-04-01" in refusal
    assert "--without-registry" in refusal
    assert bank("status", "--json").json["runs"] == 0
    assert codes(bank.run(MARCH, "--without-registry")) == ["without_registry"]


def test_an_old_delivery_and_an_old_book_draw_warnings(bank):
    bank.book(MARCH, [loan(1)])
    bank.registry(202512, CAUGHT, "2026-01-20")
    assert codes(bank.run(MARCH)) == []
    assert codes(bank.run("2026-04-01")) == ["registry_stale", "book_older"]


def test_a_later_book_is_never_used(bank):
    bank.book(MARCH, [loan(1)])
    assert "no loan book as of 2026-03-30" in bank("run", "--as-of", "2026-03-30", status=1).err


def test_the_same_inputs_change_nothing_and_a_correction_is_a_new_run(bank):
    first = bank.month(MARCH, [loan(1)])
    again = bank.run(MARCH, "--without-registry")
    assert (again["created"], again["run_id"]) == (False, first["run_id"])
    corrected = bank.month(MARCH, [loan(1, 2000)])
    assert (corrected["provision"], bank.export("loans")["L1"]["provision"]) == ("20.00", "20.00")
    assert bank.sql("SELECT provision FROM loan_result ORDER BY run_id") == [(1000,), (2000,)]


def test_a_run_that_loses_a_loan_fails_and_stores_nothing(bank, monkeypatch):
    bank.book(MARCH, [loan(1), loan(2)])
    whole = partition.RunJob.case

    def lossy(job, keys):
        return whole(job, keys._replace(high=int(cuit(2))))

    monkeypatch.setattr(partition.RunJob, "case", lossy)
    assert "control of loans: 2 against 1" in bank("run", "--without-registry", status=1).err
    assert (
        bank.sql("SELECT count(*) FROM run")
        == bank.sql("SELECT count(*) FROM loan_result")
        == [(0,)]
    )
    assert not list(bank.home.glob("archive/runs/*"))


def test_ids_that_are_no_cuit_are_classified_too(bank):
    other = [
        loan(n, days=100 * n) | {"debtor_id": name} for n, name in enumerate(["007", "7", "X-1"])
    ]
    bank.book(MARCH, [*other, loan(5)])
    bank.registry(202601, [row | {"debtor_id": "007"} for row in CAUGHT])
    bank.run(MARCH)
    found = {name: row["category"] for name, row in bank.export("debtors").items()}
    assert found == {"007": "4", "7": "3", "X-1": "4", cuit(5): "1"}
    assert bank("explain", "X-1", "--json").json["provision"] == "500.00"


def test_foreign_currency_is_provisioned_in_pesos(bank):
    bank.book(MARCH, [loan(1, 100, 100, currency="USD", collateral_b=40)], "--fx", "USD=1450.5")
    # 58,020 at 12% and 87,030 at 25%
    assert bank.run(MARCH, "--without-registry")["provision"] == "28719.90"
    assert "USD 100.00; all amounts were converted at 1450.5" in bank("explain", cuit(1)).out


def test_all_runs_each_month_in_order(bank):
    for day in (MARCH, "2026-01-31", "2026-02-28"):
        bank.book(day, [loan(1, days=200)])
    assert "books_not_run" in codes(bank.run(MARCH, "--without-registry"))
    summaries = bank("run", "--all", "--without-registry", "--json").json
    assert [each["as_of"] for each in summaries] == ["2026-01-31", "2026-02-28", MARCH]
    assert bank.export("debtors")[cuit(1)]["impaired_since"] == "2026-01-31"
