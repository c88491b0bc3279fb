"""Runs with the demo's cards and a year of history, on the book with all its columns."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks import data as files
from benchmarks.data import AS_OF, EVE, Data
from benchmarks.measure import Measure, Row, gigabytes, previsor, require_same
from benchmarks.quick import beside_pandas, caught_debtor


def nights(data: Data, debtors: int, with_cards: bool) -> tuple[list[Measure], Path, list[float]]:
    """Two nights of one delivery, the workspace, and the gigabytes that each took."""
    source, home = data.made(files.year, data.sized(debtors)), data.scratch("work") / "bank"
    shutil.copytree(source / "bank", home)
    for card in data.made(files.demo).glob("bank/cards/*.json") if with_cards else ():
        previsor(home, "scorecard", "deploy", card, "--purpose", card.stem, "--reason", "Benchmark")
    runs, disk, rate = [], [], (source / "usd").read_text()
    for day in (EVE, AS_OF):
        before = gigabytes(home)
        previsor(home, "import", "book", source / "book.csv", "--as-of", day, "--fx", f"USD={rate}")
        runs.append(previsor(home, "run", "--json"))
        disk.append(gigabytes(home) - before)
    return runs, home, disk


def packs(home: Path) -> list[Measure]:
    """The first works out the standing scenarios, as `close` would; the second finds them."""
    output = home / "reports/pack.pdf"
    return [previsor(home, "report", "committee", "--output", output) for _ in range(2)]


def cards(data: Data) -> Iterator[Row | str]:
    small_packs = packs(nights(data, 10**4, with_cards=True)[1])
    plain, _home, _disk = nights(data, 10**6, with_cards=False)
    scored, home, disk = nights(data, 10**6, with_cards=True)
    summary = json.loads(scored[1].output)
    require_same("the provision", summary["provision"], json.loads(plain[1].output)["provision"])
    if summary["expected_loss"] is None or summary["expected_extra_provision"] is None:
        raise SystemExit("A card was not used, so the run with cards was not measured.")

    job = f"`run`, both cards, twelve months, {summary['debtors']:,} debtors"
    yield Row(f"{job}, first night", scored[0], "Without cards", plain[0])
    yield Row(f"{job}, second night, a month's end", scored[1], "Without cards", plain[1])
    yield beside_pandas("`explain`, with both cards", home, "explain", caught_debtor(home)[0])
    kinds = ("first draft, with three scenarios to compute", "scenarios already stored")
    for kind, large, small in zip(kinds, packs(home), small_packs, strict=True):
        yield Row(f"`report committee`, {kind}", large, "A hundredth of the debtors", small)
    yield f"With cards, a night took {disk[0]:.2f} GB of disk, and a month's end {disk[1]:.2f} GB."
