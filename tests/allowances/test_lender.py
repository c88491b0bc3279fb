"""The estimated allowance against the true losses of simulated lenders."""

import pandas as pd
import pytest

from tests.allowances.accuracy import errors
from tests.allowances.lender import RETAIL, Simulation


@pytest.mark.parametrize(("name", "seed"), [("retail", 1), ("accruing", 2), ("mixed", 3)])
def test_within_a_tenth_in_total_and_15_percent_in_each_stage(name, seed):
    *by_stage, total = map(abs, errors(name, seed))
    assert max(by_stage) < 0.15
    assert total < 0.10


def test_the_lender_writes_files_with_nothing_from_the_future(tmp_path):
    simulation = Simulation(RETAIL, 0, loans=500, months=6, warm_up=15)
    simulation.write(tmp_path)
    assert len(list(tmp_path.glob("book-*.csv"))) == 7
    events = pd.read_csv(tmp_path / "write-offs.csv")
    assert events["date"].max() <= "2023-07-31"
    assert set(events["loan_id"]) == set(events["loan_id"][events["written_off"] > 0])
