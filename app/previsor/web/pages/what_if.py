"""A scenario's cost. Nothing is stored, so anybody may try one."""

from functools import partial

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from previsor.domain.roles import VIEWER
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.reporting import scenarios
from previsor.web import lists
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import page, words
from previsor.web.state import home
from previsor.web.working_out import Slow
from previsor.workflows.browsing.trials import SHOCKS, ScenarioTrial, export_outcome, outcome, trial
from previsor.workflows.early_warning.what_if import WhatIf

blueprint = Blueprint("what_if", __name__)
blueprint.add_app_template_filter(lambda each: scenarios.described(each, words()), "shocks")
blueprint.add_app_template_filter(lambda name: scenarios.title(name, words()), "scenario_title")
MENU = [MenuEntry(40, "portfolio", "what_if.form", "menu.what_if")]
_OUTCOMES_KEPT = 50  # each is a few rows


@blueprint.get("/what-if")
@needs(VIEWER)
@lists.after_a_run("menu.what_if")
def form() -> ResponseReturnValue:
    asked, done, error = _trial(), None, ""
    try:
        done = _outcome(asked)
    except PrevisorError as refusal:
        error = str(refusal)
    shown = page("browse/what_if.html", "lists", "scenarios", asked=asked, done=done, error=error)
    return shown, 422 if error else 200


@blueprint.get("/what-if.xlsx")
@needs(VIEWER)
@lists.after_a_run("menu.what_if")
def download() -> ResponseReturnValue:
    if (done := _outcome(_trial())) is None:
        return form()
    name = words()("file.what_if", day=done.as_of.isoformat())
    write = partial(export_outcome, done, lang=words().language)
    return lists.downloaded(write, name, len(done.by_category))


def _trial() -> ScenarioTrial:
    typed = {name: text for name in SHOCKS if (text := request.args.get(name, "").strip())}
    return trial(lists.when(), lists.given("standing"), typed, home=home())


def _outcome(asked: ScenarioTrial) -> WhatIf | None:
    if not (asked.standing or asked.typed):
        return None
    asked.arguments()  # a slip in the form is refused without waiting for a process
    work = partial(outcome, asked, home=home())
    return Slow("what_if", asked.version, say("What if"), work, _OUTCOMES_KEPT).result()
