"""Workbooks are read back by two independent readers, and by Previsor's own."""

from datetime import UTC, date, datetime
from decimal import Decimal
from zipfile import ZipFile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from previsor.errors import PrevisorError
from previsor.reporting import workbook as module
from previsor.reporting.tables import pesos_column, write_chunks, write_table
from previsor.reporting.workbook import workbook
from tests.support.bank import cuit, loan

DAY = datetime.fromisoformat("2026-03-31")


def sheets(path):
    book = CalamineWorkbook.from_path(path)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


@pytest.mark.parametrize(
    ("column", "values", "number_format"),
    [
        (
            pesos_column(pd.Series([-1, None, 10**15 - 1], dtype="Int64")),
            [-0.01, None, 9999999999999.99],
            "#,##0.00",
        ),
        (pesos_column(pd.Series([5, -(10**15)])), [0.05, "-10000000000000.00"], "#,##0.00"),
        ([Decimal("1.5"), None, Decimal("0.00")], [1.5, None, 0.0], "#,##0.00"),
        (pd.array([7, None, 10**15 + 1], "Int64"), [7, None, "1000000000000001"], "General"),
        ([0.1, np.nan, -np.inf, 1e-30], [0.1, None, "-inf", 1e-30], "General"),
        (pd.array([True, None, False], "boolean"), [True, None, False], "General"),
        (np.array(["2026-03-31", "NaT"], "datetime64[ms]"), [DAY, None], "dd/mm/yyyy"),
        ([DAY.date(), date(1899, 1, 2)], [DAY, "1899-01-02"], "dd/mm/yyyy"),
        ([DAY.replace(hour=6)], [DAY.replace(hour=6)], "dd/mm/yyyy"),
        ([DAY.replace(tzinfo=UTC), None], ["2026-03-31 00:00:00+00:00", None], "General"),
        (pd.Categorical(["2a", None, "1"]), ["2a", None, "1"], "General"),
        (["007", "", None, "=1+1", "<r>a</r>"], ["007", None, None, "=1+1", "<r>a</r>"], "General"),
        ([DAY.date(), "1", 2, np.int64(3), None, True], [DAY, "1", 2, 3, None, True], "dd/mm/yyyy"),
    ],
)
def test_each_kind_of_value_keeps_its_kind(tmp_path, column, values, number_format):
    path = tmp_path / "table.xlsx"
    write_table(pd.DataFrame({"value": column, "last": "x"}), path)
    sheet = openpyxl.load_workbook(path).active
    assert list(sheet.values) == [("value", "last"), *((each, "x") for each in values)]
    assert [type(cell.value) for cell in sheet["A"][1:]] == list(map(type, values))
    assert "f" not in {cell.data_type for cell in sheet["A"]}
    assert sheet["A2"].number_format == number_format
    assert (sheet["A1"].font.b, sheet["A2"].font.b, sheet.freeze_panes) == (True, False, "A2")
    assert sheet.auto_filter.ref == "A1:B1048576"


PIECES = [*"&<>\"' \t\n\r\x00\x1f=ñ😀\uffff_", "_x000D_", "x0041_", "]]>", "&amp;", "</t>"]


@settings(max_examples=25)
@given(st.lists(st.lists(st.sampled_from(PIECES), min_size=1).map("".join), min_size=1))
def test_any_text_is_read_back_as_it_was(tmp_path, texts):
    write_table(pd.DataFrame({texts[0]: texts}), tmp_path / "table.xlsx")
    expected = [[each] for each in (texts[0], *texts)]
    # This reader decodes only the escapes of the first 256 characters.
    found = [
        [text.replace("_xFFFF_", "\uffff")] for [text] in sheets(tmp_path / "table.xlsx")["data"]
    ]
    assert found == expected


