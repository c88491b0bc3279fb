"""What every list shares: its filters, order and page are in its address, and it downloads."""

import io
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any

from flask import request, send_file, url_for
from flask.typing import ResponseReturnValue

from previsor.files import scratch_folder
from previsor.language import say
from previsor.web.rendering import page
from previsor.web.starting import in_background
from previsor.web.state import home
from previsor.workflows.browsing.paging import Paging
from previsor.workflows.browsing.shown_run import When, has_runs

# An empty field filters nothing, so a space stands for what the book left empty.
NOT_GIVEN = " "
ROWS_AT_ONCE = 20_000  # a longer workbook is written in the background
_LONGEST_TEXT = 200
_LARGEST_NUMBER = 10**9

View = Callable[..., ResponseReturnValue]


def given(name: str) -> str | None:
    value = request.args.get(name, "")
    return "" if value == NOT_GIVEN else value or None


def searched() -> str | None:
    return request.args.get("q", "").strip()[:_LONGEST_TEXT] or None


def when() -> When:
    return When(_number("run"), given("as_of"), given("month"))


def paging() -> Paging:
    sort = request.args.get("sort", "")
    return Paging(sort.removeprefix("-"), sort.startswith("-"), _number("page") or 1)


def _number(name: str) -> int | None:
    """What is no number is 0, which no run has."""
    if not (text := given(name)):
        return None
    with suppress(ValueError):
        return min(max(int(text), 0), _LARGEST_NUMBER)
    return 0


def here(endpoint: str | None = None, /, **changes: object) -> str:
    """This list's address with some arguments changed, on its first page. None drops one."""
    kept = {name: value for name, value in request.args.items() if value and name.isidentifier()}
    arguments: dict[str, Any] = {**kept, "page": None, **changes}
    ours = {name: v for name, v in arguments.items() if name[0] != "_" and name != "endpoint"}
    return url_for(endpoint or request.endpoint or "", **ours)


def after_a_run(title: str) -> Callable[[View], View]:
    """Until there is a run, the page says so instead. `title` is a key of the catalogue."""

    def decorate(view: View) -> View:
        @wraps(view)
        def checked(**arguments: object) -> ResponseReturnValue:
            if has_runs(home=home()):
                return view(**arguments)
            return page("browse/no_run.html", title=title)

        return checked

    return decorate


def downloaded(write: Callable[..., None], name: str, rows: int) -> ResponseReturnValue:
    """`write` takes the path as `output`."""
    if rows > ROWS_AT_ONCE:
        title = say("Workbook of {count:,} rows", count=rows)
        return in_background(title, write, writes=False, output=name)
    with scratch_folder(home()) as folder:
        write(output=folder / name)
        content = io.BytesIO((folder / name).read_bytes())
    return send_file(content, as_attachment=True, download_name=name)
