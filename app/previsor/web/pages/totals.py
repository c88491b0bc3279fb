"""A month's totals, each a link to the debtors behind it."""

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from previsor.domain.roles import VIEWER
from previsor.web import lists
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.pages.debtors import movements_of
from previsor.web.rendering import page
from previsor.web.state import home
from previsor.workflows.browsing.months import month_totals

blueprint = Blueprint("totals", __name__)
MENU = [MenuEntry(10, "portfolio", "totals.show", "menu.totals")]
PARTS = ("categories", "changes", "migration", "next", "splits")


@blueprint.get("/totals")
@needs(VIEWER)
@lists.after_a_run("menu.totals")
def show() -> ResponseReturnValue:
    part = request.args.get("part", PARTS[0])
    if part not in PARTS:
        abort(404)
    totals = month_totals(lists.given("month"), home=home())
    if part == "changes" and totals.view.prior:
        movements_of(totals.view.lineage.run.id).start()  # so that the next click need not wait
    return page("browse/totals.html", "lists", totals=totals, part=part, parts=PARTS)
