"""The month: its figures, and what is left to do."""

from flask import Blueprint

from previsor.domain.roles import VIEWER
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import page

blueprint = Blueprint("month", __name__)
MENU = [MenuEntry(10, "month", "month.show", "menu.month")]


@blueprint.get("/")
@needs(VIEWER)
def show() -> str:
    return page("month/show.html")
