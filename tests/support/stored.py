"""Reads what a workspace holds with the plain drivers, and none of the code under test."""

import hashlib
import os
import re
import sqlite3
from contextlib import closing

import psycopg

URL = "PREVISOR_DATABASE_URL"
# These differ between two workspaces that were given the same commands. PostgreSQL does not reuse
# the number that a failed command drew.
_INCIDENTAL = re.compile(r"created_at|summary|detail|id|(?!loan_id|debtor_id).*_id")


def connect(home):
    path = home / "previsor.db"
    return closing(sqlite3.connect(path) if path.exists() else psycopg.connect(os.environ[URL]))


def sql(home, statement):
    with connect(home) as db:
        cursor = db.execute(statement)
        rows = cursor.fetchall() if cursor.description else None
        db.commit()
    return rows


def tables(home, without=None):
    """Every row of every table. None if the folder is no workspace."""
    if not (home / "previsor.toml").exists():
        return None
    with connect(home) as db:
        listing = (
            "SELECT name FROM sqlite_master WHERE type = 'table'"
            if isinstance(db, sqlite3.Connection)
            else "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
        )
        found = {}
        for (table,) in db.execute(listing).fetchall():
            cursor = db.execute(f'SELECT * FROM "{table}"')
            names = [column[0] for column in cursor.description]
            kept = [n for n, name in enumerate(names) if not (without and without.fullmatch(name))]
            found[table] = sorted(repr({names[n]: row[n] for n in kept}) for row in cursor)
    return found


def content(home):
    """The chain's hashes cover all that is incidental, so of it only the subjects are kept."""
    found = tables(home, without=_INCIDENTAL)
    return found and found | {"chain_link": sorted(sql(home, "SELECT subject FROM chain_link"))}


def files(folder):
    """Each file's hash, by its path within the folder."""
    return {
        path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in folder.rglob("*")
        if path.is_file()
    }


def visible(folder):
    return {name: sha256 for name, sha256 in files(folder).items() if "/." not in f"/{name}"}


def leftovers(folder):
    return list(folder.rglob("*.partial"))


def assert_archive_is_whole(home):
    """Every registered file is there, and every file that can be seen is complete."""
    present = visible(home / "archive")
    for name, sha256 in present.items():
        assert name.endswith(f"-{sha256[:16]}.parquet")
    if (home / "previsor.toml").exists():
        assert set(sql(home, "SELECT path, sha256 FROM archive_file")) <= set(present.items())


def exports(bank, as_of=None):
    found = {}
    for kind in ("debtors", "loans", "outlook"):
        path = bank.scratch(".csv")
        bank("export", kind, "--output", path, *(["--as-of", as_of] if as_of else []))
        found[kind] = path.read_text("utf-8")
    return found
