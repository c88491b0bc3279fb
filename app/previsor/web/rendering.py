"""Turns a template into a page, with the reports' own wording, formats and charts."""

import hashlib
import pickle
import re
from collections import OrderedDict
from collections.abc import Callable
from datetime import datetime
from functools import cache, partial

from flask import Flask, g, render_template, request
from jinja2 import ChoiceLoader, FileSystemLoader, PackageLoader, PrefixLoader, StrictUndefined
from markupsafe import Markup, escape
from werkzeug.local import LocalProxy

from previsor.clock import BUENOS_AIRES
from previsor.domain.codes import LANGUAGES
from previsor.domain.months import month_text
from previsor.errors import Notice
from previsor.language import Message, coded, translated
from previsor.reporting.formats import Formats, notice_text
from previsor.reporting.wording import TRANSLATIONS, Wording, or_dash
from previsor.resources import REPORTS
from previsor.version import __version__
from previsor.web import trust
from previsor.web.access import may_open
from previsor.web.navigation import menu
from previsor.web.phrasing import for_the_browser, with_column_titles
from previsor.web.state import home, state_of

LANGUAGE_COOKIE = "previsor-language"
_CHARTS_KEPT = 64
_drawn: OrderedDict[str, Markup] = OrderedDict()


def page(template: str, *catalogues: str, **values: object) -> str:
    """`t` knows the catalogues `portfolio`, `notices` and `web*`, and those named here."""
    g.catalogues = catalogues
    return render_template(template, **values)


def language() -> str:
    """The visitor's choice, else the institution's, else Spanish."""
    chosen, site = request.cookies.get(LANGUAGE_COOKIE, ""), g.get("site")
    return chosen if chosen in LANGUAGES else site.settings.institution.language if site else "es"


def words() -> Wording:
    return _wording(language(), g.get("catalogues", ()))


def tell(text: str, kind: str = "done") -> None:
    """Say it on the next page. `kind` is done, warning or error."""
    g.login.messages.append((kind, text))


def install(app: Flask) -> None:
    printed = FileSystemLoader(REPORTS)
    # The reports' macros import "ui.html", and so are drawn with the browser's parts.
    loaders = [PackageLoader("previsor.web"), printed, PrefixLoader({"print": printed})]
    app.jinja_options = {
        "loader": ChoiceLoader(loaders),
        "undefined": StrictUndefined,
        "finalize": _shown,
        "trim_blocks": True,
        "lstrip_blocks": True,
    }
    app.jinja_env.globals.update(
        t=LocalProxy(words),
        f=LocalProxy(lambda: Formats(words())),
        chart=_ScreenCharts(),
        csrf_token=trust.csrf_token,
        may_open=may_open,
        menu=menu,
        told=_told,
        working=lambda: state_of().tasks.unfinished(),
        version=__version__,
    )
    app.jinja_env.filters.update(
        said=_said,
        prose=_prose,
        titled=lambda text: with_column_titles(_said(text), words()),
        moment=_moment,
        month_text=month_text,
        centavos=lambda pesos: None if pesos is None else int(pesos * 100),
        coded=lambda code: _said(coded(code)),
        worded=lambda key, table: words()(f"{table}.{key}"),
        month_short=lambda month: Formats(words()).month_short(month),
    )


@cache
def _wording(language: str, catalogues: tuple[str, ...]) -> Wording:
    own = sorted(path.name.split(".")[0] for path in TRANSLATIONS.glob(f"web*.{language}.toml"))
    return Wording(language, "portfolio", "notices", *own, *catalogues)


def _shown(value: object) -> object:
    return _said(value) if isinstance(value, Message | Notice) else or_dash(value)


def _said(text: str | Notice | Exception) -> str:
    if isinstance(text, Notice):
        return notice_text(text, language())
    return text if isinstance(text, Markup) else translated(str(text), language())


def _prose(text: str | Notice) -> Markup:
    """With what stands between backticks as code."""
    said = _said(text)
    if not isinstance(said, Markup):
        said = for_the_browser(said, words(), home())
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(said))))


def _moment(instant: datetime) -> str:
    zone = g.site.settings.institution.timezone if g.get("site") else BUENOS_AIRES
    return Formats(words()).moment(instant, zone)


def _told() -> list[tuple[str, str]]:
    if not (login := g.get("login")):
        return []
    messages: list[tuple[str, str]] = login.messages
    login.messages = []
    return messages


class _ScreenCharts:
    """`reporting.charts.Charts`, remembering what it drew: a chart takes longer than its page."""

    def __getattr__(self, name: str) -> Callable[..., Markup]:
        if name.startswith("_"):
            raise AttributeError(name)
        return partial(_chart, name)


def _chart(name: str, /, *arguments: object, **options: object) -> Markup:
    from previsor.reporting.canvas import letters_as_shapes
    from previsor.reporting.charts import Charts

    key = hashlib.sha256(pickle.dumps((language(), name, arguments, options))).hexdigest()
    if (image := _drawn.get(key)) is None:
        with letters_as_shapes():
            image = _drawn[key] = getattr(Charts(words()), name)(*arguments, **options)
        if len(_drawn) > _CHARTS_KEPT:
            _drawn.popitem(last=False)
    return image
