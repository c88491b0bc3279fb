"""A workspace as text: the database as SQL, and Parquet as base64 so that its hashes hold."""

import base64
import sqlite3
from contextlib import closing

_TEXT_FILES = ("previsor.toml", "rulebook.toml", "archive/.database")


def pack(home, folder):
    with closing(sqlite3.connect(home / "previsor.db")) as db:
        dump = "\n".join(["-- A synthetic bank: nothing here is real.", *db.iterdump(), ""])
    _write(folder / "previsor.sql", dump.encode())
    for name in _TEXT_FILES:
        _write(folder / name, (home / name).read_bytes())
    for path in home.glob("archive/*/*.parquet"):
        _write(folder / f"{path.relative_to(home)}.base64", base64.encodebytes(path.read_bytes()))


def unpack(folder, home):
    for name in _TEXT_FILES:
        _write(home / name, (folder / name).read_bytes())
    for path in folder.glob("archive/*/*.base64"):
        name = path.relative_to(folder).with_suffix("")
        _write(home / name, base64.decodebytes(path.read_bytes()))
    with closing(sqlite3.connect(home / "previsor.db")) as db:
        db.execute("PRAGMA journal_mode = WAL")
        db.executescript((folder / "previsor.sql").read_text("utf-8"))


def _write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
