"""Uploads, the checklist and the month's forms, for one person at their own machine."""

import io
import re

import pytest

from previsor.scoring.card import card_text
from previsor.web.state import state_of
from previsor.web.uploads import plain_name
from tests.support.bank import cuit, loan, rated, write_csv
from tests.support.web import alone, application, logged_in, text_of
from tests.workflows.monitoring import lender

ODD = "Legajo interno;CUIT;Monto;Días de atraso\n"
ODD += f"01;{cuit(1)};1.000,50;0\n02;{cuit(2)};2.000,00;100\n"


@pytest.fixture
def visitor(bank):
    return alone(bank.home)


def attached(text, name="cartera.csv"):
    return io.BytesIO(text.encode()), name


def onward(visitor, preview, action, status=200, **fields):
    return visitor.post(f"/book/{preview.request.path.split('/')[-1]}/{action}", status, **fields)


def next_step(visitor, month=""):
    return re.search(r'aria-current="step">\s*<b>([^<]+)', visitor.get(f"/?month={month}").text)[1]


def test_columns_chosen_once_are_remembered_and_nothing_is_stored_before_the_import(visitor, bank):
    preview = visitor.post("/book", as_of="2026-01-31", file=attached(ODD, "cartera 2026-01.csv"))
    assert "1.000,50" in text_of(preview)
    assert "Falta la columna «Saldo de capital». ¿Es 'Monto'?" in text_of(preview)
    preview = onward(
        visitor, preview, "columns", **{"read-0-0": "loan_id", "read-0-2": "principal"}
    )
    assert "$ 3.000,50" in text_of(preview)
    assert bank.sql("SELECT * FROM book") == []
    onward(visitor, preview, "import")
    assert bank.sql("SELECT source_name, principal FROM book") == [("cartera 2026-01.csv", 300050)]
    assert list(bank.home.glob(".previsor-*")) == []
    assert "ya se importaron" in text_of(onward(visitor, preview, "import", 422))

    later = attached(ODD.replace("2.000,00", "2.100,00"), "cartera 2026-02.csv")
    text = text_of(visitor.post("/book", as_of="2026-02-28", file=later))
    assert "Formato recordado" in text
    assert "$ 3.100,50" in text


def test_a_column_that_was_read_can_give_way_to_another(visitor):
    text = f"loan_id,debtor_id,principal,real,days_past_due\nA,{cuit(1)},10,25,0\n"
    preview = visitor.post("/book", as_of="2026-01-31", file=attached(text))
    both = onward(visitor, preview, "import", **{"read-0-3": "principal"})
    assert "Esta revisión no guarda nada" in text_of(both)  # a change is shown before it is stored
    assert "$ 35,00" in text_of(both)
    assert "$ 25,00" in text_of(onward(visitor, both, "columns", **{"read-0-2": "-"}))


def test_a_book_with_a_mistyped_date_is_withdrawn_from_its_month(visitor, bank):
    bank.book("2026-01-31", [loan(1)])
    bank.book("2026-10-31", [loan(1)])
    assert "Motivo" in text_of(visitor.post("/withdraw-book", as_of="2026-10-31", reason=" "))
    assert 'name="as_of" value="2026-10-31"' in visitor.get("/").text
    done = visitor.post("/withdraw-book", as_of="2026-10-31", reason="Era enero")
    assert "Se retiró la cartera al 31/10/2026" in text_of(done)
    assert 'name="as_of" value="2026-01-31"' in visitor.get("/").text


def test_a_doubt_does_not_hide_the_rows_at_fault(visitor, bank):
    rows = [{**loan(n), "branch": f"Sucursal {n}"} for n in (1, 2, 3)]
    rows[2]["loan_id"] = rows[0]["loan_id"]
    rows[1]["principal"] = "mucho"
    file = attached(write_csv(bank.scratch(".csv"), rows).read_text())
    refused = visitor.post("/book", as_of="2026-01-31", file=file)
    assert "Hay números de préstamo repetidos" in text_of(refused)
    listed = re.findall(r"<td>(\d)</td><td>(\w+)</td>", refused.text)
    assert {("3", "principal"), ("4", "loan_id")} <= set(listed)


