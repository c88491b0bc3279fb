"""The application factory, with its error pages and its log."""

import importlib
import logging
import pkgutil
import secrets
import time
import traceback
from pathlib import Path

from flask import Flask, Response, g, request
from flask.sessions import SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from previsor.errors import PrevisorError
from previsor.language import Message
from previsor.web import access, pages, rendering, trust
from previsor.web.background import Tasks
from previsor.web.state import LARGEST_REQUEST, ServerState
from previsor.web.uploads import Uploads

_LOG = logging.getLogger("previsor.web")


class _Cookie(SecureCookieSessionInterface):
    def get_cookie_name(self, app: Flask) -> str:
        """Browsers share cookies between ports, and each port may be another workspace."""
        return f"previsor-{request.environ.get('SERVER_PORT', '')}"

    def get_cookie_secure(self, app: Flask) -> bool:
        return _is_over_tls()


def create_app(home: Path, *, host: str = "127.0.0.1", tasks: Tasks | None = None) -> Flask:
    app = Flask("previsor.web")
    app.extensions["previsor"] = ServerState(home, host, tasks or Tasks(home), Uploads(home))
    app.session_interface = _Cookie()
    app.config.update(
        SECRET_KEY=secrets.token_bytes(32),
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=LARGEST_REQUEST,
        SEND_FILE_MAX_AGE_DEFAULT=3600,
        MENU=[],
    )
    rendering.install(app)
    for found in pkgutil.iter_modules(pages.__path__):
        module = importlib.import_module(f"{pages.__name__}.{found.name}")
        app.register_blueprint(module.blueprint)
        app.config["MENU"] += getattr(module, "MENU", [])
    app.before_request(_start)
    app.before_request(access.guard)
    app.after_request(_finish)
    app.teardown_request(access.leave)
    app.register_error_handler(Exception, _failed)
    return app


def _start() -> None:
    g.started = time.perf_counter()


def _finish(response: Response) -> Response:
    """The log has the route's pattern: an address or a search may name a debtor."""
    _LOG.info(
        "%s %s %s %s %d %.0fms",
        request.remote_addr,
        g.user.name if g.get("user") else "-",
        request.method,
        request.url_rule or "-",
        response.status_code,
        (time.perf_counter() - g.started) * 1000,
    )
    return trust.protect(response, over_tls=_is_over_tls())


def _is_over_tls() -> bool:
    return access.public_url().startswith("https:")


def _failed(error: Exception) -> ResponseReturnValue:
    reason: str = ""
    if isinstance(error, HTTPException):
        status = error.code or 500
        reason = error.description if isinstance(error.description, Message) else ""
    elif isinstance(error, PrevisorError):
        # Before the user is known, the reason would tell a stranger the server's paths.
        status, reason = (422, str(error)) if g.get("user") else (503, "")
    else:
        status = 500
        # Without the exception's own text, which may quote a debtor's data.
        frames = "".join(traceback.format_tb(error.__traceback__))
        _LOG.error("%s %s\n%s", type(error).__name__, request.url_rule, frames)
    if status == 503:
        _LOG.error("%s", error)
    return rendering.page("error.html", status=status, reason=reason), status
