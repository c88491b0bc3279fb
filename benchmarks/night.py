"""Importing a book and running it."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from decimal import Decimal
from pathlib import Path

from benchmarks import data as files
from benchmarks.data import AS_OF, CODE, Data
from benchmarks.measure import (
    Measure,
    Row,
    baseline,
    elsewhere,
    middle,
    previsor,
    python,
    require_same,
)

_COMPARED = {
    "loan": "debtor_key, loan_id, debtor_name, principal, accrued_interest, originated_on",
    "lender_position": "debtor_key, lender, level, amount",
    "debtor_result": "debtor_key, own_category, category, reason, group_debt, provision",
    "loan_result": "debtor_key, loan_id, category, part_b, provision, discrepancy_cost",
}


def inputs(data: Data, debtors: int) -> tuple[Path, Path]:
    """The book, and the delivery of its debtors."""
    size = data.sized(debtors)
    registry = data.made(files.delivery, size, 0, "folder")
    return data.made(files.plain_book, size) / "book.csv", next(registry.glob("*/deudores.txt"))


def ours(data: Data, debtors: int) -> tuple[Measure, Path]:
    """The registry is imported beforehand, here and for the baselines: it comes once a month."""
    (book, registry), home = inputs(data, debtors), data.workspace()
    previsor(home, "import", "registry", registry)
    stored = previsor(home, "import", "book", book, "--as-of", AS_OF)
    return stored + previsor(home, "run", "--json"), home


def title(run: Measure) -> str:
    summary = json.loads(run.output)
    return f"`import book` and `run`, {summary['debtors']:,} debtors, {summary['loans']:,} loans"


def night(data: Data) -> Iterator[Row]:
    small = middle(ours(data, 10**5)[0] for _ in range(3))
    large, home = ours(data, 10**6)
    book, registry = inputs(data, 10**6)
    parquet = data.scratch("baseline") / "registry.parquet"
    baseline("registry_duckdb", registry, parquet)

    database = data.workspace("pandas") / "previsor.db"
    pandas = baseline("night_pandas", book, parquet, database, CODE, AS_OF)
    require_same("these tables", [], _unequal_tables(home / "previsor.db", database))
    yield Row(title(large), large, "pandas, into the same tables", pandas)

    database = parquet.with_name("results.duckdb")
    duckdb = baseline("night_duckdb", book, parquet, database, CODE)
    provision = int(Decimal(json.loads(large.output)["provision"]) * 100)
    require_same("the provision", provision, elsewhere(_duckdb_provision, database))
    yield Row(title(large), large, "DuckDB, into its own file", duckdb)
    yield Row(title(large), large, "A tenth of the debtors", small)
    yield from _quick_commands(home)


def _unequal_tables(ours: Path, theirs: Path) -> list[str]:
    with closing(sqlite3.connect(ours)) as db:
        db.execute("ATTACH ? AS theirs", [str(theirs)])

        def rows(table: str, columns: str) -> sqlite3.Cursor:
            return db.execute(f"SELECT {columns} FROM {table} ORDER BY 1, 2")

        return [
            table
            for table, columns in _COMPARED.items()
            if any(
                mine != other
                for mine, other in zip(
                    rows(f"main.{table}", columns), rows(f"theirs.{table}", columns), strict=True
                )
            )
        ]


def _duckdb_provision(database: Path) -> int:
    import duckdb

    return duckdb.connect(database).sql("SELECT sum(provision) FROM loan_result").fetchall()[0][0]


def _quick_commands(home: Path) -> Iterator[Row]:
    with closing(sqlite3.connect(home / "previsor.db")) as db:
        caught = "SELECT max(debtor_id) FROM debtor_result WHERE reason = 'discrepancy'"
        [(debtor,)] = db.execute(caught)
    pandas = middle(python("-c", "import pandas") for _ in range(5))
    for command in (["--help"], ["status"], ["explain", debtor]):
        timed = middle(previsor(home, *command) for _ in range(5))
        yield Row(f"`{command[0]}` on that workspace", timed, "Importing pandas", pandas)


def huge(data: Data) -> Iterator[Row]:
    large, huge = ours(data, 10**6)[0], ours(data, 10**7)[0]
    yield Row(title(huge), huge, "A tenth of the debtors", large)
