"""Asks for overrides and changes of card, and decides what others have asked for."""

from functools import partial

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from previsor.domain.codes import CATEGORIES, IFRS9, PURPOSES
from previsor.domain.roles import ANALYST, APPROVER, VIEWER
from previsor.language import say
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.receiving import received, typed
from previsor.web.rendering import page
from previsor.web.starting import asking, in_background
from previsor.web.state import home
from previsor.workflows.allowances import deploy as models
from previsor.workflows.approvals import decisions
from previsor.workflows.approvals.requests import latest_requests, show_request
from previsor.workflows.month_end.override import add_override, list_overrides, withdraw_override
from previsor.workflows.scorecards import deploy

blueprint = Blueprint("approvals", __name__, url_prefix="/approvals")
MENU = [MenuEntry(40, "month", "approvals.index", "menu.approvals")]
_DECIDED_SHOWN = 50


@blueprint.get("")
@needs(VIEWER)
def index() -> str:
    return page("approvals/index.html", requests=latest_requests(_DECIDED_SHOWN, home=home()))


@blueprint.get("/<int:request_id>")
@needs(VIEWER)
def show(request_id: int) -> str:
    return page("approvals/show.html", asked=show_request(request_id, home=home()))


@blueprint.post("/<int:request_id>/approve")
@needs(APPROVER)
def approve(request_id: int) -> ResponseReturnValue:
    title = say("Approve request {id}", id=request_id)
    work = partial(decisions.approve_request, request_id, home=home())
    return in_background(title, work, writes=True, template="approvals/approved.html")


@blueprint.post("/<int:request_id>/reject")
@needs(APPROVER)
def reject(request_id: int) -> ResponseReturnValue:
    decisions.reject_request(request_id, reason=typed("reason") or "", home=home())
    return redirect(url_for(".show", request_id=request_id), 303)


@blueprint.post("/<int:request_id>/withdraw")
@needs(ANALYST)
def withdraw(request_id: int) -> ResponseReturnValue:
    decisions.withdraw_request(request_id, home=home())
    return redirect(url_for(".show", request_id=request_id), 303)


@blueprint.route("/override", methods=["GET", "POST"])
@needs(ANALYST)
def override() -> ResponseReturnValue:
    if request.method != "POST":
        known = list_overrides(home=home())
        in_force = known[known["in_force"]].to_dict("records")
        return page("approvals/override.html", categories=CATEGORIES, in_force=in_force)
    debtor, reason = typed("debtor_id") or "", typed("reason") or ""
    if typed("withdraw"):
        work = partial(withdraw_override, debtor, reason=reason, home=home())
        return asking(say("Withdraw an override"), work)
    work = partial(
        add_override,
        debtor,
        typed("category") or "",
        reason=reason,
        expires_on=typed("expires_on") or "",
        starts_on=typed("starts_on"),
        home=home(),
    )
    return asking(say("Override a category"), work)


@blueprint.route("/cards", methods=["GET", "POST"])
@needs(ANALYST)
def cards() -> ResponseReturnValue:
    if request.method != "POST":
        known = deploy.list_scorecards(home=home())
        in_use = known[known["current"]].to_dict("records")
        of_model = models.list_allowance_models(home=home()).assign(purpose=IFRS9, role="champion")
        in_use += of_model[of_model["current"]].to_dict("records")
        return page("approvals/cards.html", "allowance", purposes=PURPOSES, in_use=in_use)
    purpose, _, role = request.form.get("slot", "").partition(" ")
    change, challenger = typed("change"), role == "challenger"
    if purpose == IFRS9:
        return _change_model(change)
    if change == "deploy":
        card, start = received().files()[0], typed("effective_on")
        work = partial(deploy.deploy_scorecard, card, challenger=challenger, effective_on=start)
    elif change == "retire":
        work = partial(deploy.retire_scorecard, challenger=challenger)
    elif change == "rollback" and not challenger:
        work = partial(deploy.roll_back_scorecard)
    else:
        abort(400)
    work = partial(work, purpose=purpose, reason=typed("reason"), home=home())
    return asking(say("Change a card"), work)


def _change_model(change: str | None) -> ResponseReturnValue:
    if change == "deploy":
        model, start = received().files()[0], typed("effective_on")
        work = partial(models.deploy_allowance_model, model, effective_on=start)
    elif change == "retire":
        work = partial(models.retire_allowance_model)
    elif change == "rollback":
        work = partial(models.roll_back_allowance_model)
    else:
        abort(400)
    work = partial(work, reason=typed("reason"), home=home())
    return asking(say("Change the allowance model"), work)
