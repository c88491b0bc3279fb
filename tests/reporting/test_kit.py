import base64
import logging
import re
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jinja2 import UndefinedError
from pypdf import PdfReader

from previsor.errors import PrevisorError
from previsor.reporting import pdf
from previsor.reporting.charts import Charts
from previsor.reporting.wording import Wording
from tests.support.pdfs import leaks, pdf_pages

HOSTILE = '</td><h2 id="x">$a_$ {{ 7*7 }} & Ñ'
COVER = pdf.Cover("Informe", "Marzo", HOSTILE, "Corrida 7 · abc123", [], draft=True, synthetic=True)


def html_of(source, **values):
    return pdf._environment("es", ()).from_string(source).render(cover=COVER, **values)


def sampler():
    source = (Path(__file__).parent / "sampler.html").read_text(encoding="utf-8")
    return html_of(source, name=HOSTILE, rows=45)


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    path = tmp_path_factory.mktemp("kit") / "sample.pdf"
    pdf.write_pdf(sampler(), path)
    return path


@pytest.fixture(scope="module")
def pages(sample):
    return pdf_pages(sample)


def svg_of(image):
    return ElementTree.fromstring(base64.b64decode(re.search('base64,([^"]+)', image)[1]))


def texts_of(image):
    return [each.text for each in svg_of(image).iter("{http://www.w3.org/2000/svg}text")]


def test_every_page_has_its_number_identity_and_marks(pages):
    for number, page in enumerate(pages, 1):
        assert f"Página {number} de {len(pages)}" in page
        assert "Corrida 7 · abc123" in page
        assert "BORRADOR" in page
        assert "DATOS SINTÉTICOS" in page


def test_the_contents_give_each_sections_page(pages):
    listed = int(re.search(r"Charts[ .]+(\d+)", pages[0])[1])
    assert "2. Charts" in pages[listed - 1]


def test_a_long_table_repeats_its_head(pages):
    assert "Deudor Deuda" in pages[1]
    assert "Deudor Deuda" in pages[2]
    assert "44.000,44" in pages[2]


def test_hostile_text_stays_text_and_nothing_missing_shows(pages):
    assert HOSTILE in pages[0]
    assert pages[1].count(HOSTILE) > 10
    assert leaks(" ".join(pages)) == []


def test_an_empty_chart_gives_its_reason(pages):
    assert "No outcome has matured." in " ".join(pages)


def test_charts_are_vectors(sample):
    assert not any(page.images for page in PdfReader(sample).pages)


def test_the_same_inputs_give_the_same_bytes_on_another_day(sample, monkeypatch, caplog):
    monkeypatch.setattr(time, "time", lambda: 2_000_000_000.0)
    with caplog.at_level(logging.WARNING, "weasyprint"):
        assert pdf.pdf_bytes(sampler()) == sample.read_bytes()
    assert caplog.messages == []


def test_a_broken_image_or_one_from_a_file_fails_and_leaves_nothing(tmp_path):
    picture = tmp_path / "picture.svg"
    picture.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    for source in (picture.as_uri(), "data:image/svg+xml,<svg", "picture.svg"):
        with pytest.raises(PrevisorError, match="incomplete"):
            pdf.write_pdf(f'<img src="{source}">', tmp_path / "out.pdf")
    assert list(tmp_path.iterdir()) == [picture]


def test_a_misspelt_name_in_a_template_fails():
    with pytest.raises(UndefinedError):
        html_of("{{ cover.titel }}")


def test_axes_speak_the_documents_language():
    values = {"a": [0, 4 * 10**11]}
    spanish = texts_of(Charts(Wording("es")).bars(["x", "y"], values, "money"))
    english = texts_of(Charts(Wording("en")).bars(["x", "y"], values, "money"))
    assert {"millones de pesos", "4.000"} <= set(spanish)
    assert {"ARS billion", "4"} <= set(english)


def test_a_long_label_is_wrapped_and_not_cut():
    label = "Préstamos personales con descuento de haberes a empleados públicos \x07provinciales"
    image = Charts(Wording("es")).bars([label], {"a": [1]}, horizontal=True, half=True)
    assert set(label.replace("\x07", "").split()) <= set(" ".join(texts_of(image)).split())
