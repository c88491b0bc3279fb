"""What one server remembers between requests. None of it outlives the server."""

import secrets
from dataclasses import dataclass, field
from pathlib import Path

from flask import Flask, current_app

from previsor.web.background import Tasks
from previsor.web.logins import Logins, Throttle
from previsor.web.uploads import Uploads

PIECE = 4 * 2**20  # the browser sends a file in pieces of this size
LARGEST_REQUEST = 64 * 2**20


@dataclass(frozen=True)
class ServerState:
    home: Path
    host: str
    tasks: Tasks
    uploads: Uploads
    secret: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    logins: Logins = field(default_factory=Logins)
    throttle: Throttle = field(default_factory=Throttle)


def state_of(app: Flask = current_app) -> ServerState:
    state: ServerState = app.extensions["previsor"]
    return state


def home() -> Path:
    """The workspace, to pass to a workflow."""
    return state_of().home
