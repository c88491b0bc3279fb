import re
from pathlib import Path

import previsor
from previsor.errors import Notice
from previsor.reporting.formats import Formats
from previsor.reporting.wording import Wording

SPANISH = Wording("es", "notices")
# Where the warnings that are stored with a run, a book or a delivery arise.
SOURCES = (
    *("intake/*/*", "rulebook/*", "workflows/imports/[abr]*", "workflows/imports/plausibility"),
    *("engine/card_inputs", "engine/choice", "engine/notices", "engine/staleness"),
)


def test_every_stored_warning_has_its_spanish():
    package = Path(previsor.__file__).parent
    source = "".join(
        path.read_text("utf-8") for pattern in SOURCES for path in package.glob(f"{pattern}.py")
    )
    codes = set(re.findall(r'[Nn]otice\(\s*"(\w+)"', source))
    assert {"without_registry", "registry_stale", "footnote"} <= codes
    assert {code for code in codes if f"notice.{code}" not in SPANISH} == set()


def test_a_warnings_figures_and_dates_are_written_in_the_reports_language():
    values = {"before": "1,000.50", "now": "9,000,000.00", "since": "2026-01-31"}
    assert Formats(SPANISH).notice(Notice("exposure_jumped", "", values)) == (
        "La deuda saltó de $ 1.000,50 al 31/01/2026 a $ 9.000.000,00."
    )


def test_a_warning_that_cannot_be_worded_is_never_lost():
    assert Formats(SPANISH).notice(Notice("from_a_later_version", "As stored.")) == "As stored."
    assert Formats(SPANISH).notice(Notice("registry_stale", "As stored.")) == "As stored."
