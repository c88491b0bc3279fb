"""Who did what, and when."""

from functools import partial

from flask import Blueprint
from flask.typing import ResponseReturnValue

from previsor.domain.roles import VIEWER
from previsor.web import lists
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import language, page, words
from previsor.web.state import home
from previsor.workflows.browsing.events import Events, action_text, export_events, log_events

blueprint = Blueprint("log", __name__)
blueprint.add_app_template_filter(lambda action: action_text(action, words()), "action_text")
MENU = [MenuEntry(20, "control", "log.index", "menu.log")]


@blueprint.get("/log")
@needs(VIEWER)
def index() -> str:
    found = _events()
    return page("browse/log.html", "lists", found=found, shown=found.page(lists.paging()))


@blueprint.get("/log.xlsx")
@needs(VIEWER)
def download() -> ResponseReturnValue:
    found = _events()
    write = partial(export_events, found, lists.paging(), lang=language(), home=home())
    return lists.downloaded(write, words()("file.log"), len(found.rows))


def _events() -> Events:
    filters = {name: lists.given(name) for name in ("action", "by", "since", "until")}
    return log_events(**filters, text=lists.searched(), lang=language(), home=home())
