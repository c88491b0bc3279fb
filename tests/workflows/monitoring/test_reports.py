import re

import pytest
from markupsafe import Markup

from previsor.reporting import charts, pdf
from previsor.scoring.card import Model, Segmentation
from previsor.store import parquet
from tests.support.bank import loan
from tests.support.pdfs import leaks, pdf_pages
from tests.workflows.monitoring import lender
from tests.workflows.monitoring.lender import book, card, deploy, set_limits


def pages(bank, kind, *options):
    path = bank.scratch(".pdf")
    bank("report", kind, "--output", path, *options)
    return pdf_pages(path)


@pytest.fixture
def html(monkeypatch):
    """A report's markup, without the cost of drawing it and laying it out."""
    monkeypatch.setattr(pdf, "pdf_bytes", str.encode)
    monkeypatch.setattr(charts, "image", lambda axes: Markup("<img>"))

    def of(bank, kind, *options, lang="en"):
        path = bank.scratch(".pdf")
        bank("report", kind, "--output", path, "--lang", lang, *options)
        return path.read_text("utf-8")

    return of


def words(markup):
    return " ".join(re.sub("<[^>]*>", " ", markup).split())


def tables(markup):
    found = re.findall(r"<caption>(.*?)</caption>(.*?)</table>", markup, re.DOTALL)
    return {caption: words(body) for caption, body in found}


def test_the_packs_first_page_says_what_changed_why_and_what_to_decide(own_year):
    stayers = [
        each for each in range(1000) if each not in (*lender.LEAVERS, min(lender.DEFAULTERS))
    ]
    rows = lender.book_of_month(12)
    for row, number in zip(rows, stayers, strict=True):
        row |= {"load": lender.shifted(number), "days_past_due": 100 if number >= 950 else 0}
    set_limits(own_year, "discrepancy_share = { amber = 1, red = 1 }")
    set_limits(own_year, "nonperforming_coverage = { amber = 0, red = 0 }")
    own_year.book("2026-02-28", rows)
    own_year.run("2026-02-28")
    read = pages(own_year, "committee", "--lang", "en")
    # 49 more debtors of 1,000 pesos go from 1% to 25%.
    for sentence in (
        "has risen by ARS 11,760 since 31 January 2026",
        "49 debtors were downgraded and none upgraded",
        "pushed up most by the bank's own downgrades (ARS +11,760)",
        "Non-performing ratio: 14.01%",
        "The default scorecard's population has shifted",
        "“load” has moved most",
    ):
        assert sentence in read[0]
    assert "Key ratios" in read[1]
    assert 10 <= len(read) <= 15
    assert "<b>cars</b>" in " ".join(read)
    assert leaks(" ".join(read)) == []


def test_the_monitoring_report_has_every_card_and_its_outcomes(year):
    text = " ".join(pages(year, "monitoring", "--lang", "es"))
    for sentence in (
        "939 deudores puntuados en enero de 2025: resultaron malos 80",
        "Quedan fuera otros 60",
        "El campeón ordena mejor",
        "Alcanzó a 30, con un costo de $ 14.400",
        "Branch 0",
        "4 más",
    ):
        assert sentence in text
    assert leaks(text) == []


def test_every_table_that_two_reports_share_has_the_same_figures(year, html):
    pack, monitoring = (tables(html(year, kind)) for kind in ("committee", "monitoring"))
    provisioning = tables(html(year, "provisioning", "--pdf-only"))
    for other, least in ((provisioning, 7), (monitoring, 6)):
        shared = pack.keys() & other.keys()
        assert len(shared) >= least
        assert {name: pack[name] for name in shared} == {name: other[name] for name in shared}
    # 908 debtors of 1,000 pesos at 1%; one of 1,000 and thirty of 3,000 at 25%.
    for caption in ("By product, in pesos", "By branch, in pesos", "By rating, in pesos"):
        assert re.search(r"Total 999,000.00 100.0% 9.11% \S+ \S+ 31,830.00$", pack[caption])


