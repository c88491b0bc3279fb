import csv
from decimal import Decimal

import openpyxl
import pandas as pd
import pytest

from previsor.errors import PrevisorError
from previsor.reporting.tables import pesos_column, write_chunks, write_table

TEXTS = ["=1+1", "+54 11", "@SUM(A1)", 'a,"b";c', "two\nlines", "007", "Ñandú", "<r><t>x</t></r>"]


def test_csv_keeps_text_and_defuses_formulas(tmp_path):
    write_table(pd.DataFrame({"name": [*TEXTS, "-12.5"]}), tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(encoding="utf-8", newline="") as file:
        read = [row["name"] for row in csv.DictReader(file)]
    assert read == ["'=1+1", "'+54 11", "'@SUM(A1)", *TEXTS[3:], "-12.5"]


def test_a_workbook_keeps_text_as_text(tmp_path):
    write_table(pd.DataFrame({"<r>=name</r>": TEXTS}), tmp_path / "t.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "t.xlsx").active["A"]
    assert [cell.value.strip() for cell in cells] == ["<r>=name</r>", *TEXTS]
    assert {cell.data_type for cell in cells} == {"s"}


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_every_centavo_survives_in_each_format(tmp_path, suffix):
    centavos = [-1, 0, 10, 9 * 10**14 - 1, 10**18 + 1]
    chunks = [pd.DataFrame({"pesos": pesos_column(pd.Series([each]))}) for each in centavos]
    path = tmp_path / f"t{suffix}"
    write_chunks(chunks, path)
    read = {
        ".csv": lambda: path.read_text("utf-8").split()[1:],
        ".xlsx": lambda: [cell.value for cell in openpyxl.load_workbook(path).active["A"][1:]],
        ".parquet": lambda: pd.read_parquet(path)["pesos"],
    }[suffix]()
    assert [Decimal(str(each)) * 100 for each in read] == centavos


def test_another_format_is_refused(tmp_path):
    with pytest.raises(PrevisorError, match=r"\.csv, \.xlsx or \.parquet"):
        write_table(pd.DataFrame({"a": [1]}), tmp_path / "t.xls")
