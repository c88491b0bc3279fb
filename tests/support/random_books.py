"""Seeded books and registry rows that crowd the rules' boundaries. Amounts are centavos."""

import random
from datetime import timedelta

import pandas as pd

from previsor.domain import codes, frames
from previsor.regulation.case import Case
from tests.support.bank import INSTITUTION, cuit

EDGES = [31, 61, 90, 91, 120, 150, 180, 210, 240, 365, 540]
DAYS = [0] * 30 + [1, *EDGES, *(days + 1 for days in EDGES)]
LENDERS = [
    INSTITUTION,
    "00011",
    "00014",
    "00999",
    "10000",
    "45999",
    "70000",
    "55000",
    "40000",
    "99999",
]


def sometimes(rng, chance, values, otherwise=None):
    return rng.choice(values) if rng.random() < chance else otherwise


def random_loan(rng, debtor, number, day):
    principal = rng.choice(
        [0, -5000, 10050, *(rng.randrange(10**digits) for digits in (3, 6, 7, 8))]
    )
    interest = sometimes(rng, 0.5, range(50_000), 0)
    owed = max(principal + interest, 1)
    owed_on = max(principal, 0)
    # Drawn apart, so that the other columns stay what each seed has always given.
    apart = random.Random(f"{debtor} {number} {principal}")
    cover = [owed - 1, owed, owed * 2, rng.randrange(owed)]
    refinancing = sometimes(rng, 0.15, codes.REFINANCINGS[1:], "none")
    return {
        "debtor_key": int(cuit(debtor)),
        "loan_id": f"L{debtor}-{number}",
        "debtor_id": cuit(debtor),
        "portfolio": sometimes(rng, 0.3, codes.PORTFOLIOS, "consumer"),
        "currency": "ARS",
        "principal": principal,
        "accrued_interest": interest,
        "nonperforming_interest": rng.choice([interest, interest // 3]),
        "days_past_due": rng.choice(DAYS),
        "collateral_a": sometimes(rng, 0.2, cover, 0),
        "collateral_b": sometimes(rng, 0.3, cover, 0),
        "assessed_category": sometimes(rng, 0.06, codes.CATEGORIES),
        "legal_status": sometimes(rng, 0.08, codes.LEGAL_STATUSES[1:], "none"),
        "refinancing": refinancing,
        "refinanced_from": rng.choice(codes.CATEGORIES[:-1])
        if refinancing == "refinanced"
        else None,
        "instalments_paid": sometimes(rng, 0.5, range(11)),
        "capital_repaid_share": sometimes(
            rng, 0.7, [0, 499, 500, 999, 1000, 1500, 2500, 3000, 3500]
        ),
        "exemption": sometimes(rng, 0.12, codes.EXEMPTIONS[1:], "none"),
        "hedged": rng.random() < 0.1,
        "impaired_since": sometimes(rng, 0.3, [day - timedelta(n) for n in range(660, 790, 7)]),
        "last_reviewed_on": sometimes(rng, 0.2, [day - timedelta(n) for n in range(0, 800, 20)]),
        "refinancings_12m": sometimes(apart, 0.1, range(5)),
        "nonperforming_adjustment": sometimes(apart, 0.1, [0, owed_on // 7, owed_on]),
    }


def random_loans(rng, debtor, day):
    return [random_loan(rng, debtor, number, day) for number in range(rng.choice([1, 1, 2, 3]))]


def random_rows(rng):
    """Lender, level and amount; the few round amounts make ties and exact shares common."""
    lenders = sorted(rng.sample(LENDERS, rng.randrange(7)))
    return [
        (each, rng.choice([1, 2, 3, 3, 4, 5, 5, 6]), rng.randrange(5) * 100) for each in lenders
    ]


def situation_of(books, rows, day, **more):
    """`books` and `rows` are by debtor number."""
    loans = pd.DataFrame([loan for debtor in sorted(books) for loan in books[debtor]], dtype=object)
    positions = pd.DataFrame(
        [(int(cuit(debtor)), *row, False) for debtor in sorted(books) for row in rows[debtor]],
        columns=["debtor_key", "lender", "level", "amount", "recategorised"],
    )
    return Case(
        day,
        INSTITUTION,
        frames.filled(loans, frames.BOOK),
        frames.filled(positions, frames.POSITIONS),
        **more,
    )


def as_csv_rows(books):
    """The same loans as a user's file gives them."""
    money = {name for name, dtype in frames.BOOK.items() if dtype in ("int64", "Int64")}

    def cell(name, value):
        if name == "hedged":
            return "yes" if value else "no"
        if name == "capital_repaid_share" and value is not None:
            return f"{value / 10_000:.4f}"
        return f"{value / 100:.2f}" if name in money and value is not None else value

    return [
        {name: cell(name, value) for name, value in loan.items() if name != "debtor_key"}
        for loans in books.values()
        for loan in loans
    ]


def as_registry_rows(rows):
    return [
        {"lender": lender, "debtor_id": cuit(debtor), "situation": level, "amount": amount // 100}
        for debtor, found in rows.items()
        for lender, level, amount in found
    ]
