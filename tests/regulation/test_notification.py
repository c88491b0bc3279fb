import pandas as pd

from previsor.domain import frames
from previsor.domain.measures import ABSENT
from previsor.regulation.notification import debtors_to_notify, must_be_notified
from tests.regulation.month import rules_with


def test_a_debtor_is_told_when_it_falls_to_3_or_worse_or_starts_there():
    told = [("2c", "3"), ("1", "5"), ("3", "4"), (None, "3")]
    untold = [("1", "2c"), ("3", "3"), ("5", "4"), (None, "2c")]
    moves = pd.DataFrame(told + untold, columns=["prior_category", "category"])
    found = debtors_to_notify(moves.astype(frames.CATEGORY), rules_with())
    assert found.tolist() == [True] * 4 + [False] * 4


def test_a_debtor_who_left_is_not_told():
    assert not must_be_notified("3", ABSENT, rules_with())
