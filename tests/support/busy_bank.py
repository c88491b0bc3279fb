"""A lender in whose second month every kind of movement happens."""

import random
from datetime import date

import pytest

from previsor.store import parquet
from tests.support.bank import Bank, cuit, loan, rated, write_csv
from tests.support.random_books import as_csv_rows, as_registry_rows, random_loans, random_rows
from tests.workflows.scorecards.made_cards import write_card

FEBRUARY, MARCH = date(2026, 2, 28), date(2026, 3, 31)
NAMED = [
    loan(901, 5000, debtor_name="PÉREZ, José María", loan_id="000123"),
    loan(902, 7000, debtor_name="Maria Jose Perez-Nuñez", loan_id="hip/9"),
    loan(903, 100, debtor_name="Mariana O'Connor <b>", debtor_id="pasaporte x/1"),
    loan(904, 100, debtor_name="=Łukasz Müller"),
    loan(905, 100, debtor_name="Ana Gómez", debtor_id="7654321"),
]
# An override holds it in 5, and the rule will catch it in April without changing its reason.
OVERRIDDEN = 906


def _book(rng, books, *more):
    places = {"branch": ["Norte", "Córdoba", "a&b", ""], "product": ["Tarjeta", "Personal"]}
    rows = [row | {k: rng.choice(v) for k, v in places.items()} for row in as_csv_rows(books)]
    return [*rows, *NAMED, loan(OVERRIDDEN), loan(909), *more]


def _live(bank):
    rng = random.Random(11)
    books = {n: random_loans(rng, n, FEBRUARY) for n in range(150)}
    for period, levels in (("2025-12", (1, 3)), ("2026-01", (1, 4)), ("2026-02", (4, 5))):
        rows = as_registry_rows({n: random_rows(rng) for n in range(170)})
        for debtor, level in zip((OVERRIDDEN, 909), levels, strict=True):
            rows += rated(debtor, (level, 9000), (level, 9000))
        bank.registry(period, rows)
    bank.book(FEBRUARY, _book(rng, books, loan(907, days=400, debtor_name="Juan Ido")))
    bank.run(FEBRUARY)
    books = {
        n: books[n] if n in books and n % 3 else random_loans(rng, n, MARCH) for n in range(15, 170)
    }
    bank.book(MARCH, _book(rng, books, loan(908, currency="USD")), "--fx", "USD=1200.50")
    castigo = {"loan_id": "L907", "date": "2026-03-10", "written_off": 600, "recovered": 0}
    bank("import", "write-offs", write_csv(bank.scratch(".csv"), [castigo]))
    card = write_card(bank.folder / "card.json", "days_past_due", 0)
    bank("scorecard", "deploy", card, "--purpose", "default")
    bank.run(MARCH)
    terms = ["--category", "5", "--reason", "Fraude", "--expires", "2026-12-31"]
    bank("override", "add", cuit(OVERRIDDEN), *terms)
    bank.rules("[provision.without_collateral]\n2026-03-01 = { 1 = 2 }\n")
    bank.run(MARCH)


@pytest.fixture(scope="session")
def busy_bank(tmp_path_factory):
    """Only to be read. Its files have several row groups."""
    bank = Bank(tmp_path_factory.mktemp("busy"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parquet, "ROW_GROUP", 64)
        _live(bank)
    return bank
