"""Importing the registry."""

import json
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from benchmarks import data as files
from benchmarks.data import Data
from benchmarks.measure import Measure, Row, baseline, elsewhere, middle, previsor, require_same
from benchmarks.quick import beside_pandas, caught_debtor

REPEATS = 3
RECTIFYING_LINE_BYTES = 95


def imported(data: Data, source: Path) -> Measure:
    return previsor(data.workspace(), "import", "registry", source, "--json")


def text_file(data: Data, lines: int) -> Path:
    folder = data.made(files.delivery, data.sized(10**6), data.sized(lines), "folder")
    return next(folder.glob("*/deudores.txt"))


def control_totals(ours: Measure) -> tuple[int, int]:
    delivery = json.loads(ours.output)["deliveries"][0]
    return delivery["lines"], int(Decimal(delivery["amount"]) * 100)


def parquet_totals(path: Path) -> tuple[int, int]:
    import duckdb

    return duckdb.execute(
        "SELECT count(*), sum(amount) FROM read_parquet(?)", [str(path)]
    ).fetchone()


def against(data: Data, tool: str, source: Path, ours: Measure) -> Measure:
    target = data.scratch("baseline") / "registry.parquet"
    theirs = baseline(f"registry_{tool.lower()}", source, target)
    require_same("lines and debt", control_totals(ours), elsewhere(parquet_totals, target))
    return theirs


def registry(data: Data) -> Iterator[Row]:
    source = text_file(data, 10**7)
    tools, turns = ("DuckDB", "Polars"), []
    for _ in range(REPEATS):  # in turns, so that a slow spell of the machine falls on all
        timed = imported(data, source)
        turns.append([timed, *(against(data, tool, source, timed) for tool in tools)])
    ours, *theirs = map(middle, zip(*turns, strict=True))
    job = f"`import registry`, {control_totals(ours)[0]:,} lines"
    for tool, timed in zip(tools, theirs, strict=True):
        yield Row(job, ours, tool, timed)

    folder = data.made(files.rectifications, data.sized(2 * 10**5), data.sized(2 * 10**6))
    file = next(folder.glob("*/inf_retparc.txt"))
    rectified = rectifying(data, source, file)
    lines = json.loads(rectified.output)["rectification"]["lines"]
    require_same("lines", lines, file.stat().st_size // RECTIFYING_LINE_BYTES)
    yield Row(f"`import registry`, {lines:,} rectifications", rectified, "That delivery", ours)


def rectifying(data: Data, delivery: Path, file: Path) -> Measure:
    """Into a workspace with the delivery, which must not be copied."""
    home = data.workspace()
    previsor(home, "import", "registry", delivery)
    before = set(home.glob("archive/registry/*"))
    measure = previsor(home, "import", "registry", file, "--json")
    require_same("new files", len(set(home.glob("archive/registry/*")) - before), 1)
    return measure


def national(data: Data) -> Iterator[Row]:
    source = text_file(data, 42 * 10**6)
    text = imported(data, source)
    job = f"`import registry`, {control_totals(text)[0]:,} lines"
    yield Row(job, text, "DuckDB", against(data, "DuckDB", source, text))

    yield explaining(data, "the whole registry")

    archive = next(
        data.made(files.delivery, data.sized(10**6), data.sized(42 * 10**6), "7z").iterdir()
    )
    packed = imported(data, archive)
    require_same("lines and debt", control_totals(packed), control_totals(text))
    yield Row(f"{job}, from 7z", packed, "py7zr, unpacking alone", baseline("unpack", archive))

    source = next(
        data.made(files.history, data.sized(10**6), data.sized(42 * 10**6)).glob("*/*.txt")
    )
    job = f"`import registry`, 24-month history of {source.stat().st_size / 1e9:.1f} GB"
    yield Row(
        job, imported(data, source), "Reading and hashing alone", baseline("checksum", source)
    )
    yield explaining(data, "the history file")


def explaining(data: Data, kind: str) -> Row:
    """In the workspace of the last import."""
    home, book = data.folder / "scratch/work", data.made(files.plain_book, data.sized(10**6))
    previsor(home, "import", "book", book / "book.csv", "--as-of", files.EVE)
    previsor(home, "run")
    return beside_pandas(f"`explain`, with {kind}", home, "explain", caught_debtor(home)[0])
