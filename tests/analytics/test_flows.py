import numpy as np
import pandas as pd

from previsor.analytics.flows import causes, migration
from previsor.analytics.roll_forward import LoanChanges

COLUMNS = ["debtor_key", "rating", "reason", "exposure", "provision"]
BEFORE = pd.DataFrame(
    [(1, "A", "arrears", 100, 1), (2, "B", "discrepancy", 200, 50), (3, "A", "arrears", 300, 3)],
    columns=COLUMNS,
)
AFTER = pd.DataFrame(
    [(1, "B", "discrepancy", 90, 20), (3, "B", "arrears", 310, 4), (4, None, "arrears", 400, 7)],
    columns=COLUMNS,
)


def rows(frame):
    return {(origin, end): tuple(sums) for _, origin, end, *sums in frame.to_numpy()}


def test_a_move_has_the_later_exposure_or_a_leavers_last_and_the_change_of_provision():
    assert rows(migration("rating", "rating", BEFORE, AFTER)) == {
        ("A", "B"): (2, 400, 20),
        ("B", "absent"): (1, 200, -50),
        ("absent", ""): (1, 400, 7),
    }


def test_by_the_first_definitions_a_debtor_is_caught_while_the_rule_is_its_reason():
    assert rows(migration("discrepancy", "discrepancy", BEFORE, AFTER, first_definitions=True)) == {
        ("free", "caught"): (1, 90, 19),
        ("free", "free"): (1, 310, 1),
        ("caught", "absent"): (1, 200, -50),
        ("absent", "free"): (1, 400, 7),
    }


def test_a_cause_counts_only_the_loans_that_it_moved():
    assert rows(causes({"balances": LoanChanges(np.arange(3), np.array([5, 0, -2]))})) == {
        ("balances", ""): (2, 0, 3)
    }


def test_a_debtor_who_owes_nothing_still_moves():
    found = migration("rating", "rating", BEFORE[:1], AFTER[:1].assign(exposure=0, provision=0))
    assert rows(found) == {("A", "B"): (1, 0, -1)}
