"""One month's assessment of a few plain debtors, without a workspace. Amounts are centavos."""

import random
from dataclasses import dataclass, replace
from datetime import date

import pandas as pd

from previsor.regulation.assessment import Assessment, assess
from previsor.regulation.case import Case, Prior
from previsor.rulebook.loading import overlaid, standard_rulebook
from previsor.rulebook.rules import Rules
from tests.support.bank import cuit
from tests.support.random_books import random_loan, situation_of

JANUARY, FEBRUARY, MARCH = date(2026, 1, 31), date(2026, 2, 28), date(2026, 3, 31)
PLAIN = random_loan(random.Random(0), 1, 0, JANUARY) | {
    **dict.fromkeys(["accrued_interest", "nonperforming_interest", "days_past_due"], 0),
    **dict.fromkeys(["legal_status", "refinancing", "exemption"], "none"),
    **dict.fromkeys(["assessed_category", "impaired_since", "last_reviewed_on"]),
    **dict.fromkeys(["fully_provisioned_since", "instalments_paid", "capital_repaid_share"]),
    **dict.fromkeys(["refinancings_12m", "nonperforming_adjustment"]),
    "portfolio": "consumer",
    "principal": 100_000,
    "collateral_a": 0,
    "collateral_b": 0,
    "hedged": False,
}


def rules_with(day=MARCH, /, **values):
    """The standard rules, but for `values`, each named as section__key."""
    document = {}
    for name, value in values.items():
        section, key = name.split("__")
        document.setdefault(section, {})[key] = {"2017-01-01": value}
    return (overlaid(document, "test") if values else standard_rulebook()).on(day)


def banks(*levels_and_amounts):
    return [(f"{11 + n:05}", *each) for n, each in enumerate(levels_and_amounts)]


def case_of(day, debtors):
    """A debtor is what sets its loan apart, or a list of such; None is not in the book.

    Its first loan may hold `rows` and `earlier_rows` of the registry.
    """
    books, rows, earlier = {}, {}, {}
    for number, debtor in enumerate(debtors, 1):
        if debtor is None:
            continue
        ids = {"debtor_key": int(cuit(number)), "debtor_id": cuit(number)}
        loans = [
            PLAIN | ids | {"loan_id": f"L{number}-{place}"} | each
            for place, each in enumerate(debtor if isinstance(debtor, list) else [debtor])
        ]
        rows[number], earlier[number] = (loans[0].pop(key, []) for key in ("rows", "earlier_rows"))
        books[number] = loans
    case = situation_of(books, rows, day)
    if any(earlier.values()):
        return replace(case, earlier_positions=situation_of(books, earlier, day).positions)
    return case


@dataclass(frozen=True)
class Month:
    case: Case
    rules: Rules
    results: Assessment

    def debtors(self, column):
        return _plain(self.results.debtors[column])

    def loans(self, column):
        return _plain(self.results.loans[column])


def month(day, *debtors, after=None, **values):
    case, rules = case_of(day, debtors), rules_with(day, **values)
    if after:
        prior = Prior(after.case.as_of, after.results.debtors, after.results.loans)
        case = replace(case, prior=prior)
    return Month(case, rules, assess(case, rules))


def _plain(column):
    return [
        None if pd.isna(each) else each.date() if isinstance(each, pd.Timestamp) else each
        for each in column
    ]