def test_the_breakdowns_add_up_with_their_remainder(year, html):
    rows = tables(html(year, "monitoring"))["By branch, in pesos"]
    exposures = [int(each.replace(",", "")) for each in re.findall(r"([\d,]+)\.00 [\d.]+% ", rows)]
    assert (len(exposures), sum(exposures[:-1])) == (12, exposures[-1])


def test_roll_rates_follow_days_past_due(year, html):
    shown = tables(html(year, "monitoring", "--month", "2025-06"))
    # In that month 80 of 999 fell into arrears. Those caught by the rule have not rolled.
    assert (
        "1 999 0.0% 92.0% 8.0% 0.0%"
        in shown["Roll rates, from 31\xa0May\xa02025 to 30\xa0Jun\xa02025"]
    )


def test_a_closed_months_reports_never_change(own_year, html):
    own_year("close", "--month", "2026-01")
    before = [html(own_year, kind, "--month", "2026-01") for kind in ("committee", "monitoring")]
    assert "alerts are open" in before[0]

    (alert_id,) = own_year.sql("select min(id) from alert")[0]
    own_year("alerts", "ack", alert_id, "--note", "Seen")
    set_limits(own_year, "min_debtors = 5000")
    deploy(own_year, card("second"))
    own_year.book("2025-12-31", book(days=lambda number: 100))
    own_year.run("2025-12-31")
    own_year.book("2026-02-28", book(lender.shifted))
    own_year.run("2026-02-28")
    after = [html(own_year, kind, "--month", "2026-01") for kind in ("committee", "monitoring")]
    assert after == before


def test_reports_of_a_closed_month_read_no_debtors_file(own_year, html, monkeypatch):
    own_year("close", "--month", "2026-01")
    monkeypatch.setattr(parquet, "read", None)
    for path in (own_year.home / "archive").rglob("*.parquet"):
        path.unlink()
    for kind in ("committee", "monitoring"):
        assert "Name 0 " in words(html(own_year, kind))


@pytest.mark.parametrize("principal", [0, 8_000_000_000_000])
def test_a_first_month_with_no_card_says_what_is_missing(bank, html, principal):
    bank.month("2026-01-31", [loan(1, principal)])
    for kind in ("committee", "monitoring"):
        text = words(html(bank, kind))
        assert "No scorecard scored this run" in text
        assert "without the registry" in text.lower()
        assert "no figures to draw" not in text
        assert leaks(text) == []


def test_a_card_with_no_development_sample_or_no_population_is_reported(bank, html):
    imported = card(developed_on=None)
    bank.book("2026-01-31", book(debtors=range(20)))
    deploy(
        bank, imported.model_copy(update={"score_bands": type(imported.score_bands)(cuts=(540,))})
    )
    deploy(bank, card("catcher"), purpose="reclassification")
    bank.run("2026-01-31", "--without-registry")
    for kind in ("committee", "monitoring"):
        text = words(html(bank, kind))
        assert "The first will at the end of January 2027" in text
        assert "No debtor is in this card" in text
        assert leaks(text) == []


def test_a_segmented_card_is_reported_even_with_an_empty_segment(bank, html):
    plain = card()
    load, sector = plain.models[0].characteristics
    models = [Model(segment=name, base_points=500, characteristics=(load,)) for name in "PQ"]
    parts = {
        "segmentation": Segmentation(split=sector, models=(0, 1, 1, 1)),
        "models": tuple(models),
    }
    bank.book("2026-01-31", book(lender.shifted, sector=lambda number: "public"))
    deploy(bank, plain.model_copy(update=parts))
    bank.run("2026-01-31", "--without-registry")
    found = lender.lights(bank)
    assert found["characteristic", "P: load"]["light"] == "red"
    assert found["characteristic", "Q: load"]["why"] == "no_value"
    text = words(html(bank, "monitoring"))
    assert "Debtors by “P: load”" in text
    assert leaks(text) == []


def test_a_report_is_refused_without_a_run_or_under_another_suffix(bank):
    assert "no run yet" in bank("report", "committee", "-o", bank.scratch(".pdf"), status=1).err
    assert ".pdf" in bank("report", "monitoring", "-o", bank.scratch(".csv"), status=1).err
