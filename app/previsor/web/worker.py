"""Does one task in a new interpreter, which reports its progress as it goes.

The server has threads, so it cannot fork.
"""

import gc
import importlib
import logging
import os
import pickle
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from previsor import progress
from previsor.errors import PrevisorError, described
from previsor.language import say
from previsor.scheduler.isolation import MessagePickler, depend_on
from previsor.workflows.access.site import on_behalf_of

Report = Callable[[str, float | None], None]
_MODULE = "previsor.web.worker"
_LOADED_AHEAD = (
    "previsor.workflows.imports.book_preview",
    "previsor.workflows.month_end.checklist",
)


@dataclass(frozen=True)
class Order:
    """`work` and what it returns must pickle: a workflow with its arguments, in a `partial`."""

    work: Callable[[], object]
    user: str | None


def here(order: Order, report: Report) -> object:
    """Whatever fails, it raises a PrevisorError that is fit to show."""

    @contextmanager
    def display(label: str, total: int | None) -> Iterator[progress.Advance]:
        done = 0

        def advance(more: int) -> None:
            nonlocal done
            done += more
            report(label, min(done / total, 1) if total else None)

        advance(0)
        yield advance
        report("", None)

    try:
        with on_behalf_of(order.user), progress.shown_on(display):
            return order.work()
    except PrevisorError:
        raise
    except Exception as error:
        frames = "".join(traceback.format_tb(error.__traceback__))
        logging.getLogger("previsor.web").error("%s\n%s", type(error).__name__, frames)
        raise PrevisorError(described(error)) from None


class Interpreters:
    """Keeps one ready for the next task, since loading the libraries takes seconds."""

    def __init__(self) -> None:
        # On Linux a child ends with the thread that started it, so a lasting one starts them all.
        self._starter = ThreadPoolExecutor(1)
        self._spare: subprocess.Popen[bytes] | None = None

    def run(self, order: Order, report: Report) -> object:
        try:
            return _supervised(self._starter.submit(self._take).result(), order, report)
        finally:
            with suppress(RuntimeError):  # the server is stopping
                self._starter.submit(self._refill)

    def _refill(self) -> None:
        if self._spare is None or self._spare.poll() is not None:
            command = [sys.executable, "-P", "-m", _MODULE, str(os.getpid())]
            self._spare = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def _take(self) -> "subprocess.Popen[bytes]":
        self._refill()
        process, self._spare = self._spare, None
        assert process
        return process


def _supervised(process: "subprocess.Popen[bytes]", order: Order, report: Report) -> object:
    with process:
        assert process.stdin
        assert process.stdout
        with suppress(BrokenPipeError), process.stdin:
            pickle.dump((order.work, order.user), process.stdin)
        while True:
            try:
                kind, value = pickle.load(process.stdout)
            except (EOFError, pickle.UnpicklingError):
                break
            if kind == "result":
                return value
            if kind == "error":
                raise value
            report(*value)
    raise PrevisorError(
        say(
            "Its process ended abruptly (status {status}): the file may be damaged, or need"
            " more memory than there is.",
            status=process.returncode,
        )
    )


def _main() -> None:
    depend_on(int(sys.argv[1]))
    pipe, lock = os.fdopen(os.dup(sys.stdout.fileno()), "wb"), threading.Lock()
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # what a library prints is no answer

    def send(kind: str, value: object) -> None:
        with lock:
            MessagePickler(pipe).dump((kind, value))
            pipe.flush()

    gc.set_threshold(300_000)  # as on the command line: imports make many objects that stay
    for name in _LOADED_AHEAD:
        importlib.import_module(name)
    try:
        order = Order(*pickle.load(sys.stdin.buffer))
    except EOFError:  # the server has gone
        return
    try:
        send("result", here(order, lambda *step: send("step", step)))
    except PrevisorError as error:
        send("error", error)
    os._exit(0)  # taking the libraries apart would keep the user waiting


if __name__ == "__main__":
    _main()
