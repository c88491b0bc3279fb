import openpyxl
import pytest

from previsor.intake.book.decisions import Decisions
from tests.intake.files import ANA, BETO, HEADER, places, read_book, read_through, refused, workbook


@pytest.fixture
def doubts(saved):
    def of(header, values, days=(0, 0), title=""):
        rows = (f"{n};{who};1000;{days[n]};{values[n]}\n" for n, who in enumerate((ANA, BETO)))
        text = f"{title}\n{HEADER.replace(',', ';')};{header}\n{''.join(rows)}"
        return [code[6:] for code in read_book(saved(text))[1] if code.startswith("doubt_")]

    return of


AMOUNTS = ("0", "2.500,75")
BEARING = {
    "balance": (
        *("Cap. Vdo.", "SDOCAPVENCIDO", "Ajuste CER", "Deuda Exigible", "Imp. Vencido"),
        *("Dif. de Cotización", "Saldo Total", "Monto en mora", "overdue_principal", "Campo7", ""),
        *("KVENC", "CAPAVENCER", "IMPMORA", "Descubierto", "IMP02", "ZX_3", "31-90", "Más de 90"),
    ),
    "interest": ("Punitorios", "Int. Compensatorios", "Intereses vencidos", "INT_PUNIT"),
    "collateral": (
        "Garantía",
        "Gtías. Pref.",
        "Valor Hipoteca",
        "Tasación",
        "Monto Prendado",
        "VALGAR",
    ),
}


@pytest.mark.parametrize(("kind", "header"), [(k, h) for k, each in BEARING.items() for h in each])
def test_an_unread_amount_is_a_doubt_unless_it_is_all_zeros(doubts, kind, header):
    assert doubts(header, AMOUNTS) == [kind]
    assert doubts(header, ("0", "")) == []


@pytest.mark.parametrize(
    ("header", "values", "kind"),
    [
        ("Observaciones", ("", "Decretada la quiebra en mayo"), "legal_status"),
        ("Marca", ("Normal", "En gestión judicial"), "legal_status"),
        ("En Juicio", ("N", "S"), "legal_status"),
        ("Cód. Estado", ("1", "7"), "legal_status"),
        ("Condición", ("Vigente", "Refinanciado"), "refinancing"),
        ("Unidad", ("$", "U$S"), "currency"),
        ("Cod_Mon", ("80", "2"), "currency"),
        ("Tipo", ("Sola firma", "Hipotecaria"), "collateral"),
        ("Tipo de garantía", ("H", "P"), "collateral"),
        ("Cuotas impagas", ("0", "4"), "arrears"),
        ("Días Exceso", ("0", "70"), "arrears"),
        ("Fecha 1er impago", ("", "10/03/2026"), "arrears"),
        ("Tramo de mora", ("Al día", "91-180"), "arrears"),
        ("SITJUR", ("N", "Q"), "legal_status"),
        ("Castigado", ("N", "S"), "legal_status"),
        ("Conc. Prev.", ("N", "S"), "legal_status"),
        ("F_REFIN", ("", "10/03/2026"), "refinancing"),
        ("Monto refinanciado", ("0", "5000"), "refinancing"),
        ("CODMON", ("80", "2"), "currency"),
        ("Clase", ("ML", "ME"), "currency"),
        ("Clase", ("PES", "DOL"), "currency"),
        ("Línea", ("PERSONAL", "PREFI EXPO U$S"), "title_currency"),
        ("Producto", ("Personal", "Préstamo USD"), "title_currency"),
        ("Rubro", ("PERSONAL", "PREFI EXPO U$S"), "currency"),
        ("Unidad", ("Pesos", "UVA"), "currency"),
        ("Clase", ("Local", "Dólar billete"), "currency"),
        ("ES_USD", ("0", "1"), "currency"),
        ("Banca", ("CONSUMO", "COMERCIAL"), "portfolio"),
        ("Banca", ("Individuos", "Empresas"), "portfolio"),
        ("X7", ("2 - Vivienda", "1 - Comercial"), "portfolio"),
        ("ES_COMERCIAL", ("0", "1"), "portfolio"),
        ("Cód. Cartera", ("1", "2"), "portfolio"),
        ("Sector Público", ("N", "S"), "exemption"),
        ("SPNF", ("0", "1"), "exemption"),
        ("Sector", ("Sector Privado", "Sector Público No Financiero"), "exemption"),
        ("Clase", ("Directa", "Contingente"), "exemption"),
        ("Marca", ("", "Gestión judicial iniciada"), "legal_status"),
        ("Marca", ("", "Refinanciado en mayo"), "refinancing"),
        ("Respaldo", ("", "Hipoteca 1er grado"), "collateral"),
        ("Línea", ("Personal", "Refinanciación"), "product"),
        ("Producto", ("Personal", "Préstamo comercial"), "product"),
        ("IMP02", ("0", "25000"), "balance"),
        ("Importe 2", ("0", "25000"), "balance"),
        ("CUO_VENC", ("0", "4"), "arrears"),
        ("DMORA", ("0", "70"), "arrears"),
        ("FVTOIMP", ("", "10/03/2026"), "arrears"),
        ("Fecha de corte", ("31/07/2026", "31/07/2026"), "other_date"),
    ],
)
def test_values_show_what_a_column_is(doubts, header, values, kind):
    assert doubts(header, values) == [kind]


