"""Uploads a book, shows how it would be read, takes the user's answers, and imports it."""

from datetime import date
from functools import partial
from io import BytesIO
from typing import Any

from flask import Blueprint, abort, request, send_file
from flask.typing import ResponseReturnValue

from previsor.domain.months import last_day, parse_day, parse_month
from previsor.domain.numbers import parse_number
from previsor.domain.roles import ANALYST
from previsor.errors import PrevisorError
from previsor.files import scratch_folder
from previsor.language import say
from previsor.web.access import current_user, needs
from previsor.web.background import Task
from previsor.web.navigation import MenuEntry
from previsor.web.receiving import received, typed
from previsor.web.rendering import language, page, words
from previsor.web.starting import in_background
from previsor.web.state import home, state_of
from previsor.web.uploads import Upload, consuming
from previsor.workflows.imports.book import import_book
from previsor.workflows.imports.book_preview import BookPreview, preview_book
from previsor.workflows.imports.choices import IGNORED, column_names, remapped
from previsor.workflows.imports.template import book_template
from previsor.workflows.month_end.checklist import month_to_upload

blueprint = Blueprint("book", __name__, url_prefix="/book")
MENU = [MenuEntry(20, "month", "book.upload", "menu.uploads")]
Options = dict[str, Any]
_PREVIEW = "uploads/preview.html"


@blueprint.route("", methods=["GET", "POST"])
@needs(ANALYST)
def upload() -> ResponseReturnValue:
    if request.method == "POST":
        return _preview(received(), _with_fields({}))
    given = request.args.get("month")
    as_of = last_day(parse_month(given) if given else month_to_upload(home=home()))
    return page("uploads/book.html", options={"as_of": as_of})


@blueprint.get("/template")
@needs(ANALYST)
def template() -> ResponseReturnValue:
    name = words()("book.template_name")
    with scratch_folder() as folder:
        content = book_template(folder / name, lang=language(), home=home()).read_bytes()
    return send_file(BytesIO(content), as_attachment=True, download_name=name)


@blueprint.post("/<task_id>/answer")
@needs(ANALYST)
def answer(task_id: str) -> ResponseReturnValue:
    task, files, options = _previewed(task_id)
    doubts = task.result.doubts if task.result else ()
    choices = {
        f"{n}.{m}": each for n, doubt in enumerate(doubts) for m, each in enumerate(doubt.choices)
    }
    choice = choices.get(request.form.get("choice", "")) or abort(400)
    return _preview(files, choice.added_to(options))


@blueprint.post("/<task_id>/columns")
@needs(ANALYST)
def columns(task_id: str) -> ResponseReturnValue:
    task, files, options = _previewed(task_id)
    preview: BookPreview = task.result or abort(400)
    several = sum(each.is_read for each in preview.sheets) > 1
    for place, sheet in enumerate(preview.sheets):
        fields = {each.header: typed(f"read-{place}-{n}") for n, each in enumerate(sheet.columns)}
        wanted = {header: name for header, name in fields.items() if name}
        options = remapped(options, sheet, wanted, several)
    return _preview(files, options)


@blueprint.post("/<task_id>/options")
@needs(ANALYST)
def options(task_id: str) -> ResponseReturnValue:
    _task, files, before = _previewed(task_id)
    return _preview(files, _with_fields({} if typed("afresh") else before))


@blueprint.post("/<task_id>/import")
@needs(ANALYST)
def store(task_id: str) -> ResponseReturnValue:
    """With the very files and options that were shown. A column changed since is shown first."""
    if any(value for name, value in request.form.items() if name.startswith("read-")):
        return columns(task_id)
    _task, files, shown = _previewed(task_id)
    work = partial(import_book, files.files(), **shown, home=home())
    return in_background(
        say("Import the book as of {day}", day=_as_of(shown)),
        partial(consuming, files.folder, work),
        writes=True,
        template="uploads/book_done.html",
    )


def _preview(files: Upload, options: Options) -> ResponseReturnValue:
    return in_background(
        say("Check the book as of {day}", day=_as_of(options)),
        partial(preview_book, files.files(), **options, home=home()),
        writes=False,
        template=_PREVIEW,
        catalogues=("template",),
        upload_id=files.id,
        options=options,
        known=column_names(bool(options.get("instalments")), home=home()),
        ignored=IGNORED,
    )


def _previewed(task_id: str) -> tuple[Task, Upload, Options]:
    state = state_of()
    task = state.tasks.get(task_id)
    if task is None or task.template != _PREVIEW:
        abort(404)
    upload = state.uploads.of(current_user().name, task.context["upload_id"])
    return task, upload, task.context["options"]


def _as_of(options: Options) -> date:
    return parse_day(str(options["as_of"]))


def _with_fields(options: Options) -> Options:
    rates = {code: typed(f"fx-{code}") for code in request.form.getlist("currency")}
    if typed("fx-other"):
        rates[request.form.get("other_currency", "")] = typed("fx-other")
    changed = {
        "as_of": parse_day(typed("as_of") or ""),
        "fx": {code: rate for code, rate in rates.items() if rate},
        "decimal": typed("decimal"),
        "instalments": bool(typed("instalments")),
        "expect_loans": _count(typed("expect_loans")),
        "expect_principal": typed("expect_principal"),
    }
    return options | changed


def _count(text: str | None) -> int | None:
    number = parse_number(text) if text else None
    if number is not None and number != int(number):
        raise PrevisorError(say("{text!r} is not a whole number.", text=text))
    return None if number is None else int(number)
