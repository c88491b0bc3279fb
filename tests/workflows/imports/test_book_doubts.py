"""A doubt is stored, repeated and settled, and the decision is kept for next month."""

import shlex

import pytest

from previsor import close, forget_layout, import_book, list_layouts, preview_book, run
from previsor.domain.doubts import unsettled
from previsor.workflows.imports.book import SuspiciousBookError
from tests.intake.files import ANA, AS_OF, BETO, HEADER, refused, stored, workbook
from tests.support.commands import previsor
from tests.support.pdfs import pdf_text

COLUMNS = HEADER.split(",")
PARTS = f"Operación;CUIT;Capital;Capital Vencido;Atraso;Edad\n1;{ANA};600;{{}};200;40\n"


def kinds(summary):
    return [each.kind for each in summary.doubts]


def test_a_doubt_holds_the_book_and_is_repeated_up_to_the_report(home, saved, tmp_path):
    path = saved(PARTS.format(400))
    with pytest.raises(SuspiciousBookError, match="Capital Vencido"):
        import_book(path, as_of=AS_OF, hold_suspicious=True, home=home)
    assert import_book(path, as_of=AS_OF, home=home).status == "stored"
    for summary in (run(without_registry=True, home=home), close(home=home)):
        (doubt,) = unsettled(summary.notices)
        assert "400.00" in doubt.message
    previsor(
        "--home", home, "report", "provisioning", "--lang", "es", "--output", tmp_path / "r.pdf"
    )
    text = " ".join(pdf_text(tmp_path / "r.pdf").split())
    assert "Duda sin resolver. No se leyó la columna" in text.rpartition("1. Resumen")[2][:400]


def test_ignoring_settles_a_doubt_though_the_loans_are_the_same(home, saved):
    path = saved(PARTS.format(400))
    import_book(path, as_of=AS_OF, home=home)
    assert import_book(path, as_of=AS_OF, home=home).status == "unchanged"
    assert import_book(path, as_of=AS_OF, ignore="capital vencido", home=home).status == "stored"
    assert not unsettled(run(without_registry=True, home=home).notices)
    assert import_book(path, as_of=AS_OF, home=home).status == "unchanged"


def test_the_advice_can_be_pasted_and_next_month_needs_no_options(home, saved):
    path = saved(PARTS.format(400), "cartera 31-07-2026.csv")
    (doubt,) = import_book(path, as_of="2026-07-31", check=True, home=home).doubts
    previsor(
        "--home",
        home,
        "import",
        "book",
        path,
        "--as-of",
        "2026-07-31",
        *shlex.split(doubt.choices[0].flags),
    )
    wider = PARTS.format(450).replace("Edad", "Edad;Barrio").replace(";40\n", ";40;Once\n")
    later = saved(wider, "agosto.csv")
    book = import_book(later, as_of=AS_OF, hold_suspicious=True, home=home)
    assert (book.principal, book.layouts) == (1050, ("cartera",))
    assert list_layouts(home=home)["options"].tolist() == [doubt.choices[0].flags]
    forget_layout("cartera", home=home)
    assert kinds(import_book(later, as_of=AS_OF, check=True, home=home)) == ["balance"]


def test_a_layout_knows_its_sheets_and_doubts_a_new_one(home, tmp_path):
    def month(principal, **more):
        cards = [["Tarjeta", "CUIT", "Saldo", "Atraso"], ["T", BETO, principal, 0]]
        return workbook(
            tmp_path / "b.xlsx", Loans=[COLUMNS, [1, ANA, 100, 0]], Tarjetas=cards, **more
        )

    assert [
        each.sheet for each in import_book(month(10), as_of="2026-06-30", home=home).doubts
    ] == ["Tarjetas"]
    import_book(month(10), as_of="2026-06-30", all_sheets=True, home=home)
    book = import_book(month(11), as_of="2026-07-31", home=home)
    assert (book.principal, book.doubts) == (111, ())
    grown = month(12, Cheques=[["Ref", "Librador", "Pendiente"], ["C", ANA, 1234.5]])
    assert [each.sheet for each in import_book(grown, as_of=AS_OF, home=home).doubts] == ["Cheques"]
    assert not import_book(grown, as_of=AS_OF, ignore=["Cheques"], home=home).doubts


def test_a_choice_between_months_is_not_kept(home, tmp_path):
    sheets = {name: [COLUMNS, [1, ANA, n, 0]] for n, name in enumerate(["Julio", "Agosto"], 1)}
    path = workbook(tmp_path / "b.xlsx", **sheets)
    import_book(path, as_of="2026-07-31", sheet="Julio", home=home)
    assert "--all-sheets" in str(refused(import_book, path, as_of=AS_OF, home=home))


