"""The forms that lenders' systems export. Each provision is worked out from the regulation."""

import random
from datetime import date, timedelta
from decimal import Decimal

import openpyxl
import pytest
from stdnum.ar import cuit

from previsor import book_template, explain, import_book, import_registry, run
from tests.intake.files import (
    ANA,
    AS_OF,
    BETO,
    CORA,
    HEADER,
    places,
    query,
    refused,
    tax_id,
    workbook,
)
from tests.support.commands import previsor

SPANISH = ["Nro. Operación", "CUIT/CUIL", "Saldo Capital", "Días Mora"]


@pytest.fixture
def provision(home):
    def of(file, as_of=AS_OF, **options):
        assert not import_book(file, as_of=as_of, home=home, **options).doubts
        return run(as_of, without_registry=True, home=home).provision

    return of


def test_sheets_with_their_own_headers_make_one_book(provision, tmp_path):
    path = workbook(
        tmp_path / "b.xlsx",
        Préstamos=[SPANISH, [1, ANA, 1000, 0], [2, BETO, 1000, 0]],
        Tarjetas=[["Nº Tarj.", "CUIL", "Saldo", "Días de atraso", "Edad"], [40, ANA, 300, 120, 33]],
        Descubiertos=[["Nro. Cta.", "CUIT", "Sdo. Deudor", "Días Exceso"], [70, BETO, 200, 70]],
        Clientes=[["CUIT", "Nombre", "Sueldo"], [ANA, "Ana", 900_000]],
    )
    assert provision(path, all_sheets=True) == 1300 * Decimal("0.25") + 1200 * Decimal("0.05")


def test_files_that_number_their_own_loans_are_told_apart_by_their_names(home, saved):
    files = [
        saved(f"{HEADER}\n1,{who},5,0\n", f"{name}_2026-08.csv")
        for who, name in ((ANA, "norte"), (BETO, "sur"))
    ]
    command = ["--home", home, "import", "book", *files, "--as-of", AS_OF]
    refusal = previsor(*command, status=1).err
    assert "also on row 2 of" in refusal
    assert "--column loan_id=@source" in refusal
    previsor(*command, "--column", "loan_id=@source")
    assert query(home, "SELECT loan_id FROM loan ORDER BY 1") == [("norte-1",), ("sur-1",)]


def test_parts_are_added_ids_joined_and_own_codes_translated(home, saved):
    text = (
        "Suc;Op;CUIT;Cap. a vencer;Cap. vencido;Atraso;Moneda;Est\n"
        f"1;7;{ANA};600;;0;080;V\n2;7;{BETO};1;2;0;2;Q\n"
    )
    columns = (
        "loan_id=Suc",
        "loan_id=Op",
        "principal=Cap. a vencer",
        "principal=cap vencido",
        "legal_status=Est",
    )
    codes = ("currency:80=ARS", "currency:2=USD", "legal_status:V=none", "legal_status:Q=bankrupt")
    options = [*(f"--column={each}" for each in columns), *(f"--code={each}" for each in codes)]
    previsor(
        "--home",
        home,
        "import",
        "book",
        saved(text),
        "--as-of",
        AS_OF,
        "--fx",
        "USD=1000",
        *options,
    )
    found = query(home, "SELECT loan_id, branch, principal, legal_status FROM loan ORDER BY 1")
    assert found == [("1-7", "1", 60_000, "none"), ("2-7", "2", 300_000, "bankrupt")]


def test_a_header_that_no_table_has_is_refused(home, saved):
    path = saved(f"{HEADER}\n1,{ANA},5,0\n")
    error = refused(import_book, path, as_of=AS_OF, columns={"collateral_b": "Prenda"}, home=home)
    assert "no column 'Prenda'" in str(error)


@pytest.mark.parametrize("header", ["Fecha Vto. Impago", "F. 1er Vto Impago", "Inicio de mora"])
def test_days_count_from_the_oldest_unpaid_date(home, saved, header):
    dates = {"": 0, "10/03/2026": 174, "31/08/2026": 0, "01/09/2026": 0, "01/01/1900": 0}
    rows = "".join(f"{n};{ANA};5;{day}\n" for n, day in enumerate(dates))
    assert not import_book(
        saved(f"Operación;CUIT;Capital;{header}\n{rows}"), as_of=AS_OF, home=home
    ).notices
    assert query(home, "SELECT days_past_due FROM loan ORDER BY loan_id") == [
        (n,) for n in dates.values()
    ]