def test_a_column_left_unread_is_pointed_to_the_list_and_not_to_an_option(visitor):
    text = f"loan_id,debtor_id,principal,days_past_due,Situación\nA,{cuit(1)},10,0,1\n"
    shown = text_of(visitor.post("/book", as_of="2026-01-31", file=attached(text)))
    assert "indique «Situación asignada» en «Se lee como» al revisar el archivo." in shown
    assert "--column" not in shown
    assert "assessed_category" not in shown


def test_problems_are_listed_by_row(visitor, bank):
    rows = [loan(1), loan(2, "mucho"), loan(3), loan(4, days="<i>")]
    file = attached(write_csv(bank.scratch(".csv"), rows).read_text())
    refused = visitor.post("/book", as_of="2026-01-31", file=file)
    listed = re.findall(r"<td>(\d)</td><td>(\w+)</td>", refused.text)
    assert listed == [("3", "principal"), ("5", "days_past_due")]
    assert not re.search(r"\.partial|<i>", refused.text)


def test_a_code_is_settled_by_a_click_and_a_rate_can_be_given_afterwards(visitor, bank):
    rows = [loan(1, 10, currency="USD", legal_status="Z9"), loan(2, 5, currency="ARS")]
    file = attached(write_csv(bank.scratch(".csv"), rows).read_text())
    asked = visitor.post("/book", as_of="2026-01-31", file=file)
    settled = onward(
        visitor, asked, "answer", choice=re.search(r'value="([\d.]+)">Juicio<', asked.text)[1]
    )
    mended = onward(
        visitor, settled, "options", as_of="2026-01-31", currency="USD", **{"fx-USD": "1450,5"}
    )
    assert "$ 14.510,00" in text_of(mended)
    onward(visitor, mended, "import")
    assert bank.sql("SELECT legal_status FROM loan WHERE loan_id = 'L1'") == [("lawsuit",)]


def test_pieces_make_a_file_once_and_half_of_one_is_never_imported(visitor, bank):
    content = write_csv(bank.scratch(".csv"), [loan(n) for n in range(1, 9)]).read_bytes()
    headers, half = {"X-CSRF-Token": visitor.token()}, len(content) // 2
    upload = visitor.client.post("/uploads", headers=headers).json["id"]

    def send(start, end):
        query = {"name": "../../a.csv", "size": len(content), "offset": start}
        address, piece = f"/uploads/{upload}", content[start:end]
        return visitor.client.put(
            address, query_string=query, data=piece, headers=headers
        ).status_code

    assert [send(half, None), send(0, half), send(0, half)] == [422, 204, 204]
    assert "no llegó completo" in text_of(
        visitor.post("/book", 422, as_of="2026-01-31", upload=upload)
    )
    assert send(half, None) == 204
    assert [each.read_bytes() for each in bank.home.glob(".previsor-*/a.csv")] == [content]
    assert "$ 8.000,00" in text_of(visitor.post("/book", as_of="2026-01-31", upload=upload))


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("C:\\x\\Año 1.xlsx", "Año 1.xlsx"),
        ("..", "_"),
        ("nul.csv", "_nul.csv"),
        ("a:b\0.csv", "a_b_.csv"),
    ],
)
def test_a_files_name_is_safe_on_any_system(given, kept):
    assert plain_name(given) == kept


@pytest.mark.usefixtures("quick_passwords")
def test_work_in_the_background_is_signed_by_its_user_and_an_upload_is_theirs_alone(bank):
    app = application(bank.home)
    ana, beto = logged_in(app, "ana", "analyst"), logged_in(app, "beto", "analyst")
    file = attached(write_csv(bank.scratch(".csv"), [loan(1)]).read_text())
    preview = ana.post("/book", as_of="2026-01-31", file=file)
    onward(beto, preview, "import", 422)
    onward(ana, preview, "import")
    beto.post("/run", month="2026-01", without_registry="yes")
    assert bank.sql("SELECT book.created_by, run.created_by FROM book, run") == [("ana", "beto")]