def test_what_is_assumed_of_one_sheet_does_not_reach_its_twin(home, tmp_path):
    def month(dollars):
        return workbook(
            tmp_path / "b.xlsx",
            Pesos=[COLUMNS, [1, ANA, 5, 0]],
            Dólares=[COLUMNS, [2, BETO, dollars, 0]],
        )

    options = {"fx": {"USD": 100}, "all_sheets": True, "as_of": "2026-07-31"}
    first = preview_book(month(2), home=home, **options)
    assert kinds(first) == ["title_currency", "unused_rate"]
    assert (
        import_book(month(2), home=home, **first.doubts[0].choices[0].added_to(options)).principal
        == 205
    )
    assert import_book(month(3), as_of=AS_OF, fx={"USD": 100}, home=home).principal == 305


def test_a_book_identical_to_an_earlier_months_is_a_doubt_until_accepted(home, saved):
    text = f"{HEADER}\n1,{ANA},5,0\n"
    import_book(saved(text), as_of="2026-07-31", home=home)
    assert not import_book(saved(text), as_of="2026-08-02", home=home).doubts
    copy = saved(text.replace(",", ";"))
    assert kinds(import_book(copy, as_of=AS_OF, home=home)) == ["same_as_earlier"]
    assert not import_book(copy, as_of=AS_OF, accept="same_as_earlier", home=home).doubts
    assert import_book(copy, as_of=AS_OF, home=home).status == "unchanged"
    assert kinds(import_book(copy, as_of="2026-09-30", home=home)) == ["same_as_earlier"]


def test_a_refused_book_is_previewed_and_settled_choice_by_choice(home, saved):
    header = "Operación;CUIT;Capital;Saldo Cap.;Atraso;Estado"
    path = saved(f"{header}\n1;{ANA};9;4;0;Q\n2;{BETO};9;4;0;Vigente\n")
    before, options, seen = stored(home), {"as_of": AS_OF}, []
    for wanted in ("Saldo Cap.'", "To read it", "bankrupt"):
        preview = preview_book(path, home=home, **options)
        seen.append((preview.doubts[0].kind, [each.row for each in preview.problems]))
        choice = next(each for each in preview.doubts[0].choices if each.label.endswith(wanted))
        options = choice.added_to(options)
    assert seen == [("rivals", [1]), ("legal_status", []), ("code", [2])]
    preview = preview_book(path, home=home, **options)
    assert (preview.book.principal, preview.doubts) == (8, ())
    read = [(each.state, each.read_as, each.samples) for each in preview.sheets[0].columns[2:4]]
    assert read == [("ignored", (), ("9",)), ("read", ("principal",), ("4",))]
    assert stored(home) == before


@pytest.mark.parametrize(
    ("header", "value", "cost"),
    [
        # 1,000 at 200 days is category 4: 50%, or 25% of what class B covers.
        ("Cap. Vencido", "400", "raises the provision by ARS 200.00"),
        ("Punitorios", "30", "raises the provision by ARS 30.00"),
        ("Hipoteca", "800", "lowers the provision by ARS 200.00"),
        ("Marca", "Quiebra", "raises the provision by ARS 500.00"),
        ("Días exceso", "400", "raises the provision by ARS 500.00"),
        ("Unidad", "U$S", None),
    ],
)
def test_a_doubt_says_what_its_first_answer_would_cost(home, saved, header, value, cost):
    path = saved(f"{HEADER},{header}\n1,{ANA},1000,200,{value}\n")
    book = import_book(path, as_of=AS_OF, home=home)
    (doubt,) = book.doubts
    assert cost in doubt.effect if cost else "first answer" not in doubt.effect
    assert book.exposure == 1000
    assert len(stored(home)[0]) == 1


def test_the_product_can_tell_the_currency(home, saved):
    path = saved(f"{HEADER},Producto\n1,{ANA},5,0,Personal\n2,{BETO},2,0,Prefi. USD\n")
    options = {"as_of": AS_OF, "fx": {"USD": 100}}
    choice = preview_book(path, home=home, **options).doubts[0].choices[0]
    book = import_book(path, home=home, **choice.added_to(options))
    assert (book.principal, book.doubts, book.columns["product"]) == (205, (), "Producto")


@pytest.mark.parametrize(
    ("amounts", "expected"), [((30, 20, 10), ["running_balance"]), ((10, 10, 9), [])]
)
def test_instalments_that_hold_the_balance_left_are_a_doubt(home, saved, amounts, expected):
    rows = (f"1;{ANA};10/0{7 + n}/2026;{amounts[n]}\n" for n in (2, 0, 1))
    path = saved(f"Préstamo;CUIT;Vencimiento;Saldo capital\n{''.join(rows)}")
    assert kinds(import_book(path, as_of=AS_OF, instalments=True, home=home)) == expected
