"""A book with a mistyped year, and taking it back."""

from datetime import UTC, datetime

import pytest

from previsor import clock
from tests.support import stored
from tests.support.bank import Bank, cuit, loan

JAN, FEB = "2026-01-31", "2026-02-28"
SOUND = [loan(number) for number in range(200)]
FAILING = [loan(number, days=400 * (number % 2)) for number in range(200)]
RATIO = "monitoring.portfolio.nonperforming_ratio"


@pytest.fixture(autouse=True)
def _in_december(monkeypatch):
    monkeypatch.setattr(clock, "now", lambda: datetime(2026, 12, 15, tzinfo=UTC))


def withdraw(bank, as_of, status=0):
    arguments = ["--as-of", as_of, "--reason", "Mistyped year", "--json"]
    return bank("withdraw", "book", *arguments, status=status)


def light(bank):
    found = {each["subject"]: each["state"] for each in bank("status", "--json").json["alerts"]}
    return found.get(RATIO, "green")


def test_a_withdrawn_book_counts_for_no_date_and_is_kept_whole(each_database, tmp_path):
    bank = Bank(tmp_path)
    real = bank.month(JAN, FAILING)
    bank.month("2062-01-31", [loan(1, 7)])
    wrong = bank.month("2062-01-31", SOUND)
    loans = stored.sql(bank.home, "SELECT count(*) FROM loan_result")
    done = withdraw(bank, "2062-01-31").json
    assert (len(done["book_ids"]), len(done["run_ids"])) == (2, 2)

    assert bank("run", "--without-registry", "--json").json["run_id"] == real["run_id"]
    assert bank("close", "--json").json["month"] == "2026-01"
    assert "no run as of 2062-01-31" in bank("verify", "--as-of", "2062-01-31", status=1).err
    assert "no book as of 2062-01-31" in withdraw(bank, "2062-01-31", status=1).err
    assert "Mistyped year" in bank("log", "--action", "withdraw_book").out
    assert stored.sql(bank.home, "SELECT count(*) FROM loan_result") == loans
    assert bank("verify", "--run", wrong["run_id"], "--json").json["stored_provision"] == "2000.00"
    assert "was withdrawn" in bank("explain", cuit(2), "--run", wrong["run_id"]).err
    assert len(bank("verify", "--all", "--json").json["runs"]) == 1


def test_a_future_date_is_not_the_present_for_alerts_or_status(bank):
    bank.month(JAN, FAILING)
    bank.month("2062-01-31", SOUND)
    status = bank("status", "--json")
    assert status.json["latest_book"]["as_of"] == status.json["latest_run"]["as_of"] == JAN
    assert "withdraw book --as-of 2062-01-31" in status.err
    assert light(bank) == "red"
    bank.month(FEB, SOUND)
    assert light(bank) == "green"


@pytest.mark.parametrize(
    ("real", "wrong", "before", "after"),
    [
        (FAILING, SOUND, "green", "red"),
        (SOUND, FAILING, "red", "green"),
        (None, FAILING, "red", "green"),
    ],
)
def test_withdrawing_gives_the_alerts_back_to_the_real_book(bank, real, wrong, before, after):
    if real:
        bank.month(JAN, real)
    bank.month("2026-11-30", wrong)
    assert light(bank) == before
    withdraw(bank, "2026-11-30")
    assert light(bank) == after
    bank.month(FEB, FAILING)
    assert light(bank) == "red"


def test_it_is_refused_in_or_under_a_closed_month_and_then_leaves_the_lineage(bank):
    wrong = bank.month("2025-01-31", FAILING)
    bank.month(JAN, SOUND)
    bank("close")
    assert "2026-01 is closed" in withdraw(bank, JAN, status=1).err
    assert "reopen --month 2026-01" in withdraw(bank, "2025-01-31", status=1).err

    bank("reopen", "--month", "2026-01", "--reason", "A wrong book under it")
    assert "run --all" in withdraw(bank, "2025-01-31").err
    assert "previous month's run" in bank("close", status=1).err
    bank("run", "--all", "--without-registry")
    assert bank.sql("SELECT prior_run_id FROM run ORDER BY id") == [(None,), (1,), (None,)]
    bank("close")
    bank("verify", "--run", wrong["run_id"])


def test_an_earlier_book_that_no_closed_month_rests_on_is_withdrawn_and_never_pruned(bank):
    bank.month(JAN, SOUND)
    bank("close")
    wrong = bank.month("2025-01-20", FAILING)
    withdraw(bank, "2025-01-20")
    pruned = bank("prune", "--keep-days", 0, "--json").json
    assert pruned["runs"] == pruned["books"] == []
    bank("verify", "--run", wrong["run_id"])
    assert bank.book("2025-01-20", FAILING, "--json").json["status"] == "stored"


