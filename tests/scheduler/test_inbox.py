import errno
import os
import sys
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from previsor import synthetic
from previsor.scheduler import import_job, submissions
from previsor.scheduler.submissions import named_date
from previsor.store.inbox import Inbox
from previsor.store.tables.inputs import book, delivery
from tests.scheduler.site import LOANS
from tests.support.bank import cuit, loan, rated

BAD = [*LOANS[:3], loan(4, "mil pesos de Pérez")]
DOUBLED = [loan(number) for number in range(1, 9)]


def test_the_first_start_imports_and_runs_what_is_already_there(each_database, site):
    site.set(without_registry=False)
    site.drop("2026-03-09")
    site.drop_registry("2026-01", rated(1, (5, 900_000), (5, 900_000)))
    assert site.done("2026-03-10 15:00") == ["import", "run"]
    assert site.export("debtors")[cuit(1)]["category"] == "4"
    assert site.provision() == "530.00"  # 50% of one loan, and 1% of three
    assert site.files("done") == ["cartera_2026-03-09.csv", "central_2026-01.csv"]
    assert site.files("books") == site.files("registry") == []
    assert site.done() == []
    site("status")


def test_a_bad_file_is_set_aside_and_its_cells_stay_in_its_error_file(site):
    site.drop("2026-03-08", BAD)
    site.drop("2026-03-09")
    turn = site.once(status=1)
    assert site.run_dates() == ["2026-03-09"]
    assert "row 5, column principal" in site.reason()
    assert "Pérez" in site.reason()
    assert site.alerts() == ["file_failed"]
    told = [turn, site("status", status=1), site("alerts", "list", "--all"), site("log")]
    assert not any("rez" in each.out + each.err for each in told)

    site.drop("2026-03-08", name="corregida_{}.csv")
    site.once()
    assert "2026-03-08" in site.run_dates()
    assert site.alerts() == []
    assert "cartera_2026-03-08.csv" in site.files("discarded")


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("cartera.csv", "does not give one as-of date"),
        ("cartera_2026-03-11.csv", "in the future"),
        (os.fsdecode(b"a\xf1o <b>\x1b.csv"), "does not give one as-of date"),
    ],
)
def test_a_books_date_is_never_guessed(site, name, reason):
    site.drop("", name=name)
    site.once(status=1)
    assert reason in site.reason()
    assert site.rows(book) == []
    assert "\x1b" not in site("inbox", "list").out


@pytest.mark.parametrize(
    "name",
    ["03-04-2026.csv", "2026-03.csv", "2026-02-30.csv", "2026-03-01_20260302.csv", "120260301"],
)
def test_a_name_without_exactly_one_date_gives_none(name):
    assert named_date(Path(name)) is None


@given(st.dates(date(2000, 1, 1), date(2099, 12, 31)), st.sampled_from(["", "-", "_", "."]))
def test_a_date_is_read_year_first_and_never_day_first(day, mark):
    assert named_date(Path(day.strftime(f"cartera 7 %Y{mark}%m{mark}%d v2.xlsx"))) == day
    assert named_date(Path(day.strftime(f"cartera_%d{mark}%m{mark}%Y.csv"))) is None


def test_rates_come_from_the_options_file_and_are_never_carried_over(site):
    in_dollars = [*LOANS[:3], loan(4, 1, currency="USD")]
    site.drop("2026-03-08", in_dollars).with_suffix(".toml").write_text("fx.USD = 1450.5")
    late = site.drop("2026-03-09", in_dollars)
    site.once(status=1)
    assert site.export("loans")["L4"]["exposure"] == "1450.50"
    assert site.files("done") == ["cartera_2026-03-08.csv", "cartera_2026-03-08.toml"]
    assert "cartera_2026-03-09.toml" in site.reason()

    late.with_suffix(".toml").write_text("fx.USD = 1.460")
    site("inbox", "retry", late.name)
    site.once(status=1)
    assert "ambiguous" in site.reason()

    late.with_suffix(".toml").write_text("fx.USD = 1460")
    site("inbox", "retry", late.name)
    site.once()
    assert site.export("loans")["L4"]["exposure"] == "1460.00"
    assert site.alerts("--all") == ["file_failed", "file_cleared"]


def test_the_registry_comes_as_an_archive_a_folder_or_loose_files(site):
    bank = synthetic.Bank(debtors=30, months=3, last_month=202602)
    folder = site.inbox / "registry"
    for month, packing in ((202510, "zip"), (202511, "7z"), (202512, "folder")):
        synthetic.write_registry(bank, folder, [month], packing=packing)
    for path in synthetic.write_registry(bank, site.folder, [202601])[202601].iterdir():
        path.rename(folder / path.name)
    site.once()
    assert sorted((row.period, row.availability) for row in site.rows(delivery)) == [
        (month, "archive") for month in (202510, 202511, 202512, 202601)
    ]
    assert list(folder.iterdir()) == []


def test_a_deliverys_date_can_be_given_beside_it(site):
    table = site.drop_registry("2026-01")
    Path(f"{table}.toml").write_text("available_on = 2026-02-20")
    site.once()
    assert [str(row.available_on) for row in site.rows(delivery)] == ["2026-02-20"]


def test_a_file_that_grows_while_it_is_watched_is_left_for_later(site, monkeypatch):
    path = site.drop("2026-03-09")
    os.utime(path, (0, 0))  # as a copy that keeps the original's time

    def grow(_turn):
        with path.open("a") as file:
            file.write(f"L5,{cuit(5)},1000,0,2026-03-09\n")

    with monkeypatch.context() as patch:
        patch.setattr(import_job, "_settle", grow)
        assert "1 still being copied" in site.once().out
    assert site.rows(book) == []
    site.once()
    assert site.provision() == "50.00"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells who has a file open")
