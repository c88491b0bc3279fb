"""The figures are those worked on paper in small_bank.py."""

import csv
import re
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from previsor.files import sha256_of
from tests.reporting.pages import as_html, text_of
from tests.support.bank import cuit
from tests.support.pdfs import leaks, pdf_pages
from tests.workflows.reports.small_bank import HOSTILE


@pytest.fixture(scope="module")
def spanish(january):
    return january("report", "provisioning", "--output", january.scratch(".pdf"), "--json").json


@pytest.fixture(scope="module")
def english(january):
    path = january.scratch(".pdf")
    with as_html():
        january("report", "provisioning", "-o", path, "--month", "2026-01", "--lang", "en")
    return path


@pytest.fixture(scope="module")
def text(english):
    return text_of(english.read_text("utf-8"))


def sheets_of(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def records_of(rows):
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


@pytest.mark.parametrize(
    "expected",
    [
        "provision for loan losses is ARS 24,300.00, on an exposure of ARS 215,000.00",
        "It has risen by ARS 19,130.00 since 31 Dec 2025.",
        "“Entering the discrepancy rule” added the most (ARS 9,600.00).",
        "“Own upgrades” took off the most (ARS 320.00).",
        "Global provision (category 1) | 500.00 | 1,770.00 | −1,270.00 |",
        "Individual provision (other categories) | 23,800.00 | 3,400.00 | +20,400.00 |",
        "Non-performing ratio | 30.23% | 1.60% | +28.64 pp |",
        "provision / non-performing exposure | 37.38% | 172.33% |",
        "3 Troubled / Medium risk | 2 | 60,000.00 | 27.9% | 15,000.00 | 25.0% |",
        "Total | 8 | 215,000.00 | 100.0% | 24,300.00 | 11.3% |",
        "Housing | 1 | 30,000.00 | 14.0% | 300.00 | 1.0% |",
        "2a Special follow-up: under observation | 1 | 100,000.00 | 46.5% | 3,800.00 | 3.8% |",
        "With preferred B collateral | 1 | 100,000.00 |",
        "Covered by preferred B | With preferred collateral | 60,000.00 |",
        "Without preferred collateral | 1% | 5% | 12% | 16% | 25% | 50% | 100% |",
        "downgrades 1 debtor and alone accounts for ARS 9,600.00, or 39.5% of the provision",
        "3 | 1 | 40,000.00 | 400.00 | 9,600.00 | 10,000.00 |",
        "enters the rule and 1 leaves it; the net effect on the provision is ARS −9,120.00",
        "the provision on 1 Feb 2026 will be ARS 15,180.00",
        "1 loan is due, for ARS 3,000.00",
        "1 review is overdue",
        "3 debtors must be told of a downgrade",
        "Quarter | December 2025 | 3.49% | 55.75% | – | +52.26 pp | ■ Explanation owed |",
        "exceeds the IFRS 9 allowance by ARS 3,920.00",
        "leaves out 6 loans",
        "no default scorecard scored this run",
        "The registry in force has only 1 of the book's 8 debtors",
    ],
)
def test_the_report_says(text, expected):
    assert expected in text


def test_the_roll_forward_leads_from_one_provision_to_the_next(text):
    assert (
        "Provision on 31 Dec 2025 | | 5,170.00 | New loans | 1 | +300.00 |"
        " Repayments and exits | 1 | −50.00 | Balance changes | 1 | +20.00 |"
        " Own downgrades | 2 | +6,780.00 | Own upgrades | 1 | −320.00 |"
        " Time spent in categories 4 and 5 | 0 | 0.00 |"
        " Entering the discrepancy rule | 1 | +9,600.00 |"
        " Changes under the discrepancy rule | 0 | 0.00 | Leaving the discrepancy rule | 0 | 0.00 |"
        " Collateral and exemptions | 0 | 0.00 | Overrides | 1 | +2,800.00 |"
        " Rule changes | 0 | 0.00 | Provision on 31 Jan 2026 | | 24,300.00 |"
    ) in text


def test_the_migration_matrix_counts_every_debtor_once(text):
    assert (
        "From / to | 1 | 2a | 3 | 5 | Left | Total |"
        " 1 | 1 | 1 | 2 | 1 | 1 | 6 |"
        " 2a | 1 | · | · | · | · | 1 |"
        " 3 | · | · | · | · | · | 0 |"
        " 5 | · | · | · | 1 | · | 1 |"
        " New | 1 | · | · | · | · | 1 |"
        " Total | 3 | 1 | 2 | 2 | 1 | 9 |"
    ) in text


def test_the_largest_provisions_come_in_order(text):
    section = text.partition("8 debtors hold ARS 24,300.00")[2].partition("Write-offs, reviews")[0]
    listed = [each.replace("-", "") for each in re.findall(r"\d\d-\d{8}-\d", section)]
    assert listed == [cuit(number) for number in (3, 2, 7, 5, 9, 8, 1, 4)]


def test_the_inputs_are_named_with_their_hashes(january, text):
    november, december, book = (january.folder / f"file{number}.csv" for number in (2, 3, 5))
    for path in (november, december, book):
        assert re.search(rf"{path.name}[^|]* SHA-256 {sha256_of(path)}", text)


def test_the_pdf_is_a_spanish_draft_with_its_identity_on_every_page(spanish):
    pages = pdf_pages(spanish["pdf"])
    for page in pages:
        assert f"Corrida 2 ({spanish['identity']}) al 31/01/2026" in page
        assert "BORRADOR" in page
        assert "SINTÉTICOS" not in page
    whole = " ".join(pages)
    assert "Total 8 215.000,00 100,0 % 24.300,00 11,3 %" in whole
    assert "solo 1 de 8" in whole
    assert HOSTILE in whole
    assert leaks(whole) == []
    assert (spanish["status"], spanish["provision"]) == ("draft", "24300.00")


def test_the_workbooks_loans_add_up_to_the_reports_totals(spanish):
    sheets = sheets_of(spanish["workbook"])
    loans = {row["Préstamo"]: row for row in records_of(sheets["Préstamos"])}
    assert {name: row["Previsión"] for name, row in loans.items()} == {
        "L1": 120, "L2": 5000, "L3": 10000, "L4": 80, "L5": 3000, "L7": 3800, "L8": 300, "L9": 2000
    }  # fmt: skip
    assert sheets["Totales"][-1] == ("Total", None, 8, 8, 215_000, 24_300, 9_600)
    assert loans["L3"]["Motivo"] == "Recategorización obligatoria"
    assert loans["L3"]["CUIT/CUIL"] == cuit(3)
    assert (loans["L7"]["Tramo con garantía B"], loans["L7"]["% sobre garantía B"]) == (60_000, 3)


def test_the_workbook_lists_whom_to_act_on(english):
    sheets = sheets_of(english.with_name(f"{english.stem}-loans.xlsx"))
    listed = {
        name: [row["Tax id"] for row in records_of(sheets[name])]
        for name in ("Write-offs", "Reviews", "To notify", "Overrides", "Next month")
    }
    assert listed == {
        "Write-offs": [cuit(5)],
        "Reviews": [cuit(9), cuit(7)],
        "To notify": [cuit(3), cuit(2), cuit(9)],
        "Overrides": [cuit(7)],
        "Next month": [cuit(3), cuit(1)],
    }


def test_a_name_like_a_formula_stays_text_in_the_workbook(spanish):
    book = openpyxl.load_workbook(spanish["workbook"])
    cells = [cell for sheet in book for row in sheet.rows for cell in row]
    assert [cell for cell in cells if cell.data_type == "f"] == []
    assert sum(cell.value == HOSTILE for cell in cells) == 4


def test_the_journal_books_each_provisions_change_to_the_banks_accounts(spanish):
    with Path(spanish["journal"]).open(encoding="utf-8", newline="") as file:
        lines = list(csv.DictReader(file))
    assert [
        (x["entry"], x["account"], Decimal(x["debit"]), Decimal(x["credit"])) for x in lines
    ] == [
        # December is not closed, so closing January would open the journal from its 5,170.
        ("1", "OPENING", 1770, 0),
        ("1", "131901", 0, 1770),
        ("2", "OPENING", 3400, 0),
        ("2", "131.902", 0, 3400),
        ("3", "531003", 20400, 0),
        ("3", "131.902", 0, 20400),
        ("4", "131901", 1270, 0),
        ("4", "RELEASE", 0, 1270),
    ]
    assert {(line["date"], line["status"]) for line in lines} == {("2026-01-31", "draft")}
    assert spanish["notices"][-1]["values"] == {"keys": "opening, release"}
