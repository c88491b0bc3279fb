"""Prints the errors that docs/allowances.md gives: python -m tests.allowances.accuracy"""

from previsor.allowances.measurement import Calculator
from tests.allowances.books import estimated, imported
from tests.allowances.lender import LENDERS, Simulation


def errors(name, seed):
    """Of the estimated allowance against the true losses: in stages 1, 2 and 3, and in total."""
    simulation = Simulation(LENDERS[name], seed)
    history, write_offs = imported(simulation)
    result = Calculator.of(estimated(history, write_offs)).allowances(history[-1])
    allowance, truth = result.groupby("stage")["allowance"].sum() / 100, simulation.true_losses()
    by_stage = [allowance[stage] / truth[stage] - 1 for stage in (1, 2, 3)]
    return *by_stage, allowance.sum() / sum(truth.values()) - 1


if __name__ == "__main__":
    for name in LENDERS:
        for seed in range(1, 6):
            print(name, seed, *(f"{each:+.1%}" for each in errors(name, seed)), flush=True)
