import random
from decimal import Decimal
from pathlib import Path

import openpyxl
from pypdf import PdfReader

from previsor.reporting import workbook
from previsor.store import parquet
from tests.reporting.pages import as_html, text_of
from tests.support.bank import loan, write_csv
from tests.support.commands import previsor
from tests.support.pdfs import leaks, pdf_pages, pdf_text


def report(bank, *options):
    with as_html():
        made = bank("report", "provisioning", "-o", bank.scratch(".pdf"), "--json", *options).json
    text = text_of(Path(made["pdf"]).read_text("utf-8"))
    assert leaks(text) == []
    return made, text


def test_a_first_month_without_the_registry_says_why_each_part_is_empty(bank):
    bank.month("2026-03-15", [loan(1, 1000, 200)])
    made, text = report(bank, "--lang", "en")
    for sentence in (
        "Month not closed · Without the registry",
        "the cost of the discrepancy rule is unknown",
        "The month's last run is as of 15 Mar 2026",
        "The roll-forward starts with the second month",
        "The matrix starts with the second month",
        "it cannot be known which debtors were downgraded",
        "It could not be measured",
        "The book gives no accounting allowance",
        "No debtor is under the commercial rules",
        "No override is in force",
    ):
        assert sentence in text
    lines = Path(made["journal"]).read_text("utf-8").splitlines()
    assert [line.split(",")[2:5] for line in lines[1:]] == [
        ["OPENING", "500.00", "0.00"],
        ["INDIVIDUAL_PROVISION", "0.00", "500.00"],
    ]


def test_a_book_with_no_exposure_and_a_missing_month_still_reads_well(bank):
    bank.month("2025-12-31", [loan(1, 0)])
    bank.month("2026-02-28", [loan(1, -5)])
    made, text = report(bank)
    assert "Falta la corrida de enero de 2026" in text
    assert "1 préstamo tiene saldo acreedor" in text
    assert "capital negativo" not in text
    assert len(Path(made["journal"]).read_text("utf-8").splitlines()) == 1


def test_trillions_and_endless_names_stay_inside_the_margins(bank):
    def book(days):
        return [
            loan(n, "8888888888888.88", days, debtor_name="W" * 300, ifrs9_allowance=1)
            | {"loan_id": f"{n}{'M' * 90}", "fully_provisioned_since": "2020-01-01"}
            for n in range(12)
        ]

    bank.month("2026-01-31", book(0)[:11] + book(400)[11:])
    bank.month("2026-02-28", book(400))
    made = bank("report", "provisioning", "-o", bank.scratch(".pdf"), "--json").json
    text = pdf_text(made["pdf"])
    assert "106.666.666.666.666,56" in text
    assert "$ 106,67 billones" in text

    starts = []

    def note(words, canvas, line, _font, _size):
        if words.strip():
            starts.append(line[4] * canvas[0] + canvas[4])

    for page in PdfReader(made["pdf"]).pages:
        page.extract_text(visitor_text=note)
    assert 500 < max(starts) < (210 - 18) / 25.4 * 72
    # Excel's numbers hold fifteen digits, so this total is text.
    assert list(openpyxl.load_workbook(made["workbook"])["Totales"].values)[-1][5] == (
        "106666666666666.56"
    )


def test_long_lists_are_cut_in_the_report_and_whole_in_the_workbook(bank, monkeypatch):
    monkeypatch.setattr(parquet, "ROW_GROUP", 8)
    monkeypatch.setattr(parquet, "PARTITION_ROWS", 8)
    monkeypatch.setattr(workbook, "SHEET_ROWS", 21)
    sizes = random.Random(1).sample(range(100, 9000, 4), 45)
    bank.month("2026-01-31", [loan(n, size) for n, size in enumerate(sizes[:40])])
    bank.month("2026-02-28", [loan(n, size, 100) for n, size in enumerate(sizes)])
    made, text = report(bank, "--lang", "en")
    assert "45 debtors must be told" in text
    assert "10 of 45 are shown" in text
    assert f"20 debtors hold ARS {sum(sorted(sizes)[-20:]) // 4:,}.00" in text

    book = openpyxl.load_workbook(made["workbook"])

    def column(title, name):
        parts = [list(book[title + suffix].values) for suffix in ("", " (2)", " (3)")]
        return [row[rows[0].index(name)] for rows in parts for row in rows[1:]]

    assert column("Loans", "Provision") == [size // 4 for size in sizes]
    assert column("To notify", "Exposure") == sorted(sizes, reverse=True)


def test_a_card_adds_expected_loss_and_psi(bank):
    draw = random.Random(0)
    incomes = [draw.randrange(100) for _ in range(600)]
    rows = [{"income": each, "bad": int(draw.random() < 0.6 - each / 180)} for each in incomes]
    card = bank.scratch(".json")
    previsor(
        "scorecard", "train", write_csv(bank.scratch(".csv"), rows), "--target", "bad", "-o", card
    )
    loans = [loan(n, 1000, income=n % 5) for n in range(120)]
    bank.book("2026-01-31", [*loans, loan(120, 1000, 100, income=1)])
    bank("scorecard", "deploy", card, "--purpose", "default", "--reason", "A test")
    run = bank.run("2026-01-31", "--without-registry")
    loss = sum(Decimal(row["expected_loss"]) for row in bank.export("debtors").values())
    _, text = report(bank, "--lang", "en", "--pdf-only")
    assert "3 | 1,000.00 | 1,000.00 | 750.00 | 250.00 |" in text
    assert f"| {loss:,} | 1,450.00 |" in text
    assert f"is {run['psi']:.3f}, over 120 debtors. ■ Act" in text
    assert "the expected loss is less reliable" in text
    assert "the program's placeholders" in text


def test_a_synthetic_bank_is_labelled_in_all_three_files(bank):
    settings = bank.home / "previsor.toml"
    text = settings.read_text("utf-8").replace("[institution]", "[institution]\nsynthetic = true")
    settings.write_text(text, "utf-8")
    bank.month("2026-01-31", [loan(1)])
    made, text = report(bank)
    assert "DATOS SINTÉTICOS" in text
    assert "DATOS SINTÉTICOS" in Path(made["journal"]).read_text("utf-8")
    assert openpyxl.load_workbook(made["workbook"])["Informe"]["A2"].value == "DATOS SINTÉTICOS"


def test_what_cannot_be_reported_is_refused_with_a_remedy(bank):
    def refusal(*options):
        return bank("report", "provisioning", *options, status=1).err

    assert "previsor run" in refusal("-o", bank.scratch(".pdf"))
    bank.month("2026-01-31", [loan(1)])
    assert "no run in 2026-02" in refusal("-o", bank.scratch(".pdf"), "--month", "2026-02")
    assert "no closed version 2" in refusal("-o", bank.scratch(".pdf"), "--version", 2)
    assert "End the name in .pdf" in refusal("-o", bank.scratch(".xlsx"))


def test_the_real_book_renders(bank, reference_data):
    folder = reference_data / "registry_201706"
    bank("import", "book", folder / "book.csv", "--as-of", "2017-08-31")
    bank("import", "registry", folder / "deudores.txt")
    bank.run("2017-08-31")
    made = bank("report", "provisioning", "-o", bank.scratch(".pdf"), "--json").json
    pages = pdf_pages(made["pdf"])
    assert "Total 966 23.573.800,00" in " ".join(pages)
    assert "Irrecuperable por disposición técnica" in " ".join(pages)
    assert leaks(" ".join(pages)) == []
