"""The allowance in a month's reports and journal. Figures are worked out in the comments."""

from decimal import Decimal

import pytest
from openpyxl import load_workbook

from tests.support.bank import Bank, loan
from tests.support.pdfs import leaks, pdf_pages, pdf_text
from tests.workflows.allowances.stated import (
    FEBRUARY,
    JANUARY,
    MARCH,
    by_rates,
    deploy_model,
    follow,
    two_months,
)
from tests.workflows.month_end.ledger import (
    LOST,
    close,
    codes,
    configure,
    credits,
    journal,
    write_offs,
)


@pytest.fixture(scope="module")
def february(tmp_path_factory):
    """L3 is repaid, L5 written off and L7 new. L2 falls behind, L4 is cured and L6 grows."""
    bank = Bank(tmp_path_factory.mktemp("february"))
    deploy_model(bank, by_rates(0.01, 0.1, 0.5))
    book = two_months(bank)
    write_offs(bank, ("L5", "2026-02-10", 2000, 0), ("L99", "2026-02-10", 70, 0))
    deploy_model(bank, by_rates(0.02, 0.1, 0.5), "--effective-on", "2026-02-01")
    bank.month(FEBRUARY, book)
    configure(bank, "provision_2019 = 5000")
    bank.pdf = bank.folder / "month.pdf"
    bank.said = bank("report", "provisioning", "--output", bank.pdf, "--lang", "en").out
    return bank


def sheet(bank, name):
    return list(load_workbook(bank.folder / "month-loans.xlsx")[name].values)


def test_the_reconciliation_is_exact_in_each_stage(february):
    assert sheet(february, "IFRS 9 reconciliation")[1:] == [
        ("Allowance at 31\xa0Jan\xa02026", 130, 100, 1500, 1730),
        ("Transfers to stage 1", 100, -100, 0, 0),
        ("Transfers to stage 2", -20, 20, 0, 0),
        ("Transfers to stage 3", 0, 0, 0, 0),
        ("New loans", 20, 0, 0, 20),
        ("Repayments", -30, 0, 0, -30),  # a fifth of L1's 100, and L3's 10
        ("Write-offs", 0, 0, -2000, -2000),
        ("Remeasurement", -90, 180, 1325, 1415),  # L4; L2; L5's shortfall of 1,000 and L6's 325
        ("Model changes", 110, 0, 0, 110),  # one point more on 11,000
        ("Allowance at 28\xa0Feb\xa02026", 220, 200, 825, 1245),
    ]
    assert sheet(february, "IFRS 9 by stage")[-1] == ("Total", 5, 14_650, 1245)
    heads, *loans = sheet(february, "Loans")
    column = heads.index("Computed IFRS 9 allowance")
    assert {row[0]: row[column] for row in loans} == {
        "L1": 160,
        "L2": 200,
        "L4": 20,
        "L6": 825,
        "L7": 40,
    }


def test_the_report_has_the_stages_the_capital_deduction_and_what_they_rest_on(february):
    text = pdf_text(february.pdf)
    assert "Stage 3: in default 1 1,650.00 825.00 50.00%" in text
    assert "Excess over the allowance, to deduct 3,755.00" in text  # 5,000 less 1,245
    assert "70.00 was written off of loans that were not in the earlier book" in text
    assert "stated by the bank, not estimated" in text
    assert "No auditor has approved" in text
    assert "IFRS 9 allowance: ARS 1,245.00." in february.said
    assert not leaks(text)


def test_the_pack_has_it_on_one_page(february):
    path = february.folder / "pack.pdf"
    february("report", "committee", "--output", path, "--lang", "es")
    (page,) = (each for each in pdf_pages(path) if "Conciliación de la previsión" in each)
    assert "Previsión al 28/02/2026 220,00 200,00 825,00 1.245,00" in page
    assert "Ningún auditor" in page
    assert not leaks(pdf_text(path))


def test_the_journal_follows_either_figure_and_a_switch_posts_the_difference(bank):
    book = [loan(1, 10_000), loan(2, 1_000, 31), loan(3, 400, LOST)]
    close(bank, JANUARY, book)
    follow(bank, "allowance")
    bank.month(FEBRUARY, book)
    assert "has none" in bank("close", status=1).err
    deploy_model(bank, by_rates(0.03, 0.1, 0.5))
    bank.run(FEBRUARY, "--without-registry")
    assert "journal_basis_changed" in codes(close(bank, FEBRUARY))
    follow(bank, "minimum")
    assert "journal_basis_changed" in codes(close(bank, MARCH, book))
    rows = journal(bank)
    for day, held in ((JANUARY, (110, 400)), (FEBRUARY, (300, 300)), (MARCH, (110, 400))):
        ledger = credits(row for row in rows if row["date"] <= day)
        assert (ledger["GLOBAL_PROVISION"], ledger["INDIVIDUAL_PROVISION"]) == held
    assert credits(rows, FEBRUARY)["CHARGE"] == Decimal(-190)
    assert {"NIIF 9" in row["description"] for row in rows if row["date"] == FEBRUARY} == {True}
