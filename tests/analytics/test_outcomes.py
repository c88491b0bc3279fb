import numpy as np
import pandas as pd
import pytest

from previsor.analytics.cohorts import count_by_score
from previsor.analytics.outcomes import outcomes
from previsor.domain import frames

STAYS, REPAYS, LEAVES_IN_DEFAULT, WRITTEN_OFF = KEYS = np.arange(1, 5)


def month(categories):
    kind = frames.STORED_DEBTORS["own_category"]
    own = pd.Series(list(categories.values()), dtype=kind)
    return pd.DataFrame(
        {"debtor_key": list(categories), "own_category": own, "computed_category": own}
    )


LATER = [month({STAYS: "1", REPAYS: "1", LEAVES_IN_DEFAULT: "4"}), month({STAYS: "1"})]


@pytest.mark.parametrize("purpose", ["default", "reclassification"])
def test_a_write_off_is_bad_though_no_month_end_showed_it(purpose):
    assert outcomes(purpose, KEYS, LATER).left[-1]
    found = outcomes(purpose, KEYS, LATER, written_off=np.array([WRITTEN_OFF, 99]))
    assert found.bad.tolist() == [False, False, purpose == "default", True]
    assert found.left.tolist() == [False, True, purpose != "default", False]
    assert found.worst_level.tolist() == [1, 1, 4, 5]


def test_a_cohort_counts_the_written_off_among_its_bads():
    scored = month(dict.fromkeys(KEYS, "1")).assign(score=600)
    later = outcomes("default", KEYS, LATER, written_off=np.array([WRITTEN_OFF]))
    (row,) = count_by_score("default", scored, "champion", "score", later).itertuples()
    assert (row.goods, row.bads, row.leavers) == (1, 2, 1)
