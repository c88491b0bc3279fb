"""The June 2017 extract of the Central de Deudores, and what that bank really provisioned."""

import csv
from decimal import Decimal

from tests.support.pdfs import pdf_text


def test_the_real_extract_gives_the_provisions_that_the_bank_reported(bank, reference_data):
    folder = reference_data / "registry_201706"
    imported = bank("import", "registry", folder / "deudores.txt").out
    assert "26,593,000.00" in imported
    assert "23,573,800.00" in imported
    bank("import", "book", folder / "book.csv", "--as-of", "2017-08-31")

    summary = bank.run("2017-08-31")

    assert (summary["debtors"], summary["exposure"]) == (966, "23573800.00")
    ours = bank.export("debtors")
    with (folder / "booked_provisions.csv").open() as file:
        booked = list(csv.DictReader(file))
    assert all(ours[row["debtor_id"]]["category"][0] == row["category"] for row in booked)
    excess = [
        Decimal(ours[row["debtor_id"]]["provision"]) - int(row["provision"]) for row in booked
    ]
    assert (len(excess), sum(abs(each) <= 100 for each in excess)) == (46, 44)
    assert max(excess) <= 100

    bank("report", "provisioning", "--month", "2017-08", "--output", bank.folder / "report.pdf")
    assert "23.573.800,00" in pdf_text(bank.folder / "report.pdf")
