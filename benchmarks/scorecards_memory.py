"""Peak memory of `previsor scorecard train` on a synthetic CSV of 300,000 rows by 450 columns.

    python benchmarks/scorecards_memory.py [ROWS [COLUMNS]]

The baseline is pandas reading the same file. The exit status is 1 above 4 GB. Linux only.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv

LIMIT = 4 * 10**9
BLOCK = 10_000
FACTORS = 20


def block(generator, loadings, size):
    """Amounts, counts, ratios with gaps and codes, all driven by a few hidden factors."""
    factors = generator.normal(size=(size, FACTORS))
    risk = factors @ np.linspace(0.7, 0.05, FACTORS) - 3
    columns = {"bad": (generator.logistic(size=size) < risk).astype(int)}
    for number, loading in enumerate(loadings):
        hidden = factors @ loading + generator.normal(size=size)
        if number % 30 == 0:
            values = np.array(list("ABCDEFGHIJKL"))[(hidden * 2 + 6).clip(0, 11).astype(int)]
        elif number % 3 == 0:
            values = pa.array(np.tanh(hidden / 3).round(4), mask=generator.random(size) < 0.1)
        else:
            values = np.exp(hidden + 8).round(2) if number % 3 == 1 else hidden.clip(0).round()
        columns[f"x{number}"] = values
    return pa.table(columns)


def write_sample(path, rows, columns):
    generator = np.random.default_rng(0)
    loadings = generator.normal(size=(columns, FACTORS)) * (
        generator.random((columns, FACTORS)) < 0.15
    )
    with path.open("wb") as file:
        for start in range(0, rows, BLOCK):
            options = pyarrow.csv.WriteOptions(include_header=start == 0)
            pyarrow.csv.write_csv(
                block(generator, loadings, min(BLOCK, rows - start)), file, options
            )


def measured(*arguments):
    """A Python process's peak memory in bytes, and its CPU seconds."""
    process = subprocess.Popen([sys.executable, *map(str, arguments)])
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("The command failed.")
    return usage.ru_maxrss * 1024, usage.ru_utime + usage.ru_stime


def main(rows=300_000, columns=450):
    with tempfile.TemporaryDirectory() as folder:
        data, card = Path(folder, "synthetic.csv"), Path(folder, "card.json")
        write_sample(data, rows, columns)
        base = measured("-c", "import sys, pandas; pandas.read_csv(sys.argv[1])", data)
        ours = measured("-m", "previsor", "scorecard", "train", data, "--target=bad", "-o", card)
    print(f"\nSynthetic data, {rows:,} rows by {columns} columns")
    for name, (memory, seconds) in {"pandas.read_csv": base, "scorecard train": ours}.items():
        ratio = seconds / base[1]
        print(f"{name}: {memory / 1e9:.2f} GB, {seconds:.0f} CPU seconds ({ratio:.1f} times)")
    sys.exit(ours[0] > LIMIT)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
