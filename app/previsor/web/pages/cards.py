"""The health of the scorecards, as the monitoring report has it."""

from flask import Blueprint
from flask.typing import ResponseReturnValue

from previsor.domain.roles import VIEWER
from previsor.web import lists
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import page
from previsor.web.state import home
from previsor.workflows.browsing.months import cards_health

blueprint = Blueprint("cards", __name__)
MENU = [MenuEntry(50, "portfolio", "cards.health", "menu.cards")]


@blueprint.get("/scorecards")
@needs(VIEWER)
@lists.after_a_run("menu.cards")
def health() -> ResponseReturnValue:
    found = cards_health(lists.given("month"), home=home())
    return page("browse/cards.html", "lists", "monitoring", found=found, part=lists.given("part"))
