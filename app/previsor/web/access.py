"""Lets a request through only if its route names a role, and its user has that role."""

from collections.abc import Callable
from contextlib import ExitStack
from typing import TypeVar

from flask import abort, current_app, g, redirect, request, session, url_for
from flask.typing import ResponseReturnValue

from previsor.domain.roles import ROLES
from previsor.language import say
from previsor.web import trust
from previsor.web.logins import Login
from previsor.web.state import state_of
from previsor.workflows.access.site import Site, machine_user, on_behalf_of, site_of
from previsor.workflows.access.users import User

ANYONE = "anyone"
_FILES = ("static", "entrance.font")
_WITHOUT_WORKSPACE = ("entrance", "setup")
View = TypeVar("View", bound=Callable[..., object])


def needs(role: str) -> Callable[[View], View]:
    """Put it under the route's decorator. A route without it is refused to everybody."""
    assert role in (ANYONE, *ROLES)

    def declare(view: View) -> View:
        view.__dict__["role"] = role
        return view

    return declare


def role_needed(endpoint: str) -> str | None:
    role: str | None = getattr(current_app.view_functions.get(endpoint), "role", None)
    return ANYONE if endpoint == "static" else role


def may_open(endpoint: str) -> bool:
    """False too where there is no such route."""
    role, user = role_needed(endpoint), g.get("user")
    return role == ANYONE or bool(role and user and user.may(role))


def current_user() -> User:
    user: User = g.user
    return user


def current_site() -> Site:
    site: Site = g.site
    return site


def public_url() -> str:
    site: Site | None = g.get("site")
    return site.settings.web.public_url if site else ""


def log_in(user: User | None) -> None:
    """Without a user, as the holder of the secret link."""
    log_out()
    logins = state_of().logins
    session["login"] = logins.start(user.name, user.revision) if user else logins.start(None, 0)
    g.login = logins.resume(session["login"])


def log_out() -> None:
    state_of().logins.end(session.get("login", ""))
    session.clear()


def guard() -> ResponseReturnValue | None:
    if request.endpoint in _FILES:
        return None
    state = state_of()
    g.site = site_of(state.home)
    if not trust.is_our_host(state.host, public_url()):
        g.site = None
        abort(400, say("This is not one of the server's names. Set public_url under [web]."))
    if _has_the_secret():
        log_in(None)
        return redirect("/", 303)
    g.login, g.user = _visitor(g.site)
    if role_needed(request.endpoint or "") != ANYONE and (refusal := _turned_away()):
        return refusal
    is_change = request.endpoint and request.method not in ("GET", "HEAD", "OPTIONS")
    if is_change and not trust.is_from_our_page():
        abort(400, say("This form has expired. Go back, reload the page and send it again."))
    g.acting = ExitStack()
    g.acting.enter_context(on_behalf_of(g.login.name if g.login else None))
    return None


def leave(_error: BaseException | None) -> None:
    g.pop("acting", ExitStack()).close()


def _turned_away() -> ResponseReturnValue | None:
    if g.user is None:
        wanted = request.full_path.removesuffix("?") if request.method == "GET" else "/"
        return redirect(url_for("entrance.login", next=None if wanted == "/" else wanted), 303)
    if request.endpoint and not may_open(request.endpoint):
        abort(403)
    if g.site is None and request.blueprint not in _WITHOUT_WORKSPACE:
        return redirect(url_for("setup.form"), 303)
    return None


def _has_the_secret() -> bool:
    given = request.args.get("key") if request.path == "/" else None
    return bool(given and _is_alone(g.site) and trust.are_equal(given, state_of().secret))


def _is_alone(site: Site | None) -> bool:
    return not (site and site.users) and trust.is_loopback(request.remote_addr or "")


def _visitor(site: Site | None) -> tuple[Login | None, User | None]:
    login = state_of().logins.resume(session.get("login", ""))
    if login is None:
        return None, None
    if login.name is None:
        return (login, User(machine_user(), ROLES)) if _is_alone(site) else (None, None)
    user = site.users.get(login.name) if site else None
    is_current = user and user.enabled and user.revision == login.revision
    return (login, user) if is_current else (None, None)