@pytest.mark.parametrize(
    ("header", "values"),
    [
        *((header, AMOUNTS) for header in ("Ingreso mensual", "Sueldo neto", "Monto original")),
        *((header, AMOUNTS) for header in ("Importe cuota", "Tasa de interés", "Límite de compra")),
        *((header, AMOUNTS) for header in ("Saldo promedio", "Deuda en el sistema", "Score")),
        *((header, AMOUNTS) for header in ("Endeudamiento", "Capital otorgado", "debt_to_income")),
        *((header, AMOUNTS) for header in ("IMP_CUO", "ING", "LIM_1", "Financiado", "Alquiler")),
        ("Ocupación", ("Judicial", "Docente")),
        ("Pers. Jur.", ("F", "J")),
        ("Máx. atraso 12m", ("0", "60")),
        ("Evaluación", ("Buena", "Mala")),
        ("Estado civil", ("Casado", "Soltero")),
        ("Estado", ("Vigente", "Al día")),
        ("Empleador", ("Poder Judicial", "Estudio jurídico")),
        ("Estudios", ("Técnico", "Universitario")),
        ("Forma jurídica", ("SA", "SRL")),
        ("Vivienda", ("Propia", "Hipoteca")),
        ("Provincia", ("Capital Federal", "Salta")),
        ("Banca", ("CONSUMO", "VIVIENDA")),
        ("Banca", ("Individuos", "Jubilados")),
        ("Área", ("Comercial", "Sistemas")),
        ("Tipo de inmueble", ("Comercial", "Vivienda")),
        ("Firma", ("Comercial Sur SA", "Cooperativa de Consumo")),
        ("Tipo de empleador", ("Sector Público", "Sector Privado")),
        ("Convenio", ("Sector Público", "Sector Privado")),
        ("Sector", ("Público", "Privado")),
        ("Sector Público", ("N", "N")),
        ("Contrato laboral", ("Eventual", "Permanente")),
        ("Marca", ("Sin juicio", "No refinanciado")),
        ("Destino", ("Refinanciación de deudas", "Viaje")),
        ("Producto", ("Prefinanciación", "Hipotecario")),
        ("Saldo total", ("1000", "1000")),
        ("Cuotas impagas", ("0", "0")),
    ],
)
def test_ordinary_columns_raise_none(doubts, header, values):
    assert doubts(header, values) == []


def test_a_likely_value_of_collateral_without_its_type_is_a_doubt_and_no_refusal(doubts):
    assert doubts("Tipo de Garantía;Tasación", (";1500", ";0")) == ["collateral"]


def test_arrears_that_agree_with_the_days_raise_none(doubts):
    assert doubts("Cuotas impagas", ("0", "3"), days=(0, 75)) == []


@pytest.mark.parametrize(("days", "expected"), [(("", "40"), []), (("", "0"), ["blank_days"])])
def test_blank_days_are_a_doubt_beside_zeros(doubts, days, expected):
    assert doubts("Edad", ("1", "2"), days) == expected


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Saldos al 31/07/2026", ["other_date"]),
        ("Cartera al 31 de julio de 2026", ["other_date"]),
        ("Cierre Julio 2026", ["other_date"]),
        ("Al 31/07/2026 - Emitido el 31/08/2026", ["other_date"]),
        ("Al 31/08/2026 - Emitido el 02/09/2026", []),
        ("Fecha de emisión: 02/09/2026", []),
        ("Período 08/2026", []),
        ("Banco Uno CUIT 30-50000001-3", []),
        ("Cartera en dólares", ["title_currency"]),
        ("Préstamos UVA", ["title_currency"]),
        ("Los saldos incluyen el ajuste UVA", []),
        ("Cifras en miles de pesos", ["title_units"]),
    ],
)
def test_a_title_is_set_against_the_import(doubts, title, expected):
    assert doubts("Edad", ("1", "2"), title=title) == expected


