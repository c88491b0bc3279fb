"""What report writers and other programs make of a table, and files that would exhaust memory."""

import re
import struct
import uuid
import zipfile

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter
import xlwt

from previsor.intake.registry.files import find_registry_file
from previsor.intake.tables import delimited, limits, xlsx_faults
from tests.intake.files import ANA, BETO, HEADER, places, read_book, refused, workbook

COLUMNS = HEADER.split(",")
REPORT = [
    HEADER,
    *(f"1,{ANA},10,0", f"2,{BETO},20,0", "Subtotal Personales,,30,"),
    *(f"3,{ANA},5,0", ",Total Tarjetas,5,", "Centro Total,,35,"),
    *(HEADER, f"4,{ANA},7,0", "Total Norte,,7,", "Total general,,42,"),
]


@pytest.mark.parametrize("size", [40, 1 << 20])
def test_nested_subtotals_are_checked_and_any_lost_loan_is_noticed(saved, monkeypatch, size):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", size)
    assert read_book(saved("\n".join(REPORT)))[0]["principal"].sum() == 4200
    assert len(read_book(saved("\n".join(REPORT[:-1])))[0]) == 4
    for lost in (line for line in REPORT if line[0].isdigit()):
        rest = [line for line in REPORT[:-1] if line != lost]
        assert "add up to" in str(refused(read_book, saved("\n".join(rest))))


def test_a_lost_group_is_noticed_by_the_grand_total(saved):
    error = refused(read_book, saved("\n".join([*REPORT[:4], *REPORT[7:]])))
    assert places(error) == [(8, "principal")]


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_an_html_table_is_read_unless_it_was_cut_short(saved, encoding):
    page = (
        "<html><head><style>td {x: 1}</style></head><body><h1>Cartera</h1><table>"
        "<tr><th>Operaci&oacute;n<th>CUIT<th>Saldo<br>Capital<th>Días Mora"
        f"<tr><td>01</td><td rowspan=2>{ANA}</td><td><b>1.000,50</b></td><td>40</td></tr>"
        "<tr><td>02</td><td>&nbsp;2,00</td><td>0</td></tr>"
        "<tr><td colspan=2>Total</td><td>1.002,50</td><td></td></tr></table></body></html>"
    )
    loans, _ = read_book(saved(page, "b.xls", encoding))
    assert loans[COLUMNS].to_numpy().tolist() == [["01", ANA, 100050, 40], ["02", ANA, 200, 0]]
    assert "cut short" in str(
        refused(read_book, saved(page.partition("<tr><td>02")[0], "b.xls", encoding))
    )


def test_excels_old_xml_is_read(saved):
    def row(*values):
        kinds = ("String" if isinstance(each, str) else "Number" for each in values)
        cells = (
            f'<Cell><Data ss:Type="{k}">{v}</Data></Cell>'
            for k, v in zip(kinds, values, strict=True)
        )
        return f"<Row>{''.join(cells)}</Row>"

    space = "urn:schemas-microsoft-com:office:spreadsheet"
    text = (
        f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}"><Worksheet ss:Name="A">'
        f"<Table>{row(*COLUMNS)}{row('1', ANA, 1.25, 3)}</Table></Worksheet></Workbook>"
    )
    assert read_book(saved(text, "b.xls"))[0]["principal"].tolist() == [125]


def rewritten(path, change):
    copy = path.with_name("copy.xlsx")
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            target.writestr(name, change(data) if "worksheets/sheet" in name else data)
    return copy