def test_files_on_the_server_can_be_picked_and_no_others(visitor, bank):
    write_csv(bank.home / "inbox/registry/central.csv", [{"period": 202511, **rated(1, (1, 5))[0]}])
    event = {"loan_id": "L9", "date": "2026-01-10", "written_off": "70.25", "recovered": ""}
    write_csv(bank.home / "castigos.csv", [event])
    assert "Se importó central.csv" in text_of(
        visitor.post("/uploads/registry", picked="inbox/registry/central.csv")
    )
    stored = text_of(visitor.post("/uploads/write-offs", picked="castigos.csv"))
    assert "$ 70,25" in stored
    assert "Es la importación 1:" in stored
    assert (bank.home / "castigos.csv").exists()
    for name in ("previsor.db", str(write_csv(bank.scratch(".csv"), [event]))):
        visitor.post("/uploads/write-offs", 404, picked=name)


def test_a_refused_registry_is_tried_again_without_being_sent_again(visitor, bank):
    table = f"period,lender,debtor_id,situation,amount\n202511,Los Primos,{cuit(1)},3,500\n"
    refused = visitor.post("/uploads/registry", file=attached(table, "central.csv"))
    assert bank.sql("SELECT * FROM delivery") == []
    upload = re.search(r'name="upload" value="(\w+)"', refused.text)[1]
    done = visitor.post("/uploads/registry", upload=upload, lenders="Los Primos = 00011\r\n")
    assert "Se importó central.csv" in text_of(done)


def test_the_checklist_leads_through_two_months_and_back(visitor, bank):
    assert next_step(visitor) == "Cartera"
    bank.book("2026-01-31", [loan(1)])
    bank.book("2026-02-28", [loan(1, days=100)])
    assert next_step(visitor) == "Central de Deudores"
    bank.registry(202512, rated(9, (1, 5)))  # in force from February
    assert next_step(visitor) == "Cálculo"
    refusal = text_of(visitor.post("/run", month="2026-02"))
    assert re.search("31/01/2026.*«Cargar la Central».*«Sin la Central»", refusal)
    assert bank.sql("SELECT * FROM run") == []
    assert "$ 250,00" in text_of(visitor.post("/run", month="2026-02", without_registry="yes"))
    assert bank.sql("SELECT as_of, delivery_id FROM run") == [
        ("2026-01-31", None),
        ("2026-02-28", 1),
    ]
    assert next_step(visitor) == "Cierre"

    bank.book("2026-01-31", [loan(1, 900)])
    assert next_step(visitor) == "Cálculo"
    visitor.post("/run", month="2026-02", without_registry="yes")
    visitor.post("/close", month="2026-02")
    assert next_step(visitor) == "Informes"
    assert next_step(visitor, "2026-03") == "Cartera"
    assert 'value="2026-03-31"' in visitor.get("/book").text
    visitor.post("/reopen", month="2026-02", reason="Una duda")
    assert next_step(visitor) == "Cierre"
    assert "Versión 1, reemplazada" in visitor.read("/reports")


def test_figures_that_were_altered_are_not_shown(visitor, bank):
    bank.month("2026-01-31", [loan(1, 77_700)])
    assert "777,00" in visitor.read("/")
    bank.sql("UPDATE run_total SET provision = 55500")
    text = visitor.read("/")
    assert "previsor verify" in text
    assert "555,00" not in text


def test_cards_are_deployed_and_exports_downloaded(visitor, bank):
    bank.month("2026-01-31", lender.book(debtors=range(3)))
    card = attached(card_text(lender.card()), "card.json")
    visitor.post("/approvals/cards", change="deploy", slot="default champion", file=card)
    assert "plain, versión 1" in visitor.read("/approvals/cards")
    visitor.post("/approvals/cards", change="retire", slot="default champion", reason="Viejo")
    assert "No hay modelos en uso" in visitor.read("/approvals/cards")
    for kind in ("debtors", "journal"):
        made = visitor.post("/reports", month="2026-01", kind=kind)
        assert visitor.get(re.search(r'download href="([^"]+)"', made.text)[1]).data.startswith(
            b"PK"
        )
    assert {each.state for each in state_of(visitor.app).tasks.latest()} == {"done"}
