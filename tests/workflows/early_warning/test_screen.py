import random
import shutil
from datetime import date
from decimal import Decimal

import pytest

from previsor.workflows.early_warning.screen import screen
from previsor.workflows.month_end import export
from tests.support.bank import INSTITUTION, Bank, cuit, loan, rated, write_csv
from tests.support.random_books import as_csv_rows, as_registry_rows, random_loans, random_rows
from tests.workflows.scorecards.made_cards import write_card

DAY = "2026-03-31"
CLEAN, CAUGHT, LATE, ABSENT, TROUBLED, WRITTEN_OFF, CUSTOMER, IMPAIRED, COVERED = range(1, 10)


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    bank = Bank(tmp_path_factory.mktemp("screen"))
    loans = [loan(CUSTOMER), loan(IMPAIRED, days=100), loan(COVERED, collateral_a=1000)]
    bank.book(DAY, [each | {"income": 50} for each in loans])
    rows = [
        *(row for n in (CLEAN, CUSTOMER, IMPAIRED) for row in rated(n, (1, 100))),
        *(row for n in (CAUGHT, COVERED) for row in rated(n, (4, 100), (4, 100))),
        *rated(LATE, (2, 100)),
        *rated(TROUBLED, (5, 100)),
        {"lender": INSTITUTION, "debtor_id": cuit(WRITTEN_OFF), "situation": 5, "amount": 100},
    ]
    bank.registry("2026-01", rows)
    return bank


@pytest.fixture
def lender(made, bank):
    shutil.copytree(made.home, bank.home, dirs_exist_ok=True)
    return bank


def screened(bank, numbers, as_of=DAY, **columns):
    rows = [{"debtor_id": cuit(n), **columns} for n in numbers]
    done = screen(write_csv(bank.scratch(".csv"), rows), as_of=as_of, lang="en", home=bank.home)
    return done.table.astype(object).where(done.table.notna(), None), done


def deploy(bank, purpose, column, cut):
    card = write_card(bank.folder / f"{purpose}.json", column, cut)
    bank("scorecard", "deploy", card, "--purpose", purpose)


def test_without_a_card_the_rules_and_the_registry_decide(made):
    expected = {
        IMPAIRED: ("reject", "3", 500, "category 3 or worse with us"),
        CLEAN: ("accept", "1", 20, ""),
        ABSENT: ("refer", "1", 20, "Absent from the registry"),
        CAUGHT: ("reject", "3", 500, "discrepancy rule"),
        LATE: ("refer", "1", 20, "level 2 with another"),
        TROUBLED: ("refer", "1", 20, "level 3 or worse with another"),
        WRITTEN_OFF: ("refer", "1", 20, "We reported a debt"),
        CUSTOMER: ("accept", "1", 20, ""),
        # The new loan has no collateral, which ends the shelter from the rule.
        COVERED: ("reject", "3", 500, "discrepancy rule"),
    }
    table, _ = screened(made, expected, amount=2000)
    assert table["debtor_id"].tolist() == list(map(cuit, expected))
    for row, (*answer, why) in zip(table.itertuples(), expected.values(), strict=True):
        assert [row.decision, row.category, row.provision] == answer
        assert why in row.reason_1 if why else row.reason_1 is None
    absent = table.loc[2, ["registry", "lenders", "worst_level", "registry_debt", "score_status"]]
    assert absent.tolist() == ["absent", None, None, None, "no_card"]
    assert table.loc[0, ["customer", "existing_exposure", "debtor_provision"]].tolist() == [
        "yes",
        1000,
        750,
    ]


def test_without_an_amount_there_is_a_rate_and_no_provision(made):
    table, _ = screened(made, [CAUGHT, COVERED])
    assert table[["category", "provision", "provision_rate"]].to_numpy().tolist() == [
        ["3", None, 25],
        ["1", None, 1],
    ]


def test_day_one_is_what_a_run_gives_once_the_loans_are_in_the_book(bank, small_partitions):
    rng = random.Random(3)
    books = as_csv_rows({n: random_loans(rng, n, date(2026, 2, 28)) for n in range(80)})
    for period in ("2025-12", "2026-01"):
        bank.registry(period, as_registry_rows({n: random_rows(rng) for n in range(120)}))
    bank.book("2026-02-28", books)
    bank.run("2026-02-28")
    asked = [
        loan(f"N{n}", Decimal(rng.randrange(10**7)) / 100, debtor=rng.randrange(120))
        | {"collateral_b": rng.choice(["", 5000]), "portfolio": rng.choice(["", "commercial"])}
        for n in range(90)
    ]
    table = screen(write_csv(bank.scratch(".csv"), asked), as_of=DAY, home=bank.home).table
    bank.book(DAY, books + asked)
    bank.run(DAY)
    granted = export.loans(home=bank.home).set_index("loan_id").loc[[a["loan_id"] for a in asked]]
    for name in ("debtor_id", "category", "provision"):
        assert table[name].tolist() == granted[name].tolist()
    assert set(table["decision"][(granted["reason"] == "discrepancy").to_numpy()]) == {"reject"}


