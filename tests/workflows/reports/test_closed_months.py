from pathlib import Path

import pytest

from tests.reporting.pages import as_html, text_of
from tests.support.bank import cuit, loan, rated
from tests.workflows.reports.small_bank import set_accounts


@pytest.fixture(autouse=True)
def _without_layout():
    with as_html():
        yield


def report(bank, *options):
    path = bank.scratch(".pdf")
    return bank("report", "provisioning", "--month", "2026-01", "-o", path, "--json", *options).json


def contents(made):
    return [Path(made[kind]).read_bytes() for kind in ("pdf", "workbook", "journal")]


def text(made):
    return text_of(Path(made["pdf"]).read_text("utf-8"))


def close_both(bank):
    bank("close", "--month", "2025-12")
    bank("close", "--month", "2026-01")


def test_nothing_done_later_changes_a_closed_months_files(january_copy):
    bank = january_copy
    close_both(bank)
    before = report(bank)
    assert "BORRADOR" not in text(before)
    assert "Mes cerrado, versión 1" in text(before)

    bank.registry("2025-11", rated(2, (5, 900), (5, 900)), "2025-12-28")
    bank.registry("2025-12", rated(4, (5, 900), (5, 900)), "2026-01-28")
    bank.book("2026-02-28", [loan(1, 99), loan(3, 5, debtor_name="Otro nombre")])
    bank.rules("[provision.preferred_a_rate]\n2020-01-01 = 2\n")
    set_accounts(bank, "release = '999'\n")
    settings = bank.home / "previsor.toml"
    edited = "[institution]\nname = 'Otro banco'\nlanguage = 'en'\ntimezone = 'Asia/Tokyo'\n"
    settings.write_text(settings.read_text("utf-8").replace("[institution]\n", edited), "utf-8")
    bank.run("2026-02-28")
    bank("override", "add", cuit(1), "--category", "5", "--reason", "x", "--expires", "2026-12-31")

    assert contents(report(bank)) == contents(before)


def test_a_reopened_months_earlier_version_keeps_its_figures_and_says_so(january_copy):
    bank = january_copy
    close_both(bank)
    bank("reopen", "--month", "2026-01", "--reason", "Faltaba un archivo")
    bank.book("2026-01-31", [loan(1, 12_000)])

    stale = report(bank, "--pdf-only")
    assert stale["notices"][0]["code"] == "run_out_of_date"
    assert "Hay que repetirla" in text(stale)

    bank.run("2026-01-31")
    earlier = report(bank, "--version", 1, "--pdf-only")
    assert (earlier["status"], earlier["provision"]) == ("superseded", "24300.00")
    assert "REEMPLAZADA" in text(earlier)
    assert "Faltaba un archivo" in text(earlier)
    assert report(bank, "--pdf-only")["provision"] == "120.00"


def test_totals_that_were_altered_stop_the_report_and_leave_no_file(january_copy, tmp_path):
    january_copy.sql("update run_total set provision = provision + 1 where category = '3'")
    output = tmp_path / "out" / "report.pdf"
    refused = january_copy("report", "provisioning", "-o", output, status=1)
    assert "Table run_total" in refused.err
    assert list(output.parent.glob("*")) == []
