"""What Windows, macOS and network drives do differently, imitated here."""

import errno
import fcntl
import os
import sqlite3
import sys
from contextlib import closing
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace

import psutil
import pytest

from previsor import files
from previsor.errors import PrevisorError
from previsor.store import database
from tests.support.bank import loan


@pytest.fixture
def like_windows(monkeypatch):
    """No open file is replaced or deleted, and nothing is renamed onto a folder."""
    replace, unlink = Path.replace, Path.unlink

    def refuse(path):
        if path.is_dir() or str(path) in {each.path for each in psutil.Process().open_files()}:
            raise PermissionError(errno.EACCES, "Access is denied", str(path))

    monkeypatch.setattr(Path, "replace", lambda path, to: refuse(to) or replace(path, to))
    monkeypatch.setattr(Path, "unlink", lambda path, **how: refuse(path) or unlink(path, **how))


def test_a_backup_goes_into_an_empty_folder(bank, like_windows):
    (bank.folder / "empty").mkdir()
    bank("backup", "--output", bank.folder / "empty")
    assert (bank.folder / "empty" / "manifest.json").is_file()


def test_an_output_that_is_open_in_excel_is_left_and_named(bank, like_windows):
    bank.month("2026-01-31", [loan(1)])
    with (path := bank.folder / "deudores.xlsx").open("w") as file:
        file.write("mine")
        told = bank("export", "debtors", "--output", path, status=1).err
    assert f"{path} cannot be replaced: it is open in another program" in told
    assert (path.read_text(), list(bank.folder.glob(".*"))) == ("mine", [])


def test_the_move_closes_the_database_before_it_deletes_it(
    bank, postgres_url, like_windows, monkeypatch
):
    monkeypatch.setenv("PREVISOR_DATABASE_URL", postgres_url)
    assert bank("move-to-postgresql", "--json").json["changed"]
    assert list(bank.home.glob("previsor.db*")) == []


def test_a_moved_database_that_cannot_be_deleted_takes_no_more_writes(
    bank, postgres_url, like_windows, monkeypatch
):
    with closing(sqlite3.connect(bank.home / "previsor.db")), monkeypatch.context() as patch:
        patch.setenv("PREVISOR_DATABASE_URL", postgres_url)
        assert "another program has" in bank("move-to-postgresql", status=1).err
    assert "has moved to PostgreSQL" in bank("alerts", "ack", 1, status=1).err
    monkeypatch.setenv("PREVISOR_DATABASE_URL", postgres_url)
    bank("move-to-postgresql")
    assert list(bank.home.glob("previsor.db*")) == []
    bank("status")


@pytest.mark.parametrize(
    ("path", "address"),
    [
        (r"\\servidor\riesgos\a b.db", "file:////servidor/riesgos/a%20b.db?mode=rw"),
        (r"C:\Banco\#1.db", "file:///C:/Banco/%231.db?mode=rw"),
    ],
)
def test_a_sqlite_address_has_no_host(path, address):
    assert database.sqlite_address(PureWindowsPath(path)) == address


def test_macos_is_asked_to_empty_the_drives_cache(tmp_path, monkeypatch):
    asked = []
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(fcntl, "F_FULLFSYNC", 51, raising=False)
    monkeypatch.setattr(fcntl, "fcntl", lambda _handle, request: asked.append(request))
    (tmp_path / "draft").touch()
    files.publish(tmp_path / "draft", tmp_path / "whole")
    assert asked == [51, 51]


@pytest.mark.parametrize(
    ("system", "options", "warned"),
    [("nfs4", "rw", True), ("smbfs", "", True), ("NTFS", "rw,remote", True), ("xfs", "rw", False)],
)
def test_sqlite_on_a_network_drive_draws_a_warning(bank, monkeypatch, system, options, warned):
    mounts = [
        SimpleNamespace(mountpoint=str(bank.folder), fstype=system, opts=options),
        SimpleNamespace(mountpoint=str(bank.home)[:-1], fstype="nfs", opts=""),
        SimpleNamespace(mountpoint=os.sep, fstype="ext4", opts="rw,errors=remount-ro"),
    ]
    monkeypatch.setattr(psutil, "disk_partitions", lambda **_options: mounts)
    for command in ("init --institution 7", "status", "schedule --once"):
        assert ("is on a network drive" in bank(*command.split()).err) == warned


@pytest.mark.parametrize(
    "text",
    ["a = " + "[" * 5000 + "]" * 5000, "a." * 2000 + "a = 1", "a = " + "9" * 5000],
    ids=["lists", "keys", "digits"],
)
def test_toml_beyond_the_parsers_limits_is_refused_by_name(tmp_path, text):
    (tmp_path / "odd.toml").write_text(text)
    with pytest.raises(PrevisorError, match=r"odd\.toml"):
        files.read_toml(tmp_path / "odd.toml")