def test_a_card_scores_only_those_whom_it_can_judge(lender):
    deploy(lender, "default", "max_days_past_due_12m", 0)
    deploy(lender, "reclassification", "worst_level", 2)
    table, done = screened(lender, [CUSTOMER, IMPAIRED, CLEAN, LATE, TROUBLED, CAUGHT, ABSENT])
    assert table["score"].tolist() == [600, *[None] * 6]
    assert table["score_status"].tolist() == [
        "scored",
        "outside_population",
        *["needs_history"] * 5,
    ]
    assert table["reclassification_score"].tolist() == [None, None, None, 600, 560, None, None]
    assert table["reclassification_score_status"][6] == "absent"
    decisions = ["accept", "reject", "accept", "accept", "reject", "reject", "refer"]
    assert table["decision"].tolist() == decisions
    assert table.loc[4, ["reason_2", "reason_3"]].tolist() == [
        "The reclassification score is under the cut-off",
        "worst level: above 2",
    ]
    assert "screen_needs_history" in [each.code for each in done.notices]


def test_a_cards_own_column_comes_from_the_file_or_else_from_the_book(lender):
    deploy(lender, "default", "income", 60)
    table, _ = screened(lender, [CUSTOMER, CLEAN], amount=9000)
    assert table[["score", "score_status"]].to_numpy().tolist() == [
        [600, "scored"],
        [None, "needs_columns"],
    ]
    table, _ = screened(lender, [CUSTOMER, CLEAN, CAUGHT], Income="60,5")
    assert table["score"].tolist() == [560, 560, 560]


def test_a_good_score_does_not_accept_someone_whom_the_rule_catches(lender):
    deploy(lender, "default", "exposure", 5000)
    table, _ = screened(lender, [CAUGHT], amount=100)
    assert table.loc[0, ["score", "decision"]].tolist() == [600, "reject"]
    assert screened(lender, [CLEAN])[0]["score_status"][0] == "needs_amount"


def test_a_newer_delivery_that_changes_the_answer_is_announced(lender):
    lender.registry("2026-02", rated(CLEAN, (5, 1), (5, 1)) + rated(CUSTOMER, (1, 1)), "2026-03-24")
    table, done = screened(lender, [CLEAN, CUSTOMER])
    assert table[
        ["category", "decision", "next_category", "next_decision"]
    ].to_numpy().tolist() == [
        ["1", "refer", "4", "reject"],
        ["1", "accept", "1", "accept"],
    ]
    assert "From 2026-04-01 it changes" in done.notices[-1].message
    assert "newer" not in str(screened(lender, [CUSTOMER])[1].notices)


def test_it_works_before_any_book_and_reads_a_spanish_file(bank):
    file, output = bank.scratch(".csv"), bank.scratch(".csv")
    hyphens = f"{cuit(1)[:2]}-{cuit(1)[2:10]}-{cuit(1)[10]}"
    file.write_bytes(
        f"CUIL;Monto solicitado;Nombre\n{hyphens};1.234,50;Peña\n123;;\n".encode("cp1252")
    )
    assert "import registry" in bank("screen", file, status=1).err
    bank.registry("2026-01", rated(1, (1, 100)))
    assert "--as-of 2026-03-01" in bank("screen", file, "--as-of", "2026-02-10", status=1).err
    done = bank("screen", file, "--output", output)
    assert "nobody was recognised as a customer" in done.err
    assert "came as a table" in done.err
    _, first, second = output.read_text().splitlines()
    assert first.startswith(f"{cuit(1)},accept,present,1,1234.50,12.35,1.00,")
    assert "Peña" in first
    assert second.startswith("123,refer,absent,1,,,")
    assert "no es una CUIT" in bank("screen", file).out
    assert bank("screen", file, "--json").json["table"][1]["provision"] is None
    assert "overwritten" in bank("screen", file, "--output", file, status=1).err


@pytest.mark.parametrize(
    ("columns", "message"),
    [({"amount": -5}, "row 2, column amount"), ({"amount": 5, "moneda": "USD"}, "not pesos")],
)
def test_an_amount_that_would_be_misread_is_refused(made, columns, message):
    file = write_csv(made.scratch(".csv"), [{"debtor_id": cuit(1), **columns}])
    assert message in made("screen", file, status=1).err
