"""Logging in and out, and what a visitor needs before that."""

import logging
import math

from flask import Blueprint, abort, g, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from previsor.domain.codes import LANGUAGES
from previsor.domain.roles import VIEWER
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.reporting import typeface
from previsor.web.access import ANYONE, current_user, log_in, log_out, needs
from previsor.web.rendering import LANGUAGE_COOKIE, page, tell
from previsor.web.state import home, state_of
from previsor.web.trust import local_path
from previsor.workflows.access.users import User, authenticated, set_password, user_name

blueprint = Blueprint("entrance", __name__)
_FONTS = {"regular": typeface.REGULAR, "semibold": typeface.SEMIBOLD}
_YEAR = 365 * 24 * 3600


class _WrongPasswordError(PrevisorError):
    status = 401


class _TooManyGuessesError(_WrongPasswordError):
    status = 429


@blueprint.route("/login", methods=["GET", "POST"])
@needs(ANYONE)
def login() -> ResponseReturnValue:
    wanted = local_path(request.values.get("next"))
    if not (g.site and g.site.users):
        return redirect(wanted, 303) if g.user else (page("entrance/link.html"), 401)
    if request.method != "POST":
        return page("entrance/login.html", wanted=wanted, error="")
    try:
        user = _checked(request.form.get("username", ""), request.form.get("password", ""))
    except _WrongPasswordError as error:
        return page("entrance/login.html", wanted=wanted, error=str(error)), error.status
    log_in(user)
    g.user = user
    return redirect(wanted, 303)


@blueprint.post("/logout")
@needs(VIEWER)
def logout() -> ResponseReturnValue:
    log_out()
    return redirect(url_for(".login"), 303)


@blueprint.route("/password", methods=["GET", "POST"])
@needs(VIEWER)
def password() -> ResponseReturnValue:
    if g.login.name is None:
        abort(404)
    if request.method != "POST":
        return page("entrance/password.html", error="")
    try:
        user = _checked(current_user().name, request.form.get("current", ""))
        log_in(set_password(user.name, password=typed_twice(), home=home()))
    except PrevisorError as error:
        return page("entrance/password.html", error=str(error)), 422
    tell(say("Your password was changed, and your other logins have ended."))
    return redirect("/", 303)


@blueprint.get("/language/<code>")
@needs(ANYONE)
def language(code: str) -> ResponseReturnValue:
    if code not in LANGUAGES:
        abort(404)
    response = redirect(local_path(request.args.get("next")), 303)
    response.set_cookie(LANGUAGE_COOKIE, code, max_age=_YEAR, httponly=True, samesite="Lax")
    return response


@blueprint.get("/fonts/<weight>.ttf")
@needs(ANYONE)
def font(weight: str) -> ResponseReturnValue:
    return send_file(_FONTS.get(weight) or abort(404), "font/ttf")


def typed_twice() -> str:
    if request.form.get("password") != request.form.get("again"):
        raise PrevisorError(say("The two passwords differ. Type them again."))
    return request.form.get("password", "")


def _checked(typed: str, secret: str) -> User:
    name, throttle = user_name(typed), state_of().throttle
    if wait := throttle.admit(name, request.remote_addr or ""):
        minutes = math.ceil(wait.total_seconds() / 60)
        raise _TooManyGuessesError(
            say("Too many failed attempts. Try again in {minutes} min.", minutes=minutes)
        )
    if user := authenticated(name, secret, home=home()):
        throttle.forgive(name)
        return user
    # What is typed for a name is often a password.
    known = name if name in g.site.users else "-"
    logging.getLogger("previsor.web").warning("%s %s login-failed", request.remote_addr, known)
    raise _WrongPasswordError(say("The user or the password is wrong, or the user is disabled."))
