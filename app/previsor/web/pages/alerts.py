"""The alerts, and saying that one has been seen."""

from functools import partial

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from previsor.domain.roles import ANALYST, VIEWER
from previsor.language import say
from previsor.web import lists
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import language, page, tell, words
from previsor.web.state import home
from previsor.workflows.alerts.manage import acknowledge_alert
from previsor.workflows.browsing.events import Events, alert_events, export_events

blueprint = Blueprint("alerts", __name__)
MENU = [MenuEntry(10, "control", "alerts.index", "menu.alerts")]


@blueprint.get("/alerts")
@needs(VIEWER)
def index() -> str:
    found = _events()
    return page("browse/alerts.html", "lists", found=found, shown=found.page(lists.paging()))


@blueprint.get("/alerts.xlsx")
@needs(VIEWER)
def download() -> ResponseReturnValue:
    found = _events()
    write = partial(export_events, found, lists.paging(), lang=language(), home=home())
    return lists.downloaded(write, words()("file.alerts"), len(found.rows))


@blueprint.post("/alerts")
@needs(ANALYST)
def acknowledge() -> ResponseReturnValue:
    alert_id = request.form.get("alert_id", 0, int)
    done = acknowledge_alert(alert_id, note=request.form.get("note", ""), home=home())
    values = {"alert_id": alert_id, "acknowledged_by": done.acknowledged_by}
    if done.changed:
        tell(say("Alert {alert_id} is acknowledged by {acknowledged_by}.", **values))
    else:
        late = say("Alert {alert_id} was already acknowledged by {acknowledged_by}.", **values)
        tell(late, "warning")
    return redirect(url_for(".index"), 303)


def _events() -> Events:
    history, state = request.args.get("part") == "all", lists.given("state")
    text = lists.searched()
    return alert_events(history=history, state=state, text=text, lang=language(), home=home())
