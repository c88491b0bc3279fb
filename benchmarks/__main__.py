"""Times Previsor beside its baselines on synthetic data, and prints a Markdown table."""

import argparse
import os
import platform
import shutil
import tempfile
from pathlib import Path

from benchmarks.allowance import allowance
from benchmarks.data import Data
from benchmarks.measure import HEADER, Row
from benchmarks.night import huge, night, tables
from benchmarks.registry import national, registry
from benchmarks.scored_night import cards

JOBS = {job.__name__: job for job in (registry, night, allowance, tables, cards, national, huge)}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("jobs", nargs="*", help=f"any of {', '.join(JOBS)}; all by default")
    parser.add_argument("--scale", type=float, default=1, help="multiplies every size")
    default = Path(tempfile.gettempdir()) / "previsor-benchmarks"
    parser.add_argument("--folder", type=Path, default=default, help="keeps the generated files")
    options = parser.parse_args()
    if unknown := set(options.jobs) - set(JOBS):
        parser.error(f"unknown jobs: {', '.join(unknown)}")
    os.environ.pop("PREVISOR_DATABASE_URL", None)

    data, notes = Data(options.folder.resolve(), options.scale), []
    print(
        f"Synthetic data. {os.cpu_count()} cores, Python {platform.python_version()}.\n\n{HEADER}"
    )
    for name in options.jobs or JOBS:
        for result in JOBS[name](data):
            if isinstance(result, Row):
                print(result, flush=True)
            else:
                notes.append(result)
        shutil.rmtree(data.folder / "scratch")
    print("", *notes, sep="\n")


if __name__ == "__main__":
    main()
