"""Two people take an empty folder to a closed month and its PDF, in Chromium and by keyboard."""

import re

import openpyxl

from previsor.web.state import PIECE
from tests.support.bank import cuit, rated, write_csv
from tests.support.browser import Person, chromium, served
from tests.support.pdfs import pdf_text
from tests.support.web import PASSWORD

# Consumer loans without collateral, so the rates are 1%, 25% and 50% for categories 1, 3 and 4.
LOANS = [
    ("0001", cuit(1), "Quiroga, Ñusta", 100_000, 0),  # 1,000, and 25,000 once overridden to 3
    ("0002", cuit(2), "<b>Pereyra</b>", 200_000, 100),  # 50,000
    ("0003", cuit(3), "Lugones", 300_000, 0),  # 150,000: two other banks rate it 5
    ("0004", cuit(4), "Storni", 400_000, 0),  # 4,000
]


def workbook(path):
    book = openpyxl.Workbook()
    book.active.title = "Préstamos"
    book.active.append(["Banco del Sur - listado de cartera"])
    book.active.append([])
    book.active.append(["Legajo interno", "C.U.I.T.", "Titular", "Monto", "Días mora"])
    for row in LOANS:
        book.active.append(row)
    book.save(path)
    return path


def add_user(admin, name, role):
    admin.fill("Usuario", name)
    admin.page.get_by_role("checkbox", name=re.compile(f"^{role}")).check()
    admin.fill("Contraseña nueva", PASSWORD)
    admin.fill("Repita la contraseña", PASSWORD)
    admin.press("Agregar")
    admin.sees(f"Se agregó el usuario {name}")


def set_up(ana, link):
    ana.page.goto(link)
    ana.inspect("setup")
    ana.fill("Código de la entidad", "7")
    ana.fill("Nombre de la entidad (opcional)", "Banco del Sur")
    ana.press("Crear")
    ana.sees("Falta el archivo")
    ana.inspect("month-empty")
    ana.follow("Usuarios")
    add_user(ana, "ana", "Analista")
    add_user(ana, "beto", "Aprobador")


def upload_the_book(ana, file):
    ana.follow("Cargar archivos")
    ana.page.get_by_label("Archivo de la cartera").set_input_files(file)
    ana.fill("Fecha de corte", "2026-03-31")
    ana.press("Revisar la cartera")
    ana.sees("no se puede leer hasta que responda")
    ana.inspect("book-doubts")
    ana.page.get_by_role("listitem").filter(has_text="Lee «Monto»").get_by_role("button").click()
    ana.page.get_by_role("row").filter(has_text="Monto").get_by_text("Leída").wait_for()
    ana.page.get_by_label("Leer «Legajo interno» como").select_option("loan_id")
    ana.press("Aplicar los cambios")
    ana.sees("se leyó sin dudas")
    ana.sees("1.000.000,00")
    ana.inspect("book-ready")
    ana.press("Importar la cartera")
    ana.sees("Su formato se recuerda")
    ana.inspect("book-stored")
    ana.follow("Continuar con el mes")


def upload_the_registry(ana, file):
    assert file.stat().st_size > PIECE
    ana.follow("Cargar la Central")
    ana.page.get_by_label("Archivo", exact=True).set_input_files(file)
    ana.press("Importar")
    ana.sees("129.993")
    ana.inspect("registry-stored")
    ana.follow("Continuar con el mes")


def run_and_close_the_tab(ana, address):
    ana.press("Calcular")
    ana.page.wait_for_url("**/tasks/*")
    ana.inspect("progress")
    ana.page.close()
    ana.page = ana.context.new_page()
    ana.page.goto(f"{address}tasks")
    ana.follow("Calcular el mes")
    ana.sees("205.000,00")


def ask_for_an_override(ana):
    ana.follow("Aprobaciones")
    ana.follow("Ajustes de categoría")
    ana.fill("CUIT/CUIL", cuit(1))
    ana.page.get_by_label("Categoría", exact=True).select_option("3")
    ana.fill("Motivo", "Perdió su empleo")
    ana.fill("Vigente hasta", "2026-09-30")
    ana.press("Pedir la aprobación")
    ana.sees("Falta que lo apruebe otra persona")


def approve(beto, title, effect, picture):
    beto.follow("Aprobaciones")
    beto.follow(title)
    beto.sees(effect)
    beto.inspect(picture)
    beto.press("Aprobar")
    beto.sees("Se aprobó y se aplicó el pedido de ana")


def test_from_an_empty_folder_to_a_closed_month_and_its_pdf(tmp_path):
    home, log = tmp_path / "bank", tmp_path / "server.log"
    home.mkdir()
    rows = [{"period": 202601, **each} for each in rated(3, (5, 900_000), (5, 900_000))]
    rows += [{**rows[0], "debtor_id": cuit(n), "situation": 1} for n in range(9, 130_000)]
    with served(home, log) as link, chromium() as browser:
        ana, beto, address = Person(browser), Person(browser), link.partition("?")[0]
        set_up(ana, link)
        upload_the_book(ana, workbook(tmp_path / "Cartera marzo.xlsx"))
        upload_the_registry(ana, write_csv(tmp_path / "central.csv", rows))
        run_and_close_the_tab(ana, address)
        ask_for_an_override(ana)

        beto.page.goto(link)  # it no longer lets anybody in
        beto.inspect("login")
        beto.fill("Usuario", "beto")
        beto.fill("Contraseña", PASSWORD)
        beto.press("Ingresar")
        approve(beto, "Ajustar a un deudor", "+24.000,00", "request-override")

        ana.follow("El mes")
        ana.sees("Desactualizado")
        ana.inspect("month-stale")
        ana.press("Volver a calcular")
        ana.follow("Continuar con el mes")
        ana.press("Pedir el cierre")
        ana.sees("Falta que lo apruebe otra persona")
        approve(beto, "Cerrar 03/2026", "229.000,00", "request-close")

        ana.follow("El mes")
        ana.sees("Lo pidió ana y lo aprobó beto")
        ana.inspect("month-closed")
        ana.follow("Ver los informes")
        ana.press("Generar el PDF")
        ana.sees("Archivos para descargar")
        ana.inspect("report-made")
        with ana.page.expect_download() as download:
            ana.follow("previsiones-2026-03.pdf")
        text = pdf_text(download.value.path())

    assert "229.000,00" in text
    assert "Lo pidió ana y lo aprobó beto" in text
    assert "BORRADOR" not in text
    assert "beto POST /approvals/<int:request_id>/approve 303" in log.read_text()
    assert not re.search(f"{cuit(1)}|Quiroga|Traceback|{link.partition('=')[2]}", log.read_text())
