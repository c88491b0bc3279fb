"""Peak memory of `previsor scorecard train` on a synthetic CSV of 300,000 rows by 450 columns.

    python -m benchmarks.scorecards_memory [ROWS [COLUMNS]]

The baseline is pandas reading the same file. The exit status is 1 above 4 GB.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv

from benchmarks.measure import HEADER, Row, python

LIMIT_GB = 4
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


def main(rows=300_000, columns=450):
    with tempfile.TemporaryDirectory() as folder:
        data, card = Path(folder, "synthetic.csv"), Path(folder, "card.json")
        write_sample(data, rows, columns)
        baseline = python("-c", "import sys, pandas; pandas.read_csv(sys.argv[1])", data)
        ours = python("-m", "previsor", "scorecard", "train", data, "--target=bad", "-o", card)
    job = f"Train on {rows:,} synthetic rows by {columns} columns"
    print(HEADER, Row(job, ours, "pandas.read_csv", baseline), sep="\n")
    sys.exit(ours.peak_gb > LIMIT_GB)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
