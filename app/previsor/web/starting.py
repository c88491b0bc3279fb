"""How a page hands long work to the background."""

from collections.abc import Callable
from functools import partial

from flask import g, redirect, request, url_for
from flask.typing import ResponseReturnValue

from previsor.language import say
from previsor.web.access import current_site
from previsor.web.background import Task
from previsor.web.state import state_of
from previsor.web.worker import Order

# Quick work is shown finished, without a page of progress in between.
_PATIENCE_SECONDS = 0.3


def in_background(
    title: str,
    work: Callable[..., object],
    *,
    writes: bool,
    template: str | None = None,
    catalogues: tuple[str, ...] = (),
    output: str | None = None,
    **context: object,
) -> ResponseReturnValue:
    """Start `work` as the user, and go to its page. It is given the path of `output`, a name."""
    tasks = state_of().tasks
    task = Task(title, g.user.name, template, catalogues, context, request.blueprint or "")
    if output:
        work = partial(work, output=tasks.folder_for(task) / output)
    tasks.start(task, Order(work, g.login.name), writes=writes)
    task.finished.wait(_PATIENCE_SECONDS)
    return redirect(url_for("tasks.show", task_id=task.id), 303)


def asking(title: str, work: Callable[[], object]) -> ResponseReturnValue:
    """Start what may need approval. It ends on the page of the request, or done."""
    if current_site().asks_for_approval:
        title = say("Ask for approval: {title}", title=title)
    return in_background(title, work, writes=True, template="approvals/done.html")