SPELLINGS = {
    "plain": lambda xml: xml,
    "prefixed": lambda xml: re.sub(rb"<(/?)(?=[a-z])", rb"<\1x:", xml).replace(
        b"xmlns=", b"xmlns:x="
    ),
    "no references": lambda xml: re.sub(rb' r="\w+"', b"", xml),
    "prefixed formula": lambda xml: re.sub(rb"<(/?)f>", rb"<\1y:f>", xml).replace(
        b"<worksheet ", b'<worksheet xmlns:y="%s" ' % re.search(rb'xmlns="(.*?)"', xml)[1]
    ),
    "spaced tags": lambda xml: re.sub(rb"<(/?[fv])>", rb"<\1\n\t>", xml).replace(b"<c ", b"<c\n"),
    "escaped": lambda xml: xml.replace(b"</f><v>0<", b"</f><v>&#48;.00<"),
    "comments": lambda xml: xml.replace(b"<row ", b"<!-- </row> --><?note </row> ?><row "),
    "indented": lambda xml: re.sub(rb"><(?=[cfv])", b">\n <", xml.replace(b'"', b"'")),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("result", [None, 200])
def test_a_formula_needs_a_result_however_the_xml_is_spelt(tmp_path, monkeypatch, spelling, result):
    monkeypatch.setattr(xlsx_faults, "_PIECE_BYTES", 600)
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as book:
        sheet = book.add_worksheet()
        for row, values in enumerate([COLUMNS, *([n, ANA, 5, 0] for n in range(40))]):
            sheet.write_row(row, 0, values)
        sheet.write_formula(30, 3, "=100+100", None, result or 0)
    path = rewritten(tmp_path / "b.xlsx", SPELLINGS[spelling])
    if result:
        assert read_book(path)[0]["days_past_due"].sum() == 200
    else:
        error = refused(read_book, path)
        assert (places(error), "never calculated" in str(error)) == ([(31, "days_past_due")], True)


def test_an_uncalculated_formula_in_an_xls_is_refused(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja")
    for row, values in enumerate([COLUMNS, [1, ANA, 5, xlwt.Formula("100+100")]]):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    book.save(tmp_path / "b.xls")
    assert places(refused(read_book, tmp_path / "b.xls")) == [(2, "days_past_due")]


def with_results(path, *results):
    """A loan for each stored result of a formula of days: its eight bytes and its flags."""
    book = xlwt.Workbook()
    sheet = book.add_sheet("Hoja")
    rows = ([n, ANA, 5, xlwt.Formula(each[0])] for n, each in enumerate(results))
    for row, values in enumerate([COLUMNS, *rows]):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    book.save(path)
    stored = (struct.pack("<8sH", *each[1:]) for each in results)
    path.write_bytes(re.sub(EMPTY + b"\0\0", lambda _: next(stored), path.read_bytes()))
    return path


EMPTY, ZERO, FORTY = b"\3\0\0\0\0\0\xff\xff", bytes(8), struct.pack("<d", 40)


@pytest.mark.parametrize(
    ("second", "is_refused"),
    [
        (("C3*40", EMPTY, 0), True),
        (("MAX(0;C3-1)", EMPTY, 0), True),
        (("C3*40", ZERO, 2), True),
        (("C3-5", ZERO, 0), False),
        (("MAX(0;C3-TODAY())", ZERO, 1), False),
        (('IF(C3>9;C3-9;"")', EMPTY, 0), False),
        (("TRIM(F3)", EMPTY, 0), False),
    ],
)
def test_an_xls_may_have_only_some_formulas_calculated(tmp_path, second, is_refused):
    path = with_results(tmp_path / "b.xls", ("C2*8", FORTY, 0), second)
    if is_refused:
        assert places(refused(read_book, path)) == [(3, "days_past_due")]
    else:
        assert read_book(path)[0]["days_past_due"].tolist() == [40, 0]


def test_headings_and_unlabelled_subtotals_are_left_out_and_checked(saved):
    lines = [HEADER, "Sucursal: Centro,,,", f"1,{ANA},10,0", f"2,{BETO},20,0", ",,30,"]
    lines += ["Sucursal: Norte,,,", f"3,{ANA},5,0", ",,5,", ",,35,"]
    text = "\n".join(lines)
    assert read_book(saved(text))[0]["principal"].sum() == 3500
    assert "add up to" in str(refused(read_book, saved(text.replace(",,30,", ",,31,"))))
    assert refused(read_book, saved(text.replace("Sucursal: Norte", "Moneda: dólares")))


def test_a_second_header_in_another_order_is_refused(saved):
    text = f"{HEADER}\n1,{ANA},10,0\nloan_id,debtor_id,days_past_due,principal\n2,{BETO},400,7\n"
    assert {row for row, _ in places(refused(read_book, saved(text)))} == {3}


def test_one_long_text_in_many_rows_is_refused_before_it_is_copied(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_TEXT_BYTES", 100_000)
    rows = [[n, ANA, 5, 0, "x" * 5000] for n in range(30)]
    names = [*COLUMNS, "nota"]
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as book:
        sheet = book.add_worksheet()
        for row, values in enumerate([names, *rows]):
            sheet.write_row(row, 0, values)
    assert "bytes of text" in str(refused(read_book, tmp_path / "b.xlsx"))
    pq.write_table(
        pa.Table.from_pylist([dict(zip(names, rows[0], strict=True))] * 2000),
        tmp_path / "b.parquet",
    )
    assert "bytes of text" in str(refused(read_book, tmp_path / "b.parquet"))
    once = workbook(tmp_path / "once.xlsx", A=[names, rows[0], *(row[:4] for row in rows[1:])])
    assert len(read_book(once)[0]) == 30


def test_parquet_may_have_columns_of_bytes_and_warns_of_short_floats(tmp_path):
    key = uuid.UUID(int=2**127 + 5)
    columns = {
        "loan_id": pa.array([key.bytes], pa.uuid()),
        "debtor_id": [ANA],
        "days_past_due": [0],
    }
    columns |= {"principal": pa.array([1234567.89], pa.float32()), "firma": [b"\xff\x00"]}
    pq.write_table(pa.table(columns), tmp_path / "b.parquet")
    loans, notices = read_book(tmp_path / "b.parquet")
    assert (loans["loan_id"][0], loans["firma"][0]) == (str(key), "ff00")
    assert list(notices) == ["single_precision"]


def test_an_archive_of_blank_lines_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "BLANK_LINES", 1000)
    with zipfile.ZipFile(tmp_path / "d.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("deudores.txt", b"\r\n" * 2000)
    assert "blank lines" in str(refused(list, find_registry_file(tmp_path / "d.zip").tables()))


def test_a_rule_under_the_header_and_a_cuit_with_commas_are_read(saved):
    loans, notices = read_book(saved(f'{HEADER}\n---,---,---,---\n1,"{int(ANA):,}",5,0\n'))
    assert (loans["debtor_id"].tolist(), notices) == ([ANA], {})


def test_a_value_may_have_its_number_before_its_name(saved):
    text = f"{HEADER},legal_status,assessed_category\n1,{ANA},5,0,7 - Quiebra,03 - Medio\n"
    loans = read_book(saved(text))[0]
    assert loans.loc[0, ["legal_status", "assessed_category"]].tolist() == ["bankrupt", "3"]
    unclear = text.replace("7 - Quiebra", "0 - Otro").replace("Medio", "Irrecuperable")
    assert len(places(refused(read_book, saved(unclear)))) == 2