def test_a_table_that_goes_on_in_another_sheet_is_a_doubt_and_a_summary_is_not(tmp_path):
    first = [HEADER.split(","), [1, ANA, 5000, 0]]
    summary = [["Sucursal", "Saldo"], ["Centro", 5000]]
    path = workbook(tmp_path / "b.xlsx", Uno=first, Dos=[[2, BETO, 7000, 0]], Resumen=summary)
    assert read_book(path)[1]["doubt_sheet"].values["sheet"] == "Dos"


def kinds(path):
    return [code[6:] for code in read_book(path)[1] if code.startswith("doubt_")]


@pytest.mark.parametrize(("up_to_date", "expected"), [(0, ["balance"]), (4000, [])])
def test_an_amount_that_only_overdue_loans_have_is_a_doubt(saved, up_to_date, expected):
    rows = (f"{n},{ANA},9000,{n % 2 * 50},{4000 if n % 2 else up_to_date}\n" for n in range(6))
    assert kinds(saved(f"{HEADER},Reclamo\n{''.join(rows)}")) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([(ANA, -5, 0), (BETO, -7, 40)], ["credit_balances"]),
        ([(ANA, -5, 0), (BETO, 7, 40)], []),
        ([(ANA, 5, 0), (BETO, 7, -100)], ["negative_days"]),
        ([(ANA, 5, 3), (BETO, 7, -100)], []),
        ([(ANA, 5, 0), (BETO, 7, -20)], []),
        ([(ANA, 5, 0), (BETO, 7, 9999)], ["endless_days"]),
        ([(ANA, 5, 0), (ANA[2:-1], 7, 400)], ["dni"]),
    ],
)
def test_legal_values_that_suggest_another_meaning_are_a_doubt(saved, rows, expected):
    lines = (",".join(map(str, (n, *row))) for n, row in enumerate(rows))
    assert kinds(saved("\n".join([HEADER, *lines]))) == expected


@pytest.mark.parametrize(
    ("name", "note", "expected"),
    [
        ("PREST_USD_202608.csv", "", ["title_currency"]),
        ("cartera_20260731.csv", "", ["other_date"]),
        ("cartera-2026-07.csv", "", ["other_date"]),
        ("Cartera julio 2026.csv", "", ["other_date"]),
        ("cartera_2026_08_28.csv", "", []),
        ("cartera_20260902.csv", "", []),
        ("cartera.csv", "\nImportes en miles de pesos", ["title_units"]),
    ],
)
def test_a_files_name_and_notes_count_as_titles(saved, name, note, expected):
    assert kinds(saved(f"{HEADER}\n1,{ANA},5,0\n{note}", name)) == expected


def test_headers_without_spaces_are_read(saved):
    loans, _ = read_book(saved(f"NROPRES;NROCUIT;SDOCAP;DIASATR;INTDEV\n1;{ANA};70;40;3\n"))
    read = loans[["principal", "days_past_due", "accrued_interest"]]
    assert read.to_numpy().tolist() == [[7000, 40, 300]]


def test_months_of_arrears_are_not_offered_as_days(saved):
    error = refused(read_book, saved(f"Operación;CUIT;Capital;Atraso (meses)\n1;{ANA};70;7\n"))
    assert "meses" not in str(error)


def test_a_hidden_sheet_of_lawsuits_is_a_doubt_that_all_sheets_would_not_settle(tmp_path):
    lawsuits = [["CUIT", "Estado"], [ANA, "Quiebra"]]
    path = workbook(tmp_path / "b.xlsx", Uno=[HEADER.split(","), [1, ANA, 5, 0]], Dos=lawsuits)
    book = openpyxl.load_workbook(path)
    book["Dos"].sheet_state = "hidden"
    book.save(path)
    message = read_book(path)[1]["doubt_sheet"].message
    assert "copy its columns" in message
    assert "--all-sheets" not in message


@pytest.mark.parametrize(
    ("header", "plain", "marked", "kind"),
    [
        ("ES_UVA", "N", "S", "indexation"),
        ("ES_UVA", "0", "1", "indexation"),
        ("Ajustable", "No", "Sí", "indexation"),
        ("Cláusula", "No UVA", "CER", "indexation"),
        ("Producto", "Personal", "Hipotecario UVA", "product"),
    ],
)
def test_an_indexed_loan_is_a_doubt_once_its_debtor_is_non_performing(
    saved, header, plain, marked, kind
):
    def codes(debtor, days):
        rows = f"1,{ANA},1000,0,{marked}\n2,{debtor},1000,{days},{plain}\n"
        return list(read_book(saved(f"{HEADER},{header}\n{rows}"))[1])

    assert codes(ANA, 91) == [f"doubt_{kind}"]
    assert codes(ANA, 90) == codes(BETO, 91) == ["indexed_in_pesos"]


