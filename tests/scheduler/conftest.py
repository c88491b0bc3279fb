import pytest

from previsor import clock
from previsor.scheduler import report_jobs
from tests.scheduler.site import Site


@pytest.fixture
def pdf_site(tmp_path, monkeypatch):
    """A workspace whose clock the test moves."""
    site = Site(tmp_path)
    monkeypatch.setattr(clock, "now", lambda: site.now)
    return site


@pytest.fixture
def site(pdf_site, monkeypatch):
    """The same, noting in `written` the reports that it would render, which is slow."""

    def writer(report):
        return lambda month, *, output, lang, home: pdf_site.written.append((report, month, lang))

    monkeypatch.setattr(report_jobs, "_writer", writer)
    return pdf_site
