"""Results too slow for a request: worked out once in the background, and kept for everybody."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Generic, TypeVar, cast

from flask import abort, current_app, g, make_response, request

from previsor.web.background import Task
from previsor.web.rendering import page
from previsor.web.state import state_of
from previsor.web.worker import Order

Result = TypeVar("Result")

_PATIENCE_SECONDS = 0.3
_LOCK = threading.Lock()


@dataclass(frozen=True)
class Slow(Generic[Result]):
    kind: str
    key: Hashable  # all that decides the result
    title: str
    work: Callable[[], Result]
    kept: int = 3  # how many of its kind stay in memory

    def start(self) -> Task:
        """Unless it has been started already."""
        with _LOCK:
            known = self._known()
            if self.key not in known:
                task = Task(self.title, g.user.name, "browse/worked_out.html")
                task.context, known[self.key] = {"address": request.full_path}, task
                state_of().tasks.start(task, Order(self.work, g.login.name), writes=False)
            known.move_to_end(self.key)
            for key in list(known)[: -self.kept]:
                if known[key].finished.is_set():
                    known.pop(key).result = None  # the list of tasks would keep it in memory
            return known[self.key]

    def result(self) -> Result:
        """Until it is ready, the request ends in a page of progress that reloads itself."""
        task = self.start()
        if task.finished.wait(_PATIENCE_SECONDS) and task.error:
            with _LOCK:
                self._known().pop(self.key, None)  # so that reloading tries again
            raise task.error
        if (result := task.result) is None:
            abort(make_response(page("browse/working.html", task=task)))
        return cast(Result, result)

    def _known(self) -> OrderedDict[Hashable, Task]:
        kinds = current_app.extensions.setdefault("previsor.slow", {})
        return cast(OrderedDict[Hashable, Task], kinds.setdefault(self.kind, OrderedDict()))
