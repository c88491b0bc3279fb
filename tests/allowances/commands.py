"""Takes a simulated lender through the real commands.

`python -m tests.allowances.commands` does so with 20,000 loans, and prints each stage's error.
"""

import tempfile
from pathlib import Path

from tests.allowances.lender import RETAIL, Simulation
from tests.support.bank import Bank


def imported(simulated, folder):
    bank = Bank(folder)
    simulated.write(folder)
    for day in simulated.books:
        bank("import", "book", folder / f"book-{day}.csv", "--as-of", day)
    bank("import", "write-offs", folder / "write-offs.csv")
    return bank


def main():
    simulated = Simulation(RETAIL, 1)
    with tempfile.TemporaryDirectory() as folder:
        bank, model = imported(simulated, Path(folder)), Path(folder, "model.json")
        print(bank("ifrs9", "estimate", "--output", model, "--model-only").out)
        bank("ifrs9", "deploy", model)
        run = bank("run", "--without-registry", "--json").json
    truth = simulated.true_losses()
    for row in run["by_stage"]:
        print(f"Stage {row['stage']}: {float(row['allowance']) / truth[row['stage']] - 1:+.1%}")
    print(f"Total: {float(run['allowance']) / sum(truth.values()) - 1:+.1%}")


if __name__ == "__main__":
    main()
