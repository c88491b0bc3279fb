from previsor.analytics.stake import provision_at_stake
from previsor.regulation.lenders import Ratings
from tests.regulation.month import MARCH, banks, month


def test_the_stake_is_the_rise_to_one_level_above_the_worst_lender_or_the_least_that_trips():
    debtors = [
        ({}, 5_000 - 1_000),
        ([{"rows": banks((5, 1))}, {}], 2 * (50_000 - 1_000)),
        ({"rows": [("55000", 5, 1)]}, 5_000 - 1_000),
        ({"days_past_due": 40}, 25_000 - 5_000),
        ({"days_past_due": 200}, 0),
        ({"days_past_due": 400}, 0),
    ]
    found = month(MARCH, *(debtor for debtor, _ in debtors))
    case, results, rules = found.case, found.results, found.rules
    ratings = Ratings.of(case.positions, results.debtors, case.institution, rules)
    stake = provision_at_stake(case.loans, results, ratings, rules)
    assert stake.tolist() == [rise for _, rise in debtors]
