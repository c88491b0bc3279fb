"""An admin's pages."""

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from previsor.domain.roles import ADMIN, ROLES
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.web.access import current_site, log_in, needs
from previsor.web.navigation import MenuEntry
from previsor.web.pages.entrance import typed_twice
from previsor.web.rendering import page, tell
from previsor.web.state import home
from previsor.workflows.access import users

blueprint = Blueprint("users", __name__, url_prefix="/users")
MENU = [MenuEntry(90, "control", "users.index", "menu.users")]


@blueprint.route("", methods=["GET", "POST"])
@needs(ADMIN)
def index() -> ResponseReturnValue:
    if request.method != "POST":
        return page("users/index.html", roles=ROLES, error="")
    is_first = not current_site().users
    # The secret link stops working with the first user, who must be able to add the rest.
    roles = [*request.form.getlist("role"), *([ADMIN] if is_first else [])]
    try:
        name = request.form.get("username", "")
        added = users.add_user(name, roles, password=typed_twice(), home=home())
    except PrevisorError as error:
        return page("users/index.html", roles=ROLES, error=str(error)), 422
    if is_first:
        log_in(added)
    held = users.roles_text(added.roles)
    return _done(say("Added the user {name} as {roles}", name=added.name, roles=held))


@blueprint.route("/<name>", methods=["GET", "POST"])
@needs(ADMIN)
def edit(name: str) -> ResponseReturnValue:
    user = current_site().users.get(name) or abort(404)
    if request.method != "POST":
        return page("users/edit.html", user=user, roles=ROLES, error="")
    try:
        return _done(_change(name, request.form.get("change", "")))
    except PrevisorError as error:
        return page("users/edit.html", user=user, roles=ROLES, error=str(error)), 422


def _change(name: str, what: str) -> str:
    if what == "roles":
        roles = users.set_roles(name, request.form.getlist("role"), home=home()).roles
        return say("The user {name} is now {roles}", name=name, roles=users.roles_text(roles))
    if what == "password":
        users.set_password(name, password=typed_twice(), home=home())
        return say("Changed the password of the user {name}", name=name)
    if what == "disable":
        return say("Disabled the user {name}", name=users.disable_user(name, home=home()).name)
    if what == "enable":
        return say("Enabled the user {name}", name=users.enable_user(name, home=home()).name)
    return abort(400)


def _done(summary: str) -> ResponseReturnValue:
    tell(summary + ".")
    return redirect(url_for(".index"), 303)
