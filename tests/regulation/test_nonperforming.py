import random
from datetime import date
from fractions import Fraction

from previsor.analytics.roll_forward import roll_forward
from previsor.domain.exchange import ExchangeRates
from previsor.domain.months import last_day
from previsor.regulation.assessment import assess
from previsor.regulation.case import Prior
from previsor.rulebook.loading import standard_rulebook
from tests.regulation import by_hand
from tests.regulation.month import FEBRUARY, MARCH, month
from tests.support.bank import INSTITUTION
from tests.support.random_books import random_loans, random_rows, situation_of

DAYS = [last_day(each) for each in range(202601, 202607)]
RATES = dict(
    zip(DAYS, map(Fraction, ["1000", "1100.25", "950", "1300.123456", "1300", "2000"]), strict=True)
)


def in_dollars(loan, rate):
    units = loan["principal"] // 1000
    dollars = {"currency": "USD", "principal_in_currency": units, "principal": int(units * rate)}
    return loan | dollars | {"nonperforming_adjustment": None}


def rates_on(day):
    books = {on: int(rate * 10**6) for on, rate in RATES.items() if on <= day}
    return ExchangeRates(day, {"USD": books[day]}, {"USD": books})


def test_six_months_agree_with_the_plain_rules_and_roll_forward_exactly():
    rng, rules = random.Random(5), standard_rulebook().on(DAYS[0])
    prior, old_book, entered, derived = Prior(), None, {}, 0
    for day in DAYS:
        books = {
            debtor: [
                (in_dollars(each, RATES[day]) if rng.random() < 0.5 else each)
                | {"impaired_since": None, "last_reviewed_on": None}
                for each in random_loans(rng, debtor, day)
            ]
            for debtor in range(400)
            if rng.random() < 0.9
        }
        rows = {debtor: random_rows(rng) for debtor in books}
        case = situation_of(books, rows, day, prior=prior, rates=rates_on(day))
        results = assess(case, rules)

        expected, still = [], {}
        for debtor, loans in books.items():
            rate = entered.get(debtor, RATES[day])
            _own, category, provisions = by_hand.assess_one(
                loans, rows[debtor], INSTITUTION, day, RATES[day] - rate
            )
            expected += provisions
            if by_hand.is_doubtful(loans, category):
                still[debtor] = rate
        assert results.loans["provision"].tolist() == expected
        if old_book is not None:
            changes = roll_forward(case, results, rules, old_book, rules)
            moved = sum(expected) - prior.loans["provision"].sum()
            assert sum(each.amounts.sum() for each in changes.values()) == moved
            assert not changes["ageing"].amounts.any()
        derived += (results.loans["entry_rate"] < case.rates.now["USD"]).sum()
        prior, old_book, entered = Prior(day, results.debtors, results.loans), case.loans, still
    assert derived > 200


def test_the_day_of_entry_is_the_91st_of_arrears():
    march = month(MARCH, *({"days_past_due": days} for days in (90, 91, 100)))
    assert march.debtors("nonperforming_since") == [None, MARCH, date(2026, 3, 22)]


def test_entry_is_never_before_a_run_that_saw_the_debtor_performing():
    february = month(FEBRUARY, {}, {}, None, None)
    late, sued = {"days_past_due": 200}, {"legal_status": "lawsuit"}
    march = month(MARCH, late, sued, late, sued, after=february)
    assert march.debtors("nonperforming_since") == [date(2026, 3, 1), MARCH] * 2
    # A debtor that arrives long overdue became so out of sight.
    assert march.debtors("performing_on") == [FEBRUARY, FEBRUARY, None, FEBRUARY]
