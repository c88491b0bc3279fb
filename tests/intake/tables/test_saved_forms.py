"""One book, saved in every way that people save it, gives the same loans."""

import codecs
import zipfile
from datetime import date
from decimal import Decimal

import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlwt

from previsor.errors import PrevisorError
from previsor.intake.tables import delimited, limits
from tests.intake.files import ANA, BETO, HEADER, places, read_book, refused, tax_id, workbook

COLUMNS = ["loan_id", "debtor_id", "principal", "days_past_due", "debtor_name", "originated_on"]
NATIVE = [
    ["007", int(ANA), 1234567.89, 0, "José Muñoz", date(2025, 3, 4)],
    ["NA", int(BETO), -1.5, 45, "Ana", date(2024, 12, 1)],
]
CLEAN = (
    f"{','.join(COLUMNS)}\n"
    f"007,{ANA},1234567.89,0,José Muñoz,2025-03-04\n"
    f"NA,{BETO},-1.5,45,Ana,2024-12-01\n"
)
SPANISH = (
    "Cartera, al 31/08/2026;;;;;;\r\n;;;;;;\r\n"
    ";N° de Préstamo;C.U.I.T.;Saldo;DÍAS DE ATRASO;Razón social;Fecha de alta\r\n"
    f';="007";{ANA[:2]}-{ANA[2:10]}-{ANA[10]};$\xa01.234.567,89;0;José\xa0Muñoz;04/03/2025\r\n'
    ";;;;;;\r\n"
    f";NA ; {BETO}.0;(1,50);45,0;Ana;45627\r\n"
    ";Total general;;1.234.566,39;;;\r\n"
    "Fuente: sistema central;;;;;;\r\n"
)


def assert_is_the_book(path, **options):
    loans, _ = read_book(path, **options)
    assert loans[COLUMNS].to_numpy().tolist() == [
        ["007", ANA, 123456789, 0, "José Muñoz", pd.Timestamp("2025-03-04")],
        ["NA", BETO, -150, 45, "Ana", pd.Timestamp("2024-12-01")],
    ]


FORMS = {
    "clean": CLEAN,
    "marked": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.encode("cp1252"),
    "two encodings": CLEAN.encode().replace("ñ".encode(), b"\xf1"),
    "accents apart": CLEAN.replace("é", "e\u0301"),
    "cr": CLEAN.replace("\n", "\r"),
    "cr cr lf": CLEAN.replace("\n", "\r\r\n"),
    "no last line end": CLEAN.rstrip(),
    "dos end mark": CLEAN + "\x1a",
    "bars": CLEAN.replace(",", "|"),
    "sep line": "sep=~\n" + CLEAN.replace(",", "~"),
    "trailing separators": CLEAN.replace("\n", ",\n"),
    "trailing separators on rows": CLEAN.replace("4\n", "4,\n").replace("1\n", "1,\n"),
    "quoted groups": CLEAN.replace("1234567.89", ' "1,234,567.89"'),
    "unlabelled totals": CLEAN + ",,1234566.39,,,\n",
    "short totals": CLEAN + "TOTAL,2,1234566.39\n\n",
    "spanish": SPANISH.encode("cp1252"),
}


@pytest.mark.parametrize("form", FORMS)
def test_text_reads_the_same_however_it_was_saved(saved, form):
    assert_is_the_book(saved(FORMS[form]))


@pytest.mark.parametrize("size", [7, 64])
@pytest.mark.parametrize("form", ["utf-16", "cr", "spanish", "marked", "short totals"])
def test_where_the_blocks_are_cut_makes_no_difference(saved, monkeypatch, form, size):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", size)
    assert_is_the_book(saved(FORMS[form]))


def test_a_rare_encoding_is_read_when_named(saved):
    assert_is_the_book(saved(CLEAN, encoding="cp850"), encoding="cp850")
    with pytest.raises(PrevisorError, match="not an encoding"):
        read_book(saved(CLEAN), encoding="klingon")


def test_a_workbook_is_known_by_its_content_and_its_table_is_found(tmp_path):
    rows = [["Cartera"], [], COLUMNS, *NATIVE, ["Total", None, 1234566.39]]
    assert_is_the_book(workbook(tmp_path / "book.xls", Notas=[["Hola"]], Datos=rows))


