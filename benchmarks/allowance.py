"""An ordinary night with the IFRS 9 allowance, beside the same night without it."""

import json
import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks import data as files
from benchmarks.data import EVE, Data
from benchmarks.measure import Measure, Row, gigabytes, middle, previsor, require_same
from benchmarks.night import size_of
from benchmarks.quick import beside_pandas, caught_debtor

_DEBTORS = 10**6
_REPEATS = 3


def allowance(data: Data) -> Iterator[Row | str]:
    """Both follow a run of the month before, so the allowance is reconciled from one."""
    size = data.sized(_DEBTORS)
    books, delivery = (
        data.made(files.books_with_terms, size),
        data.made(files.delivery, size, 0, "folder"),
    )
    start, model = data.workspace("start"), data.scratch("model") / "example.toml"
    previsor(start, "import", "registry", next(delivery.glob("*/deudores.txt")))
    previsor(start, "import", "book", books / "before.csv", "--as-of", files.MONTH_BEFORE)
    with_model = Path(shutil.copytree(start, data.scratch("start with a model") / "bank"))
    previsor(with_model, "ifrs9", "example", "--output", model)
    previsor(with_model, "ifrs9", "deploy", model, "--reason", "Benchmark")
    for home in (start, with_model):
        previsor(home, "run", "--without-registry")

    # In turns, so that a slow spell of the machine falls on both.
    turns = [[_night(data, home, books) for home in (start, with_model)] for _ in range(_REPEATS)]
    plain, ours = (middle(turn[side][0] for turn in turns) for side in (0, 1))
    summary = json.loads(ours.output)
    require_same("the provision", summary["provision"], json.loads(plain.output)["provision"])
    if summary["allowance"] is None:
        raise SystemExit("The model was not used, so the allowance was not measured.")
    job = f"`import book` and `run` with the allowance, an ordinary night, {size_of(ours)}"
    yield Row(job, ours, "Without a model", plain)
    home = data.folder / "scratch/night/bank"  # the last night, which had the model
    yield beside_pandas("`explain`, with the allowance", home, "explain", caught_debtor(home)[0])
    yield f"The allowance added {turns[0][1][1] - turns[0][0][1]:.0f} MB of disk to that night."


def _night(data: Data, start: Path, books: Path) -> tuple[Measure, float]:
    """The time, and the megabytes that it added."""
    home = Path(shutil.copytree(start, data.scratch("night") / "bank"))
    timed = previsor(home, "import", "book", books / "book.csv", "--as-of", EVE)
    timed += previsor(home, "run", "--json")
    return timed, (gigabytes(home) - gigabytes(start)) * 1000
