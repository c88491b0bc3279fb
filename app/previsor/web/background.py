"""Long work, each piece in a process of its own, so that pages stay quick and a tab may be closed.

A task dies with the server. Its workflow is one transaction, so nothing is then half stored.
"""

import secrets
import threading
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from previsor import clock
from previsor.engine.approvals import ApprovalNeededError
from previsor.files import scratch_folder
from previsor.web.worker import Interpreters, Order, Report

_KEPT = timedelta(hours=24)
_MOST_KEPT = 100
_READERS = 2


@dataclass
class Task:
    title: str  # everybody sees it, so it names no debtor
    user: str
    template: str | None  # shows `task.result`
    catalogues: tuple[str, ...] = ()
    context: Mapping[str, Any] = field(default_factory=dict)  # for the template
    area: str = ""  # the blueprint that started it, for the menu
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    started: datetime = field(default_factory=lambda: clock.now())
    state: str = "waiting"  # then running, and done or failed
    step: str = ""
    share: float | None = None  # of the step, where its size is known
    result: Any = None
    error: Exception | None = None
    folder: Path | None = None
    cleanup: ExitStack = field(default_factory=ExitStack)
    finished: threading.Event = field(default_factory=threading.Event)

    @property
    def files(self) -> list[Path]:
        """What it wrote, to download."""
        found = list(self.folder.iterdir()) if self.folder and self.state == "done" else []
        found.sort(key=lambda each: each.stem)  # a report, and then its companions
        return [each for each in found if each.is_file() and not each.name.startswith(".")]


class Tasks:
    def __init__(self, home: Path, run: Callable[[Order, Report], object] | None = None) -> None:
        self._home, self._run = home, run or Interpreters().run
        self._lock = threading.Lock()
        self._all: dict[str, Task] = {}
        self._readers = threading.Semaphore(_READERS)
        self._last_writer: Task | None = None

    def folder_for(self, task: Task) -> Path:
        """Inside the workspace, which is where debtors' data is meant to be."""
        task.folder = task.cleanup.enter_context(scratch_folder(self._home))
        return task.folder

    def start(self, task: Task, order: Order, *, writes: bool) -> None:
        """Those that write take their turns in the order in which they were asked for."""
        with self._lock:
            self._forget_old()
            self._all[task.id] = task
            before = self._last_writer if writes else None
            self._last_writer = task if writes else self._last_writer
        turn = threading.Semaphore() if writes else self._readers
        threading.Thread(target=self._work, args=(task, order, before, turn), daemon=True).start()

    def get(self, task_id: str) -> Task | None:
        return self._all.get(task_id)

    def latest(self) -> list[Task]:
        with self._lock:
            return list(self._all.values())[::-1]

    def unfinished(self) -> list[Task]:
        return [each for each in self.latest() if not each.finished.is_set()]

    def _work(
        self, task: Task, order: Order, before: Task | None, turn: threading.Semaphore
    ) -> None:
        def report(step: str, share: float | None) -> None:
            task.step, task.share = step, share

        if before:
            before.finished.wait()
        with turn:
            task.state = "running"
            try:
                task.result, task.state = self._run(order, report), "done"
            except Exception as error:
                is_asked = isinstance(error, ApprovalNeededError)
                task.error, task.state = error, "done" if is_asked else "failed"
            finally:
                task.finished.set()

    def _forget_old(self) -> None:
        finished = [each for each in self._all.values() if each.finished.is_set()]
        for place, task in enumerate(reversed(finished)):
            if place >= _MOST_KEPT or clock.now() - task.started > _KEPT:
                self._all.pop(task.id).cleanup.close()
