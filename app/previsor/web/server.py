"""Serves the application with waitress."""

import logging
from collections.abc import Callable
from typing import Any

from waitress.server import create_server

from previsor.engine.workspace import Home, locate
from previsor.errors import Notice, PrevisorError
from previsor.language import recognised, say
from previsor.web.application import create_app
from previsor.web.state import LARGEST_REQUEST, PIECE, state_of
from previsor.web.trust import is_loopback
from previsor.web.warming import keep_warm
from previsor.workflows.access.site import Site, site_of

Announce = Callable[[list[str], list[Notice]], None]
_THREADS = 12


def _print(lines: list[str], notices: list[Notice]) -> None:
    print(*lines, *(each.message for each in notices), sep="\n", flush=True)


def serve(
    *,
    host: str = "127.0.0.1",
    port: int = 8470,
    announce: Announce | None = None,
    home: Home = None,
) -> None:
    """Serve the workspace until interrupted. How to open it is printed, or told to `announce`."""
    server, lines, notices = listening(host, port, home)
    (announce or _print)(lines, notices)
    try:
        server.run()
    finally:
        server.close()


def listening(host: str, port: int, home: Home) -> tuple[Any, list[str], list[Notice]]:
    """A server that is bound but not running yet, with what to tell its operator."""
    site = site_of(home)
    has_users = bool(site and site.users)
    if not has_users and not is_loopback(host):
        raise PrevisorError(
            say(
                "Without users, Previsor serves only this machine. Leave --host out, or first add"
                " one with `previsor user add NAME --role admin`."
            )
        )
    app = create_app(locate(home), host=host)
    logging.getLogger("waitress").addFilter(_without_details)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        server: Any = create_server(app, host=host, port=port, **_options(site))
    except (OSError, ValueError, OverflowError) as error:
        raise PrevisorError(
            say(
                "Cannot listen on {host}, port {port}: {reason}. Give another --host or --port.",
                host=host,
                port=port,
                reason=recognised(getattr(error, "strerror", None) or str(error)),
            )
        ) from error
    keep_warm(app)
    # A name such as localhost may stand for several addresses.
    bound = getattr(server, "effective_listen", None) or [(host, server.effective_port)]
    name = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(bound[0][0], bound[0][0])
    address = f"http://{f'[{name}]' if ':' in name else name}:{bound[0][1]}"
    if site and has_users:
        opening = [
            say("Open this address and log in:"),
            f"{site.settings.web.public_url or address}/",
        ]
    else:
        opening = [
            say("Open this link. Keep it to yourself: whoever has it on this machine gets in."),
            f"{address}/?key={state_of(app).secret}",
        ]
    return server, [*opening, say("Ctrl-C stops the server.")], _warnings(host)


def _options(site: Site | None) -> dict[str, Any]:
    proxied = {"trusted_proxy": "127.0.0.1", "trusted_proxy_headers": {"x-forwarded-for"}}
    return {
        "threads": _THREADS,
        "ident": "Previsor",
        "connection_limit": 400,  # a browser keeps six open
        "max_request_body_size": LARGEST_REQUEST,
        "inbuf_overflow": 2 * PIECE,  # so a piece of an upload goes to no temporary file
        **(proxied if site and site.settings.web.public_url else {}),
    }


def _warnings(host: str) -> list[Notice]:
    if is_loopback(host):
        return []
    message = say(
        "Passwords and debtors' data cross the network unencrypted. Put a reverse proxy with TLS in"
        " front, and listen on 127.0.0.1."
    )
    return [Notice("no_tls", message)]


def _without_details(record: logging.LogRecord) -> bool:
    """Waitress would quote an address or an exception, and either can name a debtor."""
    record.msg, record.args = str(record.msg).partition("%")[0].partition("/")[0], None
    record.exc_info = record.exc_text = None
    return True
