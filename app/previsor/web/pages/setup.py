"""Creates the workspace, where the server was started in a folder without one."""

from flask import Blueprint, g, redirect, request
from flask.typing import ResponseReturnValue

from previsor.domain.roles import ADMIN
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.web.access import needs
from previsor.web.rendering import page, tell
from previsor.web.state import home
from previsor.workflows.admin.init import init

blueprint = Blueprint("setup", __name__)


@blueprint.route("/setup", methods=["GET", "POST"])
@needs(ADMIN)
def form() -> ResponseReturnValue:
    if g.site:
        return redirect("/", 303)
    if request.method != "POST":
        return page("entrance/setup.html", folder=home(), error="")
    try:
        code, name = (request.form.get(each, "").strip() for each in ("institution", "name"))
        made = init(code, name=name, home=home())
    except PrevisorError as error:
        return page("entrance/setup.html", folder=home(), error=str(error)), 422
    tell(
        say(
            "Created the workspace of institution {institution} in {home}.",
            institution=made.institution,
            home=made.home,
        )
    )
    for notice in made.notices:
        tell(notice.message, "warning")
    return redirect("/", 303)