def test_a_book_before_the_rulebook_is_warned_of_and_holds_back_no_other(bank):
    assert "the rulebook starts on" in bank.book("2006-01-31", SOUND).err
    bank.book(JAN, SOUND)
    assert "withdraw book --as-of 2006-01-31" in bank("status").err
    done = bank("run", "--all", "--without-registry", "--json").json
    assert [each["as_of"] for each in done] == [JAN]


def future_book(bank):
    bank.month("2062-01-31", SOUND)


def future_run(bank):
    bank.run("2027-01-31", "--without-registry")


@pytest.mark.parametrize("slip", [future_book, future_run])
def test_a_future_date_is_no_commands_default(bank, slip):
    real = bank.month(JAN, FAILING)
    slip(bank)
    assert bank("run", "--without-registry", "--json").json["run_id"] == real["run_id"]
    assert bank("verify", "--json").json["as_of"] == JAN
    assert real["identity"] in bank("explain", cuit(2)).out
    assert f"as of {JAN}" in bank("export", "loans", "--output", bank.scratch(".csv")).out
    assert bank("close", "--json").json["month"] == "2026-01"
    bank(
        "override",
        "add",
        cuit(2),
        "--category",
        "4",
        "--reason",
        "Lawsuit",
        "--expires",
        "2026-06-30",
    )
    assert bank.month(FEB, SOUND)["provision"] == "2490.00"  # 199 at 1%, and one at 50%


def test_a_mistyped_run_is_not_the_latest_when_its_date_comes(bank, monkeypatch):
    bank.month(JAN, SOUND)
    future_run(bank)
    monkeypatch.setattr(clock, "now", lambda: datetime(2027, 2, 2, tzinfo=UTC))
    assert bank("verify", "--json").json["as_of"] == JAN
    bank.month("2027-01-31", FAILING)
    assert bank("verify", "--json").json["as_of"] == "2027-01-31"


@pytest.mark.parametrize("days", [[JAN, "2026-12-31"], ["2062-01-31", "2062-02-28"]])
def test_this_months_end_is_the_latest_and_so_is_a_future_with_no_present(bank, days):
    for day in days:
        bank.month(day, SOUND)
    assert bank("verify", "--json").json["as_of"] == days[-1]


def test_running_every_month_does_not_repeat_a_future_run(bank):
    bank.month(JAN, FAILING)
    future_run(bank)
    done = bank("run", "--all", "--without-registry", "--json").json
    assert [each["as_of"] for each in done] == [JAN]


def test_a_future_run_says_so(bank):
    bank.month(JAN, SOUND)
    assert "is in the future" in bank("run", "--as-of", "2027-01-31", "--without-registry").err
    assert "is in the future" not in bank("run", "--as-of", FEB, "--without-registry").err


def test_a_book_that_cannot_be_run_is_not_a_month_left_unrun(bank):
    bank.book("2006-01-31", FAILING)
    assert "books_not_run" not in [each["code"] for each in bank.month(JAN, SOUND)["notices"]]


def test_a_closed_month_rests_on_an_unrun_book_that_gave_its_rate_of_entry(bank):
    for day, days, rate in [(JAN, 70, 900), (FEB, 98, 1000), ("2026-03-31", 129, 1200)]:
        bank.book(day, [loan(1, days=days, currency="USD")], "--fx", f"USD={rate}")
    bank.run(JAN, "--without-registry")
    assert bank.run("2026-03-31", "--without-registry")["provision"] == "450000.00"
    bank("close")
    assert "reopen --month 2026-03" in withdraw(bank, FEB, status=1).err

    bank("reopen", "--month", "2026-03", "--reason", "A wrong book under it")
    assert "from 2026-03-31 on" in withdraw(bank, FEB).err
    # It now enters at 1,200, so there is no rise: 25% of 1,200,000.
    assert bank.run("2026-03-31", "--without-registry")["provision"] == "300000.00"


def test_running_every_month_repeats_a_mistyped_run_that_a_later_month_rests_on(bank, monkeypatch):
    bank.month("2026-11-30", [loan(1)])
    future_run(bank)
    monkeypatch.setattr(clock, "now", lambda: datetime(2027, 3, 2, tzinfo=UTC))
    for day, days in [("2027-01-29", 100), ("2027-02-28", 130)]:
        bank.month(day, [loan(1, days=days)])
    assert "run --all" in bank("close", status=1).err
    done = bank("run", "--all", "--without-registry", "--json").json
    assert [each["provision"] for each in done] == ["10.00", "250.00", "250.00"]
    assert bank("close", "--json").json["month"] == "2027-02"
