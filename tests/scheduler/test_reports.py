from previsor.errors import PrevisorError
from previsor.scheduler import report_jobs
from tests.scheduler.site import LOANS
from tests.support.bank import loan
from tests.support.pdfs import pdf_text


def months(site, report="provisioning"):
    return [month for name, month, _language in site.written if name == report]


def test_the_reports_and_the_pack_are_rendered_and_follow_the_close(pdf_site):
    site, folder = pdf_site, pdf_site.home / "reports"
    site.set(languages=["en"])
    site.drop("2026-02-28")
    site.once("2026-03-10 06:00")
    assert sorted(path.name for path in folder.glob("*.pdf")) == [
        f"{name}-2026-02-en.pdf" for name in ("committee", "monitoring", "provisioning")
    ]
    assert all("draft" in pdf_text(path).lower() for path in folder.glob("*.pdf"))
    site("close")
    site.once()
    assert not any("draft" in pdf_text(path).lower() for path in folder.glob("*.pdf"))


def test_each_is_written_once_on_its_day_in_each_language(site):
    site.set(languages=["es", "en"])
    site.drop("2026-03-31")
    assert site.done("2026-04-01 05:59") == ["import", "run"]
    assert site.done("2026-04-01 06:00") == ["provisioning", "monitoring"]
    assert "committee" not in site.done("2026-04-10 05:59")
    assert site.done("2026-04-10 06:00") == ["committee"]
    assert len(set(site.written)) == len(site.written) == 6


def test_a_report_waits_for_the_months_last_book(site):
    site.set(books="business_days")
    site.drop("2026-03-30")
    site.once("2026-04-01 06:00")
    assert site.written == []
    site.drop("2026-03-31")
    site.once("2026-04-01 09:00")
    assert months(site) == ["2026-03"]


def test_a_first_start_writes_the_last_month_and_a_catch_up_every_missed_one(site):
    for day in ("2025-12-31", "2026-01-31", "2026-02-28"):
        site.drop(day)
    site.once()
    assert months(site) == ["2026-02"]
    for day in ("2026-03-31", "2026-04-30"):
        site.drop(day)
    site.once("2026-05-20 12:00")
    assert months(site) == months(site, "committee")[-3:] == ["2026-02", "2026-03", "2026-04"]


def test_a_report_is_written_again_whenever_its_month_changes(site):
    site.drop("2026-02-28")
    site.once()
    changes = [
        lambda: site.drop("2026-02-28", [*LOANS, loan(5)]),
        lambda: site.set("accounts", charge="5301"),
        lambda: site("close"),
        lambda: site("reopen", "--month", "2026-02", "--reason", "An audit"),
    ]
    for change in changes:
        change()
        assert "provisioning" in site.done()
        assert site.done() == []


def test_a_report_that_fails_does_not_stop_the_others(site, monkeypatch):
    working = report_jobs._writer

    def broken(*_arguments, **_options):
        raise PrevisorError("Pango is missing.")

    site.drop("2026-02-28")
    with monkeypatch.context() as patch:
        patch.setattr(
            report_jobs, "_writer", lambda r: broken if r == "provisioning" else working(r)
        )
        site.once(status=1)
    assert (months(site), months(site, "monitoring")) == ([], ["2026-02"])
    assert "Pango is missing" in site("status", status=1).err
    site.once(None, "--force")
    assert months(site) == ["2026-02"]
    site("status")