def test_instalments_in_any_order_add_up_to_their_loans(home, saved):
    pick = random.Random(3)
    rows = [
        (
            f"L{loan}",
            tax_id(loan % 7),
            AS_OF + timedelta(days),
            pick.randrange(1, 999),
            pick.randrange(99),
        )
        for loan in range(30)
        for days in pick.sample(range(-90, 90, 10), pick.randrange(1, 6))
    ]
    pick.shuffle(rows)
    text = "".join(f"{';'.join(map(str, row))};500\n" for row in rows)
    path = saved(f"Operación;CUIT;Vencimiento;Capital;Interés;Garantía B\n{text}")
    assert not import_book(path, as_of=AS_OF, instalments=True, home=home).doubts
    expected = {
        (
            loan,
            100 * sum(row[3] for row in own),
            100 * sum(row[4] for row in own if row[2] <= AS_OF),
            max(0, (AS_OF - min(row[2] for row in own)).days),
            50_000,
        )
        for loan in {row[0] for row in rows}
        if (own := [row for row in rows if row[0] == loan])
    }
    columns = "loan_id, principal, accrued_interest, days_past_due, collateral_b"
    assert set(query(home, f"SELECT {columns} FROM loan")) == expected


def test_instalments_of_two_debtors_are_not_one_loan_and_paid_ones_are_a_doubt(home, saved):
    text = "loan_id,debtor_id,due_on,principal,Estado\n"
    text += "1,{},2026-07-10,5,Pagada\n1,{},2026-08-10,5,Impaga\n"
    options = {"as_of": AS_OF, "instalments": True, "home": home}
    assert places(refused(import_book, saved(text.format(ANA, BETO)), **options)) == [
        (2, "debtor_id")
    ]
    assert [each.kind for each in import_book(saved(text.format(ANA, ANA)), **options).doubts] == [
        "paid"
    ]


@pytest.mark.parametrize(
    ("kind", "term", "expected"),
    [
        ("mortgage_home", ";", "312.50"),
        ("Hipotecaria", ";", "375"),  # 500 at 25%, and 500 at 50%
        ("Prendaria", ";", "375"),
        ("Prenda automotor", ";", "312.50"),
        ("A sola firma", ";", "500"),
        ("national_bonds", "31/01/2026;31/01/2027", "83.50"),  # 850 at 1%, and 150 at 50%
        ("national_bonds", "31/01/2026;01/02/2027", "132.50"),
        ("national_bonds", ";31/01/2027", "132.50"),
    ],
)
def test_collateral_covers_its_value_times_the_margin(provision, saved, kind, term, expected):
    header = ";".join([*SPANISH, "Tipo Gtía.", "Valor Tasación", "originated_on", "matures_on"])
    assert provision(saved(f"{header}\n1;{ANA};1000;200;{kind};1000;{term}\n")) == Decimal(expected)


def test_a_banks_own_type_is_read_and_explained(provision, home, saved):
    rule = '[collateral.types]\n2026-01-01 = {{ sole_home = {{ preferred = "B", margin = {} }} }}\n'
    (home / "rulebook.toml").write_text(rule.format(90))
    path = saved(f"{HEADER},collateral_type,collateral_value\n1,{ANA},1000,200,HV,1000\n")
    assert provision(path, codes={"collateral_type": {"HV": "sole_home"}}) == 225 + 50
    told = " ".join(step.text for step in explain(ANA, home=home).loans[0].steps)
    assert "1,000.00 × margin 90% = preferred B cover of 900.00" in told
    (home / "rulebook.toml").write_text(rule.format(100))
    assert run(without_registry=True, home=home).provision == 250