def test_an_old_workbook_is_read(tmp_path):
    book = xlwt.Workbook()
    sheet, day = book.add_sheet("Hoja1"), xlwt.easyxf(num_format_str="DD/MM/YYYY")
    for row, values in enumerate([COLUMNS, *NATIVE]):
        for column, value in enumerate(values):
            sheet.write(row, column, value, *([day] if isinstance(value, date) else []))
    book.save(tmp_path / "book.xls")
    assert_is_the_book(tmp_path / "book.xls")
    sheet.row(3).set_cell_error(2, "#N/A!")
    for column, value in ((0, "L3"), (1, ANA), (3, 0)):
        sheet.write(3, column, value)
    book.save(tmp_path / "book.xls")
    assert "#N/A" in str(refused(read_book, tmp_path / "book.xls"))


@pytest.mark.parametrize("amounts", [[1234567.89, -1.5], [Decimal("1234567.89"), Decimal("-1.5")]])
def test_parquet_is_read_with_its_own_types(tmp_path, amounts):
    columns = dict(zip(COLUMNS, map(list, zip(*NATIVE, strict=True)), strict=True))
    columns |= {"debtor_id": [float(ANA), float(BETO)], "principal": amounts}
    pq.write_table(pa.table(columns), tmp_path / "book.parquet")
    assert_is_the_book(tmp_path / "book.parquet")


def test_a_stored_number_is_never_ambiguous_and_says_nothing_of_typed_ones(tmp_path):
    rows = [
        HEADER.split(","),
        ["A", ANA, 1.234, 0],
        ["B", ANA, "1.234,50", 0],
        ["C", ANA, "1.234", 0],
    ]
    loans, _ = read_book(workbook(tmp_path / "book.xlsx", Hoja=rows))
    assert loans["principal"].tolist() == [123, 123450, 123400]


@pytest.mark.parametrize("formula", ["#N/A", "=VLOOKUP(A2,X:Y,2,0)"])
def test_a_formula_without_a_result_is_not_taken_for_an_empty_cell(tmp_path, formula):
    rows = [[*HEADER.split(","), "collateral_a"], ["A", ANA, 10, 0, formula]]
    error = refused(read_book, workbook(tmp_path / "book.xlsx", Hoja=rows))
    assert places(error) == [(2, "collateral_a")]


def test_two_sheets_of_loans_are_refused_until_one_is_named(tmp_path):
    path = workbook(tmp_path / "b.xlsx", Julio=[COLUMNS, NATIVE[0]], Agosto=[COLUMNS, *NATIVE])
    assert "--sheet" in str(refused(read_book, path))
    assert "no sheet" in str(refused(read_book, path, sheet="Mayo"))
    assert_is_the_book(path, sheet="agosto")
    assert_is_the_book(path, sheet="2")


def test_a_totals_row_that_is_a_centavo_off_is_refused(saved):
    error = refused(read_book, saved(CLEAN + "Total,,1234566.40,,,\n"))
    assert places(error) == [(4, "principal")]
    assert "1234566.39" in str(error)


def test_loans_above_the_header_are_not_taken_for_titles(saved):
    text = f"A,{ANA},5,0\n{HEADER}\nz,{BETO},5,0\n"
    assert places(refused(read_book, saved(text))) == [(1, None)]


def test_a_value_merged_down_over_several_loans_is_refused(tmp_path):
    rows = [[*HEADER.split(","), "cartera"], ["A", ANA, 1, 0, "comercial"], ["B", BETO, 1, 0]]
    book = openpyxl.load_workbook(workbook(tmp_path / "book.xlsx", Hoja=rows))
    book.active.merge_cells("E2:E3")
    book.save(tmp_path / "book.xlsx")
    assert "merged" in str(refused(read_book, tmp_path / "book.xlsx"))


def test_a_debtor_called_total_is_a_debtor(saved):
    text = f"nombre,{HEADER},branch\nAna,1,{ANA},5,0,\nTotal Austral,2,{BETO},5,0,\n"
    assert len(read_book(saved(text))[0]) == 2


