import random
import shutil
from datetime import UTC, date, datetime, timedelta

from previsor import clock
from tests.support import stored
from tests.support.bank import loan, rated
from tests.support.history import loans
from tests.workflows.scorecards.made_cards import write_card

TOTALS = ("run_total", "run_flow", "delivery", "delivery_total", "closing", "document")


def prune(bank, *options):
    done = bank("prune", "--json", *options).json
    return [each["id"] for each in done["runs"]], [each["id"] for each in done["books"]]


def ids(bank, query):
    return sorted(row[0] for row in stored.sql(bank.home, query))


def assert_every_run_with_detail_verifies(bank):
    detailed = ids(bank, "SELECT id FROM run WHERE debtors_file IS NOT NULL")
    copied = ids(bank, "SELECT id FROM run WHERE in_database")
    assert set(copied) <= set(detailed)
    for table in ("debtor_result", "loan_result"):
        assert ids(bank, f"SELECT DISTINCT run_id FROM {table}") == copied
    assert ids(bank, "SELECT DISTINCT book_id FROM loan") == ids(
        bank, "SELECT id FROM book WHERE in_database"
    )
    assert sorted(stored.visible(bank.home / "archive")) == ids(
        bank, "SELECT path FROM archive_file"
    )
    for run_id in detailed:
        bank("verify", "--run", run_id)
    return detailed


def test_an_old_night_loses_its_detail_keeps_its_totals_and_can_be_run_again(fresh, database):
    bank = fresh(database)
    before, night = stored.tables(bank.home), stored.exports(bank, "2026-02-10")
    assert prune(bank, "--keep-days", "0") == ([2], [2])
    after = stored.tables(bank.home)
    assert all(after[table] == before[table] for table in TOTALS)
    assert assert_every_run_with_detail_verifies(bank) == [1, 3]
    assert "was pruned" in bank("verify", "--as-of", "2026-02-10", status=1).err
    assert "Nothing to prune" in bank("prune", "--keep-days", "0").out

    assert "import book" in bank("run", "--as-of", "2026-02-10", status=1).err
    bank.book("2026-02-10", loans(30))
    bank.run("2026-02-10")
    assert stored.exports(bank, "2026-02-10") == night
    assert assert_every_run_with_detail_verifies(bank) == [1, 3, 4]


def test_a_dry_run_changes_nothing_and_foretells_the_real_one(fresh):
    bank = fresh()
    orphan = bank.home / "archive" / "books" / "2026-04-30-0123456789abcdef.parquet"
    shutil.copy(next(orphan.parent.iterdir()), orphan)
    before = stored.files(bank.home)
    size = sum(path.stat().st_size for path in bank.home.glob("archive/*/2026-02-10-*"))
    foretold = bank("prune", "--keep-days", "0", "--dry-run", "--json").json
    assert (foretold["files"], foretold["bytes"]) == (4, size + orphan.stat().st_size)
    assert stored.files(bank.home) == before
    assert bank("prune", "--keep-days", "0", "--json").json == foretold | {"dry_run": False}
    assert not orphan.exists()


def test_days_count_back_from_the_latest_run_or_from_today_if_earlier(fresh, monkeypatch):
    bank = fresh()
    assert prune(bank) == prune(bank, "--keep-days", "18") == ([], [])
    assert prune(bank, "--keep-days", "999999999") == ([], [])
    path = bank.home / "previsor.toml"
    path.write_text(path.read_text().replace("# keep_days = 35", "keep_days = 17"))
    assert prune(bank, "--dry-run") == ([2], [2])
    monkeypatch.setattr(clock, "now", lambda: datetime(2026, 2, 27, 15, tzinfo=UTC))
    assert prune(bank) == ([], [])


def test_a_reopened_version_and_all_that_it_rests_on_outlive_their_corrections(bank):
    card = write_card(bank.folder / "card.json", "max_days_past_due_3m")
    bank("scorecard", "deploy", card, "--purpose", "default", "--reason", "Made by hand")
    bank.registry(202511, rated(1, (4, 900), (5, 900)))
    days = ["2026-01-31", "2026-02-28", "2026-03-31"]
    for day in days:  # books and runs 1 to 3
        bank.book(day, [loan(1, days=10), loan(2)])
        bank.run(day)
    bank("close", "--month", "2026-02")
    bank.book(days[0], [loan(1, days=11), loan(2)])  # 4: never run, but March looks back on it
    bank.run(days[2])  # run 4
    bank("close", "--month", "2026-03")
    for month in ("2026-02", "2026-03"):
        bank("reopen", "--month", month, "--reason", "corrections")
    for day in days:
        bank.book(day, [loan(1, days=40), loan(2)])
        bank.run(day)
    bank.month("2026-04-01", [loan(1)])
    assert prune(bank, "--keep-days", "0") == ([3], [])
    assert assert_every_run_with_detail_verifies(bank) == [1, 2, 4, 5, 6, 7, 8]


def test_a_file_or_a_delivery_is_dropped_only_with_the_last_run_that_uses_it(bank):
    bank.book("2026-01-31", [loan(1), loan(2)])
    for amount, day in ((900, "2025-12-20"), (901, "2025-12-21")):  # the second is a reissue
        bank.registry(202511, rated(1, (1, amount)), day)
        bank.run("2026-01-31")
    assert len(ids(bank, "SELECT DISTINCT loans_file FROM run")) == 1
    bank.run("2026-02-01")
    assert prune(bank, "--keep-days", "0") == ([1], [])
    assert ids(bank, "SELECT DISTINCT delivery_id FROM lender_position") == [2]
    assert len(list(bank.home.glob("archive/registry/*"))) == 2
    assert assert_every_run_with_detail_verifies(bank) == [2, 3]


def test_after_a_random_history_each_months_last_run_is_unchanged(bank):
    chance, last = random.Random(1), {}
    for _night in range(6):
        day = date(2026, 1, 1) + timedelta(days=12 * chance.randrange(5))
        bank.month(str(day), [loan(n, days=chance.randrange(400)) for n in range(3)])
        last[day.month] = max(day, last.get(day.month, day))
    before = [bank.export("loans", str(day)) for day in last.values()]
    assert all(prune(bank, "--keep-days", "0"))
    assert [bank.export("loans", str(day)) for day in last.values()] == before
    assert_every_run_with_detail_verifies(bank)


def test_nothing_is_pruned_until_the_archive_is_known_to_go_with_the_database(fresh):
    bank = fresh()
    (bank.home / "archive" / ".database").unlink()
    assert "previsor init" in bank("prune", "--keep-days", "0", status=1).err
    bank("init", "--institution", "7")
    assert prune(bank, "--keep-days", "0") == ([2], [2])
