"""The progress of background work, its result and its files."""

from flask import Blueprint, abort, g, redirect, send_file, url_for
from flask.typing import ResponseReturnValue

from previsor.domain.roles import VIEWER
from previsor.engine.approvals import ApprovalNeededError
from previsor.language import say
from previsor.web.access import needs
from previsor.web.background import Task
from previsor.web.navigation import MenuEntry
from previsor.web.rendering import page
from previsor.web.state import state_of

blueprint = Blueprint("tasks", __name__, url_prefix="/tasks")
MENU = [MenuEntry(80, "control", "tasks.index", "menu.tasks")]


@blueprint.get("")
@needs(VIEWER)
def index() -> str:
    return page("tasks/index.html", tasks=state_of().tasks.latest())


@blueprint.get("/<task_id>")
@needs(VIEWER)
def show(task_id: str) -> ResponseReturnValue:
    task = _task(task_id)
    g.area = task.area
    if not task.finished.is_set():
        return page("tasks/progress.html", task=task)
    if isinstance(task.error, ApprovalNeededError):
        return redirect(url_for("approvals.show", request_id=task.error.request_id), 303)
    return page(task.template or "tasks/result.html", *task.catalogues, task=task, **task.context)


@blueprint.get("/<task_id>/progress")
@needs(VIEWER)
def progress(task_id: str) -> ResponseReturnValue:
    """Empty once it has finished."""
    task = _task(task_id)
    return ("", 204) if task.finished.wait(0.5) else page("tasks/bar.html", task=task)


@blueprint.get("/<task_id>/files/<name>")
@needs(VIEWER)
def download(task_id: str, name: str) -> ResponseReturnValue:
    files = {each.name: each for each in _task(task_id).files}
    return send_file(files.get(name) or abort(404), as_attachment=True)


def _task(task_id: str) -> Task:
    return state_of().tasks.get(task_id) or abort(
        404,
        say(
            "This task is over a day old, or the server was restarted. The log has what was stored."
        ),
    )
