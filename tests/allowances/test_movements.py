import numpy as np
import pandas as pd
import pytest

from previsor.allowances.movements import movements

COLUMNS = ["debtor_key", "stage", "exposure", "allowance"]


def results(rows):
    table = pd.DataFrame(rows, columns=COLUMNS, dtype="int64")
    return table.assign(loan_id=table["debtor_key"].astype("str"))


def written(**amounts):
    return pd.DataFrame({"loan_id": [k[1:] for k in amounts], "written_off": amounts.values()})


def test_each_movement_by_hand():
    opening = results([(1, 1, 1000, 20), (2, 2, 500, 100), (3, 3, 400, 300), (4, 1, 900, 9)])
    old_model = results([(1, 2, 750, 90), (2, 1, 500, 10), (5, 1, 700, 14)])
    closing = results([(1, 2, 750, 95), (2, 2, 500, 60), (5, 1, 700, 14)])
    table = movements(opening, closing, written(_3=400, _99=7), old_model)
    assert table.T.to_dict("list") == {
        "opening": [29, 100, 300],
        "to_stage_1": [100, -100, 0],
        "to_stage_2": [-20, 20, 0],
        "to_stage_3": [0, 0, 0],
        "new_loans": [14, 0, 0],
        "repayments": [-9, -5, 0],
        "write_offs": [0, 0, -400],
        "remeasurement": [-90, 75, 100],
        "model_changes": [-10, 65, 0],
        "closing": [14, 155, 0],
    }


@pytest.mark.parametrize("seed", range(5))
def test_it_adds_up_exactly_in_each_stage_and_over_partitions(seed):
    random = np.random.default_rng(seed)

    def book(keys):
        exposure = random.integers(0, 10**14, len(keys)) * (random.random(len(keys)) < 0.9)
        stage = random.integers(1, 4, len(keys))
        return results(np.c_[keys, stage, exposure, random.integers(0, exposure + 1)])

    was, now = (np.flatnonzero(random.random(200) < 0.7) for _ in range(2))
    books = book(was), book(now), book(now)
    events = pd.DataFrame(
        {
            "loan_id": random.integers(0, 200, 60).astype(str),
            "written_off": random.integers(0, 10**13, 60),
        }
    )
    table = movements(books[0], books[1], events, books[2])
    assert table.drop("closing").sum().tolist() == [
        books[1]["allowance"][books[1]["stage"] == stage].sum() for stage in (1, 2, 3)
    ]
    assert not table.filter(like="to_stage", axis=0).sum(axis=1).any()
    ranges = [
        [b[b["debtor_key"].between(*keys)] for b in books]
        for keys in ((0, 80), (81, 200), (300, 301))
    ]
    assert sum(movements(a, b, events, c) for a, b, c in ranges).equals(table)
