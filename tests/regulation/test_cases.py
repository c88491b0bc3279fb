"""Runs the cases of rules/cases/ through import, run, export and explain."""

import tomllib
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

import pytest

from previsor import resources
from previsor.domain.months import add_months, last_day, month_of
from previsor.workflows.month_end.explain import explain
from tests.support.bank import INSTITUTION, Bank, cuit, loan

FIRST_CODE = {
    "bank": 11,
    "financial_trust": 10000,
    "financial_company": 44000,
    "card_issuer": 70000,
    "other_provider": 55000,
    "guarantee_society": 50000,
    "peer_to_peer": 40000,
}
CASES = [
    case
    for path in sorted((resources.RULES / "cases").glob("*.toml"))
    for case in tomllib.loads(path.read_text("utf-8"), parse_float=Decimal)["case"]
]


def setting_of(case):
    rates = case.get("rates", [])
    return case.get("as_of", date(2026, 3, 31)), case.get("rulebook", ""), tuple(rates)


def registry_rows(number, case):
    for place, row in enumerate(case.get("registry", [])):
        kind, situation, amount = row.replace(":", " ").split()
        lender = INSTITUTION if kind == "ours" else FIRST_CODE[kind] + place
        yield {
            "lender": lender,
            "debtor_id": cuit(number),
            "situation": situation,
            "amount": amount,
        }


def import_month(bank, day, loans, rates, back):
    """The book of so many months back. A list gives a column's value in each month."""
    rows = [
        {name: each[-1 - back] if isinstance(each, list) else each for name, each in row.items()}
        for row in loans
    ]
    bank.book(day, rows, "--decimal", ".", *(["--fx", rates[-1 - back]] if rates else []))


@pytest.fixture(scope="module")
def outcome_of(tmp_path_factory):
    @cache
    def run(setting):
        """One book holds all the cases of a date and a rulebook."""
        as_of, rulebook, rates = setting
        cases = {n: case for n, case in enumerate(CASES) if setting_of(case) == setting}
        bank = Bank(tmp_path_factory.mktemp("cases"))
        bank.rules(rulebook)
        loans = [
            loan(f"{n}-{place}", debtor=n) | columns
            for n, case in cases.items()
            for place, columns in enumerate(case["loans"])
        ]
        for back in range(len(rates) - 1, 0, -1):
            day = last_day(add_months(month_of(as_of), -back))
            import_month(bank, day, loans, rates, back)
            bank.run(day, "--without-registry")
        import_month(bank, as_of, loans, rates, 0)
        rows = [row for n, case in cases.items() for row in registry_rows(n, case)]
        if rows:
            bank.registry(f"{as_of - timedelta(70):%Y%m}", rows)
        bank.run(as_of, *([] if rows else ["--without-registry"]))
        return bank.home, bank.export("debtors")

    return run


@pytest.mark.parametrize("number", range(len(CASES)), ids=[case["name"] for case in CASES])
def test_case(number, outcome_of):
    case = CASES[number]
    home, debtors = outcome_of(setting_of(case))
    debtor = debtors[cuit(number)]
    assert {column: debtor[column] for column in case["expect"]} == case["expect"]

    # What the explanation shows must be enough to redo the figure.
    told = explain(cuit(number), home=home, lang=("es", "en")[number % 2])
    by_hand = [sum(p.amount * p.rate / 100 for p in each.parts) + Decimal(0) for each in told.loans]
    rounded = [each.quantize(Decimal("0.01"), ROUND_HALF_UP) for each in by_hand]
    assert sum(rounded) == Decimal(debtor["provision"])
