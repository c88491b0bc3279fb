import re
from pathlib import Path

from previsor.errors import Notice
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording

SPANISH = Wording("es", "notices")


def test_the_warnings_that_the_first_release_stored_have_their_spanish():
    """They were stored without a template, so only their codes can translate them."""
    stored = (Path(__file__).parents[1] / "released/0.1.0/workspace/previsor.sql").read_text(
        "utf-8"
    )
    codes = set(re.findall(r'"code": ?"(\w+)", ?"message"', stored))
    assert codes
    codes |= {"without_registry", "registry_stale", "footnote"}
    assert {code for code in codes if f"notice.{code}" not in SPANISH} == set()


def test_a_warnings_figures_and_dates_are_written_in_the_reports_language():
    values = {"before": "1,000.50", "now": "9,000,000.00", "since": "2026-01-31"}
    assert Formats(SPANISH).notice(Notice("exposure_jumped", "", values)) == (
        "La deuda saltó de $ 1.000,50 al 31/01/2026 a $ 9.000.000,00."
    )


def test_a_warning_that_cannot_be_worded_is_never_lost():
    assert Formats(SPANISH).notice(Notice("from_a_later_version", "As stored.")) == "As stored."
    assert Formats(SPANISH).notice(Notice("registry_stale", "As stored.")) == "As stored."