@pytest.mark.parametrize(("header", "value"), [("Moneda", "UVA"), ("Ajuste en suspenso", "0")])
def test_an_indexed_loan_whose_adjustment_is_known_raises_nothing(saved, header, value):
    path = saved(f"{HEADER},ES_UVA,{header}\n1,{ANA},1000,200,S,{value}\n")
    assert read_book(path, fx={"UVA": 1500} if value == "UVA" else {})[1] == {}


def test_a_company_that_is_called_public_is_a_doubt(saved):
    assert kinds(saved(f"{HEADER},Sector\n1,30500000013,1000,0,Público\n")) == ["exemption"]


def test_a_lawsuit_is_found_among_many_different_remarks(saved):
    rows = "".join(f"{n},{ANA},1000,0,Llamada {n}\n" for n in range(150))
    path = saved(f"{HEADER},Detalle\n{rows}150,{ANA},1000,0,Pasó a cobro judicial\n")
    assert kinds(path) == ["legal_status"]


@pytest.mark.parametrize(
    ("header", "values", "name", "expected"),
    [
        ("Banca", ("Individuos", "Empresas"), "portfolio", ["consumer", "commercial"]),
        ("Sector Público", ("0", "1"), "exemption", ["none", "public_sector"]),
        ("Línea", ("Personal", "Crédito comercial"), "portfolio", ["consumer", "commercial"]),
    ],
)
def test_the_first_answer_reads_the_column_and_leaves_no_doubt(
    saved, header, values, name, expected
):
    rows = "".join(f"{n},{ANA},1000,0,{value}\n" for n, value in enumerate(values))
    path = saved(f"{HEADER},{header}\n{rows}")
    (doubt,) = read_through(path)[0].doubts()
    reader, loans = read_through(path, decisions=Decisions(**doubt.choices[0].options))
    assert (list(loans[name]), reader.doubts()) == (expected, [])


def test_whole_pesos_under_a_cryptic_header_are_named(saved):
    notices = read_book(saved(f"{HEADER},ZX3,NRO_CLI,X1\n1,{ANA},9000,0,25000,48211,35\n"))[1]
    assert list(notices) == ["unread_amounts"]
    assert "pesos: 'ZX3'. " in notices["unread_amounts"].message


@pytest.mark.parametrize(("value", "product"), [("Personal", "Personal"), ("500000", "")])
def test_a_linea_is_the_product_unless_it_is_a_number(saved, value, product):
    loans = read_through(saved(f"{HEADER},Línea\n1,{ANA},9000,0,{value}\n"))[1]
    assert list(loans["product"]) == [product]


FIRST = [HEADER.split(","), [1, ANA, 5000, 0]]


@pytest.mark.parametrize("in_workbook", [False, True])
@pytest.mark.parametrize(
    ("second", "row"),
    [
        ([[], ["Tarjetas"], ["CUIT", "Tarjeta", "Días Mora", "Saldo"], [BETO, 9, 100, 700]], 5),
        ([[], ["En dólares"], FIRST[0], [2, BETO, 700, 0]], 5),
        ([[], [*FIRST[0], "Moneda"], [2, BETO, 700, 0, "USD"]], 4),
        ([["Sucursal", "Saldo"], ["Centro", 5000]], 3),
    ],
)
def test_a_second_table_is_refused_at_its_header(saved, tmp_path, in_workbook, second, row):
    rows = [*FIRST, *second]
    text = "\n".join(",".join(map(str, each)) for each in rows)
    error = refused(
        read_book, workbook(tmp_path / "b.xlsx", A=rows) if in_workbook else saved(text)
    )
    assert places(error) == [(row, None)]
    assert "a sheet or file of its own" in str(error)


def test_tables_side_by_side_are_told_from_rival_columns(saved):
    both = refused(read_book, saved(f"{HEADER},,{HEADER}\n1,{ANA},5,0,,2,{BETO},7,0\n"))
    rivals = refused(read_book, saved(f"{HEADER},principal\n1,{ANA},5,0,7\n"))
    assert "second table" in both.problems[0].message
    assert "second table" not in str(rivals)
