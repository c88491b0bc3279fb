"""Has the latest run in memory before the first search: the night builds no index for it."""

import threading
import time
from contextlib import suppress

from flask import Flask

from previsor.errors import PrevisorError
from previsor.web.state import state_of
from previsor.workflows.browsing.warming import warm_up

_PAUSE_SECONDS = 2
_TEMPLATES = ("debtors", "debtor", "parts", "history")


def keep_warm(app: Flask) -> None:
    """At the start, and then after any visit, such as the login that follows a night."""
    visited = threading.Event()

    def watch() -> None:
        run = None
        for name in _TEMPLATES:
            app.jinja_env.get_template(f"browse/{name}.html")
        while True:
            visited.clear()
            with suppress(PrevisorError):  # the page that needs it will say what is wrong
                run = warm_up(run, home=state_of(app).home)
            time.sleep(_PAUSE_SECONDS)
            visited.wait()

    app.before_request(visited.set)
    threading.Thread(target=watch, daemon=True).start()
