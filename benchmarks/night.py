"""Importing a book, running it, and what follows at the end of a month."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from decimal import Decimal
from pathlib import Path

from benchmarks import data as files
from benchmarks.data import AS_OF, CODE, EVE, Data
from benchmarks.measure import (
    Measure,
    Row,
    baseline,
    elsewhere,
    gigabytes,
    middle,
    previsor,
    require_same,
)
from benchmarks.quick import beside_pandas, caught_debtor

_DEBTORS = 10**6
_REPEATS = 3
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


def ours(data: Data, debtors: int, day: str) -> tuple[Measure, Path, float]:
    """The time, the workspace, and the megabytes that the night added to it.

    The registry is imported beforehand, here and for the baselines: it comes once a month.
    """
    (book, registry), home = inputs(data, debtors), data.workspace(day)
    previsor(home, "import", "registry", registry)
    before = gigabytes(home)
    timed = previsor(home, "import", "book", book, "--as-of", day) + previsor(home, "run", "--json")
    return timed, home, (gigabytes(home) - before) * 1000


def size_of(run: Measure) -> str:
    summary = json.loads(run.output)
    return f"{summary['debtors']:,} debtors, {summary['loans']:,} loans"


def night(data: Data) -> Iterator[Row | str]:
    """An ordinary night and a month's end, each beside DuckDB's night."""
    parquet, nights, ends, duckdbs = _registry_for_baselines(data), [], [], []
    for _ in range(_REPEATS):  # in turns, so that a slow spell of the machine falls on both
        timed, home, disk = ours(data, _DEBTORS, EVE)
        nights.append(timed)
        duckdbs.append(_duckdb(data, parquet, timed))
        timed, end_home, end_disk = ours(data, _DEBTORS, AS_OF)
        ends.append(timed)
    ordinary, month_end, duckdb = map(middle, (nights, ends, duckdbs))

    def row(job: str, timed: Measure) -> Row:
        return Row(job, timed, "DuckDB's night", duckdb)

    yield row(f"`import book` and `run`, an ordinary night, {size_of(ordinary)}", ordinary)
    yield row("The same at a month's end", month_end)
    yield row("`verify` of a month's end", previsor(end_home, "verify"))
    report = ("report", "provisioning", "--output", end_home / "reports/month.pdf")
    yield row("`report provisioning` with its workbook", previsor(end_home, *report))
    debtor, name = caught_debtor(home)
    yield beside_pandas("`--help`", home, "--help")
    yield beside_pandas("`status`", home, "status")
    yield beside_pandas("`explain`, an ordinary night", home, "explain", debtor)
    yield beside_pandas("`explain`, a month's end", end_home, "explain", debtor)
    yield beside_pandas("`explain`, looking for a name", home, "explain", name)
    yield row("`close` of an ordinary night", previsor(home, "close"))
    yield row("`verify` of that closed month", previsor(home, "verify"))
    yield f"Without cards, an ordinary night took {disk:.0f} MB of disk."
    yield f"A month's end took {end_disk:.0f} MB."


def tables(data: Data) -> Iterator[Row]:
    """A month's end beside pandas, with the main columns of every stored row compared."""
    timed, home, _disk = ours(data, _DEBTORS, AS_OF)
    book, database = inputs(data, _DEBTORS)[0], data.workspace("pandas") / "previsor.db"
    pandas = baseline("night_pandas", book, _registry_for_baselines(data), database, CODE, AS_OF)
    require_same("these tables", [], _unequal_tables(home / "previsor.db", database))
    job = f"`import book` and `run`, a month's end, {size_of(timed)}"
    yield Row(job, timed, "pandas, into the same tables", pandas)


def huge(data: Data) -> Iterator[Row]:
    for day, kind in ((EVE, "an ordinary night"), (AS_OF, "a month's end")):
        # Before and after, since the machine's speed drifts.
        before, huge, after = (ours(data, times * _DEBTORS, day)[0] for times in (1, 10, 1))
        large = Measure((before.seconds + after.seconds) / 2, max(before.peak_gb, after.peak_gb))
        job = f"`import book` and `run`, {kind}, {size_of(huge)}"
        yield Row(job, huge, "A tenth of the debtors", large)


def _registry_for_baselines(data: Data) -> Path:
    parquet = data.scratch("baseline") / "registry.parquet"
    baseline("registry_duckdb", inputs(data, _DEBTORS)[1], parquet)
    return parquet


def _duckdb(data: Data, registry: Path, run: Measure) -> Measure:
    database = data.scratch("duckdb") / "results.duckdb"
    timed = baseline("night_duckdb", inputs(data, _DEBTORS)[0], registry, database, CODE)
    provision = int(Decimal(json.loads(run.output)["provision"]) * 100)
    require_same("the provision", provision, elsewhere(_duckdb_provision, database))
    return timed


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
