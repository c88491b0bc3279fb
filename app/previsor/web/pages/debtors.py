"""The search and every list of debtors, and one debtor's page."""

from dataclasses import fields
from functools import partial

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from previsor.domain.roles import VIEWER
from previsor.domain.selection import CHOICES, Selection
from previsor.language import say
from previsor.reporting.lists import value_text
from previsor.web import lists
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import language, page, words
from previsor.web.state import home
from previsor.web.working_out import Slow
from previsor.workflows.browsing.debtor import debtor_file
from previsor.workflows.browsing.lists import (
    Movements,
    export_debtors,
    list_debtors,
    movements,
    run_to_work_out,
)

blueprint = Blueprint("debtors", __name__)
blueprint.add_app_template_global(lists.here)
blueprint.add_app_template_global(lambda name, code: value_text(name, code, words()), "value_text")
MENU = [MenuEntry(20, "portfolio", "debtors.search", "menu.debtors")]


@blueprint.get("/debtors")
@needs(VIEWER)
@lists.after_a_run("menu.debtors")
def search() -> ResponseReturnValue:
    wanted = _selection()
    found = list_debtors(wanted, lists.when(), lists.paging(), moved=_moved(wanted), home=home())
    if wanted.text and found.page.count == 1 and list(request.args) == ["q"]:
        return redirect(url_for(".show", debtor_id=found.page.rows["debtor_id"].iloc[0]), 303)
    return page("browse/debtors.html", "lists", found=found, choices=CHOICES)


@blueprint.get("/debtors.xlsx")
@needs(VIEWER)
@lists.after_a_run("menu.debtors")
def download() -> ResponseReturnValue:
    wanted, order = _selection(), lists.paging()
    moved = _moved(wanted)
    found = list_debtors(wanted, lists.when(), order, moved=moved, home=home())
    write = partial(
        export_debtors, wanted, found.run.when, order, lang=language(), moved=moved, home=home()
    )
    name = words()("file.debtors", day=found.run.as_of.isoformat())
    return lists.downloaded(write, name, found.page.count)


@blueprint.get("/debtors/<path:debtor_id>")
@needs(VIEWER)
@lists.after_a_run("menu.debtors")
def show(debtor_id: str) -> ResponseReturnValue:
    file = debtor_file(debtor_id, lists.when(), lang=language(), home=home())
    if file.result is None:
        return page("browse/absent.html", "lists", file=file), 200 if file.history else 404
    return page("browse/debtor.html", "lists", "allowance", "explanation", file=file)


def movements_of(run_id: int) -> Slow[Movements]:
    title = say("The debtors behind the movements of run {run_id}", run_id=run_id)
    return Slow("movements", run_id, title, partial(movements, run_id, home=home()))


def _selection() -> Selection:
    filters = {each.name: lists.given(each.name) for each in fields(Selection)}
    return Selection(**filters | {"text": lists.searched()})


def _moved(selection: Selection) -> Movements | None:
    run_id = run_to_work_out(selection, lists.when(), home=home())
    return None if run_id is None else movements_of(run_id).result()
