"""A small workspace, driven through the same commands as a user's."""

import csv
import sqlite3
from contextlib import closing
from itertools import count
from unittest.mock import patch

from previsor import resources
from previsor.store.migrate import migrate
from previsor.workflows.admin import init
from tests.support.commands import previsor

INSTITUTION = "00007"


def cuit(number):
    """A valid CUIT that no real person has; distinct numbers give rising ids."""
    for body in (str(2099000000 + number * 2 + offset) for offset in (0, 1)):
        check = -sum(int(d) * int(w) for d, w in zip(body, "5432765432", strict=True)) % 11
        if check < 10:
            break
    return f"{body}{check}"


def loan(number, principal=1000, days=0, *, debtor=None, **columns):
    """Loan L<number>, of debtor cuit(<number>) unless another number is given."""
    return {
        "loan_id": f"L{number}",
        "debtor_id": cuit(number if debtor is None else debtor),
        "principal": principal,
        "days_past_due": days,
        **columns,
    }


def rated(debtor, *levels_and_amounts):
    """Registry rows of banks 11, 12 and so on, from pairs of situation and pesos."""
    return [
        {"lender": f"{11 + n:05}", "debtor_id": cuit(debtor), "situation": level, "amount": amount}
        for n, (level, amount) in enumerate(levels_and_amounts)
    ]


def write_csv(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list({name: None for row in rows for name in row}))
        writer.writeheader()
        writer.writerows(rows)
    return path


_SCHEMAS = {}


def _migrate_once(db):
    """Migrating is most of what a small workspace costs, so later ones replay its result."""
    if db.dialect.name != "sqlite":
        migrate(db)
    elif statements := _SCHEMAS.get(resources.MIGRATIONS):
        for statement in statements:
            db.exec_driver_sql(statement)
    else:
        migrate(db)
        made = db.exec_driver_sql("SELECT sql FROM sqlite_master WHERE sql NOTNULL ORDER BY rowid")
        statements = [sql for (sql,) in made if "sqlite_sequence" not in sql]
        revision = db.exec_driver_sql("SELECT * FROM alembic_version").scalar_one()
        statements.append(f"INSERT INTO alembic_version VALUES ('{revision}')")
        _SCHEMAS[resources.MIGRATIONS] = statements


class Bank:
    def __init__(self, folder, institution=INSTITUTION):
        self.folder, self.home, self._files = folder, folder / "bank", count(1)
        folder.mkdir(parents=True, exist_ok=True)
        with patch.object(init, "migrate", _migrate_once):
            self("init", "--institution", institution)

    def __call__(self, *arguments, status=0):
        return previsor("--home", self.home, *arguments, status=status)

    def scratch(self, suffix):
        return self.folder / f"file{next(self._files)}{suffix}"

    def book(self, as_of, loans, *options, status=0):
        path = write_csv(self.scratch(".csv"), loans)
        options = (*options, "--accept", "same_as_earlier")  # many tests repeat a book
        return self("import", "book", path, "--as-of", as_of, *options, status=status)

    def registry(self, period, rows, available_on=None):
        """By default it is in force from the second month after `period`."""
        path = write_csv(self.scratch(".csv"), [{"period": period, **row} for row in rows])
        options = ["--available-on", available_on] if available_on else []
        return self("import", "registry", path, *options)

    def run(self, as_of, *options):
        return self("run", "--as-of", as_of, "--json", *options).json

    def month(self, as_of, loans):
        """Import a book and run it without the registry."""
        self.book(as_of, loans)
        return self.run(as_of, "--without-registry")

    def export(self, kind, as_of=None):
        """Rows as text, by their first column."""
        path = self.scratch(".csv")
        self("export", kind, "--output", path, *(["--as-of", as_of] if as_of else []))
        with path.open(newline="", encoding="utf-8") as file:
            return {next(iter(row.values())): row for row in csv.DictReader(file)}

    def rules(self, text):
        (self.home / "rulebook.toml").write_text(text, encoding="utf-8")

    def sql(self, statement, *values):
        """On SQLite only."""
        with closing(sqlite3.connect(self.home / "previsor.db")) as db, db:
            return db.execute(statement, values).fetchall()