def test_a_dni_takes_the_banks_own_cuit_or_the_only_one_and_never_one_of_two(home, saved):
    def holding(prefix, dni):
        return f"{prefix}{dni}{cuit.calc_check_digit(f'{prefix}{dni}')}"

    rows = [
        (7, 27, 91000001),
        (11, 20, 91000001),
        (11, 23, 91000002),
        (11, 20, 91000003),
        (14, 27, 91000003),
    ]
    text = "".join(f"202606,{lender},{holding(*who)},1,100\n" for lender, *who in rows)
    import_registry(
        saved(f"period,lender,cuit,situation,amount\n{text}", "r.csv"),
        available_on="2026-07-25",
        home=home,
    )
    loans = "".join(f"{n};91.000.00{n};100;0\n" for n in range(1, 5))
    book = import_book(
        saved(f"Operación;Nro. Doc.;Capital;Atraso\n{loans}"), as_of=AS_OF, home=home
    )
    found = [row[0] for row in query(home, "SELECT debtor_id FROM loan ORDER BY loan_id")]
    assert found == [holding(27, 91000001), holding(23, 91000002), "91000003", "91000004"]
    listed = [
        line.split(",")[2] for line in book.dni_listing.read_text("utf-8-sig").splitlines()[1:]
    ]
    assert listed == ["own_rows", "inferred", "ambiguous", "not_found"]
    assert [each.kind for each in book.doubts] == ["dni"]
    assert "9100000" not in str(book.notices)


@pytest.mark.parametrize("was_run", [True, False])
def test_a_refinancing_takes_its_category_from_history_and_keeps_it(home, saved, was_run):
    import_book(saved(f"{HEADER}\n1,{ANA},100,200\n"), as_of="2026-06-30", home=home)
    if was_run:
        run(without_registry=True, home=home)
    text = f"{HEADER},Refinanciado,Cuotas pagadas\n2,{{}},100,0,Sí,{{}}\n"
    for day, paid in (("2026-07-31", 3), ("2026-08-31", 4)):
        import_book(saved(text.format(ANA, paid)), as_of=day, home=home)
        run(without_registry=True, home=home)
    assert query(home, "SELECT refinanced_from FROM loan WHERE loan_id = '2'") == [("4",), ("4",)]
    error = refused(import_book, saved(text.format(CORA, 0)), as_of="2026-09-30", home=home)
    assert places(error) == [(2, "refinanced_from")]


def test_a_settled_loan_that_decides_a_category_is_priced(home, saved):
    text = f"{HEADER}\n1,{ANA},1000,0\n2,{ANA},0,400\n3,{BETO},1000,400\n4,{BETO},0,100\n"
    (notice,) = import_book(saved(text), as_of=AS_OF, home=home).notices
    assert (notice.code, notice.values) == ("settled_loan_decides", {"count": 1, "cost": "990.00"})


@pytest.mark.parametrize("expected", [("--expect-loans", "3"), ("--expect-principal", "1.500,51")])
def test_a_book_that_is_not_what_was_expected_is_refused(home, saved, expected):
    command = [
        "--home",
        home,
        "import",
        "book",
        saved(f"{HEADER}\n1,{ANA},1500,0\n2,{BETO},0.5,0\n"),
        "--as-of",
        AS_OF,
    ]
    assert "cut short" in previsor(*command, *expected, status=1).err
    assert not query(home, "SELECT * FROM book")
    previsor(*command, "--expect-loans", "2", "--expect-principal", "1.500,50")


@pytest.mark.parametrize("language", ["es", "en"])
def test_every_header_and_value_of_the_template_is_read(home, tmp_path, language):
    path = book_template(tmp_path / "t.xlsx", lang=language, home=home)
    book = openpyxl.load_workbook(path)
    loans, guide = book.worksheets
    names = [row[1] for row in guide.values][1:]
    assert all(row[3] for row in guide.values)
    lists = {
        names[next(iter(each.sqref.ranges)).min_col - 1]: each.formula1.strip('"').split(",")
        for each in loans.data_validations.dataValidation
        if each.type == "list"
    }
    assert {"legal_status", "collateral_type"} <= lists.keys()
    for number in range(max(map(len, lists.values()))):
        row = {name: values[number % len(values)] for name, values in lists.items()}
        row |= {"loan_id": number, "debtor_id": ANA, "principal": 10, "collateral_value": 5}
        row |= {"oldest_unpaid_on": date(2026, 8, 1)}
        loans.append([row.get(name) for name in names])
    book.save(path)
    summary = import_book(path, as_of=AS_OF, home=home)
    assert set(names) - summary.columns.keys() == {"dni"}
    assert not summary.doubts
    assert set(query(home, "SELECT days_past_due FROM loan")) == {(30,)}