@pytest.mark.parametrize("size", [50, 1 << 20])
def test_rows_are_numbered_as_an_editor_shows_them(saved, monkeypatch, size):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", size)
    text = f'Title\n\n{HEADER},nombre\nA,{ANA},5,0,"two\nlines"\n\nB,{ANA},x,0,\n'
    assert places(refused(read_book, saved(text))) == [(7, "principal")]


@pytest.mark.parametrize(
    ("rows", "row"),
    [
        (f"B,{ANA},1234,50,0,\nC,{ANA},5,0,c\n", 3),
        (f"B,{ANA},12", 3),
        ("B", 3),
        (f'B,{ANA},5,0,"Tano\nC,{ANA},5,0,c\n', 3),
        (f'B,{ANA},5,0,"Tano\nC,{ANA},5,0,c"\n', 3),
        (f'B,{ANA},5,0,b\nC,{ANA},5,0,"Tano\n', 4),
    ],
    ids=["unquoted comma", "cut short", "only an id", "open quote", "stray quotes", "last quote"],
)
def test_an_ill_formed_line_cannot_shift_or_swallow_loans(saved, rows, row):
    error = refused(read_book, saved(f"{HEADER},nombre\nA,{ANA},5,0,a\n{rows}"))
    assert places(error) == [(row, None)]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "empty"),
        (HEADER + "\n", "empty"),
        (HEADER + "\nTotal,,0,\n", "no value"),
        ("<!DOCTYPE html><html>Error</html>", "HTML"),
        (b"PK\x03\x04 broken", "damaged"),
        (b"\xd0\xcf\x11\xe0 broken", "damaged"),
        (b"PAR1 broken", "Parquet"),
        (b"\x1f\x8b\x08", "archive"),
        (b"\x89PNG\x00\x00\x01\x02" * 3, "not a text table"),
        (HEADER + "\n" + "x" * (limits.LINE_BYTES + 1), "limit"),
        (HEADER + ",c" * limits.COLUMNS, "columns"),
    ],
    ids=lambda value: repr(value[:12]),
)
def test_what_is_not_a_book_is_refused_plainly(saved, content, reason):
    assert reason in str(refused(read_book, saved(content)))


def test_a_workbook_past_the_limits_is_refused_before_it_is_loaded(tmp_path, monkeypatch):
    plain = workbook(tmp_path / "plain.xlsx", Hoja=[COLUMNS, *NATIVE])
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(tmp_path / "far.xlsx", "w") as copy:
        for name in source.namelist():
            far = b'<row r="20000"><c r="XFD20000"><v>1</v></c></row></sheetData>'
            copy.writestr(name, source.read(name).replace(b"</sheetData>", far))
    assert "stray cells" in str(refused(read_book, tmp_path / "far.xlsx"))
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1000)
    assert "unpacks" in str(refused(read_book, plain))


def test_evidence_of_the_number_format_counts_wherever_it_is(saved, monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 2000)
    rows = "".join(f"{n};{tax_id(n)};1.234;0\n" for n in range(200))
    text = HEADER.replace(",", ";") + "\n" + rows
    error = refused(read_book, saved(text))
    assert error.count == 200
    assert "--decimal" in str(error)
    for last, centavos in (("0,5", 123400), ("0.5", 123)):
        loans, _ = read_book(saved(f"{text}Z;{ANA};{last};0\n"))
        assert loans["principal"][0] == centavos
    assert read_book(saved(text), decimal=",")[0]["principal"][0] == 123400


def test_another_column_can_settle_the_format_but_an_id_cannot(saved):
    text = "loan_id;debtor_id;principal;days_past_due;tasa\n1.5;{}.0;1.234;0;{}\n"
    assert read_book(saved(text.format(ANA, "45,5")))[0]["principal"][0] == 123400
    assert "ambiguous" in str(refused(read_book, saved(text.format(ANA, "45"))))


def test_a_number_in_the_other_format_is_refused(saved):
    rows = "".join(f"{n};{ANA};{text};0\n" for n, text in enumerate(["1,5", "2,25", "1,234.50"]))
    error = refused(read_book, saved(HEADER.replace(",", ";") + "\n" + rows))
    assert places(error) == [(4, "principal")]
    assert "decimal comma (as on row 2)" in str(error)
