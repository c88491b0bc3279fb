"""What a request must show before it is believed, and what each answer tells the browser."""

import ipaddress
import secrets
import socket
from urllib.parse import urlsplit

from flask import Response, request, session

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
    " font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
    " frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def is_our_host(listening_on: str, public_url: str) -> bool:
    """Another site can point its own name at this machine. It cannot do so with a number."""
    try:
        name = urlsplit(f"//{request.host}").hostname or ""
    except ValueError:
        return False
    if is_loopback(name) or name == urlsplit(public_url).hostname:
        return True
    if is_loopback(listening_on):
        return False
    return bool(_address(name)) or name in (listening_on.lower(), socket.gethostname().lower())


def csrf_token() -> str:
    token: str = session.setdefault("csrf", secrets.token_urlsafe(32))
    return token


def is_from_our_page() -> bool:
    if request.headers.get("Sec-Fetch-Site", "same-origin") not in ("same-origin", "none"):
        return False
    given = request.headers.get("X-CSRF-Token") or request.form.get("csrf_token", "")
    return "csrf" in session and are_equal(given, session["csrf"])


def are_equal(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode("utf-8", "replace"), secret.encode())


def local_path(address: str | None) -> str:
    """Where to go next, never on another site."""
    text = address or ""
    is_local = text.startswith("/") and not text.startswith("//") and "\\" not in text
    return text if is_local and text.isprintable() else "/"


def protect(response: Response, *, over_tls: bool) -> Response:
    response.headers.update(_HEADERS)
    if over_tls:
        response.headers["Strict-Transport-Security"] = "max-age=31536000"
    if request.endpoint not in ("static", "entrance.font"):
        response.headers["Cache-Control"] = "no-store"
    return response


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None
