"""Exports, explanations and the command line's manners."""

import shutil
from decimal import Decimal

import openpyxl
import pandas as pd
import pytest

from tests.support.bank import INSTITUTION, Bank, cuit, loan, rated
from tests.support.commands import HEAVY_LIBRARIES, modules_loaded_by, previsor

MARCH = "2026-03-31"
FIXED_COLUMNS = {
    "debtors": "debtor_id own_category category reason exposure provision"
    " score pd rating expected_loss",
    "loans": "loan_id debtor_id category exposure provision",
    "outlook": "debtor_id category provision next_category next_provision",
}


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    bank = Bank(tmp_path_factory.mktemp("outputs"))
    secured = {"accrued_interest": 40, "collateral_a": 200, "collateral_b": 300, "loan_id": "007"}
    bank.book(MARCH, [loan(1, days=60) | secured, loan(2, "100.50", debtor_name='Peña, "Ñ"')])
    ours = {"lender": INSTITUTION, "debtor_id": cuit(1), "situation": 2, "amount": 100}
    bank.registry(202601, [ours, *rated(1, (3, 400), (4, 300), (4, 200))], "2026-02-20")
    bank.run(MARCH)
    return bank


@pytest.mark.parametrize("kind", FIXED_COLUMNS)
def test_every_format_has_the_fixed_columns_and_exact_money(done, tmp_path, kind):
    for suffix in ("csv", "xlsx", "parquet"):
        done("export", kind, "--as-of", MARCH, "--output", tmp_path / f"out.{suffix}")
    text = pd.read_csv(tmp_path / "out.csv", dtype=str)
    header, *cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active.values
    fixed = FIXED_COLUMNS[kind].split()
    assert list(text.columns[: len(fixed)]) == fixed
    assert text["provision"].tolist() == ["203.00", "1.01"]
    assert text["debtor_name"][1] == 'Peña, "Ñ"'
    assert [row[header.index("provision")] for row in cells] == [203, 1.01]
    assert cells[0][0] == ("007" if kind == "loans" else cuit(1))
    assert pd.read_parquet(tmp_path / "out.parquet")["provision"].sum() == Decimal("204.01")


def test_without_a_card_the_scoring_columns_are_empty(done):
    row = done.export("debtors")[cuit(1)]
    assert [row[name] for name in ("score", "pd", "rating", "expected_loss")] == [""] * 4


def test_an_unknown_format_is_refused(done, tmp_path):
    assert ".csv, .xlsx" in done("export", "loans", "--output", tmp_path / "a.txt", status=1).err


def test_an_explanation_gives_every_figure_and_clause(done):
    hyphenated = f"{cuit(1)[:2]}-{cuit(1)[2:10]}-{cuit(1)[10]}"
    text = " ".join(done("explain", hyphenated, "--as-of", MARCH).out.split())
    for expected in [
        "60 days late, which gives category 2a",
        "00007 Bank no: our own row 2 100.00",
        "00011 Bank no: not far enough below ours 3 400.00",
        "00012 Bank yes 4 300.00",
        "They hold ARS 500.00 of ARS 1,000.00, which is 50.00%. The rule needs 40%. [CLA 6.6, 7.3]",
        "level 4 − 1 gives category 3",
        "200.00 × 1% = 2.00 [PRE 2.2]",
        "40.00 × 100% = 40.00",
        "300.00 × 12% = 36.00 [PRE 2.1]",
        "500.00 × 25% = 125.00",
        "the provision is 203.00",
        # In 2a: 2 + 9 + 27.
        "Without the discrepancy rule it would be ARS 38.00: the rule adds ARS 165.00",
    ]:
        assert expected in text


def test_an_explanation_shows_the_rounding_and_speaks_spanish(done):
    text = done("explain", cuit(2), "--lang", "es").out
    assert "100,50 × 1" in text
    assert "Suma 1,005; con redondeo de la mitad hacia arriba, la previsión es 1,01" in text
    assert "no figura en esta entrega" in text


@pytest.mark.parametrize("command", [["--help"], ["status"], ["explain", cuit(1)]])
def test_the_quick_commands_load_no_heavy_library(done, command):
    modules = modules_loaded_by("--home", done.home, *command)
    assert "typer" in modules
    assert not modules & HEAVY_LIBRARIES
    assert command[0] == "explain" or not modules & {"numpy", "pyarrow"}


@pytest.mark.parametrize("file", ["runs/*debtors*", "runs/*loans*", "books/*", "registry/*"])
@pytest.mark.parametrize("damage", ["a byte", "emptied", "removed"])
def test_an_explanation_never_rests_on_a_damaged_file(done, tmp_path, file, damage):
    home = shutil.copytree(done.home, tmp_path / "copy")
    for path in (home / "archive").glob(file):
        content = path.read_bytes()
        path.unlink()
        if damage != "removed":
            # In the name of the writer, which changes no value and no page's checksum.
            path.write_bytes(content.replace(b"parquet-cpp", b"parquet-cpq") * (damage == "a byte"))
    assert "Restore it from a backup" in previsor("--home", home, "explain", cuit(1), status=1).err


def test_a_workspace_may_be_named_like_a_command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    previsor("--home", "status", "init", "--institution", "7")
    assert previsor("--home=status", "status", "--json").json["institution"] == "00007"
    assert "explain" in previsor("--help", "status").out


@pytest.mark.parametrize("command", [["status"], ["run"], ["close"], ["log"], ["explain", "1"]])
def test_no_command_creates_a_workspace_by_accident(tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    assert "previsor init" in previsor(*command, status=1).err
    assert not list(tmp_path.iterdir())


def test_the_workspace_is_the_option_then_the_variable_then_this_folder(tmp_path, monkeypatch):
    for code in "123":
        previsor("--home", tmp_path / code, "init", "--institution", code)
    monkeypatch.chdir(tmp_path / "3")
    assert previsor("status", "--json").json["institution"] == "00003"
    monkeypatch.setenv("PREVISOR_HOME", str(tmp_path / "2"))
    assert previsor("status", "--json").json["institution"] == "00002"
    assert previsor("--home", tmp_path / "1", "status", "--json").json["institution"] == "00001"


def test_init_keeps_an_existing_workspace(done):
    assert "Nothing changed" in done("init", "--institution", "7").out
    assert "already the workspace of" in done("init", "--institution", "8", status=1).err


@pytest.mark.parametrize(
    "wrong", [["run", "--as-of", "31/03/26"], ["close", "--month", "3"], ["nothing"]]
)
def test_wrong_usage_exits_with_two(done, wrong):
    assert "Usage" in done(*wrong, status=2).err
