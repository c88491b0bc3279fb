"""The month: its figures, and what is left to do."""

from functools import partial

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from previsor.domain.months import month_text, parse_month
from previsor.domain.roles import ANALYST, VIEWER
from previsor.errors import AlteredError
from previsor.language import say
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.receiving import typed
from previsor.web.rendering import page
from previsor.web.starting import asking, in_background
from previsor.web.state import home
from previsor.workflows.approvals.requests import latest_requests
from previsor.workflows.arguments import as_day
from previsor.workflows.month_end import close as closing
from previsor.workflows.month_end.checklist import checklist, run_month
from previsor.workflows.month_end.withdraw import withdraw_book
from previsor.workflows.reports.overview import month_figures, open_alerts

blueprint = Blueprint("month", __name__)
MENU = [MenuEntry(10, "month", "month.show", "menu.month")]


@blueprint.get("/")
@needs(VIEWER)
def show() -> str:
    steps = checklist(request.args.get("month") or None, home=home())
    month, view, altered = month_text(steps.month), None, ""
    try:
        view = month_figures(month, home=home()) if steps.run else None
    except AlteredError as error:
        altered = str(error)
    requests = latest_requests(0, month=month, home=home())
    return page(
        "month/show.html",
        "allowance",
        "provisioning",
        steps=steps,
        month=month,
        view=view,
        altered=altered,
        asked={each.kind: each for each in requests if each.state == "pending"},
        alerts=open_alerts(home=home()),
    )


@blueprint.post("/run")
@needs(ANALYST)
def run() -> ResponseReturnValue:
    month, without = _month(), bool(typed("without_registry"))
    work = partial(run_month, month, without_registry=without, home=home())
    title = say("Run the month of {month}", month=month)
    return in_background(title, work, writes=True, template="month/run.html", month=month)


@blueprint.post("/close")
@needs(ANALYST)
def close() -> ResponseReturnValue:
    month = _month()
    return asking(say("Close {month}", month=month), partial(closing.close, month, home=home()))


@blueprint.post("/reopen")
@needs(ANALYST)
def reopen() -> ResponseReturnValue:
    month = _month()
    work = partial(closing.reopen, month, reason=typed("reason") or "", home=home())
    return asking(say("Reopen {month}", month=month), work)


@blueprint.post("/withdraw-book")
@needs(ANALYST)
def withdraw() -> ResponseReturnValue:
    day = as_day(typed("as_of") or "")
    work = partial(withdraw_book, day, reason=typed("reason") or "", home=home())
    title = say("Withdraw the book as of {as_of}", as_of=day)
    return in_background(title, work, writes=True, template="month/withdrawn.html")


def _month() -> str:
    return month_text(parse_month(typed("month") or ""))
