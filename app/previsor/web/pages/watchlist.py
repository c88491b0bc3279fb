"""The debtors whom the discrepancy rule moves next month, or may catch."""

from functools import partial

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from previsor.domain.roles import VIEWER
from previsor.language import say
from previsor.reporting.watchlist import CERTAIN, Watchlist
from previsor.web import lists
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import language, page, words
from previsor.web.state import home
from previsor.web.working_out import Slow
from previsor.workflows.browsing.watching import (
    WatchBasis,
    WatchFilter,
    export_watched,
    watch_basis,
    watch_page,
)
from previsor.workflows.early_warning.watchlist import whole_watchlist

blueprint = Blueprint("watchlist", __name__)
MENU = [MenuEntry(30, "portfolio", "watchlist.show", "menu.watchlist")]


@blueprint.get("/watchlist")
@needs(VIEWER)
@lists.after_a_run("menu.watchlist")
def show() -> ResponseReturnValue:
    basis, wanted = watch_basis(lists.when(), home=home()), _filter()
    shown = watch_page(_whole(basis), wanted, lists.paging()) if basis.has_registry else None
    return page(
        "browse/watchlist.html",
        *("lists", "watchlist"),
        basis=basis,
        shown=shown,
        wanted=wanted,
        statuses=CERTAIN,
    )


@blueprint.get("/watchlist.xlsx")
@needs(VIEWER)
@lists.after_a_run("menu.watchlist")
def download() -> ResponseReturnValue:
    basis, wanted = watch_basis(lists.when(), home=home()), _filter()
    if not basis.has_registry:
        return show()
    found = watch_page(_whole(basis), wanted, lists.paging()).found
    name = words()("file.watchlist", day=basis.run.as_of.isoformat())
    write = partial(export_watched, found, wanted, lists.paging())
    return lists.downloaded(write, name, len(found.debtors))


def _filter() -> WatchFilter:
    movers = request.args.get("part") != "at_risk"
    return WatchFilter(movers, lists.given("status"), lists.given("branch"), lists.searched())


def _whole(basis: WatchBasis) -> Watchlist:
    title = say("The watchlist of run {run_id}", run_id=basis.run.id)
    work = partial(whole_watchlist, basis.run.id, lang=language(), home=home())
    return Slow("watchlist", (basis.version, language()), title, work).result()