def test_a_stalled_copy_is_not_taken(site):
    with site.drop("2026-03-09").open("a"):
        site.once()
        assert site.rows(book) == []
    site.once()
    assert site.run_dates() == ["2026-03-09"]


def test_temporary_names_are_left_alone(site):
    names = ["c_{}.csv.part", ".c_{}.csv.Xy12", "~$c_{}.xlsx", "c_{}.TMP", "c_{}.csv.filepart"]
    paths = [site.drop("2026-03-09", name=name) for name in names]
    unfinished = site.inbox / "registry" / "202601DEUDORES"
    unfinished.mkdir()
    (unfinished / "deudores.txt.part").touch()
    site.once()
    assert all(path.exists() for path in [*paths, unfinished])
    assert site.rows(book) == site.alerts() == []


def test_a_misplaced_file_is_reported_and_not_moved(site):
    stray = site.drop("2026-03-09").rename(site.inbox / "cartera_2026-03-09.csv")
    site.once()
    assert site.alerts() == ["inbox_strays"]
    assert "misplaced: cartera_2026-03-09.csv" in site("inbox", "list").out
    stray.rename(site.inbox / "books" / stray.name)
    site.once()
    assert site.alerts() == []


def test_of_two_books_of_one_date_the_newer_file_counts(site):
    os.utime(site.drop("2026-03-09", name="z_{}.csv"), (0, 0))
    site.drop("2026-03-09", [*LOANS, loan(5)], name="a_{}.csv")
    site.once()
    assert (site.run_dates(), site.provision()) == (["2026-03-09"], "50.00")


def test_a_book_that_jumps_is_held_until_someone_confirms_it(site):
    site.drop("2026-03-07")
    site.drop("2026-03-08", DOUBLED)
    site.drop("2026-03-09", DOUBLED)
    site.once(status=1)
    assert site.run_dates() == ["2026-03-07"]
    assert site.alerts() == ["file_held", "file_held"]
    assert "jumped from 4" in site("inbox", "list").out
    site.once("2026-03-11 02:00")
    assert site.run_dates() == ["2026-03-07"]

    site("inbox", "confirm", "cartera_2026-03-08.csv")
    site.once()
    assert site.run_dates() == ["2026-03-07", "2026-03-08", "2026-03-09"]
    assert site.alerts() == []
    assert "Confirmed the held book" in site("log").out


def test_a_book_with_a_doubt_is_held_until_its_options_settle_it(site):
    loans = [{**loan(1), "Punitorios": 25}]
    site.drop("2026-03-06", loans)
    site.once(status=1)
    assert "--ignore Punitorios" in site.reason("held")
    for day, options in (("06", 'ignore = ["Punitorios"]'), ("07", ""), ("09", "expect_loans = 2")):
        site.drop(f"2026-03-{day}", loans).with_suffix(".toml").write_text(options)
    site.once("2026-03-11 02:00", status=1)
    assert site.run_dates() == ["2026-03-06", "2026-03-07"]
    assert "2 were expected" in site.reason()


def test_a_discarded_book_is_kept_and_cannot_be_confirmed(site):
    site.drop("2026-03-08")
    site.drop("2026-03-09", DOUBLED)
    site.once(status=1)
    site("inbox", "discard", "cartera_2026-03-09.csv")
    assert site.alerts() == []
    assert "cartera_2026-03-09.csv" in site.files("discarded")
    assert "No held file" in site("inbox", "confirm", "cartera_2026-03-09.csv", status=1).err


def test_a_full_disk_is_not_laid_on_the_file(site, monkeypatch):
    def full(*_arguments, **_options):
        raise OSError(errno.ENOSPC, "No space left on device")

    site.drop("2026-03-09")
    with monkeypatch.context() as patch:
        patch.setattr(submissions, "import_book", full)
        site.once(status=1)
    assert site.files("failed") == []
    assert site.done("2026-03-10 02:04") == []
    site.once("2026-03-10 02:05")
    assert site.run_dates() == ["2026-03-09"]
    assert site.alerts("--all") == ["job_failed", "job_recovered"]


def test_a_file_that_cannot_be_moved_does_not_stop_the_rest(site, monkeypatch):
    locked, rename = site.drop("2026-03-08"), Path.rename

    def refusing(path, target):
        if path == locked:
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", refusing)
    site.drop("2026-03-09")
    assert f"Permission denied ({locked})" in site.once(status=1).out
    assert site.run_dates() == ["2026-03-09"]


def test_a_broken_rulebook_is_not_laid_on_the_file_either(site):
    site.drop_registry("2026-01")
    site.rules("not toml")
    site.once(status=1)
    assert site.files("registry") == ["central_2026-01.csv"]
    site.rules("")
    site.once(None, "--force")
    assert site.files("done") == ["central_2026-01.csv"]


def test_a_file_taken_just_before_a_crash_still_gets_its_options(site):
    path = site.drop("2026-03-09", [loan(1, 2, currency="USD")])
    path.with_suffix(".toml").write_text("fx.USD = 1500")
    Inbox(site.inbox).take(path, "book", site.now)
    site.once()
    assert site.provision() == "30.00"


def test_a_file_that_keeps_killing_the_process_is_set_aside(site):
    submission = Inbox(site.inbox).take(site.drop("2026-03-08"), "book", site.now)
    (submission.folder / ".deaths").write_text("xxx")
    site.drop("2026-03-09")
    site.once(status=1)
    assert "ended 3 times" in site.reason()
    assert site.run_dates() == ["2026-03-09"]


def test_an_inbox_on_a_share_that_is_not_mounted_fails(site):
    site.set(inbox=str(site.folder / "share" / "inbox"))
    site.once(status=1)
    assert site.alerts() == ["job_failed"]