@pytest.mark.parametrize("sizes", [[6], [7], [0, 2, 0, 1, 3, 0], [1, 9], [0, 0]])
def test_rows_go_on_in_further_sheets_each_with_its_header(tmp_path, monkeypatch, sizes):
    monkeypatch.setattr(module, "SHEET_ROWS", 4)
    monkeypatch.setattr(module, "_CELLS_AT_ONCE", 2)
    numbers = iter(range(sum(sizes)))
    chunks = (pd.DataFrame({"n": [next(numbers) for _ in range(size)]}) for size in sizes)
    write_chunks(chunks, tmp_path / "table.xlsx")
    rows = [[n] for n in range(sum(sizes))]
    expected = [[["n"], *rows[start : start + 3]] for start in range(0, len(rows) or 1, 3)]
    titles = ["data", "data (2)", "data (3)", "data (4)"]
    assert sheets(tmp_path / "table.xlsx") == dict(zip(titles, expected, strict=False))


def test_a_sheet_too_large_for_a_plain_zip_goes_on_in_another(tmp_path, monkeypatch):
    monkeypatch.setattr(module, "_SHEET_BYTES", 2500)
    monkeypatch.setattr(module, "_BYTES_AT_ONCE", 1000)
    texts = [letter * 1000 for letter in "abcde"]
    write_table(pd.DataFrame({"t": texts}), tmp_path / "table.xlsx")
    found = [[text for [text] in rows[1:]] for rows in sheets(tmp_path / "table.xlsx").values()]
    assert found == [texts[:2], texts[2:4], texts[4:]]


@pytest.mark.parametrize("dtype", ["str", "category", object])
@pytest.mark.parametrize("text", ["a" * 32_768, "😀" * 16_384], ids=["letters", "emoji"])
def test_text_too_long_for_a_cell_is_refused_or_cut_openly(tmp_path, dtype, text):
    path, fits = tmp_path / "table.xlsx", "ñ" * 32_767
    frame = pd.DataFrame({"name": pd.Series([fits, None, text], dtype=dtype), "n": 1})
    with pytest.raises(PrevisorError, match="in row 4, column name has 32,768 characters"):
        write_table(frame, path)
    assert not list(tmp_path.iterdir())
    with workbook(path, cut_long_text=True) as book:
        book.add_table("names", [frame])
    _header, (whole, _), (empty, _), (cut, _) = sheets(path)["names"]
    assert (whole, empty, frame["name"][2]) == (fits, "", text)
    assert cut.startswith("[…] " + text[:16_000])
    assert len(cut.encode("utf-16-le")) <= 2 * 32_767
    assert [each.values for each in book.notices] == [
        {"sheet": "names", "column": "name", "count": 1}
    ]


def test_the_same_tables_give_the_same_bytes_and_a_plain_zip(tmp_path):
    for name in "ab":
        with workbook(tmp_path / name, DAY) as book:
            book.add_table("one", [pd.DataFrame({"n": [1]})])
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
    with ZipFile(tmp_path / "a") as file:
        assert {(each.date_time[0], each.extra) for each in file.infolist()} == {(1980, b"")}


def test_previsor_reads_its_own_workbook(bank):
    rows = [loan(1, 10.5, branch="007"), loan(2, 20, 40, debtor_name="A & B")]
    write_table(pd.DataFrame(rows), path := bank.scratch(".xlsx"))
    bank("import", "book", path, "--as-of", "2026-03-31")
    assert bank.sql("SELECT debtor_id, principal, branch, debtor_name FROM loan") == [
        (cuit(1), 1050, "007", ""),
        (cuit(2), 2000, "", "A & B"),
    ]


@pytest.mark.parametrize(("columns", "fits"), [(3, True), (60, False)])
def test_each_printed_page_has_the_header_and_a_narrow_sheet_is_not_split(tmp_path, columns, fits):
    with workbook(tmp_path / "a.xlsx") as book:
        book.add_table("Loans", [pd.DataFrame({f"c{n}": [1] for n in range(columns)})])
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx").active
    assert (sheet.print_title_rows, sheet.page_setup.orientation) == ("$1:$1", "landscape")
    assert (sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight) == (fits, 0)
