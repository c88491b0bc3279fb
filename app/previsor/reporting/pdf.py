"""From a template of `reports/` to a PDF. The same inputs give the same bytes."""

import logging
import re
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from previsor.errors import PrevisorError
from previsor.files import written_whole
from previsor.language import say
from previsor.reporting.canvas import printable
from previsor.reporting.charts import Charts
from previsor.reporting.formats import Formats
from previsor.reporting.typeface import font_faces
from previsor.reporting.wording import Wording, or_dash
from previsor.resources import REPORTS

# WeasyPrint's logger and matplotlib's style belong to the whole process.
_ONE_AT_A_TIME = threading.RLock()


@dataclass(frozen=True)
class Cover:
    """What the cover says, already in the document's language. `identity` is on every page."""

    title: str
    subtitle: str
    institution: str
    identity: str
    facts: Sequence[tuple[str, str]] = ()
    draft: bool = False
    synthetic: bool = False


def render_html(template: str, words: Wording, cover: Cover, **values: object) -> str:
    """Templates see `values`, `cover`, and `t` (words), `f` (formats) and `chart`."""
    with _ONE_AT_A_TIME:
        page = _environment(words.language, words.catalogues).get_template(template)
        return printable(page.render(cover=cover, **values))


def write_pdf(html: str, path: Path) -> None:
    content = pdf_bytes(html)
    with written_whole(path) as partial:
        partial.write_bytes(content)


def pdf_bytes(html: str) -> bytes:
    with _ONE_AT_A_TIME, _failing_on_logged_errors():
        weasyprint = _weasyprint()
        # Subsetting would stamp each font with the time of day.
        content: bytes = weasyprint.HTML(string=html, url_fetcher=_data_only()).write_pdf(
            **_styles(), full_fonts=True
        )
    return content


@cache
def _environment(language: str, catalogues: tuple[str, ...]) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(REPORTS),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=or_dash,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    words = Wording(language, *catalogues)
    formats = Formats(words)
    environment.globals.update(t=words, f=formats, chart=Charts(words))
    # For use with `map`, since templates have no comprehensions.
    environment.filters["worded"] = lambda key, table: words(f"{table}.{key}")
    environment.filters["month_short"] = formats.month_short
    environment.filters["headings"] = _headings
    return environment


def _headings(body: Markup) -> list[tuple[str, Markup]]:
    """The sections, for the contents. Users' text is escaped by now, so it cannot pose as one."""
    found = re.findall(r'<h2 id="([^"]+)">(.*?)</h2>', str(body), re.DOTALL)
    return [(anchor, Markup(title)) for anchor, title in found]


def _weasyprint() -> Any:
    try:
        import weasyprint
    except OSError as error:
        raise PrevisorError(
            say(
                "PDFs need the Pango library, which could not be loaded. On Debian or Ubuntu run"
                " `sudo apt install libpango-1.0-0 libpangoft2-1.0-0`; on macOS, `brew install"
                " pango`."
            )
        ) from error
    return weasyprint


def _data_only() -> Any:
    return _weasyprint().urls.URLFetcher(allowed_protocols={"data"})


def _styles() -> Mapping[str, Any]:
    weasyprint = _weasyprint()
    fonts = weasyprint.text.fonts.FontConfiguration()
    text = font_faces() + (REPORTS / "print.css").read_text(encoding="utf-8")
    sheet = weasyprint.CSS(string=text, font_config=fonts, url_fetcher=_data_only())
    return {"stylesheets": [sheet], "font_config": fonts}


class _Errors(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.seen: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        # Without its arguments: an image's address is its whole content.
        self.seen.append(str(record.msg).partition("%")[0].removesuffix("at ").strip(" :"))


@contextmanager
def _failing_on_logged_errors() -> Iterator[None]:
    """WeasyPrint only logs an image that it cannot load or draw, and leaves a hole."""
    logger, errors = logging.getLogger("weasyprint"), _Errors()
    level, disabled = logger.level, logger.disabled
    logger.setLevel(min(logger.getEffectiveLevel(), logging.ERROR))
    logger.disabled = False
    logger.addHandler(errors)
    try:
        yield
    finally:
        logger.removeHandler(errors)
        logger.setLevel(level)
        logger.disabled = disabled
    if errors.seen:
        raise PrevisorError(
            say(
                "The PDF would be incomplete ({seen}), so it was not written. If a template was"
                " edited, restore it; otherwise report this.",
                seen=errors.seen[0],
            )
        )
