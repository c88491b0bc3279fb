"""Debtors' data stays with its owner and stays text; passwords and own files are not exposed."""

import csv
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from previsor.engine.workspace import writing
from previsor.errors import PrevisorError
from previsor.files import written_whole
from previsor.workflows.admin.backup import backup
from previsor.workflows.admin.init import init
from previsor.workflows.admin.restore import restore
from previsor.workflows.imports.book import import_book
from previsor.workflows.month_end.export import export
from previsor.workflows.month_end.run import run
from tests.support import stored
from tests.support.bank import cuit, loan, rated, write_csv
from tests.support.pdfs import pdf_text

PASSWORD = "hunter2"
NAMES = ["=1+1", "<b>x</b>", "'; drop table loan; --", "@SUM(A1)", "{{ 7*7 }}", "%s :name {0}"]


def test_whatever_the_umask_only_the_owner_can_read_what_the_library_writes(tmp_path):
    root, book = tmp_path / "all", write_csv(tmp_path / "book.csv", [loan(1)])
    home, before = root / "new" / "bank", os.umask(0)
    try:
        init(7, home=home)
        import_book(book, as_of="2026-01-31", home=home)
        run(without_registry=True, home=home)
        for suffix in ("csv", "xlsx", "parquet"):
            export("loans", output=home / "reports" / "a" / "b" / f"loans.{suffix}", home=home)
        restore(backup(home=home).folder, home=root / "restored")
        with writing(home):
            modes = {path: path.stat().st_mode & 0o077 for path in [root, *root.rglob("*")]}
    finally:
        os.umask(before)
    assert home / "previsor.db-wal" in modes
    assert [path for path, others in modes.items() if others] == []


def test_a_working_password_is_neither_shown_nor_stored(fresh, postgres_url, monkeypatch):
    bank = fresh()
    url = postgres_url.replace("previsor@", f"previsor:{PASSWORD}@") + f"?password={PASSWORD}"
    monkeypatch.setenv(stored.URL, url)
    for command in ("move-to-postgresql", "init --institution 7", "status", "log", "backup"):
        for options in ([], ["--json"]):
            done = bank(*command.split(), *options)
            assert PASSWORD not in done.out + done.err
    for path in filter(Path.is_file, bank.home.rglob("*")):
        assert PASSWORD.encode() not in path.read_bytes()


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://stranger:{password}@{server}/postgres",
        "postgresql://previsor:{password}@{server}/nowhere",
        "postgresql://previsor@{server}/nowhere?password={password}",
        "postgresql://previsor:a/{password}#b@{server}/nowhere",
        "postgresql://previsor:{password}@{closed}/nowhere",
        "postgresql://previsor:{password}@{server}/postgres?no_such_option=1",
        "postgresql://previsor:x@{server}/{password}@{server}/postgres",
        "postgresql://{server}/postgres?password={password}@{closed}",
        "mysql://previsor:{password}@{closed}/bank",
        "host=127.0.0.1 password={password}",
    ],
)
def test_a_failure_to_connect_does_not_show_the_password(
    fresh, postgres_server, dropping_server, monkeypatch, url
):
    bank = fresh(empty=True)
    places = {"server": postgres_server.partition("@")[2], "closed": dropping_server}
    monkeypatch.setenv(stored.URL, url.format(password=PASSWORD, **places))
    failed = bank("init", "--institution", "7", status=1)
    assert "database" in failed.err
    assert PASSWORD not in failed.out + failed.err


def test_hostile_names_stay_text_everywhere_and_read_the_same_on_postgresql(
    fresh, postgres_url, monkeypatch
):
    bank = fresh(empty=True)
    bank("init", "--institution", "7", "--name", NAMES[1])
    bank.registry(202511, [row for n in range(6) for row in rated(n, (4, 900), (5, 900))])
    named = [loan(n, debtor_name=x, product=x, branch=x) for n, x in enumerate(NAMES)]
    bank.book("2026-01-31", [*named, loan(9, debtor_name="a\x1b[2Jb")])
    bank.run("2026-01-31")
    on_sqlite = checked_outputs(bank)
    monkeypatch.setenv(stored.URL, postgres_url)
    bank("move-to-postgresql")
    assert checked_outputs(bank) == on_sqlite


def checked_outputs(bank):
    for number, name in enumerate(NAMES):
        assert name in bank("explain", cuit(number)).out
    assert "\x1b" not in bank("explain", cuit(9)).out

    paths = {suffix: bank.scratch(suffix) for suffix in (".csv", ".xlsx", ".parquet")}
    for path in paths.values():
        bank("export", "debtors", "--output", path)
    assert pd.read_parquet(paths[".parquet"])["debtor_name"].tolist()[:6] == NAMES
    with paths[".csv"].open(newline="", encoding="utf-8") as file:
        in_csv = [row["debtor_name"] for row in csv.DictReader(file)]
    assert in_csv[:6] == [f"'{name}" if name[0] in "=@" else name for name in NAMES]
    assert_text_in_workbook(paths[".xlsx"])
    bank("report", "provisioning", "--output", bank.folder / "report.pdf")
    text = pdf_text(bank.folder / "report.pdf")
    assert [name for name in NAMES if name not in text] == []
    assert_text_in_workbook(bank.folder / "report-loans.xlsx")
    return text, (bank.folder / "report-journal.csv").read_text()


def assert_text_in_workbook(path):
    cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet for cell in row]
    assert {cell.value for cell in cells if cell.data_type == "s"} >= set(NAMES)
    assert not [cell for cell in cells if cell.data_type == "f"]


def test_no_output_can_replace_the_database_or_a_file_of_the_archive(fresh):
    bank = fresh()
    before, book = stored.files(bank.home), next(bank.home.glob("archive/books/*"))
    (bank.folder / "link").symlink_to(book.parent)
    for path in (book, bank.folder / "link" / book.name, bank.home / "archive" / "new.csv"):
        assert "somewhere else" in bank("export", "loans", "--output", path, status=1).err
    for name in ("previsor.db", "previsor.db-wal"):
        with pytest.raises(PrevisorError, match="somewhere else"), written_whole(bank.home / name):
            pass
    assert stored.files(bank.home) == before
    bank("export", "loans", "--output", bank.folder / "archive" / "loans.csv")


def test_an_output_may_have_the_longest_name_but_not_be_a_pipe(fresh):
    bank = fresh()
    bank("export", "loans", "--output", bank.folder / f"{'n' * 251}.csv")
    os.mkfifo(bank.folder / "pipe.csv")
    assert "pipe" in bank("export", "loans", "--output", bank.folder / "pipe.csv", status=1).err
    assert (bank.folder / "pipe.csv").is_fifo()


def test_a_closed_pipe_or_a_poor_encoding_gives_no_traceback(fresh):
    bank = fresh()
    bank.home = bank.home.rename(bank.folder / "año")
    command = [sys.executable, "-m", "previsor", "--home", bank.home, "status"]
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run(command, capture_output=True, env=environment, check=True)
    assert b"a\\xf1o" in done.stdout
    read, write = os.pipe()
    os.close(read)
    done = subprocess.run(command, stdout=write, stderr=subprocess.PIPE, check=False)
    os.close(write)
    assert (done.returncode, done.stderr) == (1, b"")
